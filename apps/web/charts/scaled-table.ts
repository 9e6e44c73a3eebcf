import type { Scale } from '../../../libs/presentation/words/numbers.ts';
import type { ChartTable } from './chart-menu.tsx';

type Cell = ChartTable['rows'][number][number];

/** A plain heading, or the name of a result's quantity with its scale. */
export type ChartColumn = string | readonly [quantity: string, scale: Scale];

/** Rows in default units as a table in the reader's. A column's heading and its numbers come from the same scale. */
export function scaledTable(columns: ChartColumn[], rows: Cell[][]): ChartTable {
  const convert = (cell: Cell, i: number) =>
    typeof cell === 'number' && typeof columns[i] !== 'string' ? columns[i][1].convert(cell) : cell;
  return {
    headings: columns.map((column) => (typeof column === 'string' ? column : column[1].heading(column[0]))),
    rows: rows.map((row) => row.map(convert)),
  };
}
