import type { Path } from '../../../../libs/model/faults.ts';

export type { Path };
export type Keyed = Record<string, unknown>;

export const isList = (value: unknown): value is unknown[] => Array.isArray(value);
export const isKeyed = (value: unknown): value is Keyed =>
  typeof value === 'object' && value !== null && !isList(value);
export const isCollection = (value: unknown): value is Keyed | unknown[] => isList(value) || isKeyed(value);
export const isBlank = (value: unknown) => value === undefined || value === null;
export const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

export function valueAt(data: unknown, path: Path): unknown {
  return path.reduce((at, key) => (isCollection(at) && Object.hasOwn(at, key) ? (at as Keyed)[key] : undefined), data);
}

/** A copy with one value put in. What is missing on the way is made: a list for a number, a map for a name. */
export function withValue(data: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  const inner = withValue(valueAt(data, [key]), rest, value);
  if (typeof key === 'string') return { ...(isKeyed(data) && data), [key]: inner };
  const list = isList(data) ? data : [];
  return Array.from({ length: Math.max(list.length, key + 1) }, (_, i) => (i === key ? inner : (list[i] ?? null)));
}

export function without(data: unknown, key: string | number): unknown {
  if (isList(data)) return data.filter((_, i) => i !== key);
  return isKeyed(data) ? Object.fromEntries(Object.entries(data).filter(([name]) => name !== key)) : data;
}
