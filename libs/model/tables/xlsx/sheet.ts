import { Grid, isFaulty, MAX_COLUMNS, type Merge, type RawCell } from '../grid.ts';
import { excerpt, tableMessage } from '../messages.ts';
import type { Archive } from './archive.ts';
import { withoutHiddenCells } from './merged-cells.ts';
import type { NumberFormat } from './number-formats.ts';
import { RichText, stringCell } from './strings.ts';
import { type Attributes, readXml } from './xml.ts';

/** What the sheets of a workbook share. */
export interface Book {
  archive: Archive;
  strings: (string | null)[];
  formats: NumberFormat[];
  /** The book asks to be calculated when it is opened; programs that cannot calculate store zeros meanwhile. */
  isUncalculated: boolean;
}

interface StoredCell {
  attributes: Attributes;
  column: number;
  hasFormula: boolean;
  value?: string;
}

const MAX_MERGES = 1_000_000;
/** Only the first fault under the titles is reported, so the cells past this many share one. */
const MAX_FAULTS = 10_000;

/** From 0, of a reference such as `AB12`. */
function columnOf(reference: string): number {
  let column = 0;
  for (let i = 0; reference.charCodeAt(i) >= 65; i++) column = column * 26 + (reference.charCodeAt(i) & 31);
  return column - 1;
}

const lettersOf = (column: number): string =>
  (column < 26 ? '' : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

function mergeOf(range = ''): Merge {
  const match = /^([A-Z]{1,3})(\d{1,7})(?::([A-Z]{1,3})(\d{1,7}))?$/.exec(range);
  if (!match) throw new Error('a merge has no range');
  const [, left, top, right = left, bottom = top] = match;
  return { top: Number(top), bottom: Number(bottom), left: columnOf(left), right: columnOf(right) };
}

function cellOf({ attributes, column, hasFormula, value }: StoredCell, line: number, book: Book): RawCell {
  const { t: type = 'n', s: style = '0' } = attributes;
  const place = () => ({ cell: `${lettersOf(column)}${line}` });
  const isMissing = value === undefined || (value === '' && type !== 'str') || (value === '0' && book.isUncalculated);
  if (hasFormula && isMissing) return { text: '=', fault: tableMessage('formula-without-value', place()) };
  if (!value) return null;

  if (type === 'str' || type === 'inlineStr') return stringCell(value);
  if (type === 'b') return value === '1' || value === 'true' ? 'TRUE' : 'FALSE';
  if (type === 'e') return { text: value, fault: tableMessage('error-cell', { ...place(), error: excerpt(value) }) };
  if (type === 's') {
    const text = book.strings[Number(value)];
    if (text === undefined) throw new Error('a shared string is missing');
    return text;
  }
  const format = book.formats[Number(style)];
  if (type === 'd' || format === 'date') return { text: value, fault: tableMessage('date-cell', place()) };
  const number = parseFloat(value) + 0;
  if (number !== Number(value) || !Number.isFinite(number)) throw new Error('a number is unreadable');
  // As text with its unit, 60 % cannot be taken for 0.6 of its column's unit.
  return format ? `${Number((number * format.scale).toPrecision(15))}${format.suffix}` : number;
}

export function readSheet(book: Book, path: string): Grid {
  const grid = new Grid();
  const rich = new RichText();
  const faults: RawCell[] = [];
  let row: RawCell[] = [];
  let line = 0;
  let cell: StoredCell = { attributes: {}, column: -1, hasFormula: false };

  function open(name: string, read: () => Attributes): void {
    if (name === 'c') {
      const attributes = read();
      const column = attributes.r === undefined ? cell.column + 1 : columnOf(attributes.r);
      if (column <= cell.column || column >= MAX_COLUMNS) throw new Error('cells are out of order');
      cell = { attributes, column, hasFormula: false, value: undefined };
    } else if (name === 'row') {
      const next = Number(read().r ?? line + 1);
      if (!Number.isSafeInteger(next) || next <= line) throw new Error('rows are out of order');
      [row, line, cell.column] = [[], next, -1];
    } else if (name === 'f') cell.hasFormula = true;
    else if (name === 'mergeCell') {
      if (grid.merges.push(mergeOf(read().ref)) > MAX_MERGES) throw new Error('too many cells are merged');
    } else rich.open(name);
  }

  function close(name: string, text: string): void {
    if (name === 'v') cell.value = text;
    else if (name === 'c') {
      let content = cellOf(cell, line, book);
      if (content === null) return;
      if (isFaulty(content)) {
        if (faults.length < MAX_FAULTS) faults.push(content);
        else content = faults[MAX_FAULTS - 1];
      }
      while (row.length < cell.column) row.push(null);
      row.push(content);
    } else if (name === 'row') grid.add(row, line);
    else if (name === 'is') cell.value = rich.take();
    else rich.close(name, text);
  }

  readXml(book.archive, path, { open, close });
  return withoutHiddenCells(grid);
}
