import { Group, NumberInput, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslations } from 'use-intl';
import { changesQuery, revisionQuery } from '../api/revisions.ts';
import { LoadError } from '../shell/load-error.tsx';
import { LoadingRows } from '../shell/loading-rows.tsx';
import { Panel } from '../shell/panel.tsx';
import { ChangeTable } from './change-table.tsx';
import { SourceText } from './source-text.tsx';
import type { ModelProps } from './with-model.tsx';

export function RevisionView({ model, number }: ModelProps) {
  const t = useTranslations();
  const { data, error, refetch } = useQuery(revisionQuery(model.id, number));
  return (
    <Stack gap="sm">
      {number > 1 && <Changes model={model} number={number} />}
      <Panel
        title={t('models.text', { number })}
        aside={data && <span title={data.hash}>{t('run.hash', { hash: data.hash.slice(0, 12) })}</span>}
      >
        {data ? (
          <SourceText text={data.source} />
        ) : error ? (
          <LoadError error={error} onRetry={() => void refetch()} />
        ) : (
          <LoadingRows />
        )}
      </Panel>
    </Stack>
  );
}

function Changes({ model, number }: ModelProps) {
  const t = useTranslations('models');
  const [typed, setTyped] = useState<number | string>(number - 1);
  const since = typeof typed === 'number' && typed >= 1 && typed <= model.head.number ? typed : number - 1;
  const { data, error, refetch } = useQuery(changesQuery(model.id, number, since));
  return (
    <Panel
      title={t('changes.title')}
      aside={
        <Group component="label" gap="xs">
          {t('changes.since')}
          <NumberInput
            size="xs"
            w={72}
            min={1}
            max={model.head.number}
            allowDecimal={false}
            value={typed}
            onChange={setTyped}
          />
        </Group>
      }
    >
      {data ? (
        <ChangeTable changes={data} before={t('revision', { number: since })} after={t('revision', { number })} />
      ) : error ? (
        <LoadError error={error} onRetry={() => void refetch()} />
      ) : (
        <LoadingRows />
      )}
    </Panel>
  );
}
