import { writeFile } from 'node:fs/promises';
import { stringify } from 'yaml';
import { tableInsertion } from '../../../libs/importing/insertion.ts';
import { importPlaces, type TablePlace } from '../../../libs/importing/places.ts';
import { readMappingFile } from '../../../libs/importing/resolve.ts';
import { assumptionsOf, guessMapping } from '../../../libs/importing/tables/guess.ts';
import { headerSignature, type Mapping, readRule, ruleText } from '../../../libs/importing/tables/mapping.ts';
import { writtenMapping } from '../../../libs/importing/tables/mapping.ts';
import { MAX_MODEL_BYTES } from '../../../libs/model/decode.ts';
import { spelledName } from '../../../libs/model/field-forms.ts';
import { inFile } from '../../../libs/model/input-error.ts';
import { distinct, type Message } from '../../../libs/model/message.ts';
import { splitHeading } from '../../../libs/model/tables/headings.ts';
import { readTable } from '../../../libs/model/tables/read-table.ts';
import type { DataTable } from '../../../libs/model/tables/table.ts';
import { Refusal } from '../remote/refusal.ts';
import { table as aligned } from '../table.ts';
import { writing } from '../write-file.ts';
import type { ImportOptions } from './command.ts';
import { type Imported, type Job, readGiven, tell } from './job.ts';
import { commandMessage } from './messages.ts';
import { mappingsFile, remember, rememberedMappings } from './remembered.ts';

interface Proposal {
  place: TablePlace;
  mapping: Mapping;
  /** Where the mapping came from, as the key of its heading. */
  origin: 'rows' | 'rows-by-file' | 'rows-remembered';
  /** The columns whose fields are still a guess, and those that have none. */
  guessed: string[];
  undecided: string[];
  notes: Message[];
}

/** The mapping of a file, or else the remembered one, or else a guess; with what the options change in it. */
function propose(table: DataTable, place: TablePlace, saved: Mapping | undefined, options: ImportOptions): Proposal {
  const signature = headerSignature(table.columns);
  const memory = options.memory && !saved ? rememberedMappings() : [];
  const known = saved ?? memory.find((one) => one.pattern === place.pattern && one.signature === signature)?.mapping;
  const base = known ? { mapping: known, guessed: [], undecided: [], notes: [] } : guessMapping(table, place);
  const rules = (options.map ?? []).map(([heading, text]) => readRule(splitHeading(heading).name, text));
  const isOpen = (column: string) => !rules.some((rule) => spelledName(rule.column, [column]));
  const mapping = {
    columns: [...base.mapping.columns.filter(({ column }) => isOpen(column)), ...rules],
    constants: { ...base.mapping.constants, ...Object.fromEntries(options.set ?? []) },
  };
  const [guessed, undecided] = [base.guessed.filter(isOpen), base.undecided.filter(isOpen)];
  const origin = saved ? 'rows-by-file' : known ? 'rows-remembered' : 'rows';
  const notes = [...(guessed.length + undecided.length > 0 ? base.notes : []), ...assumptionsOf(table, place, mapping)];
  return { place, mapping, origin, guessed, undecided, notes: distinct(notes) };
}

/** The one that gives most columns a field, if only one does. */
function best(proposals: Proposal[]): Proposal | undefined {
  const scores = proposals.map(({ place, mapping }) => {
    const keys = place.fields.map(({ key }) => key);
    return mapping.columns.filter(({ field }) => field !== null && spelledName(field, keys)).length;
  });
  const most = Math.max(...scores);
  return scores.filter((score) => score === most).length === 1 ? proposals[scores.indexOf(most)] : undefined;
}

function show(table: DataTable, { place, mapping, origin, guessed, notes }: Proposal, file = ''): void {
  const rows = table.columns.map(({ name, unit }, i) => {
    const rule = mapping.columns.find(({ column }) => spelledName(column, [name]));
    const first = String(table.rows[0]?.[i] ?? '').slice(0, 20);
    return [
      unit ? `${name} (${unit})` : name,
      first,
      '→',
      rule ? ruleText(rule) : '?',
      guessed.includes(name) ? commandMessage('guessed').message : '',
    ];
  });
  const constants = Object.entries(mapping.constants).map(([field, value]) => ['', String(value), '→', field, '']);
  tell(
    commandMessage(origin, { count: table.rows.length, path: place.path.join('.'), file }).message,
    ...aligned([...rows, ...constants]),
  );
  tell(...notes.map(({ message }) => message));
}

function requireConfirmed({ place, guessed, undecided }: Proposal, yes = false): void {
  if (undecided.length > 0) {
    const keys = place.fields.map(({ key }) => key);
    tell(commandMessage('fields', { fields: keys.join(', ') }).message);
    const example = { first: undecided[0], field: 'FIELD' };
    throw new Refusal(commandMessage('undecided', { columns: undecided.join(', '), ...example }).message);
  }
  if (guessed.length > 0 && !yes) {
    throw new Refusal(commandMessage('unconfirmed').message);
  }
}

/** Throws `InputError` or `Refusal`. */
export async function importTable(job: Job, options: ImportOptions): Promise<Imported> {
  const table = inFile(job.file, () => readTable(job.bytes, options));
  const savedBytes = options.mapping === undefined ? undefined : await readGiven(options.mapping, MAX_MODEL_BYTES);
  const saved = savedBytes && inFile(options.mapping!, () => readMappingFile(savedBytes));
  const places = job.place ? [job.place] : importPlaces(job.data);
  const proposal = best(
    places.flatMap((place) => (place.takes === 'table' ? propose(table, place, saved, options) : [])),
  );
  if (!proposal) throw job.misplaced('table');
  show(table, proposal, options.mapping);
  requireConfirmed(proposal, options.yes);

  const { place, mapping } = proposal;
  const existing = options.append ? job.valueAt(place.path) : undefined;
  const insertion = inFile(job.file, () => tableInsertion(job.name, table, place, mapping, existing));
  async function keep(): Promise<boolean> {
    const { saveMapping: file, memory } = options;
    if (file && !(await writing(file, () => writeFile(file, stringify(writtenMapping(mapping)))))) return false;
    const entry = { pattern: place.pattern, signature: headerSignature(table.columns), mapping };
    const isChosen = options.yes ?? options.map ?? options.set ?? saved;
    // The model is right even if the memory cannot be written, so that is only reported.
    if (memory && isChosen && (await writing(mappingsFile(), () => remember(entry)))) {
      tell(commandMessage('remembered', { file: mappingsFile() }).message);
    }
    return true;
  }
  return { insertion, keep };
}
