import { isUnit } from '../units.ts';
import { foldName } from './fold-name.ts';
import { cellText, isValue, type RawCell } from './grid.ts';
import type { Column } from './table.ts';

const NO_UNIT = /^(?:[-–—]*|text|unitless|units?:?|ед\.? ?изм\.?:?)$/i;
const MAX_HEADING = 500;

/** `мм.` is a common way to write `мм`. */
function knownUnit(text: string): string | undefined {
  const unit = text.trim().replace(/\.$/, '');
  return isUnit(unit) ? unit : undefined;
}

const unitOrNone = (text: string): string => knownUnit(text) ?? (NO_UNIT.test(text.trim()) ? '' : text.trim());

/** Parts `N, kN`, `N (кН)` and `M [тс·м]` into a name and a unit, and leaves `bars[0]` and `M(x)` whole. */
export function splitHeading(heading: string): Column {
  const text = heading.replace(/\s+/g, ' ');
  const whole = { name: text, unit: '' };
  if (text.length > MAX_HEADING) return whole;
  const bracketed = /^(.*?[^ ,])([ ,]*)(?:\(([^()]*)\)|\[([^[\]]*)\])$/.exec(text);
  if (bracketed) {
    const [, name, gap, round, square] = bracketed;
    const inside = round ?? square;
    if (knownUnit(inside) || (gap !== '' && !/^\d+$/.test(inside))) return { name, unit: unitOrNone(inside) };
  }
  const [, name, last = ''] = /^(.*[^ ]) ?,([^,]+)$/.exec(text) ?? [];
  const unit = knownUnit(last);
  return unit ? { name, unit } : whole;
}

/**
 * The units in a row under the header, if it is a row of units. A letter such as `C` or `D` may as well be a value,
 * so a unit counts only above numbers. `below` has the first cell under each that is not empty.
 */
export function unitsInRow(row: RawCell[], below: RawCell[]): string[] | undefined {
  let isProven = false;
  const units: string[] = [];
  for (const [i, cell] of row.entries()) {
    const text = cellText(cell);
    const inside = /^[[(](\D.*|1\/.*)[\])]$/.exec(text)?.[1];
    const unit = unitOrNone(inside ?? text);
    units.push(unit);
    const under = below[i] ?? null;
    if (unit === '') continue;
    const isPlain = inside !== undefined || knownUnit(unit) !== undefined;
    if (under === null ? !isPlain : !isValue(under) || (isValue(cell) && !isPlain)) return undefined;
    isProven ||= isPlain && (under !== null || unit.length > 1);
  }
  const isDashes =
    units.every((unit) => unit === '') && row.some((cell, i) => cell !== null && isValue(below[i] ?? null));
  return isProven || isDashes ? units : undefined;
}

/** The unit that a title gives to the whole table, as `Forces, tf` and `Units: tf` do. */
export function unitInTitle(title: string): string | undefined {
  const last = /(?:[,:([]| in | в )([^,:()[\]]+)[)\]]?$/.exec(title.slice(-MAX_HEADING))?.[1];
  const unit = knownUnit(last ?? '');
  // A capital letter is more likely to name a block or an axis.
  return unit && !/^\p{Lu}$/u.test(unit) ? unit : undefined;
}

export const sameUnit = (first: string, second: string): boolean => foldName(first) === foldName(second);
