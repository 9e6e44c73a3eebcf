import type { Message } from '../message.ts';
import { excerpt, tableError, tableMessage } from './messages.ts';
import type { Cell } from './table.ts';

/** A cell that is refused if it is a part of the table, and does no harm in a title. */
export interface FaultyCell {
  text: string;
  fault: Message;
}

export type RawCell = Cell | FaultyCell;

/** Merged cells, by their lines and by their columns from 0. */
export interface Merge {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

// A small file can stand for very many cells, so these bound the memory.
const MAX_ROWS = 2_000_000;
export const MAX_CELLS = 20_000_000;
export const MAX_COLUMNS = 16_384;

/** The rows of a file that hold something, before any is known to be a title, a header or values. */
export class Grid {
  readonly rows: RawCell[][] = [];
  readonly lines: number[] = [];
  private width = 0;

  /** The separator is empty for a sheet and for a single column. */
  constructor(
    readonly separator = '',
    readonly merges: Merge[] = [],
  ) {}

  add(row: RawCell[], line: number): void {
    if (row.every((cell) => cell === null)) return;
    this.width = Math.max(this.width, row.length);
    // A copy has no spare room, which in a grown array takes more memory than a few cells do.
    const count = this.rows.push(row.slice());
    this.lines.push(line);
    if (count > MAX_ROWS) throw tableError(tableMessage('too-many-rows', { limit: MAX_ROWS }), line);
    if (count * this.width > MAX_CELLS) throw tableError(tableMessage('too-many-cells', { limit: MAX_CELLS }), line);
  }
}

function isBlank(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code <= 32 || (code > 126 && /[\s\p{Cf}]/u.test(text[at]));
}

/** Without the blanks and the invisible marks round it. */
export function textCell(text: string): string | null {
  let start = 0;
  let end = text.length;
  while (start < end && isBlank(text, start)) start++;
  while (start < end && isBlank(text, end - 1)) end--;
  return start < end ? text.slice(start, end) : null;
}

export const isFaulty = (cell: RawCell): cell is FaultyCell => typeof cell === 'object' && cell !== null;

export const cellText = (cell: RawCell): string => (isFaulty(cell) ? cell.text : String(cell ?? ''));

export const quoteCell = (cell: RawCell): string => excerpt(cellText(cell));

export const filled = (row: RawCell[]): RawCell[] => row.filter((cell) => cell !== null);

/** A number, or what begins as one, such as `6 m` or `3Ø20`. */
export const isValue = (cell: RawCell): boolean => /^[-+−–]?[.,]?\d/.test(cellText(cell));

/** A row that has no value in it, and so may be one of headings. */
export const isLabels = (row: RawCell[]): boolean => !row.some(isValue);
