import { cellText, filled, type Grid, isLabels, isValue, type RawCell } from './grid.ts';
import { unitsInRow } from './headings.ts';
import { isNumber } from './numbers.ts';

/** The separator and the header are told from this many rows. */
export const SAMPLE_ROWS = 200;

/** `#` alone heads a column of numbers, and `#5` is a bar. */
export const isComment = (row: RawCell[]): boolean => /^(?:#(?!\d|$)|\/\/)/.test(cellText(filled(row)[0]));

/** The first cell of each column that is not empty, from a row on. */
export function firstCells(rows: RawCell[][], start: number): RawCell[] {
  const cells: RawCell[] = [];
  for (const row of rows.slice(start, start + SAMPLE_ROWS)) row.forEach((cell, i) => (cells[i] ??= cell));
  return cells;
}

/**
 * The index of the header among the rows. What is above it is dropped, so a row of several cells is passed over only
 * for one that is plainly a header: all words, with values under it, and wider or set off by an empty line.
 */
export function findHeader({ rows: all, lines }: Grid): number {
  const rows = all.slice(0, SAMPLE_ROWS);
  const widths = rows.map((row) => filled(row).length);
  const isAboveValues = (i: number) => {
    const next = rows[i + 1] ?? [];
    const values = unitsInRow(next, firstCells(rows, i + 2)) ? (rows[i + 2] ?? []) : next;
    return values.some((cell, column) => isValue(cell) && (rows[i][column] ?? null) !== null);
  };
  const isRemark = (i: number) =>
    isComment(rows[i]) && !(rows[i + 1]?.some(isNumber) && widths[i] >= widths[i + 1] && widths[i] > 1);
  const isSetOff = (i: number) => lines[i] > lines[i - 1] + 1;
  const candidates = [...rows.keys()].filter((i) => !isRemark(i));

  // A lone cell above wider rows is a title, unless numbers follow it: then it heads the only column.
  const wide = candidates.find((i) => widths[i] > 1);
  const numbers = candidates.filter((i) => i < (wide ?? 0) && rows[i].some(isNumber)).length;
  const isColumn = wide === undefined || numbers > (isLabels(rows[wide]) ? 1 : 0);
  const first = (isColumn ? candidates[0] : wide) ?? 0;

  const later = candidates.find((i) => {
    if (i <= first || !isLabels(rows[i]) || !isAboveValues(i) || (widths[i] < 2 && !isColumn)) return false;
    const above = candidates.filter((j) => j < i);
    if (above.some((j) => j > first && isNumber(filled(rows[j])[0]))) return false;
    if (above.every((j) => widths[j] < widths[i])) return isSetOff(i) || !unitsInRow(rows[i], firstCells(rows, i + 1));
    const isProse = (j: number) => widths[j] <= widths[i] && isLabels(rows[j]);
    if (!above.every((j) => widths[j] < widths[i] || isProse(j))) return false;
    return isSetOff(i) && !unitsInRow(rows[i], firstCells(rows, i + 1))?.some((unit) => unit.length > 1);
  });
  return later ?? first;
}
