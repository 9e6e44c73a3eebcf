import { normaliseClassName } from '../../materials/class-name.ts';
import { refuse, say } from './messages.ts';
import { asCondition, asNumber, isList, ROUNDING, show, showAll, snap, type Term, type Value } from './value.ts';

/** A term with its place in the text, for the fault that its value may cause. */
export interface Operand {
  term: Term;
  position: number;
}

export function numeric({ term, position }: Operand): Term<number> {
  return (read) => asNumber(term(read), position);
}

export function logical({ term, position }: Operand): Term<boolean> {
  return (read) => asCondition(term(read), position);
}

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
};

export function arithmetic(symbol: string, position: number, left: Operand, right: Operand): Term {
  const [apply, first, second] = [ARITHMETIC[symbol], numeric(left), numeric(right)];
  return (read) => {
    const a = first(read);
    const b = second(read);
    const result = apply(a, b);
    if (Number.isFinite(result)) return result;
    if (symbol === '/' && b === 0) refuse(say('divisionByZero', { position }));
    return refuse(
      say('notFinite', { position, operation: `${a < 0 ? `(${show(a)})` : show(a)} ${symbol} ${show(b)}` }),
    );
  };
}

export function connective(symbol: string, _position: number, left: Operand, right: Operand): Term {
  const [first, second] = [logical(left), logical(right)];
  return symbol === 'and' ? (read) => first(read) && second(read) : (read) => first(read) || second(read);
}

type Comparison = (a: Value, b: Value, position: number) => boolean;

function order(left: Value, right: Value, position: number): number {
  const a = asNumber(left, position);
  const b = asNumber(right, position);
  return Math.abs(a - b) <= ROUNDING * Math.max(Math.abs(a), Math.abs(b)) ? 0 : a - b;
}

/** Texts compare as a model reads classes, since a Cyrillic `В25` looks just like `B25`. */
const isAlike = (a: string, b: string) => a === b || normaliseClassName(a) === normaliseClassName(b);

/** Unlike types are a fault: `concrete == 25` would otherwise be false for every variant, and say nothing. */
const equal: Comparison = (a, b, position) => {
  if (typeof a !== typeof b || typeof a === 'object') {
    refuse(say('incomparable', { position, left: show(a), right: show(b) }));
  }
  if (typeof a === 'string') return isAlike(a, b as string);
  return typeof a === 'number' ? order(a, b, position) === 0 : a === b;
};

export const COMPARISONS = new Map<string, Comparison>([
  ['<', (a, b, position) => order(a, b, position) < 0],
  ['<=', (a, b, position) => order(a, b, position) <= 0],
  ['>', (a, b, position) => order(a, b, position) > 0],
  ['>=', (a, b, position) => order(a, b, position) >= 0],
  ['==', equal],
  ['!=', (a, b, position) => !equal(a, b, position)],
]);

export interface Link extends Operand {
  holds: Comparison;
}

export function chain(first: Term, links: Link[]): Term {
  return (read) => {
    let left = first(read);
    for (const { holds, term, position } of links) {
      const right = term(read);
      if (!holds(left, right, position)) return false;
      left = right;
    }
    return true;
  };
}

function pick(from: Value, key: Value, position: number): Value {
  if (typeof from !== 'object') return refuse(say('notIndexable', { position, found: show(from) }));
  if (isList(from)) {
    const item: Value | undefined = from[snap(asNumber(key, position))];
    return item ?? refuse(say('missingItem', { position, key: show(key), length: from.length }));
  }
  let entry: Value | undefined;
  if (typeof key === 'number') entry = from.get(String(key)) ?? from.get(String(Number(key.toPrecision(12))));
  else if (typeof key !== 'object') entry = from.get(String(key));
  if (typeof key === 'string') entry ??= [...from].find(([name]) => isAlike(name, key))?.[1];
  return entry ?? refuse(say('missingKey', { position, key: show(key), known: showAll([...from.keys()]) }));
}

/** Numbers from outside are checked as they enter, so that no NaN can pass through as the result. */
export function admit(value: Value, name: string, position: number): Value {
  if (typeof value === 'number' && !Number.isFinite(value)) refuse(say('notFinite', { position, operation: name }));
  return value;
}

export function indexing(from: Term, key: Term, position: number): Term {
  return (read) => admit(pick(from(read), key(read), position), '[…]', position);
}
