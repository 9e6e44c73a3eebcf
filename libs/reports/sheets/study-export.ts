import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Preferences } from '../../presentation/words/preferences.ts';
import type { Outline } from '../../studies/outline.ts';
import type { Row } from '../../studies/rows.ts';
import type { SheetFormat } from '../formats.ts';
import { streamCsv } from './csv.ts';
import { studySheet, type StudySheet, wordedStudySheet } from './study-sheet.ts';

/** However many rows arrive together, no more than these are text at one time. */
const BATCH = 1000;

/**
 * Reads the rows only as fast as `out` takes them, and ends it. Rejects and stops reading if `out` is destroyed; destroys
 * `out` if reading fails, so that a part is never taken for the whole. `plain` is for CSV on standard output.
 * CSV is for scripts, so the language and units apply only to XLSX.
 */
export async function writeStudy(
  format: SheetFormat,
  outline: Outline,
  rows: AsyncIterable<{ index: number; row: Row }[]>,
  out: Writable,
  { plain = false, lang = 'en', units = 'si' }: { plain?: boolean } & Partial<Preferences> = {},
): Promise<void> {
  async function* batches(sheet: StudySheet) {
    for await (const some of rows) {
      // An empty batch is passed on too, since writing is how a lost reader is noticed.
      for (let first = 0; first === 0 || first < some.length; first += BATCH) {
        yield some.slice(first, first + BATCH).map(({ index, row }) => sheet.cells(index, row));
      }
    }
  }
  async function* chunks() {
    if (format === 'csv') {
      const sheet = studySheet(outline);
      yield* streamCsv({ ...sheet, batches: batches(sheet) }, plain);
      return;
    }
    const [{ streamXlsx }, { documentWords }] = await Promise.all([import('./xlsx.ts'), import('../words.ts')]);
    const sheet = wordedStudySheet(await documentWords({ lang, units }), outline);
    yield* streamXlsx([{ ...sheet, batches: batches(sheet) }]);
  }
  await pipeline(chunks(), out);
}
