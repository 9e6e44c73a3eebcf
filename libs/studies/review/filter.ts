import type { Outline } from '../outline.ts';
import type { Row } from '../rows.ts';
import { columnOf, valueOf } from './columns.ts';
import { CODE_COUNT, CODES, type Table } from './table.ts';
import type { Filter } from './views.ts';

export interface Selection {
  /** Ascending. */
  rows: Int32Array;
  /** 1 for each selected variant. */
  mask: Uint8Array;
}

/** NaN meets no condition. */
export function conditionsOf(outline: Outline, { ranges = [], among = [] }: Filter = {}) {
  return [
    ...ranges.map(({ column, min = -Infinity, max = Infinity }) => ({ column, min, max, values: null })),
    ...among.map(({ column, values }) => ({ column, min: -Infinity, max: Infinity, values: new Set(values) })),
  ].map((condition) => ({ ...condition, column: columnOf(outline, condition.column) }));
}

const meets = ({ min, max, values }: ReturnType<typeof conditionsOf>[number], value: number) =>
  value >= min && value <= max && (values === null || values.has(value));

/** The selection of a review, for rows that pass by one at a time. Throws a `ViewError` for an unknown column. */
export function rowFilter(outline: Outline, filter: Filter = {}): (row: Row) => boolean {
  const conditions = conditionsOf(outline, filter);
  return (row) =>
    (filter.states?.includes(row.state) ?? true) &&
    conditions.every((condition) => meets(condition, valueOf(outline, row, condition.column)));
}

export function select(table: Table, filter: Filter = {}): Selection {
  const { states, end } = table;
  const wanted = new Uint8Array(CODE_COUNT);
  if (filter.states) for (const state of filter.states) wanted[CODES[state]] = 1;
  else wanted.fill(1, 1);
  const rows = new Int32Array(table.count);
  let count = 0;
  for (let i = 0; i < end; i++) if (wanted[states[i]]) rows[count++] = i;
  for (const condition of conditionsOf(table.outline, filter)) {
    const values = table.columns[condition.column];
    const before = count;
    count = 0;
    for (let k = 0; k < before; k++) if (meets(condition, values[rows[k]])) rows[count++] = rows[k];
  }
  const mask = new Uint8Array(end);
  for (let k = 0; k < count; k++) mask[rows[k]] = 1;
  return { rows: rows.subarray(0, count), mask };
}
