import { Table } from '@mantine/core';
import { useTranslations } from 'use-intl';
import { axisKey } from '../../../libs/presentation/comparison-view.ts';
import type { QuantityCell } from '../../../libs/reports/compare/comparison.ts';
import { useWords } from '../i18n/use-words.ts';
import { hasResult } from './columns.ts';
import classes from './compare.module.css';
import { RowGroup, type RowsProps } from './row-group.tsx';
import { NO_CHANGE, useSigned } from './use-signed.ts';

const isSame = (cell: QuantityCell | null) => Math.abs(cell?.relativeChange ?? cell?.change ?? 1) < NO_CHANGE;

export function QuantityChanges({ comparison, columns, equal }: RowsProps) {
  const t = useTranslations('compare');
  const { texts, numbers } = useWords();
  const signed = useSigned();
  const rows = comparison.quantities.filter(
    ({ cells }) => equal || cells.length === 1 || cells.some((cell) => !isSame(cell)),
  );
  const hidden = comparison.quantities.length - rows.length;

  return (
    <RowGroup title={t('quantities')} note={hidden > 0 && t('equalQuantities', { count: hidden })} columns={columns}>
      {rows.map(({ name, unit, cells }) => {
        const scale = numbers.scale(unit);
        return (
          <Table.Tr key={axisKey({ name, unit })} data-quantity={name}>
            <Table.Th scope="row">
              {scale.heading(name)}
              <small>{texts.summaryNote(name)}</small>
            </Table.Th>
            {columns.map(({ run, index, isBaseline }) => {
              const cell = cells[index];
              if (!cell) {
                return (
                  <Table.Td key={index} c="dimmed">
                    {hasResult(run) ? '—' : t('noResult')}
                  </Table.Td>
                );
              }
              const { value, change, relativeChange } = cell;
              return (
                <Table.Td key={index}>
                  {scale.number(value)}
                  {run.status !== 'completed' && <small className={classes.partial}>{t('partial')}</small>}
                  {!isBaseline && change !== null && (
                    <small className={isSame(cell) ? undefined : classes.change}>
                      {isSame(cell)
                        ? t('same')
                        : relativeChange === null
                          ? signed(scale.convert(change))
                          : t('change', {
                              change: signed(scale.convert(change)),
                              percent: signed(100 * relativeChange, 1),
                            })}
                    </small>
                  )}
                </Table.Td>
              );
            })}
          </Table.Tr>
        );
      })}
    </RowGroup>
  );
}
