import { Button, EmptyState } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useTranslations } from 'use-intl';
import { useErrorText } from '../i18n/use-error-text.ts';
import { PageTitle } from './page-title.tsx';

interface Props {
  error: Error;
  onRetry: () => void;
  /** It stands in for a whole page, and so gives the window its title. */
  whole?: boolean;
}

export function LoadError({ error, onRetry, whole }: Props) {
  const t = useTranslations('errors');
  const errorText = useErrorText();
  return (
    <EmptyState
      role="alert"
      py={64}
      px="md"
      variant="light"
      color="red"
      icon={<IconAlertTriangle />}
      title={t('title')}
      description={errorText(error)}
    >
      {whole && <PageTitle page={t('title')} />}
      <EmptyState.Actions>
        <Button variant="default" onClick={onRetry}>
          {t('retry')}
        </Button>
      </EmptyState.Actions>
    </EmptyState>
  );
}
