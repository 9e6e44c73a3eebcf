import { Button } from '@mantine/core';
import { IconArrowBackUp } from '@tabler/icons-react';
import { useTranslations } from 'use-intl';
import { type Draft, restoreText } from './draft.ts';

interface Props {
  draft: Draft;
  onChange: (change: (draft: Draft) => Draft) => void;
}

export function RestoreButton({ draft, onChange }: Props) {
  const t = useTranslations('editor');
  if (draft.replaced.length === 0) return null;
  return (
    <Button
      variant="light"
      size="compact-xs"
      leftSection={<IconArrowBackUp size={14} />}
      onClick={() => onChange(restoreText)}
    >
      {t('restore')}
    </Button>
  );
}
