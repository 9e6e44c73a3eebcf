import { KINDS } from '../analyses/registry.ts';
import { MESH_MARK } from '../fem/meshing/mesh-schema.ts';
import type { Path } from '../model/faults.ts';
import { childOf, formsOf, isKeys, keysOf, type Schema, schemaBelow, spelledChild } from '../model/field-forms.ts';
import { spelledName } from '../model/field-forms.ts';
import { respell } from '../model/spelling.ts';
import { fieldsOf, type ImportField } from './tables/fields.ts';

/** A list or a keyed set of a model, which a table can fill. */
export interface TablePlace {
  takes: 'table';
  path: Path;
  /** The same for all places of one sort, such as `frame:stages.*.loads`. Mappings are remembered by it. */
  pattern: string;
  description: string;
  /** Its items are known by their names, and not by their order. */
  keyed: boolean;
  fields: ImportField[];
  item: Schema;
}

/** A section, which a drawing can fill. */
export interface DrawingPlace {
  takes: 'drawing';
  path: Path;
}

/** A field that a mesh file can fill. */
export interface MeshPlace {
  takes: 'mesh';
  path: Path;
}

export type Place = TablePlace | DrawingPlace | MeshPlace;

/** A model as far as it is written, which need not be valid yet, in the spelling of its schema. */
export interface Draft {
  kind: string;
  schema: Schema;
  data: unknown;
}

/** Shorter lists are single values, such as points. */
export const LEAST_LIST = 4;
/** Inside an item, a list is offered before the model has it only if it can be this long. */
const LONG_LIST = 100;

/** Undefined until the data says what kind of model it is. */
export function draftOf(data: unknown): Draft | undefined {
  const kind = spelledName(String(spelledChild(data, 'kind')), Object.keys(KINDS));
  if (kind === undefined) return undefined;
  const { schema } = KINDS[kind];
  return { kind, schema, data: respell(schema, data) };
}

function takesPolygon(schema: Schema): boolean {
  const { shape, bars } = keysOf(formsOf(schema), undefined);
  return Boolean(shape && bars) && formsOf(shape).objects.some((keys) => 'points' in keys);
}

const takesMesh = (schema: Schema) => MESH_MARK in formsOf(schema).notes;

/** What a file can fill at a path, which may end in keys that the model does not have yet. */
export function placeAt(draft: Draft, keys: Path): Place | undefined {
  let { schema, data } = draft;
  const [path, pattern]: Path[] = [[], []];
  for (const written of keys) {
    const forms = formsOf(schema);
    const key = spelledName(String(written), Object.keys(keysOf(forms, data)));
    const isIndex = key === undefined && !forms.entry;
    const below = schemaBelow(schema, isIndex ? [] : undefined, key ?? written);
    if (!below || (isIndex && childOf(data, written) === undefined)) return undefined;
    path.push(key ?? (isIndex ? Number(written) : String(written)));
    pattern.push(key ?? '*');
    [schema, data] = [schemaBelow(schema, data, key ?? written) ?? below, childOf(data, key ?? written)];
  }
  if (takesMesh(schema)) return { takes: 'mesh', path };
  if (takesPolygon(schema)) return { takes: 'drawing', path };
  const { list, entry, notes } = formsOf(schema);
  const item = entry ?? (list && list.most >= LEAST_LIST ? list.item : undefined);
  if (!item) return undefined;
  const keyed = entry !== undefined;
  const fields = fieldsOf(item, keyed, draft.data);
  if (fields.length === 0) return undefined;
  const { description = '' } = notes;
  return { takes: 'table', path, pattern: `${draft.kind}:${pattern.join('.')}`, description, keyed, fields, item };
}

function* pathsBelow(schema: Schema, data: unknown, path: Path, inItem: boolean): Generator<Path> {
  const forms = formsOf(schema);
  const { list, entry } = forms;
  const item = Array.isArray(data) ? list?.item : entry;
  if (item && typeof data === 'object' && data !== null) {
    for (const [key, value] of Object.entries(data)) {
      if (isKeys(value)) yield* pathsBelow(item, value, [...path, entry ? key : Number(key)], true);
    }
    return;
  }
  if (takesPolygon(schema) || takesMesh(schema)) yield path;
  // Which keys such an object has is not known until it is written.
  if (forms.objects.length === 0 || (!isKeys(data) && (forms.optional || forms.objects.length > 1))) return;
  for (const [key, below] of Object.entries(keysOf(forms, data))) {
    const [value, its] = [childOf(data, key), formsOf(below)];
    const isOfItems = its.list && (formsOf(its.list.item).objects.length > 0 || formsOf(its.list.item).list);
    const isExpected = (its.list?.most ?? 0) >= LONG_LIST && (!its.optional || its.fallback !== undefined);
    const isOffered = inItem ? isOfItems && (isExpected || value !== undefined) : (its.list ?? its.entry);
    if (isOffered) yield [...path, key];
    if (value !== undefined || !inItem) yield* pathsBelow(below, value, [...path, key], inItem);
  }
}

/** The places worth offering for a model's data, in the order of its schema. `placeAt` knows still more. */
export function importPlaces(data: unknown): Place[] {
  const draft = draftOf(data);
  if (!draft) return [];
  return [...pathsBelow(draft.schema, draft.data, [], false)].flatMap((path) => placeAt(draft, path) ?? []);
}
