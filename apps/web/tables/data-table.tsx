import { Checkbox, Group, Pagination, Table, Text, TextInput, UnstyledButton } from '@mantine/core';
import { IconArrowDown, IconArrowUp, IconSearch } from '@tabler/icons-react';
import { useMemo, useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { useNumbers } from '../i18n/use-numbers.ts';
import { searchRows, sortRows, type Order, type Row } from './arrange.ts';
import type { Cell } from '../../../libs/presentation/records.ts';
import classes from './data-table.module.css';

export interface Column {
  heading: string;
  /** For a cell that is not empty, in place of the plain number or text. */
  write?: (cell: NonNullable<Cell>) => ReactNode;
}

interface Props {
  columns: Column[];
  rows: Row[];
  /** The column that is false in a row that has not passed. */
  verdictColumn?: number;
  pageSize?: number;
  /** Its rows have names. */
  searchable?: boolean;
  sortable?: boolean;
  /** Whether a row is greyed, as one that does not count. */
  isMuted?: (row: Row) => boolean;
}

export function DataTable({
  columns,
  rows,
  verdictColumn = -1,
  pageSize = 12,
  searchable = true,
  sortable = true,
  isMuted,
}: Props) {
  const t = useTranslations('tables');
  const numbers = useNumbers();
  const [order, setOrder] = useState<Order>();
  const [search, setSearch] = useState('');
  const [failedOnly, setFailedOnly] = useState(false);
  const [wantedPage, setPage] = useState(1);
  const failed = useMemo(() => rows.filter((row) => row[verdictColumn] === false), [rows, verdictColumn]);
  const numeric = useMemo(() => columns.map((_, i) => rows.some((row) => typeof row[i] === 'number')), [columns, rows]);
  const kept = useMemo(
    () => sortRows(searchRows(failedOnly ? failed : rows, search), order),
    [rows, failed, failedOnly, search, order],
  );
  const pages = Math.max(1, Math.ceil(kept.length / pageSize));
  const page = Math.min(wantedPage, pages);
  const shown = kept.slice((page - 1) * pageSize, page * pageSize);
  const long = rows.length > pageSize;

  function sortBy(column: number) {
    setOrder({ column, descending: order?.column === column ? !order.descending : numeric[column] });
    setPage(1);
  }
  const write = (cell: Cell, column: number) =>
    cell === null || cell === ''
      ? '—'
      : (columns[column].write?.(cell) ?? (typeof cell === 'number' ? numbers.number(cell) : String(cell)));

  return (
    <>
      <Table.ScrollContainer minWidth={0} type="native">
        <Table highlightOnHover verticalSpacing={4} horizontalSpacing="xs" className={classes.table}>
          <Table.Thead>
            <Table.Tr>
              {columns.map(({ heading }, i) => {
                const sorted = order?.column === i ? (order.descending ? 'descending' : 'ascending') : undefined;
                return (
                  <Table.Th key={i} ta={numeric[i] ? 'right' : 'left'} aria-sort={sorted}>
                    {sortable ? (
                      <UnstyledButton onClick={() => sortBy(i)}>
                        {heading}
                        {sorted && (sorted === 'descending' ? <IconArrowDown size={12} /> : <IconArrowUp size={12} />)}
                      </UnstyledButton>
                    ) : (
                      heading
                    )}
                  </Table.Th>
                );
              })}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {shown.map((row, i) => (
              <Table.Tr
                key={i}
                data-failed={row[verdictColumn] === false || undefined}
                data-muted={isMuted?.(row) || undefined}
              >
                {row.map((cell, column) => (
                  <Table.Td key={column} ta={numeric[column] ? 'right' : 'left'}>
                    {write(cell, column)}
                  </Table.Td>
                ))}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </Table.ScrollContainer>
      {shown.length === 0 && (
        <Text c="dimmed" ta="center" py="lg">
          {t('none')}
        </Text>
      )}
      {(long || failed.length > 0) && (
        <Group className={classes.footer} gap="md">
          {long && searchable && (
            <TextInput
              size="xs"
              aria-label={t('search')}
              placeholder={t('search')}
              leftSection={<IconSearch size={13} />}
              value={search}
              onChange={(event) => {
                setSearch(event.currentTarget.value);
                setPage(1);
              }}
            />
          )}
          {failed.length > 0 && (
            <Checkbox
              size="xs"
              label={t('failedOnly', { count: failed.length })}
              checked={failedOnly}
              onChange={(event) => {
                setFailedOnly(event.currentTarget.checked);
                setPage(1);
              }}
            />
          )}
          <Text c="dimmed" size="xs" ml="auto">
            {shown.length > 0 &&
              t('rows', {
                from: (page - 1) * pageSize + 1,
                to: Math.min(page * pageSize, kept.length),
                count: kept.length,
              })}
          </Text>
          <Pagination
            size="sm"
            hideWithOnePage
            total={pages}
            value={page}
            onChange={setPage}
            getItemProps={(page) => ({ 'aria-label': t('page', { page }) })}
            getControlProps={(control) => ({ 'aria-label': t(control === 'next' ? 'next' : 'previous') })}
          />
        </Group>
      )}
    </>
  );
}
