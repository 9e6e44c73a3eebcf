import { foldName } from './fold-name.ts';
import { cellText, filled, type Grid, isFaulty, quoteCell } from './grid.ts';
import { findHeader, firstCells } from './header.ts';
import { sameUnit, splitHeading, unitInTitle, unitsInRow } from './headings.ts';
import { excerpt, tableError, tableMessage } from './messages.ts';
import { isNumber } from './numbers.ts';
import type { Column } from './table.ts';

/** Where in a grid the table is. */
export interface Layout {
  columns: Column[];
  /** Of each column in the grid's rows. */
  positions: number[];
  headerLine: number;
  /** The index of the first row of values. */
  start: number;
}

export function layoutWithoutHeader({ rows }: Grid): Layout {
  let [left, right] = [Infinity, 0];
  for (const row of rows) {
    left = Math.min(
      left,
      row.findIndex((cell) => cell !== null),
    );
    right = Math.max(
      right,
      row.findLastIndex((cell) => cell !== null),
    );
  }
  const positions = Array.from({ length: right - left + 1 }, (_, i) => left + i);
  return { columns: positions.map((_, i) => ({ name: String(i + 1), unit: '' })), positions, headerLine: 0, start: 0 };
}

function refuseRepeats({ columns, positions, headerLine }: Layout): void {
  const seen = new Map<string, number>();
  for (const [i, { name }] of columns.entries()) {
    const [first, second] = [seen.get(foldName(name)), positions[i] + 1];
    if (first) throw tableError(tableMessage('repeated-heading', { first, second }), headerLine, second, excerpt(name));
    seen.set(foldName(name), second);
  }
}

/** Dropping such a title would leave its numbers to be read in the default units. */
function refuseUnitInTitle({ rows, lines, separator }: Grid, header: number, columns: Column[]): void {
  if (columns.every(({ unit }) => unit !== '')) return;
  for (const [i, row] of rows.slice(0, header).entries()) {
    const cells = filled(row).map(cellText);
    const unit = [...cells, cells.join(separator === ',' ? ',' : ' ')].map(unitInTitle).find(Boolean);
    if (unit && !columns.some((column) => sameUnit(column.unit, unit)))
      throw tableError(tableMessage('unit-in-title', { unit }), lines[i]);
  }
}

export function layoutUnderHeader(grid: Grid): Layout {
  const { rows, lines } = grid;
  const header = findHeader(grid);
  const [headings, headerLine] = [rows[header], lines[header]];
  const positions = [...headings.keys()].filter((i) => headings[i] !== null);
  const units = unitsInRow(rows[header + 1] ?? [], firstCells(rows, header + 2));

  const columns = positions.map((position) => {
    const cell = headings[position];
    if (isFaulty(cell)) throw tableError(cell.fault, headerLine, position + 1);
    if (isNumber(cell))
      throw tableError(tableMessage('no-header', { text: quoteCell(cell) }), headerLine, position + 1);
    const { name, unit } = splitHeading(cellText(cell));
    const under = units?.[position] ?? '';
    if (unit && under && !sameUnit(unit, under)) {
      const message = tableMessage('two-units', { first: excerpt(unit), second: excerpt(under) });
      throw tableError(message, lines[header + 1], position + 1, excerpt(name));
    }
    return { name, unit: unit || under };
  });
  const layout = { columns, positions, headerLine, start: header + (units ? 2 : 1) };
  refuseRepeats(layout);
  refuseUnitInTitle(grid, header, columns);
  return layout;
}
