import { Anchor, Checkbox, Group, Table, Text } from '@mantine/core';
import Link from 'next/link';
import { useTranslations } from 'use-intl';
import { isActive, runAddress, type RunSummary } from '../api/runs.ts';
import { useResultTexts } from '../i18n/use-result-texts.ts';
import { useProject } from '../projects/use-project.ts';
import { UtilisationBar } from '../result/utilisation-bar.tsx';
import { CancelButton } from './cancel-button.tsx';
import { RunProgress } from './run-progress.tsx';
import { Duration, SubmittedAt } from './run-times.tsx';
import { StatusBadge } from './status-badge.tsx';
import { TagBadges } from './tag-badges.tsx';
import { Verdict } from './verdict.tsx';

interface Selection {
  chosen: string[];
  toggle: (id: string) => void;
}

interface Props {
  runs: RunSummary[];
  selection?: Selection;
  withProjects?: boolean;
}

export function RunTable({ runs, ...rest }: Props) {
  const t = useTranslations('runs.columns');

  return (
    <Table.ScrollContainer minWidth={700} type="native">
      <Table highlightOnHover verticalSpacing={9} layout="fixed">
        <Table.Thead>
          <Table.Tr>
            {rest.selection && <Table.Th w={34} aria-label={t('choose')} />}
            <Table.Th>{t('name')}</Table.Th>
            <Table.Th w={90} visibleFrom="xl">
              {t('kind')}
            </Table.Th>
            <Table.Th w={150}>{t('status')}</Table.Th>
            <Table.Th w="var(--verdict-width)">{t('verdict')}</Table.Th>
            <Table.Th w={150}>{t('utilisation')}</Table.Th>
            <Table.Th w={140} visibleFrom="xl">
              {t('author')}
            </Table.Th>
            <Table.Th w={110} ta="right" visibleFrom="lg">
              {t('duration')}
            </Table.Th>
            <Table.Th w={190} ta="right" visibleFrom="md">
              {t('submitted')}
            </Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {runs.map((run) => (
            <RunRow key={run.id} run={run} {...rest} />
          ))}
        </Table.Tbody>
      </Table>
    </Table.ScrollContainer>
  );
}

function RunRow({ run, selection, withProjects }: Omit<Props, 'runs'> & { run: RunSummary }) {
  const t = useTranslations('runs');
  const { project, can } = useProject(run.projectId);
  const texts = useResultTexts();
  return (
    <Table.Tr h={44}>
      {selection && (
        <Table.Td pr={0}>
          <Checkbox
            size="xs"
            aria-label={t('choose', { name: run.name })}
            checked={selection.chosen.includes(run.id)}
            onChange={() => selection.toggle(run.id)}
          />
        </Table.Td>
      )}
      <Table.Td>
        <Group gap="2px 8px">
          <Anchor
            component={Link}
            href={runAddress(run.id)}
            prefetch={false}
            title={run.name}
            size="sm"
            fw={500}
            lineClamp={2}
            style={{ fontVariantNumeric: 'normal', overflowWrap: 'anywhere' }}
          >
            {run.name}
          </Anchor>
          <Text c="dimmed" size="xs">
            {[
              withProjects && project.name,
              t('revision', { number: run.revision }),
              isActive(run) && run.priority !== 'normal' && t('withPriority', { priority: run.priority }),
            ]
              .filter(Boolean)
              .join(' · ')}
          </Text>
          <TagBadges run={run} />
        </Group>{' '}
      </Table.Td>
      <Table.Td c="dimmed" visibleFrom="xl">
        {texts.kind(run.kind)}
      </Table.Td>
      <Table.Td>
        <Group>
          <StatusBadge status={run.status} />
        </Group>
      </Table.Td>
      {isActive(run) ? (
        <Table.Td colSpan={2}>
          <Group justify="space-between" wrap="nowrap">
            <RunProgress run={run} />
            {can('run.manage') && <CancelButton id={run.id} size="compact-xs" />}
          </Group>
        </Table.Td>
      ) : (
        <>
          <Table.Td>
            <Group>
              <Verdict run={run} />
            </Group>
          </Table.Td>
          <Table.Td>
            {run.status === 'completed' && run.utilisation !== null && (
              <UtilisationBar value={run.utilisation} pass={run.verdict === 'passed'} />
            )}
          </Table.Td>
        </>
      )}
      <Table.Td visibleFrom="xl">
        <Text c="dimmed" truncate>
          {run.author.name}
        </Text>
      </Table.Td>
      <Table.Td c="dimmed" ta="right" visibleFrom="lg">
        {run.reusedFrom ? t('reused') : <Duration run={run} />}
      </Table.Td>
      <Table.Td c="dimmed" ta="right" visibleFrom="md">
        <SubmittedAt run={run} />
      </Table.Td>
    </Table.Tr>
  );
}
