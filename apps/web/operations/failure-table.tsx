import { Anchor, Table, Text } from '@mantine/core';
import Link from 'next/link';
import { useFormatter, useTranslations } from 'use-intl';
import { failureOf } from '../../../libs/model/failure.ts';
import type { Operations } from '../api/operations.ts';
import { runAddress } from '../api/runs.ts';
import { MessageText } from '../i18n/message-text.tsx';
import { Panel } from '../shell/panel.tsx';

export function FailureTable({ failures }: Pick<Operations, 'failures'>) {
  const t = useTranslations('operations.failures');
  const format = useFormatter();
  return (
    <Panel title={t('title')} aside={t('aside')}>
      {failures.length === 0 ? (
        <Text c="dimmed" size="sm" px="md" pb="md">
          {t('none')}
        </Text>
      ) : (
        <Table.ScrollContainer minWidth={640} type="native">
          <Table verticalSpacing={9} layout="fixed">
            <Table.Thead>
              <Table.Tr>
                <Table.Th w={240}>{t('run')}</Table.Th>
                <Table.Th>{t('cause')}</Table.Th>
                <Table.Th w={200} ta="right">
                  {t('time')}
                </Table.Th>
              </Table.Tr>
            </Table.Thead>
            <Table.Tbody>
              {failures.map(({ id, name, error, finishedAt }) => (
                <Table.Tr key={id}>
                  <Table.Td>
                    <Anchor component={Link} href={runAddress(id)} size="sm" display="block" truncate>
                      {name}
                    </Anchor>
                  </Table.Td>
                  <Table.Td style={{ overflowWrap: 'anywhere' }}>
                    {error && <MessageText message={failureOf(error)} />}
                  </Table.Td>
                  <Table.Td ta="right" c="dimmed">
                    {finishedAt && format.dateTime(new Date(finishedAt), 'second')}
                  </Table.Td>
                </Table.Tr>
              ))}
            </Table.Tbody>
          </Table>
        </Table.ScrollContainer>
      )}
    </Panel>
  );
}
