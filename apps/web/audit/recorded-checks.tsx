import { Group, Table, Text } from '@mantine/core';
import { useTranslations } from 'use-intl';
import type { RecordOf } from '../../../libs/audit/record.ts';
import { useNumbers } from '../i18n/use-numbers.ts';
import { useResultTexts } from '../i18n/use-result-texts.ts';
import { Hash } from './hash.tsx';

/** The results as the log has them, whatever the stored run may say. */
export function RecordedChecks({ record }: { record: RecordOf<'run'> }) {
  const t = useTranslations('audit.entry');
  const texts = useResultTexts();
  const numbers = useNumbers();
  const settled = record.status === 'completed';
  return (
    <>
      <Group gap={6} fz="xs" c="dimmed" mt={4}>
        {t('input')} <Hash value={record.inputHash} /> {t('outcome')} <Hash value={record.outcomeHash} />
      </Group>
      <Table fz="xs" verticalSpacing={3} horizontalSpacing={0} maw={720}>
        <Table.Tbody>
          {record.checks.map(({ id, member, combination, edition, clause, pass, utilisation }, i) => (
            <Table.Tr key={i}>
              <Table.Td>{[texts.check(id), member, combination].filter(Boolean).join(' · ')}</Table.Td>
              <Table.Td c="dimmed">{texts.source({ edition, clause })}</Table.Td>
              <Table.Td ta="right">{utilisation === null ? '—' : numbers.utilisation(utilisation)}</Table.Td>
              <Table.Td ta="right" w={110}>
                <Text span inherit c={!pass ? 'var(--fail)' : settled ? 'var(--pass)' : 'dimmed'}>
                  {t(!pass ? 'notPassed' : settled ? 'passed' : 'unsettled')}
                </Text>
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </>
  );
}
