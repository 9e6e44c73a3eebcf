'use client';
import { Anchor, Button, EmptyState, Group, Paper, Stack, Table, TextInput, Title } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconBox, IconPlus, IconSearch } from '@tabler/icons-react';
import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import Link from 'next/link';
import { useState } from 'react';
import { useTranslations } from 'use-intl';
import { type Model, modelAddress, modelListQuery } from '../api/revisions.ts';
import { useResultTexts } from '../i18n/use-result-texts.ts';
import { useProject } from '../projects/use-project.ts';
import { LoadError } from '../shell/load-error.tsx';
import { LoadingRows } from '../shell/loading-rows.tsx';
import { Moment } from '../shell/moment.tsx';
import { PageTitle } from '../shell/page-title.tsx';

export function ModelList() {
  const t = useTranslations('models');
  const { project, can } = useProject();
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed.trim(), 250);
  const list = useInfiniteQuery({ ...modelListQuery(project.id, search), placeholderData: keepPreviousData });
  const models = list.data?.pages.flatMap((page) => page.items);
  const emptiness = search === '' ? 'empty' : 'noMatch';

  return (
    <Stack>
      <PageTitle page={t('title')} />
      <Group justify="space-between">
        <Title order={1}>{t('title')}</Title>
        <Group gap="xs">
          <TextInput
            type="search"
            w={260}
            maxLength={200}
            aria-label={t('search')}
            placeholder={t('search')}
            leftSection={<IconSearch size={15} />}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
          {can('model.write') && (
            <Button component={Link} href="/new/" leftSection={<IconPlus size={16} />}>
              {t('create')}
            </Button>
          )}
        </Group>
      </Group>
      <Paper withBorder style={{ overflow: 'clip' }}>
        {models?.length ? (
          <ModelTable models={models} />
        ) : models ? (
          <EmptyState
            py={88}
            px="md"
            variant="light"
            icon={<IconBox />}
            title={t(`${emptiness}.title`)}
            description={t(`${emptiness}.text`)}
          />
        ) : list.error ? (
          <LoadError error={list.error} onRetry={() => void list.refetch()} />
        ) : (
          <LoadingRows />
        )}
      </Paper>
      {list.hasNextPage && (
        <Button variant="default" mx="auto" loading={list.isFetchingNextPage} onClick={() => void list.fetchNextPage()}>
          {t('more')}
        </Button>
      )}
    </Stack>
  );
}

function ModelTable({ models }: { models: Model[] }) {
  const t = useTranslations('models.columns');
  const texts = useResultTexts();
  return (
    <Table.ScrollContainer minWidth={700} type="native">
      <Table
        highlightOnHover
        verticalSpacing={11}
        layout="fixed"
        style={{ overflowWrap: 'anywhere', fontVariantNumeric: 'normal' }}
      >
        <Table.Thead>
          <Table.Tr>
            <Table.Th>{t('name')}</Table.Th>
            <Table.Th w={100}>{t('kind')}</Table.Th>
            <Table.Th w={100}>{t('revision')}</Table.Th>
            <Table.Th>{t('message')}</Table.Th>
            <Table.Th w={170} visibleFrom="md">
              {t('author')}
            </Table.Th>
            <Table.Th w={180} ta="right">
              {t('changed')}
            </Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {models.map(({ id, name, kind, head }) => (
            <Table.Tr key={id}>
              <Table.Td>
                <Anchor component={Link} href={modelAddress(id)} prefetch={false} size="sm" fw={500} lineClamp={2}>
                  {name}
                </Anchor>
              </Table.Td>
              <Table.Td c="dimmed">{texts.kind(kind)}</Table.Td>
              <Table.Td>{head.number}</Table.Td>
              <Table.Td>{head.message}</Table.Td>
              <Table.Td c="dimmed" visibleFrom="md">
                {head.author.name}
              </Table.Td>
              <Table.Td c="dimmed" ta="right">
                <Moment at={head.createdAt} />
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Table.ScrollContainer>
  );
}
