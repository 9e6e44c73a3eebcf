'use client';
import { Anchor, Button, EmptyState, Group, Paper, Stack, Table, Text, Title } from '@mantine/core';
import { IconChartDots, IconPlus } from '@tabler/icons-react';
import { useInfiniteQuery } from '@tanstack/react-query';
import Link from 'next/link';
import { useTranslations } from 'use-intl';
import { studyAddress, studyListQuery, type StudySummary } from '../api/studies.ts';
import { useProject } from '../projects/use-project.ts';
import { LoadError } from '../shell/load-error.tsx';
import { LoadingRows } from '../shell/loading-rows.tsx';
import { Moment } from '../shell/moment.tsx';
import { PageTitle } from '../shell/page-title.tsx';
import { StateTally } from '../study/states.tsx';
import { StudyProgress, StudyStatus } from '../study/study-status.tsx';

export function StudyList() {
  const t = useTranslations('studies');
  const { project, can } = useProject();
  const { data, error, refetch, hasNextPage, fetchNextPage, isFetchingNextPage } = useInfiniteQuery(
    studyListQuery(project.id),
  );
  const studies = data?.pages.flatMap(({ items }) => items);

  return (
    <Stack>
      <PageTitle page={t('title')} />
      <Group justify="space-between" mih={36}>
        <Title order={1}>{t('title')}</Title>
        {can('run.submit') && (
          <Button component={Link} href="/studies/new/" leftSection={<IconPlus size={16} />}>
            {t('create')}
          </Button>
        )}
      </Group>
      <Paper withBorder style={{ overflow: 'clip' }}>
        {!studies && (error ? <LoadError error={error} onRetry={() => void refetch()} /> : <LoadingRows />)}
        {studies?.length === 0 && (
          <EmptyState
            py={88}
            px="md"
            variant="light"
            icon={<IconChartDots />}
            title={t('empty.title')}
            description={t('empty.text')}
          />
        )}
        {studies && studies.length > 0 && <StudyTable studies={studies} />}
      </Paper>
      {hasNextPage && (
        <Button variant="default" mx="auto" loading={isFetchingNextPage} onClick={() => void fetchNextPage()}>
          {t('more')}
        </Button>
      )}
    </Stack>
  );
}

function StudyTable({ studies }: { studies: StudySummary[] }) {
  const t = useTranslations('studies');
  return (
    <Table.ScrollContainer minWidth={720} type="native">
      <Table highlightOnHover verticalSpacing={8} layout="fixed" style={{ overflowWrap: 'anywhere' }}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th>{t('columns.name')}</Table.Th>
            <Table.Th w={160}>{t('columns.status')}</Table.Th>
            <Table.Th w="19%">{t('columns.progress')}</Table.Th>
            <Table.Th w="22%">{t('columns.outcomes')}</Table.Th>
            <Table.Th w={180} ta="right" visibleFrom="md">
              {t('columns.started')}
            </Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {studies.map((study) => (
            <Table.Tr key={study.id}>
              <Table.Td style={{ fontVariantNumeric: 'normal' }}>
                <Anchor
                  component={Link}
                  href={studyAddress(study.id)}
                  prefetch={false}
                  size="sm"
                  fw={500}
                  lineClamp={2}
                >
                  {study.name}
                </Anchor>
                <Text c="dimmed" size="xs" truncate>
                  {t(`methods.${study.method}`)} · {study.author.name}
                </Text>
              </Table.Td>
              <Table.Td>
                <StudyStatus status={study.status} />
              </Table.Td>
              <Table.Td>
                <StudyProgress study={study} />
              </Table.Td>
              <Table.Td>
                <StateTally counts={study.counts} />
              </Table.Td>
              <Table.Td c="dimmed" ta="right" visibleFrom="md">
                <Moment at={study.createdAt} />
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Table.ScrollContainer>
  );
}
