import { spelledName } from '../../../../libs/model/field-forms.ts';
import { isBlank, isKeyed, isList, type Keyed, type Path, valueAt } from '../document/values.ts';
import { adviceFor } from './advice.ts';
import type { Either, Field, Group, Named, List, Option, Tagged, Tuple } from './field.ts';
import { ITEM, type Names } from './look-up.ts';

/** A field at its place in one model, with the value that it has there. */
export interface Place<Type extends Field = Field> {
  field: Type;
  path: Path;
  names: Names;
  value: unknown;
  required: boolean;
  /** The keys of its group, in the order in which they are written. */
  order?: string[];
  /** Its group is written as a list; these are the same values by key. */
  byKey?: Keyed;
}

/** As the faults of a model name it. */
export const idOf = ({ path }: Pick<Place, 'path'>) => path.join('.');
export const nameOf = ({ names }: Place) => names[names.length - 1];
export const as = <Type extends Field>(place: Place, field: Type): Place<Type> => ({ ...place, field });

export const rootPlace = (kind: string, field: Field, value: unknown): Place => ({
  field,
  value,
  path: [],
  names: [`${kind}:`],
  required: true,
});

/** The option that a value spells, as a model reads it. */
export const matching = (options: Option[], value: unknown): Option | undefined =>
  options.find((option) => option === value) ??
  (typeof value === 'string'
    ? spelledName(
        value,
        options.filter((option) => typeof option !== 'boolean'),
      )
    : undefined);

const tagKey = ({ field, value }: Place<Tagged>) =>
  spelledName(field.key, Object.keys(isKeyed(value) ? value : {})) ?? field.key;

const variantOf = (place: Place<Tagged>) =>
  place.field.variants.find(({ tags }) => matching(tags, valueAt(place.value, [tagKey(place)])) !== undefined);

const looksLike = ({ type }: Field, value: unknown) =>
  isList(value) ? type === 'list' || type === 'tuple' : isKeyed(value) === ['group', 'tagged', 'named'].includes(type);

/** The variant that the value is written as. Of those that fit equally, the `preferred` one. */
export function branchOf({ field: { variants }, value }: Place<Either>, preferred?: Field): Field {
  const fitting = isBlank(value) ? variants : variants.filter((variant) => looksLike(variant, value));
  const keys = isKeyed(value) ? Object.keys(value) : [];
  const score = (variant: Field) =>
    (variant.type === 'group' ? keys.filter((key) => Object.hasOwn(variant.fields, key)).length : 0) +
    (variant === preferred ? 0.5 : 0);
  return fitting.toSorted((a, b) => score(b) - score(a))[0] ?? variants[0];
}

function groupFields(place: Place, { fields, required, positional }: Group, names: Names): Place[] {
  const { path, value } = place;
  const order = Object.keys(fields);
  const row = positional && isList(value) ? value : undefined;
  const byKey = row && Object.fromEntries(row.slice(0, order.length).map((cell, i) => [order[i], cell]));
  const spelt = new Map(Object.keys(isKeyed(value) ? value : {}).map((key) => [spelledName(key, order), key]));
  const written = (key: string) => (valueAt(value, [key]) === undefined && spelt.get(key)) || key;
  return order.map((key, i) => ({
    field: fields[key],
    path: [...path, row && i < row.length ? i : written(key)],
    names: [...names, key],
    value: valueAt(byKey ?? value, [written(key)]),
    required: required.includes(key),
    order,
    byKey,
  }));
}

function tagPlace(place: Place<Tagged>): Place {
  const { field, path, names } = place;
  const value = valueAt(place.value, [tagKey(place)]);
  const options = field.variants.map(({ tags }) => matching(tags, value) ?? tags[0]);
  return {
    field: { type: 'scalar', options, suggestions: [], takesText: false, takesNumber: false },
    path: [...path, tagKey(place)],
    names: [...names, field.key],
    value,
    required: true,
  };
}

function tupleParts({ field, path, names, value }: Place<Tuple>): Place[] {
  const { parts } = adviceFor(names);
  const named = parts?.find(({ length }) => isList(value) && length === value.length) ?? parts?.[0];
  return field.parts.slice(0, named?.length).map((part, i) => ({
    field: part,
    path: [...path, i],
    names: [...names, named?.[i] ?? String(i + 1)],
    value: valueAt(value, [i]),
    required: named !== undefined || i < field.least,
  }));
}

/** The fields within a group, a variant or a tuple. Any other place has none. */
export function fieldsOf(place: Place): Place[] {
  const { field, names } = place;
  if (field.type === 'group') return groupFields(place, field, names);
  if (field.type === 'tuple') return tupleParts(as(place, field));
  if (field.type === 'either') return fieldsOf(as(place, branchOf(as(place, field))));
  if (field.type !== 'tagged') return [];
  const variant = variantOf(as(place, field));
  const own = variant ? groupFields(place, variant.group, [...names, String(variant.tags[0])]) : [];
  return [tagPlace(as(place, field)), ...own.filter((one) => nameOf(one) !== field.key)];
}

export const itemAt = ({ field, path, names, value }: Place<List | Named>, key: string | number): Place => ({
  field: field.item,
  path: [...path, key],
  names: [...names, ITEM],
  value: valueAt(value, [key]),
  required: true,
});

export function itemsOf(place: Place<List | Named>): Place[] {
  const { field, path, value } = place;
  if (field.type === 'named') return isKeyed(value) ? Object.keys(value).map((key) => itemAt(place, key)) : [];
  if (isList(value)) return value.map((_, i) => itemAt(place, i));
  return field.orSingle && !isBlank(value) ? [{ ...itemAt(place, 0), path, value }] : [];
}

/** The keys that are written at a place although its schema has no such field. */
export function straysOf(place: Place): string[] {
  const known = fieldsOf(place).map(({ path }) => path.at(-1));
  return isKeyed(place.value) ? Object.keys(place.value).filter((key) => !known.includes(key)) : [];
}

/** A value that its field cannot show, such as `3Ø20 A500` for a layer of bars, or the name of a file for a list. */
export function isForeign({ field, value }: Place): boolean {
  if (isBlank(value) || field.type === 'scalar' || field.type === 'either') return false;
  const file = valueAt(value, ['file']);
  if (typeof file === 'string' && /\.\w+$/.test(file) && (field.type === 'list' || field.type === 'named')) return true;
  if (isList(value) && field.type === 'group') return !field.positional;
  if (field.type === 'list' && field.orSingle) return false;
  return field.type === 'list' || field.type === 'tuple' ? !isList(value) : !isKeyed(value);
}

export function placeAt(start: Place, path: Path): Place | undefined {
  if (path.length === 0) return start;
  const field = start.field.type === 'either' ? branchOf(as(start, start.field)) : start.field;
  if (field.type === 'list' && !/^\d+$/.test(String(path[0]))) {
    const single = { ...itemAt(as(start, field), 0), path: start.path, value: start.value };
    return field.orSingle ? placeAt(single, path) : undefined;
  }
  const next =
    field.type === 'list' || field.type === 'named'
      ? itemAt(as(start, field), field.type === 'list' ? Number(path[0]) : String(path[0]))
      : fieldsOf(start).find((one) => String(one.path.at(-1)) === String(path[0]) || nameOf(one) === path[0]);
  return next && placeAt(next, path.slice(1));
}

/** A constant, such as `kind`, leaves nothing to choose. */
const isFixed = ({ field, value, required }: Place) =>
  field.type === 'scalar' &&
  field.options.length === 1 &&
  !field.takesText &&
  !field.takesNumber &&
  (matching(field.options, value) !== undefined || (!required && value === undefined && field.fallback !== undefined));

/** Without advice, so few fields are all shown. */
const FEW = 6;

/** The fields to show at once, and those to fold away while they are not given. */
export function arranged(place: Place): { first: Place[]; rest: Place[] } {
  const all = fieldsOf(place).filter((one) => !isFixed(one));
  const { common } = adviceFor(place.names);
  const tag = place.field.type === 'tagged' ? [place.field.key] : [];
  const listed = [...tag, ...(common ?? ['name'])].flatMap((key) => all.filter((one) => nameOf(one) === key));
  const others = all.filter((one) => !listed.includes(one));
  const leads = (one: Place) => one.required || (!common && all.length <= FEW);
  return { first: [...listed, ...others.filter(leads)], rest: others.filter((one) => !leads(one)) };
}
