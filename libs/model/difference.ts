import { type Amount, amountOf } from './amount.ts';
import { ModelDocument } from './document.ts';
import { DIMENSIONS } from './units.ts';

export interface Field {
  /** The value as it was written. */
  text: string;
  /** Where the text is a number. */
  amount?: Amount;
  /** In place of a value: the names in a list, in their order. */
  order?: string[];
}

/** By dotted path, in the order of the file. An item of a list goes by its name, or else by its position from 0. */
export type Fields = Map<string, Field>;

export interface FieldDifference {
  path: string;
  /** One for each model, as written; null where the model leaves the field out. */
  values: (string | null)[];
}

export interface FieldChange {
  path: string;
  before: string | null;
  after: string | null;
}

/** Covers the rounding of a conversion between units. */
const TOLERANCE = 1e-12;

/** A bare number may be in ° or rad, a ratio or a percentage, as its field has it; the text alone does not tell. */
const AMBIGUOUS_UNITS = new Set([DIMENSIONS.angle.unit, DIMENSIONS.ratio.unit]);

function nameOf(item: unknown): string | undefined {
  const name = typeof item === 'object' && item !== null && 'name' in item ? item.name : undefined;
  return typeof name === 'string' || typeof name === 'number' ? String(name) : undefined;
}

/** Quoted where it could be taken for a position or for several parts of a path. */
const segment = (name: string) => (/^\d*$|[."]/.test(name) ? JSON.stringify(name) : name);

/** Throws `InputError` for a text that is not YAML or JSON. Comments, layout and the order of keys leave no trace. */
export function flattenModel(source: string): Fields {
  const fields: Fields = new Map();
  const ancestors = new Set<object>();

  function walkList(list: unknown[], prefix: string): void {
    const names = new Set<string>();
    let unnamed = 0;
    for (const item of list) {
      const name = nameOf(item);
      if (name === undefined || names.has(name)) {
        walk(item, `${prefix}${unnamed++}`);
      } else {
        names.add(name);
        walk(item, prefix + segment(name));
      }
    }
    // The order counts: stages are applied in it.
    const order = list.map((item) => nameOf(item) ?? '…');
    if (names.size > 0) fields.set(prefix.slice(0, -1), { text: order.join(', '), order });
  }

  function walk(value: unknown, path: string): void {
    if (typeof value !== 'object' || value === null) {
      const text = String(value);
      const amount = typeof value === 'number' ? { value, unit: null } : amountOf(text);
      fields.set(path, /(^|\.)name$/.test(path) ? { text } : { text, amount });
      return;
    }
    // An alias may stand inside its own anchor.
    if (ancestors.has(value)) return;
    ancestors.add(value);
    const prefix = path === '' ? '' : `${path}.`;
    const entries = Object.entries(value);
    if (entries.length === 0) fields.set(path, { text: Array.isArray(value) ? '[]' : '{}' });
    else if (Array.isArray(value)) walkList(value, prefix);
    else for (const [key, child] of entries) walk(child, prefix + segment(key));
    ancestors.delete(value);
  }

  walk(new ModelDocument(source).data, '');
  return fields;
}

function sameValue(a: Field, b: Field): boolean {
  if (a.text === b.text) return true;
  if (!a.amount || !b.amount) return false;
  const [x, y] = [a.amount, b.amount];
  if (x.unit !== y.unit) {
    if (x.unit !== null && y.unit !== null) return false;
    if (AMBIGUOUS_UNITS.has(x.unit ?? y.unit ?? '')) return false;
  }
  return Math.abs(x.value - y.value) <= TOLERANCE * Math.abs(x.value);
}

/** Items that only some of the lists have are reported by their own fields. */
function sameOrder(orders: string[][]): boolean {
  const sets = orders.map((order) => new Set(order));
  const shared = orders.map((order) => order.filter((name) => sets.every((set) => set.has(name))).join('\n'));
  return shared.every((order) => order === shared[0]);
}

function agree(fields: (Field | undefined)[]): boolean {
  const present = fields.filter((field) => field !== undefined);
  if (present.every((field) => field.order)) return sameOrder(present.map((field) => field.order ?? []));
  // A bare number equals its amount in any unit, so a field with a unit is the stricter measure.
  const measure = present.find((field) => field.amount?.unit) ?? present[0];
  return present.length === fields.length && present.every((field) => sameValue(measure, field));
}

/** Every path once. One that the earlier models lack comes after the path that it follows in its own file. */
function mergePaths(models: Fields[]): string[] {
  const next = new Map<string | null, string | undefined>([[null, undefined]]);
  for (const fields of models) {
    let previous: string | null = null;
    for (const path of fields.keys()) {
      if (!next.has(path)) next.set(path, next.get(previous)).set(previous, path);
      previous = path;
    }
  }
  const paths: string[] = [];
  for (let path = next.get(null); path !== undefined; path = next.get(path)) paths.push(path);
  return paths;
}

/** The fields on which the models do not all agree. A default that is written out differs from one left out. */
export function differingFields(models: Fields[]): FieldDifference[] {
  return mergePaths(models).flatMap((path) => {
    const fields = models.map((model) => model.get(path));
    return agree(fields) ? [] : [{ path, values: fields.map((field) => field?.text ?? null) }];
  });
}

/** What changed from one text of a model to another. */
export function changesBetween(before: string, after: string): FieldChange[] {
  return differingFields([flattenModel(before), flattenModel(after)]).map(({ path, values }) => ({
    path,
    before: values[0],
    after: values[1],
  }));
}
