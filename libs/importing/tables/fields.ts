import { NOTATION_KEY, notationOf } from '../../model/bar-notation.ts';
import type { Path } from '../../model/faults.ts';
import { childOf, type Forms, formsOf, type Schema } from '../../model/field-forms.ts';
import { type Dimension, DIMENSIONS } from '../../model/units.ts';

/** What a column can give to an item. */
export interface ImportField {
  /** As a mapping names it: `axialForce`, `offset.x`, `factors.wind`. */
  key: string;
  /** The model's own word for it, where that is shorter: `wind` for `factors.wind`. */
  word?: string;
  /** Within the item; empty for the item itself, and null for its name in a keyed set. */
  path: Path | null;
  description: string;
  /** What it measures. A load's `value` has several, by the load's type. */
  dimensions: Dimension[];
  /** Those of bare numbers, one for each dimension. */
  units: string[];
  types: ('number' | 'integer' | 'text' | 'boolean')[];
  options: string[];
  /** Every item needs it, unless `bars` gives it. */
  required: boolean;
}

const MAX_DEPTH = 2;
const blank = { description: '', dimensions: [], units: [], types: [], options: [], required: false };
const text = (key: string, path: Path | null, description: string, required: boolean): ImportField => ({
  ...blank,
  types: ['text'],
  ...{ key, path, description, required },
});

function leaf({ notes, types, options }: Forms, path: Path, key: string, required: boolean): ImportField[] {
  if (types.size + options.length === 0) return [];
  const { description = '', 'x-dimension': dimension } = notes;
  const dimensions = dimension ? [dimension] : [];
  const units = dimensions.map((one) => DIMENSIONS[one].unit);
  // An amount is written as text for the sake of its unit, and a name as a number for the sake of YAML.
  const own = [...types].filter((type) => (dimension ? type !== 'text' : type !== 'number' || !types.has('text')));
  return [{ key, path, description, dimensions, units, types: own, options: options.map(String), required }];
}

/** A key that several objects have is one field, which is required only if all of them require it. */
function merged(branches: ImportField[][]): ImportField[] {
  const all = branches.flat();
  return [...new Set(all.map(({ key }) => key))].map((key) => {
    const same = all.filter((field) => field.key === key);
    const dimensions = [...new Set(same.flatMap((field) => field.dimensions))];
    return {
      ...same[0],
      dimensions,
      units: dimensions.map((one) => DIMENSIONS[one].unit),
      options: [...new Set(same.flatMap((field) => field.options))],
      required: same.length === branches.length && same.every((field) => field.required),
    };
  });
}

function namesIn(model: unknown, list: string | undefined): string[] {
  const items = list === undefined ? undefined : childOf(model, list);
  const names = Array.isArray(items) ? items.map((item) => childOf(item, 'name')) : [];
  return names.filter((name) => typeof name === 'string' || typeof name === 'number').map(String);
}

function fieldsBelow(schema: Schema, path: Path, isNeeded: boolean, model: unknown): ImportField[] {
  const forms = formsOf(schema);
  const { objects, list, entry, notes } = forms;
  const required = isNeeded && !forms.optional;
  const keyOf = (...more: Path) => [...path, ...more].join('.');
  const own = leaf(forms, path, keyOf() || 'value', required && (path.length > 0 || objects.length === 0));
  // A class of steel stands for its keys, which would bury the fields that a table is likely to have.
  if (path.length >= MAX_DEPTH || (path.length > 0 && forms.types.has('text'))) return own;
  const branches = objects.map((keys) => [
    ...Object.entries(keys).flatMap(([key, below]) =>
      fieldsBelow(below, [...path, key], required && own.length === 0, model),
    ),
    ...(notationOf(keys) ? [text(keyOf(NOTATION_KEY), [...path, NOTATION_KEY], 'Such as 3Ø20 A500.', false)] : []),
  ]);
  const numbered = list && list.most <= 3 ? Array.from({ length: list.most }, (_, i) => String(i)) : [];
  const parts = (objects.length === 0 && list ? (notes['x-parts'] ?? numbered) : []).flatMap((part, i) =>
    leaf(formsOf(list!.item), [...path, i], keyOf(part.replace('?', '')), required && !part.endsWith('?')),
  );
  const named = namesIn(model, notes['x-keys-from']).flatMap((name) =>
    leaf(formsOf(entry!), [...path, name], keyOf(name), false).map((field) => ({ ...field, word: name })),
  );
  return [...own, ...merged(branches), ...parts, ...named];
}

/** The fields of the items of a list or a keyed set, in a model that has the data `model`. */
export function fieldsOf(item: Schema, keyed: boolean, model: unknown): ImportField[] {
  const fields = fieldsBelow(item, [], true, model);
  return keyed ? [text('name', null, 'By which the model knows it.', true), ...fields] : fields;
}
