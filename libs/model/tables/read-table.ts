import { decodeText, refuseIfNotText, refuseIfTooLarge } from '../decode.ts';
import type { Message } from '../message.ts';
import { type Layout, layoutUnderHeader, layoutWithoutHeader } from './columns.ts';
import { readDelimited } from './delimited.ts';
import { type Grid, isFaulty } from './grid.ts';
import { excerpt, tableError, tableMessage } from './messages.ts';
import { readingsOf, readPlainNumber, readTwoWayNumber } from './numbers.ts';
import { checkRowShapes } from './row-shape.ts';
import { type Cell, type DataTable, MAX_TABLE_BYTES, type TableOptions } from './table.ts';
import { refuseTotalRow } from './total-row.ts';
import { fillMergedRows } from './xlsx/merged-cells.ts';
import { readWorkbook } from './xlsx/workbook.ts';

function readGrid(input: Uint8Array | string, options: TableOptions): Grid {
  refuseIfTooLarge(input.length, MAX_TABLE_BYTES);
  if (typeof input === 'string') {
    refuseIfNotText(input);
    return readDelimited(input, options);
  }
  return readWorkbook(input, options.sheet) ?? readDelimited(decodeText(input, MAX_TABLE_BYTES), options);
}

/** Empties the grid as it goes, so that a large table is not held twice. */
function takeValues(grid: Grid, { columns, positions, start }: Layout, decimal: TableOptions['decimal']): Cell[][] {
  const refusal = (message: Message, row: number, column: number) =>
    tableError(message, grid.lines[start + row], positions[column] + 1, excerpt(columns[column].name));
  const notation = { point: false, comma: false, pointInThousands: false };
  const rows: Cell[][] = [];
  const taken: Cell[] = [];
  for (let i = start; i < grid.rows.length; i++) {
    const raw = grid.rows[i];
    grid.rows[i] = taken;
    rows.push(
      positions.map((position, column) => {
        const cell = raw[position] ?? null;
        if (isFaulty(cell)) throw refusal(cell.fault, i - start, column);
        return typeof cell === 'string' ? readPlainNumber(cell, notation) : cell;
      }),
    );
  }

  const readings = readingsOf(notation, grid.separator, decimal);
  rows.forEach((row, i) =>
    row.forEach((cell, column) => {
      if (typeof cell !== 'string') return;
      const value = readTwoWayNumber(cell, readings);
      if (typeof value === 'object') throw refusal(value, i, column);
      row[column] = value;
    }),
  );
  return rows;
}

/**
 * Reads CSV, TSV, XLSX or text pasted from a spreadsheet, which it tells apart by their content. An `InputError` gives
 * the line, the number of the cell in it, and the column's name.
 */
export function readTable(input: Uint8Array | string, options: TableOptions = {}): DataTable {
  const grid = readGrid(input, options);
  if (grid.rows.length === 0) throw tableError(tableMessage('empty'));
  const layout = options.headerless ? layoutWithoutHeader(grid) : layoutUnderHeader(grid);
  checkRowShapes(grid, layout);
  fillMergedRows(grid, layout.start);
  const { columns, headerLine, start } = layout;
  const table = {
    columns,
    headerLine,
    rows: takeValues(grid, layout, options.decimal),
    lines: grid.lines.slice(start),
  };
  refuseTotalRow(table);
  return table;
}
