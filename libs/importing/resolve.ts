import type { z } from 'zod';
import { checkModel } from '../analyses/index.ts';
import { decodeText, MAX_MODEL_BYTES } from '../model/decode.ts';
import { ModelDocument } from '../model/document.ts';
import type { Fault, Path } from '../model/faults.ts';
import { spelledChild, spelledName } from '../model/field-forms.ts';
import { inFile, InputError, type InputIssue } from '../model/input-error.ts';
import type { Message } from '../model/message.ts';
import { parseSpelled } from '../model/spelling.ts';
import { readTable } from '../model/tables/read-table.ts';
import type { DataTable } from '../model/tables/table.ts';
import { readDrawing } from './dxf/drawing.ts';
import { drawnSection } from './dxf/drawn-section.ts';
import { type Files, lastPart } from './file-names.ts';
import { sortOf } from './file-sort.ts';
import { readGmsh } from './gmsh/read-gmsh.ts';
import { drawingInsertion, type Insertion, mappingLine, meshInsertion, tableInsertion } from './insertion.ts';
import { importMessage } from './messages.ts';
import { draftOf, type DrawingPlace, importPlaces, type MeshPlace, type Place, type TablePlace } from './places.ts';
import { drawingReferenceSchema, filesOf, mappingFileSchema, type Reference } from './references.ts';
import { meshReferenceSchema, referencesIn, tableReferenceSchema } from './references.ts';
import { cellIssue } from './tables/bind.ts';
import { guessMapping } from './tables/guess.ts';
import { type Mapping, readMapping, writtenMapping } from './tables/mapping.ts';
import { writeInto } from './write-into.ts';

const MAX_FILES = 200;
const MAX_ISSUES = 50;
const NO_PLACE = { table: 'no-place', drawing: 'no-section', mesh: 'no-mesh-here' } as const;

function referencesOf(data: unknown): Reference[] {
  const draft = draftOf(data);
  return draft ? referencesIn(draft) : [];
}

/** The files that a model's data names, each with the path of its key. */
export const filesNamedBy = (data: unknown): { name: string; path: Path }[] =>
  referencesOf(data).slice(0, MAX_FILES).flatMap(filesOf);

function parsed<T>(schema: z.ZodType<T>, data: unknown, document: ModelDocument, base: Path = []): T {
  const result = parseSpelled(schema, data);
  if (!Array.isArray(result)) return result.value;
  throw document.errorFor(result.map((fault) => ({ ...fault, path: [...base, ...fault.path] })));
}

/** Reads a file with `columns` and `constants`. Throws `InputError`. */
export function readMappingFile(bytes: Uint8Array): Mapping {
  const document = new ModelDocument(decodeText(bytes));
  const { columns, constants } = parsed(mappingFileSchema, document.data, document);
  return readMapping(columns, constants);
}

/** Why a place cannot take a file, with the places that can. */
export function noPlace(data: unknown, path: Path | undefined, takes: Place['takes']): Message {
  const paths = importPlaces(data).flatMap((place) => (place.takes === takes ? [place.path.join('.')] : []));
  if (takes !== 'table' && paths.length === 0)
    return importMessage(takes === 'mesh' ? 'no-mesh' : 'no-drawn-section', { kind: draftOf(data)!.kind });
  const places = paths.slice(0, 30).join(', ');
  if (!path) return importMessage('which-place', { places });
  return importMessage(NO_PLACE[takes], { path: path.join('.'), places });
}

/** A model is run unattended, so only the fields' own names may stand without a mapping. */
function ownMapping(table: DataTable, place: TablePlace): Mapping {
  const { mapping, needsConfirming, undecided } = guessMapping(table, place);
  if (!needsConfirming) return mapping;
  const open = Object.fromEntries(undecided.map((column) => [column, '?']));
  const guess = `columns: ${mappingLine({ ...writtenMapping(mapping).columns, ...open })}`;
  throw new InputError([cellIssue(table, -1, -1, importMessage('needs-confirming', { guess }))]);
}

class Resolver {
  constructor(
    private readonly document: ModelDocument,
    private readonly files: Files,
    private readonly names: string[],
  ) {}

  insertionOf(reference: Reference): Insertion {
    const { path, place } = reference;
    const [{ name }] = filesOf(reference);
    const bytes = this.bytesOf(name, [...path, 'file']);
    const takes = sortOf(bytes, name);
    if (place?.takes === 'mesh' && takes !== 'mesh') throw this.errorAt(path, importMessage('not-a-mesh', { name }));
    if (place?.takes !== takes) throw this.errorAt(path, noPlace(this.document.data, path, takes));
    if (place.takes === 'mesh') return this.mesh(reference, place, bytes);
    return place.takes === 'table' ? this.table(reference, place, bytes) : this.drawing(reference, place, bytes);
  }

  private table({ path, given }: Reference, place: TablePlace, bytes: Uint8Array): Insertion {
    const options = parsed(tableReferenceSchema, given, this.document, path);
    const { file, mapping: mappingFile, columns, constants } = options;
    if (mappingFile && columns) throw this.errorAt([...path, 'mapping'], importMessage('mapping-twice'));
    const saved = mappingFile === undefined ? undefined : this.bytesOf(mappingFile, [...path, 'mapping']);
    const chosen = saved ? inFile(mappingFile!, () => readMappingFile(saved)) : columns && readMapping(columns, {});
    return inFile(file, () => {
      const table = readTable(bytes, options);
      const mapping = chosen ?? ownMapping(table, place);
      return tableInsertion(file, table, place, { ...mapping, constants: { ...mapping.constants, ...constants } });
    });
  }

  private drawing({ path, given }: Reference, place: DrawingPlace, bytes: Uint8Array): Insertion {
    const keys = Object.keys(drawingReferenceSchema.shape);
    const own = Object.fromEntries(Object.entries(given).filter(([key]) => spelledName(key, keys)));
    const { file, ...options } = parsed(drawingReferenceSchema, own, this.document, path);
    if ('shape' in given) throw this.errorAt([...path, 'shape'], importMessage('shape-twice'));
    const { bars = [] } = given;
    if (!Array.isArray(bars)) throw this.errorAt([...path, 'bars'], importMessage('bars-beside-drawing'));
    const insertion = inFile(file, () =>
      drawingInsertion(file, drawnSection(readDrawing(bytes), options), place, spelledChild(own, 'steel'), bars),
    );
    return { ...insertion, without: [...keys, 'bars'] };
  }

  private mesh({ path, given }: Reference, place: MeshPlace, bytes: Uint8Array): Insertion {
    const { file, unit } = parsed(meshReferenceSchema, given, this.document, path);
    return inFile(file, () => meshInsertion(file, readGmsh(bytes, unit), place));
  }

  private bytesOf(name: string, path: Path): Uint8Array {
    // One file that was sent without its folder cannot stand for two in different folders.
    const isAlone = this.names.every((other) => other === name || lastPart(other) !== lastPart(name));
    const bytes = this.files.get(name) ?? (isAlone ? this.files.get(lastPart(name)) : undefined);
    if (bytes) return bytes;
    throw this.errorAt(path, importMessage(isAlone ? 'file-missing' : 'same-file-name', { name }));
  }

  private errorAt(path: Path, message: Message): InputError {
    return this.document.errorFor([{ path, message }]);
  }
}

/** A model's text with what files add to it, and the faults that it then has, each placed in the file that caused it. */
export function merge(source: string, insertions: Insertion[]): { source: string; issues: InputIssue[] } {
  const document = new ModelDocument(source);
  const tooLarge = (insertion: Insertion) =>
    document.errorFor([
      {
        path: insertion.path,
        message: insertion.tooLarge ?? importMessage('merged-too-large', { limit: MAX_MODEL_BYTES }),
      },
    ]);
  const sizes = insertions.map(({ value }) => JSON.stringify(value).length);
  const largest = insertions[sizes.indexOf(Math.max(...sizes))];
  // Laying out what is plainly too much would take many seconds.
  if (sizes.reduce((sum, size) => sum + size, 0) > 2 * MAX_MODEL_BYTES) throw tooLarge(largest);
  const merged = writeInto(source, insertions);
  if (new TextEncoder().encode(merged).length > MAX_MODEL_BYTES) throw tooLarge(largest);

  const model = checkModel(new ModelDocument(merged).data);
  const issuesOf = (fault: Fault): InputIssue[] => {
    const from = insertions.find(({ path }) => path.every((key, i) => String(key) === String(fault.path[i])));
    const issue = from?.locate({ ...fault, path: fault.path.slice(from.path.length) });
    return issue ? [{ file: from!.file, ...issue }] : document.errorFor([fault]).issues;
  };
  return { source: merged, issues: Array.isArray(model) ? model.slice(0, MAX_ISSUES).flatMap(issuesOf) : [] };
}

/**
 * A model's text with the data of the files that it names written into it, so that it stands alone. A model that names
 * none comes back as it is, unchecked. It opens nothing. Throws an `InputError` that points into the file at fault.
 */
export function resolveFiles(source: string, files: Files): string {
  if (!/file/i.test(source)) return source;
  const document = new ModelDocument(source);
  const references = referencesOf(document.data);
  if (references.length === 0) return source;
  if (references.length > MAX_FILES)
    throw document.errorFor([{ path: [], message: importMessage('too-many-files', { limit: MAX_FILES }) }]);
  const names = references.flatMap(filesOf).map(({ name }) => name);
  const resolver = new Resolver(document, files, names);
  // What an alias names is filled where its anchor is.
  const written = references.filter(({ path }) => !document.isAliased(path));
  const insertions = written.map((reference) => resolver.insertionOf(reference));
  if (insertions.length === 0) throw document.errorFor([{ ...references[0], message: importMessage('cannot-write') }]);
  const merged = merge(source, insertions);
  if (merged.issues.length > 0) throw new InputError(merged.issues);
  return merged.source;
}
