'use client';
import { Alert, Anchor, Badge, Button, Group, Stack, Text, Title } from '@mantine/core';
import { IconChartDots, IconPencil, IconPlayerPlayFilled } from '@tabler/icons-react';
import { useMutation, useQuery } from '@tanstack/react-query';
import Link from 'next/link';
import { useTranslations } from 'use-intl';
import { queryString } from '../api/query-string.ts';
import { editAddress, type Model, runRevision } from '../api/revisions.ts';
import { runPageQuery } from '../api/runs.ts';
import { newStudyAddress } from '../api/studies.ts';
import { ModelHistory } from '../audit/model-history.tsx';
import { useErrorText } from '../i18n/use-error-text.ts';
import { useResultTexts } from '../i18n/use-result-texts.ts';
import { useProject } from '../projects/use-project.ts';
import { RunTable } from '../runs/run-table.tsx';
import { useOpenRun } from '../runs/use-open-run.ts';
import { LoadError } from '../shell/load-error.tsx';
import { PageTitle } from '../shell/page-title.tsx';
import { Panel } from '../shell/panel.tsx';
import classes from './models.module.css';
import { RevisionList } from './revision-list.tsx';
import { RevisionView } from './revision-view.tsx';
import { type ModelProps, WithModel } from './with-model.tsx';

const LATEST_RUNS = 5;

export const ModelPage = () => <WithModel page={LoadedModel} />;

function LoadedModel({ model, number }: ModelProps) {
  const t = useTranslations('models');
  const texts = useResultTexts();
  const errorText = useErrorText();
  const { project, can } = useProject(model.projectId);
  const run = useMutation({ mutationFn: () => runRevision(model.id, number), onSuccess: useOpenRun() });
  return (
    <Stack gap="sm">
      <PageTitle page={model.name} />
      <Group justify="space-between">
        <Stack gap={2} miw={0}>
          <Group gap="xs">
            <Title order={1} mr={4} style={{ overflowWrap: 'anywhere' }}>
              {model.name}
            </Title>
            <Badge color="gray">{t('revisionCount', { count: model.head.number })}</Badge>
          </Group>
          <Text c="dimmed" size="xs">
            {texts.kind(model.kind)} · {project.name}
          </Text>
        </Stack>
        {can('model.write') && (
          <Group gap="xs">
            <Button
              component={Link}
              href={editAddress(model.id, number)}
              variant="default"
              size="xs"
              leftSection={<IconPencil size={15} />}
            >
              {t('edit')}
            </Button>
            <Button
              component={Link}
              href={newStudyAddress({ model: model.id, revision: number })}
              variant="default"
              size="xs"
              leftSection={<IconChartDots size={15} />}
            >
              {t('study')}
            </Button>
            <Button
              size="xs"
              loading={run.isPending || run.isSuccess}
              leftSection={<IconPlayerPlayFilled size={13} />}
              onClick={() => run.mutate()}
            >
              {t('run', { number })}
            </Button>
          </Group>
        )}
      </Group>
      {run.error && <Alert color="red">{errorText(run.error)}</Alert>}
      <div className={classes.columns}>
        <RevisionList model={model} number={number} />
        <RevisionView key={number} model={model} number={number} />
      </div>
      <LatestRuns model={model} />
      <ModelHistory model={model} />
    </Stack>
  );
}

function LatestRuns({ model }: { model: Model }) {
  const t = useTranslations('models.runs');
  const filter = { project: model.projectId, model: model.id };
  const { data, error, refetch } = useQuery(runPageQuery({ ...filter, limit: LATEST_RUNS }));
  return (
    <Panel
      title={t('title')}
      aside={
        <Anchor component={Link} href={`/${queryString(filter)}`} size="xs">
          {t('all')}
        </Anchor>
      }
    >
      {error && <LoadError error={error} onRetry={() => void refetch()} />}
      {data && data.items.length > 0 && <RunTable runs={data.items} />}
      {data?.items.length === 0 && (
        <Text c="dimmed" px="md" pb="md">
          {t('none')}
        </Text>
      )}
    </Panel>
  );
}
