import type { Layout } from './columns.ts';
import { cellText, type Grid, quoteCell, type RawCell } from './grid.ts';
import { excerpt, tableError, tableMessage } from './messages.ts';

/** A row that is too long, with two cells that may be the halves of one number, has most likely been shifted. */
function refuseSplitNumber(row: RawCell[], expected: number, line: number): void {
  const cells = row.map(cellText);
  const at = cells.findIndex(
    (cell, i) => /^[-+−–]?\d[\d\s'.]*$/.test(cell) && /^\d+(?![\d.])|^\d{3}\./.test(cells[i + 1] ?? ''),
  );
  if (at < 0) return;
  const text = excerpt(`${cells[at]},${cells[at + 1]}`);
  throw tableError(tableMessage('split-number', { found: row.length, expected, text }), line, at + 1);
}

/** Where commas part the cells, one inside a number or a heading moves all that follow it into other columns. */
function refuseStrayCommas({ rows, lines }: Grid, { start, headerLine, positions }: Layout): void {
  const expected = headerLine
    ? rows[lines.indexOf(headerLine)].length
    : rows.reduce((least, row) => Math.min(least, row.length), Infinity);
  let longest = 0;
  for (let i = start; i < rows.length; i++) {
    if (rows[i].length > expected) refuseSplitNumber(rows[i], expected, lines[i]);
    longest = Math.max(longest, rows[i].length);
  }
  if (longest > 0 && longest <= positions.at(-1)!) throw tableError(tableMessage('split-heading'), headerLine);
}

/** Refuses a cell that belongs to no column. */
export function checkRowShapes(grid: Grid, layout: Layout): void {
  if (grid.separator === ',') refuseStrayCommas(grid, layout);
  const { rows, lines } = grid;
  const { positions, headerLine, start } = layout;
  const headed = new Set(positions);
  for (let i = start; i < rows.length; i++) {
    const at = rows[i].findIndex((cell, position) => cell !== null && !headed.has(position));
    if (at < 0) continue;
    const [text, line, column] = [quoteCell(rows[i][at]), lines[i], at + 1];
    if (at > positions.at(-1)!) throw tableError(tableMessage('extra-cell', { text }), line, column);
    throw tableError(tableMessage('no-heading', { column, text, line }), headerLine, column);
  }
}
