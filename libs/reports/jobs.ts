import type { Step } from '../model/result.ts';
import { DEFAULT_PREFERENCES, type Preferences } from '../presentation/words/preferences.ts';
import type { Words } from '../presentation/words/words.ts';
import type { ComparedRun } from './compare/comparison.ts';
import type { NoteFormat, SheetFormat } from './formats.ts';
import type { Sheet } from './sheets/sheet.ts';
import type { Subject } from './subject.ts';
import type { MeshedResult } from './vtu/grid.ts';
import { documentWords } from './words.ts';

/** Without `table`, a workbook has every table; a CSV file needs one. */
type Content =
  | { type: 'note'; format: NoteFormat; subject: Subject }
  | { type: 'tables'; format: SheetFormat; table?: string; subject: Subject }
  | { type: 'vtu'; result: MeshedResult & { steps: Step[] } }
  | { type: 'comparison'; format: SheetFormat | 'json'; table?: string; runs: ComparedRun[]; baseline: string };

export type ReportJob = Content & Partial<Preferences>;

async function writeSheets({ locale }: Words, format: SheetFormat, all: Sheet[], table?: string) {
  const sheets = all.filter(({ id }) => table === undefined || id === table);
  if (format === 'xlsx') return (await import('./sheets/xlsx.ts')).writeXlsx(sheets);
  return Buffer.from((await import('./sheets/csv.ts')).writeCsv(sheets[0], locale));
}

/** The bytes of a file. Each writer is loaded when it is needed, since loading is most of a small job. */
export async function produce(job: ReportJob): Promise<Uint8Array> {
  if (job.type === 'vtu') return (await import('./vtu/index.ts')).writeVtu(job.result);
  const { lang = DEFAULT_PREFERENCES.lang, units = DEFAULT_PREFERENCES.units } = job;
  const words = await documentWords({ lang, units });
  if (job.type === 'note') {
    const note = (await import('./note/describe.ts')).describeNote(words, job.subject);
    if (job.format === 'docx') return (await import('./docx/document.ts')).writeDocx(note);
    return Buffer.from((await import('./html/page.ts')).writeHtml(note));
  }
  if (job.type === 'tables') {
    return writeSheets(
      words,
      job.format,
      (await import('./sheets/run-sheets.ts')).runSheets(words, job.subject),
      job.table,
    );
  }
  const { compare } = await import('./compare/compare.ts');
  if (job.format === 'json') return Buffer.from(JSON.stringify(compare(job.runs, job.baseline)));
  const { comparisonSheets } = await import('./compare/sheets.ts');
  return writeSheets(words, job.format, comparisonSheets(words, compare(job.runs, job.baseline, Infinity)), job.table);
}
