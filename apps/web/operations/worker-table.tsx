import { Anchor, Badge, Group, Stack, Table, Text } from '@mantine/core';
import Link from 'next/link';
import { useTranslations } from 'use-intl';
import type { Operations } from '../api/operations.ts';
import { runAddress } from '../api/runs.ts';
import { RunProgress } from '../runs/run-progress.tsx';
import { Panel } from '../shell/panel.tsx';
import { useSpan } from './use-span.ts';

const COLOURS = { ready: 'green', stopping: 'orange', silent: 'red' };

export function WorkerTable({ workers, at }: Pick<Operations, 'workers' | 'at'>) {
  const t = useTranslations('operations.workers');
  const span = useSpan();
  const between = (from: string, to: string) => span((Date.parse(to) - Date.parse(from)) / 1000);
  return (
    <Panel title={t('title')}>
      {workers.length === 0 ? (
        <Text c="dimmed" size="sm" px="md" pb="md">
          {t('none')}
        </Text>
      ) : (
        <Table.ScrollContainer minWidth={700} type="native">
          <Table verticalSpacing={9} layout="fixed">
            <Table.Thead>
              <Table.Tr>
                <Table.Th w={160}>{t('host')}</Table.Th>
                <Table.Th w={150}>{t('state')}</Table.Th>
                <Table.Th w={140} visibleFrom="md">
                  {t('version')}
                </Table.Th>
                <Table.Th w={90}>{t('threads')}</Table.Th>
                <Table.Th>{t('solving')}</Table.Th>
                <Table.Th w={110} ta="right" visibleFrom="lg">
                  {t('up')}
                </Table.Th>
                <Table.Th w={140} ta="right">
                  {t('seen')}
                </Table.Th>
              </Table.Tr>
            </Table.Thead>
            <Table.Tbody>
              {workers.map((worker) => (
                <Table.Tr key={worker.id}>
                  <Table.Td>
                    <Text size="sm" fw={500} truncate>
                      {worker.host}
                    </Text>
                    <Text size="xs" c="dimmed">
                      {t('process', { pid: String(worker.pid) })}
                    </Text>
                  </Table.Td>
                  <Table.Td>
                    <Badge variant="light" color={COLOURS[worker.state]}>
                      {t(`states.${worker.state}`)}
                    </Badge>
                  </Table.Td>
                  <Table.Td visibleFrom="md">
                    {worker.version}
                    <Text size="xs" c="dimmed">
                      {t('solver', { version: worker.solverVersion })}
                    </Text>
                  </Table.Td>
                  <Table.Td>
                    {t('busy', { busy: worker.runs.length + worker.studyThreads, threads: worker.threads })}
                  </Table.Td>
                  <Table.Td>
                    <Stack gap={4}>
                      {worker.runs.map((run) => (
                        <Group key={run.id} justify="space-between" gap="0 16px">
                          <Anchor component={Link} href={runAddress(run.id)} size="sm" truncate flex="1 1 120px">
                            {run.name}
                          </Anchor>
                          <RunProgress run={run} />
                        </Group>
                      ))}
                      {worker.studyThreads > 0 && <Text>{t('study', { count: worker.studyThreads })}</Text>}
                      {worker.runs.length + worker.studyThreads === 0 && (
                        <Text size="sm" c="dimmed">
                          {worker.state === 'ready' ? t('idle') : '–'}
                        </Text>
                      )}
                    </Stack>
                  </Table.Td>
                  <Table.Td ta="right" visibleFrom="lg">
                    {between(worker.startedAt, worker.seenAt)}
                  </Table.Td>
                  <Table.Td ta="right">{t('ago', { span: between(worker.seenAt, at) })}</Table.Td>
                </Table.Tr>
              ))}
            </Table.Tbody>
          </Table>
        </Table.ScrollContainer>
      )}
    </Panel>
  );
}
