import { Table } from '@mantine/core';
import { useTranslations } from 'use-intl';
import { usePreferences } from '../preferences/use-preferences.ts';
import classes from './compare.module.css';
import { RowGroup, type RowsProps } from './row-group.tsx';

export function InputRows({ comparison: { inputs, inputsLeftOut }, columns }: RowsProps) {
  const t = useTranslations('compare');
  const { units } = usePreferences();
  const rows = inputs.filter(({ differs }) => columns.some(({ index }) => differs[index]));
  const notes = [
    inputs.length === 0 && t('sameInputs'),
    rows.length > 0 && units !== 'si' && t('asWritten'),
    rows.length < inputs.length && t('otherInputs', { count: inputs.length - rows.length }),
    inputsLeftOut > 0 && t('inputsLeftOut', { count: inputsLeftOut }),
  ];
  return (
    <RowGroup title={t('inputs')} note={notes.filter(Boolean).join(' ')} columns={columns}>
      {rows.map(({ path, values, differs }) => (
        <Table.Tr key={path} data-input={path} className={classes.input}>
          <Table.Th scope="row">{path}</Table.Th>
          {columns.map(({ index }) => (
            <Table.Td key={index} data-differs={differs[index] || undefined}>
              {values[index] ?? <small>{t('notGiven')}</small>}
            </Table.Td>
          ))}
        </Table.Tr>
      ))}
    </RowGroup>
  );
}
