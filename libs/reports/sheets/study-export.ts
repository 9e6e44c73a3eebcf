import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Outline } from '../../studies/outline.ts';
import type { Row } from '../../studies/rows.ts';
import type { SheetFormat } from '../formats.ts';
import { streamCsv } from './csv.ts';
import { studySheet } from './study-sheet.ts';

const TITLE = 'Variants';
/** However many rows arrive together, no more than these are text at one time. */
const BATCH = 1000;

/**
 * Reads the rows only as fast as `out` takes them, and ends it. Rejects and stops reading if `out` is destroyed; destroys
 * `out` if reading fails, so that a part is never taken for the whole. `plain` is for CSV on standard output.
 */
export async function writeStudy(
  format: SheetFormat,
  outline: Outline,
  rows: AsyncIterable<{ index: number; row: Row }[]>,
  out: Writable,
  { plain = false }: { plain?: boolean } = {},
): Promise<void> {
  const sheet = studySheet(outline);
  async function* batches() {
    for await (const some of rows) {
      // An empty batch is passed on too, since writing is how a lost reader is noticed.
      for (let first = 0; first === 0 || first < some.length; first += BATCH) {
        yield some.slice(first, first + BATCH).map(({ index, row }) => sheet.cells(index, row));
      }
    }
  }
  async function* chunks() {
    if (format === 'csv') {
      yield* streamCsv({ title: TITLE, headings: sheet.headings, batches: batches() }, plain);
      return;
    }
    const [{ streamXlsx }, { t, texts }] = await Promise.all([import('./xlsx.ts'), import('../words.ts')]);
    const headings = sheet.headings.map((name, i) =>
      sheet.units[i] ? t('result.withUnit', { name, unit: texts.unit(sheet.units[i]) }) : name,
    );
    yield* streamXlsx([{ title: TITLE, headings, batches: batches() }]);
  }
  await pipeline(chunks(), out);
}
