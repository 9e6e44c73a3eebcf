import { z } from 'zod';
import { foldName } from './tables/fold-name.ts';
import type { Dimension } from './units.ts';

export type Keys = Record<string, unknown>;
export type Schema = z.core.$ZodType;

export const isKeys = (value: unknown): value is Keys =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const childOf = (data: unknown, key: string | number): unknown =>
  typeof data === 'object' && data !== null && Object.hasOwn(data, key) ? (data as Keys)[key] : undefined;

/** What the schemas of models say of a field, besides its type. */
export interface FieldNotes {
  description?: string;
  'x-dimension'?: Dimension;
  /** The magnitudes, in the default unit, outside which a bare number is more likely a slip of the unit. */
  'x-usual'?: [least: number, most: number];
  /** The names of the places in a short list, such as a point. One that ends in `?` may be left out. */
  'x-parts'?: string[];
  /** The list at the top of the model whose items' names are the keys of this set. */
  'x-keys-from'?: string;
}

/** Every form in which a file may give one field. */
export interface Forms {
  notes: FieldNotes;
  optional: boolean;
  fallback?: unknown;
  types: Set<'number' | 'integer' | 'text' | 'boolean'>;
  options: (string | number)[];
  objects: Record<string, Schema>[];
  /** The key that tells the objects apart. */
  tag?: string;
  list?: { item: Schema; most: number };
  row?: readonly Schema[];
  /** Of each value in a set whose keys are the user's own names. */
  entry?: Schema;
}

function longest(checks: z.core.$ZodCheck<never>[] = []): number {
  const limits = (checks as z.core.$ZodChecks[]).map(({ _zod: { def } }) =>
    def.check === 'max_length' ? def.maximum : def.check === 'length_equals' ? def.length : Infinity,
  );
  return Math.min(...limits);
}

function gather(schema: Schema, forms: Forms): void {
  forms.notes = { ...(z.globalRegistry.get(schema) as FieldNotes | undefined), ...forms.notes };
  const { def } = (schema as z.core.$ZodTypes)._zod;
  switch (def.type) {
    case 'default':
    case 'prefault':
    case 'optional':
      forms.optional = true;
      if (def.type !== 'optional') forms.fallback ??= def.defaultValue;
      return gather(def.innerType, forms);
    case 'lazy':
      return gather(def.getter(), forms);
    case 'pipe':
      return gather(def.out._zod.def.type === 'transform' ? def.in : def.out, forms);
    case 'union':
      if ('discriminator' in def) forms.tag = String(def.discriminator);
      return def.options.forEach((option) => gather(option, forms));
    case 'object':
      return void forms.objects.push(def.shape);
    case 'array':
      return void (forms.list ??= { item: def.element, most: longest(def.checks) });
    case 'tuple':
      return void (forms.row ??= def.items);
    case 'record':
      return void (forms.entry ??= def.valueType);
    case 'enum':
      return void forms.options.push(...Object.values(def.entries));
    case 'literal':
      for (const value of def.values) {
        if (typeof value === 'boolean') forms.types.add('boolean');
        else forms.options.push(value as string | number);
      }
      return;
    case 'number':
      return void forms.types.add((schema as z.ZodNumber).isInt ? 'integer' : 'number');
    case 'string':
      return void forms.types.add('text');
    case 'boolean':
      return void forms.types.add('boolean');
    default:
  }
}

const known = new WeakMap<Schema, Forms>();

/** Read off the Zod schema itself, which takes far less time than making a JSON Schema of it. */
export function formsOf(schema: Schema): Forms {
  let forms = known.get(schema);
  if (!forms) {
    forms = { notes: {}, optional: false, types: new Set(), options: [], objects: [] };
    gather(schema, forms);
    known.set(schema, forms);
  }
  return forms;
}

/** The one of `names` that a text spells, whatever its case and look-alikes. */
export function spelledName<Name extends string | number>(text: string, names: readonly Name[]): Name | undefined {
  if (names.includes(text as Name)) return text as Name;
  const folded = foldName(text.replace(/[−–]/g, '-'));
  return names.find((name) => foldName(String(name)) === folded);
}

/** The value of a key, however the data spells it. */
export const spelledChild = (data: unknown, key: string): unknown =>
  isKeys(data) ? childOf(data, spelledName(key, Object.keys(data)) ?? key) : undefined;

/** The keys that a field takes. Of objects that a key tells apart, only those of the one that the data has chosen. */
export function keysOf({ objects, tag }: Forms, data: unknown): Record<string, Schema> {
  if (objects.length === 1) return objects[0];
  const given = tag === undefined ? undefined : spelledChild(data, tag);
  const chosen =
    typeof given === 'string' && objects.find((keys) => spelledName(given, formsOf(keys[tag!]).options) !== undefined);
  return chosen || (Object.assign({}, ...objects.toReversed()) as Record<string, Schema>);
}

/** The schema of what lies at a key or an index of a field that holds `data`. */
export function schemaBelow(schema: Schema, data: unknown, key: string | number): Schema | undefined {
  const forms = formsOf(schema);
  const inList = !isKeys(data) && /^(0|[1-9]\d*)$/.test(String(key)) && (forms.row?.[Number(key)] ?? forms.list?.item);
  if (inList || Array.isArray(data)) return inList || undefined;
  return (childOf(keysOf(forms, data), key) as Schema | undefined) ?? forms.entry;
}
