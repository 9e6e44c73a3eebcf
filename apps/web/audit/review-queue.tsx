'use client';
import { Alert, Anchor, Badge, Button, EmptyState, Group, Paper, Stack, Table, Text, Title } from '@mantine/core';
import { IconAlertOctagon, IconChecks, IconShieldCheck } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import Link from 'next/link';
import { useTranslations } from 'use-intl';
import { type ReviewQueue, reviewQueueQuery } from '../api/audit.ts';
import { runAddress } from '../api/runs.ts';
import { UtilisationBar } from '../result/utilisation-bar.tsx';
import { Verdict } from '../runs/verdict.tsx';
import { Loaded } from '../shell/loaded.tsx';
import { Moment } from '../shell/moment.tsx';
import { PageTitle } from '../shell/page-title.tsx';

export function ReviewQueuePage() {
  const t = useTranslations('audit.queue');
  const query = useQuery(reviewQueueQuery);
  return (
    <Stack>
      <PageTitle page={t('title')} />
      <Group justify="space-between">
        <div>
          <Title order={1}>{t('title')}</Title>
          <Text c="dimmed">{t('text')}</Text>
        </div>
        <Button component={Link} href="/audit/" variant="default" leftSection={<IconShieldCheck size={16} />}>
          {t('log')}
        </Button>
      </Group>
      {query.data?.broken.map(({ id, name }) => (
        <Alert key={id} color="red" icon={<IconAlertOctagon />}>
          {t('broken', { name })}
        </Alert>
      ))}
      <Paper withBorder style={{ overflow: 'clip' }}>
        <Loaded query={query}>
          {({ items }) =>
            items.length > 0 ? (
              <QueueTable items={items} />
            ) : (
              <EmptyState
                py={88}
                px="md"
                variant="light"
                icon={<IconChecks />}
                title={t('empty')}
                description={t('how')}
              />
            )
          }
        </Loaded>
      </Paper>
      {query.data && query.data.total > query.data.items.length && (
        <Text c="dimmed">{t('more', { count: query.data.total - query.data.items.length })}</Text>
      )}
    </Stack>
  );
}

function QueueTable({ items }: Pick<ReviewQueue, 'items'>) {
  const t = useTranslations('audit.queue');
  return (
    <Table.ScrollContainer minWidth={700} type="native">
      <Table highlightOnHover verticalSpacing={9} layout="fixed" style={{ overflowWrap: 'anywhere' }}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th>{t('columns.model')}</Table.Th>
            <Table.Th w="var(--verdict-width)">{t('columns.verdict')}</Table.Th>
            <Table.Th w={150}>{t('columns.utilisation')}</Table.Th>
            <Table.Th visibleFrom="md">{t('columns.submitter')}</Table.Th>
            <Table.Th w={170} visibleFrom="lg">
              {t('columns.since')}
            </Table.Th>
            <Table.Th w={160}>{t('columns.awaits')}</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {items.map(({ run, name, project, revision, verdict, utilisation, submitter, reason, ...item }) => (
            <Table.Tr key={run}>
              <Table.Td>
                <Anchor component={Link} href={runAddress(run)} prefetch={false} size="sm" fw={500} lineClamp={2}>
                  {name}
                </Anchor>
                <Text c="dimmed" size="xs">
                  {t('where', { project: project.name, revision })}
                </Text>
              </Table.Td>
              <Table.Td>
                <Verdict run={{ status: 'completed', verdict }} />
              </Table.Td>
              <Table.Td>
                {utilisation !== null && <UtilisationBar value={utilisation} pass={verdict === 'passed'} />}
              </Table.Td>
              <Table.Td visibleFrom="md">
                <bdi title={submitter.email}>{submitter.name}</bdi>
                <Text c="dimmed" size="xs" lineClamp={2}>
                  {reason}
                </Text>
              </Table.Td>
              <Table.Td c="dimmed" visibleFrom="lg">
                <Moment at={item.submittedAt} />
              </Table.Td>
              <Table.Td>
                {item.refusal === null ? (
                  <Badge color="blue">{t('you')}</Badge>
                ) : (
                  <Text c="dimmed">{t('another')}</Text>
                )}
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Table.ScrollContainer>
  );
}
