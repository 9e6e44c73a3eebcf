'use client';
import { Alert, Button, EmptyState, Group, Menu, Paper, Skeleton, Stack, Text, Title } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { IconCheck, IconFileTypeXls, IconGitCompare, IconLink } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'use-intl';
import { MOST_COMPARED } from '../../../libs/presentation/comparison-view.ts';
import { COMPARISON_TABLES } from '../../../libs/reports/formats.ts';
import { hasStatus } from '../api/client.ts';
import { comparisonExportPath, comparisonQuery } from '../api/comparison.ts';
import { usePreferences } from '../preferences/use-preferences.ts';
import { DownloadMenu } from '../shell/download-menu.tsx';
import { LoadError } from '../shell/load-error.tsx';
import { PageTitle } from '../shell/page-title.tsx';
import { ComparisonView } from './comparison-view.tsx';
import { RunPicker } from './run-picker.tsx';
import { useView } from './use-view.ts';

export function ComparePage() {
  const t = useTranslations();
  const { view, change, ignored } = useView();
  const { runs, baseline } = view;
  const clipboard = useClipboard();
  const { data, error, refetch, isPlaceholderData } = useQuery({
    ...comparisonQuery(runs, baseline),
    enabled: runs.length > 0,
  });
  const missing = hasStatus(error, 404) ? runs.filter((id) => error.message.includes(id)) : [];
  const exportPath = comparisonExportPath(runs, baseline, usePreferences());

  function content() {
    if (runs.length === 0) {
      return (
        <Paper withBorder py={96}>
          <EmptyState
            icon={<IconGitCompare />}
            title={t('compare.empty.title')}
            description={t('compare.empty.text')}
          />
        </Paper>
      );
    }
    if (missing.length > 0) {
      return (
        <Alert color="orange" title={t('compare.missing.title', { count: missing.length })}>
          <Text mb="xs">{t('compare.missing.text')}</Text>
          <Button
            variant="default"
            size="xs"
            onClick={() => change({ runs: runs.filter((id) => !missing.includes(id)) })}
          >
            {t('compare.missing.action', { count: missing.length })}
          </Button>
        </Alert>
      );
    }
    if (error) return <LoadError error={error} onRetry={() => void refetch()} />;
    if (!data) return <Skeleton h={520} role="status" aria-label={t('shell.loading')} />;
    return (
      <Stack gap="sm" aria-busy={isPlaceholderData} opacity={isPlaceholderData ? 0.6 : 1}>
        <ComparisonView comparison={data} view={view} onChange={change} />
      </Stack>
    );
  }

  return (
    <Stack gap="sm">
      <PageTitle page={t('shell.compare')} />
      <Group justify="space-between">
        <Group gap="xs" align="baseline">
          <Title order={1}>{t('shell.compare')}</Title>
          {runs.length > 0 && <Text c="dimmed">{t('compare.count', { count: runs.length })}</Text>}
        </Group>
        <Group gap="xs">
          <RunPicker chosen={runs} onAdd={(id) => change({ runs: [...runs, id] })} />
          {runs.length > 0 && (
            <>
              <Button
                variant="default"
                size="xs"
                leftSection={clipboard.copied ? <IconCheck size={15} /> : <IconLink size={15} />}
                onClick={() => clipboard.copy(location.href)}
              >
                {t(clipboard.error ? 'compare.copyByHand' : clipboard.copied ? 'compare.copied' : 'compare.copy')}
              </Button>
              <DownloadMenu label={t('exports.tables')}>
                {(save) => (
                  <>
                    <Menu.Item
                      leftSection={<IconFileTypeXls size={16} />}
                      onClick={() => save(`${exportPath}&format=xlsx`)}
                    >
                      {t('exports.xlsx')}
                    </Menu.Item>
                    <Menu.Label>{t('exports.csv')}</Menu.Label>
                    {COMPARISON_TABLES.map((table) => (
                      <Menu.Item key={table} onClick={() => save(`${exportPath}&format=csv&table=${table}`)}>
                        {t(`exports.names.${table}`)}
                      </Menu.Item>
                    ))}
                  </>
                )}
              </DownloadMenu>
              <Button variant="default" size="xs" onClick={() => change({ runs: [] })}>
                {t('compare.clear')}
              </Button>
            </>
          )}
        </Group>
      </Group>
      {ignored > 0 && <Alert color="orange">{t('compare.ignored', { count: ignored, most: MOST_COMPARED })}</Alert>}
      {content()}
    </Stack>
  );
}
