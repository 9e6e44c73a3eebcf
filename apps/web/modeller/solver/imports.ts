import { readDrawing } from '../../../../libs/importing/dxf/drawing.ts';
import { type DrawingOptions, drawnSection } from '../../../../libs/importing/dxf/drawn-section.ts';
import { readGmsh } from '../../../../libs/importing/gmsh/read-gmsh.ts';
import { drawingInsertion, meshInsertion, tableInsertion } from '../../../../libs/importing/insertion.ts';
import { importMessage } from '../../../../libs/importing/messages.ts';
import { draftOf, placeAt, type TablePlace } from '../../../../libs/importing/places.ts';
import { noPlace, resolveFiles } from '../../../../libs/importing/resolve.ts';
import { assumptionsOf, guessMapping } from '../../../../libs/importing/tables/guess.ts';
import { headerSignature, type Mapping } from '../../../../libs/importing/tables/mapping.ts';
import { MAX_MODEL_BYTES } from '../../../../libs/model/decode.ts';
import { ModelDocument } from '../../../../libs/model/document.ts';
import type { Path } from '../../../../libs/model/faults.ts';
import { InputError, type InputIssue } from '../../../../libs/model/input-error.ts';
import { readTable } from '../../../../libs/model/tables/read-table.ts';
import type { DataTable, TableOptions } from '../../../../libs/model/tables/table.ts';

/** A value, or the faults of the input that stand in its way. */
export type Tried<T> = { value: T; issues?: undefined } | { value?: undefined; issues: InputIssue[] };

function tried<T>(work: () => T): Tried<T> {
  try {
    return { value: work() };
  } catch (fault) {
    if (fault instanceof InputError) return { issues: fault.issues };
    throw fault;
  }
}

/** A place in a model's text. */
export interface Target {
  text: string;
  path: Path;
}

function tablePlace({ text, path }: Target): TablePlace {
  const document = new ModelDocument(text);
  const draft = draftOf(document.data);
  const place = draft && placeAt(draft, path);
  if (place?.takes === 'table') return place;
  throw document.errorFor([{ path, message: noPlace(document.data, path, 'table') }]);
}

/** Unless `headerless` settles it, the first row is taken as values if it holds a number or names no field. */
export const openTable = (target: Target, input: Uint8Array | string, options: TableOptions) =>
  tried(() => {
    const place = tablePlace(target);
    const headed = tried(() => readTable(input, options));
    const isBare = headed.value
      ? typeof input === 'string' && guessMapping(headed.value, place).mapping.columns.every(({ field }) => !field)
      : ['table.no-header', 'table.repeated-heading'].includes(headed.issues[0].code) && typeof input === 'string';
    const table =
      isBare && options.headerless === undefined ? readTable(input, { ...options, headerless: true }) : headed.value;
    if (!table) throw new InputError(headed.issues ?? []);
    const { fields, pattern } = place;
    const guess = guessMapping(table, place);
    // What a mapping assumes is said anew with each change of it.
    const assumed = assumptionsOf(table, place, guess.mapping).map(({ message }) => message);
    const notes = guess.notes.filter(({ message }) => !assumed.includes(message));
    return { table, fields, pattern, signature: headerSignature(table.columns), guess: { ...guess, notes } };
  });

/** `existing` holds the items that stay. */
export function mapTable(target: Target, file: string, table: DataTable, mapping: Mapping, existing: unknown) {
  const place = tablePlace(target);
  const items = tried(() => {
    const { value, comment } = tableInsertion(file, table, place, mapping, existing);
    return { items: value, comment };
  });
  return { ...items, notes: assumptionsOf(table, place, mapping) };
}

export const openDrawing = (bytes: Uint8Array) =>
  tried(() => {
    const { unit, layers } = readDrawing(bytes);
    return { unit, layers };
  });

export const drawSection = (file: string, bytes: Uint8Array, options: DrawingOptions, steel: string | undefined) =>
  tried(() => {
    const section = drawnSection(readDrawing(bytes), options);
    const written = tried(() => {
      const { value, comment } = drawingInsertion(file, section, { takes: 'drawing', path: [] }, steel);
      return { keys: value, comment };
    });
    return { section, written };
  });

export const readMesh = (bytes: Uint8Array, unit: string) =>
  tried(() => {
    const read = readGmsh(bytes, unit);
    const mesh = meshInsertion('', read, { takes: 'mesh', path: [] }).value;
    if (JSON.stringify(mesh).length <= MAX_MODEL_BYTES) return { mesh, notes: read.notes };
    throw new InputError([
      { line: 1, column: 1, field: '', ...importMessage('mesh-too-large', { limit: MAX_MODEL_BYTES }) },
    ]);
  });

export const attachFiles = (text: string, files: Map<string, Uint8Array>) => tried(() => resolveFiles(text, files));
