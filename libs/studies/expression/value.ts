import { formatNumber } from '../../model/message.ts';
import { refuse, say } from './messages.ts';

export type Value = number | string | boolean | readonly Value[] | ReadonlyMap<string, Value>;
export type Read = (name: string) => Value;
/** A compiled part of an expression. */
export type Term<T extends Value = Value> = (read: Read) => T;

/** Numbers this close, relative to their size, differ only by rounding. */
export const ROUNDING = 1e-12;
const MOST_SHOWN = 12;

export const isList = (value: Value): value is readonly Value[] => Array.isArray(value);

export function showAll(values: readonly Value[]): string {
  return [...values.slice(0, MOST_SHOWN).map(show), ...(values.length > MOST_SHOWN ? ['…'] : [])].join(', ');
}

export function show(value: Value): string {
  if (typeof value === 'object') return isList(value) ? `[${showAll(value)}]` : '{…}';
  return typeof value === 'number' ? formatNumber(value) : JSON.stringify(value);
}

export function asNumber(value: Value, position: number): number {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  return refuse(say('numberExpected', { position, found: show(value) }));
}

export function asCondition(value: Value, position: number): boolean {
  return typeof value === 'boolean' ? value : refuse(say('conditionExpected', { position, found: show(value) }));
}

/** The whole number that `value` misses only by rounding, or else `value`. */
export function snap(value: number): number {
  const whole = Math.round(value);
  return Math.abs(value - whole) <= ROUNDING * Math.max(1, Math.abs(value)) ? whole : value;
}
