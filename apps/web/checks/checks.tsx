import { Table, Text } from '@mantine/core';
import { useTranslations } from 'use-intl';
import type { Layout, Outcome } from '../../../libs/model/result.ts';
import { Panel } from '../shell/panel.tsx';
import { CheckRows } from './check-rows.tsx';

export function Checks({ outcome, stages }: { outcome: Outcome; stages: Layout['stages'] }) {
  const t = useTranslations('checks');
  return (
    <Panel title={t('title')} aside={outcome.checks.some(({ trace }) => trace.length > 0) && t('hint')}>
      {outcome.checks.length === 0 ? (
        <Text c="dimmed" px="md" pb="md">
          {t('none')}
        </Text>
      ) : (
        <Table.ScrollContainer minWidth={700} type="native">
          <Table withRowBorders={false} horizontalSpacing="xs">
            <Table.Thead>
              <Table.Tr>
                <Table.Th pl="md">{t('check')}</Table.Th>
                <Table.Th>{t('verdict')}</Table.Th>
                <Table.Th w="14%" miw={116}>
                  {t('utilisation')}
                </Table.Th>
                <Table.Th ta="right">{t('demand')}</Table.Th>
                <Table.Th ta="right">{t('capacity')}</Table.Th>
                <Table.Th>{t('place')}</Table.Th>
                <Table.Th>
                  {t(outcome.checks.some(({ combination }) => combination) ? 'combination' : 'stage')}
                </Table.Th>
              </Table.Tr>
            </Table.Thead>
            {outcome.checks.map((check, i) => (
              <CheckRows key={i} check={check} status={outcome.status} stages={stages} />
            ))}
          </Table>
        </Table.ScrollContainer>
      )}
    </Panel>
  );
}
