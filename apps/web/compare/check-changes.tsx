import { Badge, Group, Table } from '@mantine/core';
import { useTranslations } from 'use-intl';
import type { CheckCell } from '../../../libs/reports/compare/comparison.ts';
import { useWords } from '../i18n/use-words.ts';
import classes from './compare.module.css';
import { RowGroup, type RowsProps } from './row-group.tsx';
import { NO_CHANGE, useSigned } from './use-signed.ts';

const COLOURS = { pass: 'green', fail: 'red', unknown: 'orange', absent: 'gray' };

export function CheckChanges({ comparison, columns, equal }: RowsProps) {
  const t = useTranslations();
  const { texts, numbers } = useWords();
  const signed = useSigned();
  const base = columns[0].index;
  const word = ({ verdict }: CheckCell) => t(verdict === 'absent' ? 'result.notChecked' : `checks.verdicts.${verdict}`);
  // A check that has not passed is never hidden, even where it is the same in every run.
  const isQuiet = (cell: CheckCell | null) => cell?.verdict === 'pass' && Math.abs(cell.change ?? 1) < NO_CHANGE;
  const rows = comparison.checks.filter(({ cells }) => equal || cells.length === 1 || !cells.every(isQuiet));
  const hidden = comparison.checks.length - rows.length;

  return (
    <RowGroup
      title={t('checks.title')}
      note={hidden > 0 && t('compare.equalChecks', { count: hidden })}
      columns={columns}
    >
      {rows.map(({ id, cells }) => (
        <Table.Tr key={id} data-check={id}>
          <Table.Th scope="row">{texts.check(id)}</Table.Th>
          {columns.map(({ index, isBaseline }) => {
            const [cell, before] = [cells[index], cells[base]];
            if (!cell) {
              return (
                <Table.Td key={index} c="dimmed">
                  {t('compare.noResult')}
                </Table.Td>
              );
            }
            const { verdict, verdictChanged, utilisation, change, edition, governs } = cell;
            const otherCode = before?.edition && edition && edition !== before.edition && texts.edition(edition);
            return (
              <Table.Td key={index} data-changed={verdictChanged ? verdict : undefined}>
                <Group gap={6}>
                  <Badge color={COLOURS[verdict]} variant={verdictChanged ? 'filled' : undefined}>
                    {word(cell)}
                  </Badge>
                  {utilisation !== null && <span>{numbers.utilisation(utilisation)}</span>}
                  {!isBaseline && change !== null && Math.abs(change) >= NO_CHANGE && (
                    <span className={classes.change}>{signed(change, 2)}</span>
                  )}
                </Group>
                {verdictChanged && before && (
                  <small className={classes.was}>{t('compare.was', { verdict: word(before) })}</small>
                )}
                <small>{[otherCode, governs].filter(Boolean).join(' · ')}</small>
              </Table.Td>
            );
          })}
        </Table.Tr>
      ))}
    </RowGroup>
  );
}
