import { stringify } from 'csv-stringify/sync';
import { printable } from '../markup.ts';
import type { Sheet, StreamedSheet } from './sheet.ts';

/** Where a spreadsheet would start a formula: at the start of a cell, or after the separator of a Russian Excel. */
const FORMULA = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

const withComma = (value: number) => String(value).replace('.', ',');

const lines = (rows: Sheet['rows'], plain: boolean, commas = false) =>
  stringify(rows, {
    delimiter: commas ? ';' : ',',
    record_delimiter: plain ? 'unix' : 'windows',
    quoted_string: !plain,
    quoted_match: plain ? '\r' : undefined,
    cast: { string: (text) => printable(text).replace(FORMULA, "$1'"), ...(commas && { number: withComma }) },
  });

/** Without a byte order mark, Excel takes the file for its local code page. */
const MARK = '\uFEFF';

/** In Russian with decimal commas and semicolons, which is all that a Russian Excel reads as columns of numbers. */
export const writeCsv = ({ headings, rows }: Sheet, locale = 'en'): string =>
  MARK + lines([headings, ...rows], false, locale === 'ru');

/** `plain` is for pipes: no byte order mark, LF line ends, and quotes only where they are needed. */
export async function* streamCsv({ headings, batches }: StreamedSheet, plain = false): AsyncGenerator<string> {
  yield (plain ? '' : MARK) + lines([headings], plain);
  for await (const rows of batches) yield lines(rows, plain);
}
