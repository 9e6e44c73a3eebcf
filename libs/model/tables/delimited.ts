import { isUnit } from '../units.ts';
import { cellText, filled, Grid, isLabels, type RawCell } from './grid.ts';
import { isComment, SAMPLE_ROWS } from './header.ts';
import { excerpt, tableError, tableMessage } from './messages.ts';
import { FRACTION_AND_UNIT, isNumber } from './numbers.ts';
import { splitRows } from './split-rows.ts';
import type { TableOptions } from './table.ts';

/** Those that are seldom inside a cell come first. */
const SEPARATORS = ['\t', ';', ','];

function sample(text: string, separator: string): RawCell[][] {
  const { rows } = splitRows(text, separator, SAMPLE_ROWS);
  return rows.filter((row, i) => !isComment(row) || rows[i + 1]?.some(isNumber));
}

/** Whether the separator parts most rows, and whether it gives them a row of headings too. */
function judge(text: string, separator: string): { splits: boolean; headed: boolean } {
  const rows = sample(text, separator);
  const split = rows.filter((row) => row.length > 1);
  // Tabs that only line up the cells leave the true separator at the cells' edges.
  const isPadding = separator === '\t' && split.every((row) => row.some((cell) => /[;,]$|^;/.test(cellText(cell))));
  const splits = !isPadding && split.length > (rows.length - rows.indexOf(split[0])) / 2;
  const stronger = SEPARATORS.slice(0, SEPARATORS.indexOf(separator));
  const isHeadings = (row: RawCell[]) =>
    filled(row).length > 1 &&
    isLabels(row) &&
    !row.some((cell) => stronger.some((one) => cellText(cell).includes(one)));
  return { splits, headed: splits && split.some(isHeadings) };
}

const isQuantity = (cell: string): boolean => isNumber(cell) || isUnit(FRACTION_AND_UNIT.exec(cell)?.[2] ?? '');

/** One column of decimal commas looks like two columns of whole numbers. */
function isOneColumn(text: string, { headerless, decimal }: TableOptions): boolean {
  const { rows, lines } = splitRows(text, '', SAMPLE_ROWS);
  const cells = rows.map(([cell]) => cellText(cell));
  const start = cells.findIndex(isQuantity);
  if (decimal === '.' || start < 0) return false;
  const values = cells.slice(start).filter((cell) => cell.includes(','));
  if (!values.every(isQuantity)) return false;
  if (headerless) {
    if (decimal === ',' || values.length === 0) return true;
    const message = tableMessage('comma-or-columns', { text: excerpt(values[0]) });
    throw tableError(message, lines[cells.indexOf(values[0])]);
  }
  const heading = sample(text, ',').findLast((row, i) => i < start && isLabels(row));
  if (heading?.length !== 2) return heading?.length === 1;
  // `N, kN` is one heading, but `N, M` and `b, h` are two, though a metre and an hour are written so.
  const unit = cellText(heading[1]);
  if (!isUnit(unit) || /^[A-Za-ln-zА-Я]$/.test(unit)) return false;
  return cells.slice(0, start).some((cell) => cell.endsWith(` ${unit}`));
}

function findSeparator(text: string, options: TableOptions): string {
  let fallback: string | undefined;
  for (const separator of SEPARATORS) {
    const { splits, headed } = judge(text, separator);
    if (!splits) continue;
    if (separator === ',' && fallback === undefined && isOneColumn(text, options)) return '';
    if (headed || options.headerless) return separator;
    fallback ??= separator;
  }
  return fallback ?? '';
}

/** The cells of CSV, TSV or text pasted from a spreadsheet. */
export function readDelimited(content: string, options: TableOptions): Grid {
  const text = content
    .replace(/^\uFEFF/, '')
    .replace(/\r\r\n|\r\n?|[\u0085\u2028\u2029]/g, '\n')
    .replace(/^```\w*$/gm, '');
  if (!/[^\s;,]/.test(text)) return new Grid();
  if (/^\s*<(?:\?xml|!doctype|html|table)/i.test(text)) throw tableError(tableMessage('markup-file'));
  const declared = /^"?sep=([^\n"])"?[ \t;,]*(?=\n|$)/i.exec(text);
  if (declared) return splitRows(text.slice(declared[0].length), declared[1]);
  return splitRows(text, findSeparator(text, options));
}
