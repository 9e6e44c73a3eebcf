import { access, constants, open, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { SOLVER_VERSION } from '../../../libs/analyses/index.ts';
import type { Preferences } from '../../../libs/presentation/words/preferences.ts';
import { writeStudy } from '../../../libs/reports/sheets/study-export.ts';
import { StudyFile } from '../../../libs/studies/definition/study-file.ts';
import { studyMessage } from '../../../libs/studies/messages.ts';
import { review } from '../../../libs/studies/review/review.ts';
import { Table } from '../../../libs/studies/review/table.ts';
import { reviewQuerySchema } from '../../../libs/studies/review/views.ts';
import { numbered, type Row } from '../../../libs/studies/rows.ts';
import { compileStudy, type Study } from '../../../libs/studies/study.ts';
import { estimateOf } from '../../../libs/studies/trial.ts';
import { variantSource } from '../../../libs/studies/variant-source.ts';
import { parametersOf } from '../../../libs/studies/variant.ts';
import { EXIT, exitCodeOfStudy } from '../exit-codes.ts';
import { Refusal } from '../remote/refusal.ts';
import { withModelFile } from '../run/model-file.ts';
import { Progress } from '../run/progress.ts';
import { installation } from '../serve/installation.ts';
import { readSettings } from '../serve/settings.ts';
import { terminalWords, type TerminalWords } from '../terminal-words.ts';
import { writing } from '../write-file.ts';
import { readAttachments } from './attachments.ts';
import { gatherFindings } from './findings.ts';
import { LocalStudy } from './local-study.ts';
import { estimateText, printFindings } from './report.ts';

export interface StudyOptions extends Partial<Preferences> {
  csv?: boolean;
  json?: boolean;
  output?: string;
  best?: string;
  threads?: number;
  estimate?: boolean;
  variant?: number;
}

const ROWS_AT_ONCE = 1000;

async function load(source: string, file: string): Promise<Study> {
  const read = new StudyFile(source);
  if (read.references.storedModel) throw read.errorAt(['model'], studyMessage('model-on-server'));
  return compileStudy(read.define(await readAttachments(read, file)));
}

function printVariant(study: Study, index: number): number {
  const { plan, recipe } = study;
  if (plan.advance) throw new Refusal('This study chooses its variants as it runs, so --variant cannot know them.');
  if (index >= plan.limit) throw new Refusal(`The study has the variants 0 to ${plan.limit - 1}.`);
  const source = variantSource(study, parametersOf(recipe, plan.at(index, {})));
  if (source === null) throw new Refusal('This variant has no model.');
  process.stdout.write(source);
  return EXIT.done;
}

/** Rows go to standard output as they come. */
async function solveInto(
  words: TerminalWords,
  table: Table,
  local: LocalStudy,
  { outline, plan }: Study,
  csv?: boolean,
): Promise<void> {
  const progress = new Progress(process.stderr, undefined, words.say('solving'));
  async function* rows() {
    for await (const block of local.blocks()) {
      table.put(block);
      if (!(csv && process.stdout.isTTY)) progress.update(table.count / plan.limit);
      yield numbered(block);
    }
  }
  if (csv) await writeStudy('csv', outline, rows(), process.stdout, { plain: true });
  else await finished(Readable.from(rows()).resume());
  progress.clear();
}

function rowAt(table: Table, index: number): Row {
  const { state, values, cause } = table.variant(index);
  return { state, values: values.map((value) => value ?? NaN), cause: cause ?? undefined };
}

function* rowsOf(table: Table) {
  for (let first = 0; first < table.count; first += ROWS_AT_ONCE) {
    const length = Math.min(ROWS_AT_ONCE, table.count - first);
    yield numbered({ first, rows: Array.from({ length }, (_, i) => rowAt(table, first + i)) });
  }
}

async function solveAndReport(
  words: TerminalWords,
  study: Study,
  local: LocalStudy,
  options: StudyOptions,
): Promise<number> {
  const { output, best, lang, units } = options;
  const table = new Table(study.outline);
  await solveInto(words, table, local, study, options.csv);
  const conclusion = local.course.conclusion ?? null;
  const findings = await gatherFindings({ ...study, solverVersion: SOLVER_VERSION, conclusion }, (query) =>
    review(table, reviewQuerySchema.parse(query), { size: table.count, conclusion, revision: 0 }),
  );
  printFindings(words, findings, options);

  const saveRows = async (file: string) => {
    const out = (await open(file, 'w')).createWriteStream();
    await writeStudy(/\.xlsx$/i.test(file) ? 'xlsx' : 'csv', study.outline, Readable.from(rowsOf(table)), out, {
      lang,
      units,
    });
  };
  const winner = findings.best && variantSource(study, rowAt(table, findings.best.index).values);
  const saved = [
    !output || (await writing(output, () => saveRows(output))),
    !best || !winner || (await writing(best, () => writeFile(best, winner))),
  ];
  return saved.every(Boolean) ? exitCodeOfStudy(conclusion) : EXIT.badInput;
}

/** `armatura study`; returns the exit code. */
export async function study(file: string, options: StudyOptions): Promise<number> {
  const words = await terminalWords(options);
  const loaded = await withModelFile(file, (source) => load(source, file), options);
  if (!loaded) return EXIT.badInput;
  if (options.variant !== undefined) return printVariant(loaded, options.variant);
  if (options.best && loaded.outline.method !== 'search') throw new Refusal('--best is for `sampling: search`.');
  // Found out now, and not after hours of solving.
  for (const target of [options.output ?? [], options.best ?? []].flat()) {
    if (!(await writing(target, () => access(dirname(target), constants.W_OK)))) return EXIT.badInput;
  }

  const { threads, jobLimits } = readSettings(options);
  const local = new LocalStudy(loaded, threads, { script: installation.solverScript, limits: jobLimits });
  try {
    const trial = await local.trial();
    const { name, outline, warnings, plan } = loaded;
    const estimate = estimateOf({ name, size: plan.limit, outline, warnings }, trial, threads);
    if (options.estimate) {
      console.log(options.json ? JSON.stringify(estimate) : estimateText(words, estimate));
      return EXIT.done;
    }
    console.error(estimateText(words, estimate));
    return await solveAndReport(words, loaded, local, options);
  } catch (error) {
    // A reader that has had enough, such as `head`, ends the study.
    if ((error as NodeJS.ErrnoException).code === 'EPIPE') return EXIT.done;
    throw error;
  } finally {
    await local.close();
  }
}
