import { Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { useTranslations } from 'use-intl';
import { changesBetween } from '../../../libs/model/difference.ts';
import { InputError } from '../../../libs/model/input-error.ts';
import { revisionQuery } from '../api/revisions.ts';
import { ChangeTable } from '../models/change-table.tsx';
import { Panel } from '../shell/panel.tsx';

/** What saving the text would change in the revision `base`. */
export function PendingChanges({ modelId, base, text }: { modelId: string; base: number; text: string }) {
  const t = useTranslations();
  const source = useQuery(revisionQuery(modelId, base)).data?.source;
  const [rested] = useDebouncedValue(text, 400);
  const changes = useMemo(() => {
    try {
      return source === undefined ? undefined : changesBetween(source, rested);
    } catch (fault) {
      if (fault instanceof InputError) return null;
      throw fault;
    }
  }, [source, rested]);
  return (
    <Panel title={t('editor.pending')}>
      {changes && (
        <ChangeTable changes={changes} before={t('models.revision', { number: base })} after={t('editor.yours')} />
      )}
      {changes === null && (
        <Text c="dimmed" px="md" py="sm">
          {t('editor.unreadable')}
        </Text>
      )}
    </Panel>
  );
}
