import { stringify } from 'csv-stringify/sync';
import { printable } from '../markup.ts';
import type { Sheet, StreamedSheet } from './sheet.ts';

/** Where a spreadsheet would start a formula: at the start of a cell, or after the separator of a Russian Excel. */
const FORMULA = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

const lines = (rows: Sheet['rows'], plain: boolean) =>
  stringify(rows, {
    record_delimiter: plain ? 'unix' : 'windows',
    quoted_string: !plain,
    quoted_match: plain ? '\r' : undefined,
    cast: { string: (text) => printable(text).replace(FORMULA, "$1'") },
  });

/** Without a byte order mark, Excel takes the file for its local code page. */
const head = (headings: string[], plain: boolean) => (plain ? '' : '\uFEFF') + lines([headings], plain);

export const writeCsv = ({ headings, rows }: Sheet): string => head(headings, false) + lines(rows, false);

/** `plain` is for pipes: no byte order mark, LF line ends, and quotes only where they are needed. */
export async function* streamCsv({ headings, batches }: StreamedSheet, plain = false): AsyncGenerator<string> {
  yield head(headings, plain);
  for await (const rows of batches) yield lines(rows, plain);
}
