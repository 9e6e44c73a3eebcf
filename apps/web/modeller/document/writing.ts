import { parseDocument } from 'yaml';
import { isCollection, isKeyed, isList, isSame } from './values.ts';

function scalar(value: unknown): string {
  if (typeof value !== 'string') return typeof value === 'number' ? String(value) : JSON.stringify(value ?? null);
  if (/^[\p{L}\p{N}-][^,:#[\]{}\p{C}]*$/u.test(value)) {
    const reread = parseDocument(`[${value}]`);
    if (reread.errors.length === 0 && isSame(reread.toJS(), [value])) return value;
  }
  return JSON.stringify(value);
}

/** On one line, as the examples write a shape or a bar. */
export function inline(value: unknown): string {
  if (isList(value)) return `[${value.map(inline).join(', ')}]`;
  if (!isKeyed(value)) return scalar(value);
  const pairs = Object.entries(value).map(([key, inner]) => `${scalar(key)}: ${inline(inner)}`);
  return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
}

const holdsRows = (value: unknown): boolean =>
  isList(value) ? value.some(isKeyed) : isKeyed(value) && Object.values(value).some(holdsRows);

export function fitsLine(value: unknown, isItem = false): boolean {
  if (holdsRows(value)) return false;
  if (isList(value)) return !value.some(isList) || value.length <= 8;
  return isItem || !isKeyed(value) || !Object.values(value).some(isCollection);
}

/** What follows the colon of a key that stands at `indent`. */
export const afterKey = (value: unknown, indent: string) =>
  fitsLine(value) ? ` ${inline(value)}` : `\n${indent}  ${block(value, `${indent}  `)}`;

/** What follows the `- ` of an item whose dash stands at `indent`. */
export const afterDash = (value: unknown, indent: string) =>
  fitsLine(value, true) ? inline(value) : block(value, `${indent}  `);

/** An entry to a line. The first line is not indented. */
export function block(value: unknown, indent = ''): string {
  if (!isCollection(value) || Object.keys(value).length === 0) return inline(value);
  const lines = isList(value)
    ? value.map((item) => `- ${afterDash(item, indent)}`)
    : Object.entries(value).map(([key, inner]) => `${scalar(key)}:${afterKey(inner, indent)}`);
  return lines.join(`\n${indent}`);
}
