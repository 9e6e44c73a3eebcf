import { writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { parseModel } from '../../../libs/analyses/index.ts';
import { sortOf } from '../../../libs/importing/file-sort.ts';
import { draftOf, placeAt } from '../../../libs/importing/places.ts';
import { filesNamedBy, merge, noPlace } from '../../../libs/importing/resolve.ts';
import { ModelDocument } from '../../../libs/model/document.ts';
import { childOf } from '../../../libs/model/field-forms.ts';
import { describeIssue, InputError } from '../../../libs/model/input-error.ts';
import { MAX_TABLE_BYTES } from '../../../libs/model/tables/table.ts';
import { EXIT } from '../exit-codes.ts';
import { Refusal } from '../remote/refusal.ts';
import { withModelFile } from '../run/model-file.ts';
import { writing } from '../write-file.ts';
import type { ImportOptions } from './command.ts';
import { importDrawing } from './import-drawing.ts';
import { importMesh } from './import-mesh.ts';
import { importTable } from './import-table.ts';
import { type Job, readGiven, tell } from './job.ts';
import { commandMessage } from './messages.ts';

const IMPORTERS = { table: importTable, drawing: importDrawing, mesh: importMesh };
const OPTIONS_FOR: Record<keyof typeof IMPORTERS, (keyof ImportOptions)[]> = {
  table: ['append', 'map', 'set', 'mapping', 'saveMapping', 'sheet', 'decimal'],
  drawing: ['append', 'unit', 'outlineLayer', 'barLayer', 'diameter', 'steel'],
  mesh: ['unit'],
};

async function mergeInto(source: string, file: string, options: ImportOptions) {
  // Without a kind there are no places, and the model's own check says why.
  const draft = draftOf(new ModelDocument(source).data) ?? draftOf(parseModel(source).data)!;
  const { data } = draft;
  const bytes = await readGiven(file, MAX_TABLE_BYTES);
  const takes = sortOf(bytes, file);
  // To pass over `--unit` with a table would leave its numbers in the wrong unit.
  const idle = Object.values(OPTIONS_FOR)
    .flat()
    .find((key) => options[key] !== undefined && !OPTIONS_FOR[takes].includes(key));
  const option = idle?.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`);
  if (option) throw new Refusal(commandMessage(`not-for-${takes}`, { option: `--${option}` }).message);
  const path = options.at?.split('.');
  const job: Job = {
    file,
    name: file === '-' ? 'standard input' : basename(file),
    bytes,
    data,
    place: path && placeAt(draft, path),
    valueAt: (keys) => keys.reduce<unknown>(childOf, data) ?? undefined,
    misplaced: (wanted) => new Refusal(`--at: ${noPlace(data, path, wanted).message}`),
  };
  if (path && job.place?.takes !== takes) throw job.misplaced(takes);
  const { insertion, keep } = await IMPORTERS[takes](job, options);
  const merged = merge(source, [{ ...insertion, file }]);
  const inFile = merged.issues.filter((issue) => issue.file !== undefined);
  if (inFile.length > 0) throw new InputError(inFile);
  // A model is often filled table by table, so what it still lacks does not stop the import.
  if (merged.issues.length > 0 && filesNamedBy(data).length === 0) {
    tell(
      commandMessage('unfinished').message,
      ...merged.issues.map((issue) => `  ${describeIssue(issue, options.into)}`),
    );
  }
  return { text: merged.source, keep };
}

/** `armatura import`; returns the exit code. */
export async function importFile(file: string, options: ImportOptions): Promise<number> {
  const { into, output } = options;
  if (file === '-' && into === '-') throw new Refusal(commandMessage('two-inputs').message);
  const merged = await withModelFile(into, (source) => mergeInto(source, file, options));
  if (!merged) return EXIT.badInput;
  if (output === undefined) process.stdout.write(merged.text);
  else if (!(await writing(output, () => writeFile(output, merged.text)))) return EXIT.badInput;
  return !merged.keep || (await merged.keep()) ? EXIT.done : EXIT.badInput;
}
