import { refuse, say } from './messages.ts';
import { logical, numeric, type Operand } from './operators.ts';
import { asNumber, isList, showAll, snap, type Term, type Value } from './value.ts';

export interface Builtin {
  /** As a message shows them. */
  parameters: string;
  least: number;
  most: number;
  compile(operands: Operand[], name: string, position: number): Term;
}

function undefinedAt(name: string, values: Value[], position: number): never {
  return refuse(say('notFinite', { position, operation: `${name}(${showAll(values)})` }));
}

/** An argument that is left out is 1. */
function scalar(parameters: string, least: number, apply: (a: number, b: number, position: number) => number): Builtin {
  return {
    parameters,
    least,
    most: parameters.split(',').length,
    compile(operands, name, position) {
      const [first, second = () => 1] = operands.map(numeric);
      return (read) => {
        const a = first(read);
        const b = second(read);
        const result = apply(a, b, position);
        return Number.isFinite(result) ? result : undefinedAt(name, [a, b].slice(0, operands.length), position);
      };
    },
  };
}

function rounding(toWhole: (steps: number) => number): Builtin {
  return scalar('x[, step]', 1, (x, step, position) => {
    if (step <= 0) refuse(say('step', { position, step }));
    // Adding 0 turns −0 into 0, and the 15 digits turn 3 × 0.1 into 0.3.
    const result = toWhole(x / step) * step + 0;
    return Number.isInteger(step) ? result : Number(result.toPrecision(15));
  });
}

/** Takes numbers and lists of numbers alike. */
function fold(start: number, combine: (a: number, b: number) => number): Builtin {
  const add = (total: number, value: Value, position: number): number =>
    isList(value)
      ? value.reduce<number>((sum, item) => add(sum, item, position), total)
      : combine(total, asNumber(value, position));
  return {
    parameters: 'a, b, …',
    least: 1,
    most: Infinity,
    compile: (operands, name, position) => (read) => {
      let total = start;
      for (const operand of operands) total = add(total, operand.term(read), operand.position);
      return Number.isFinite(total)
        ? total
        : undefinedAt(
            name,
            operands.map(({ term }) => term(read)),
            position,
          );
    },
  };
}

const choice: Builtin = {
  parameters: 'condition, then, otherwise',
  least: 3,
  most: 3,
  compile([condition, then, otherwise]) {
    const holds = logical(condition);
    return (read) => (holds(read) ? then : otherwise).term(read);
  },
};

const PLAIN = ['abs', 'sqrt', 'exp', 'log10', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan'] as const;

export const FUNCTIONS = new Map<string, Builtin>([
  ...PLAIN.map((name) => [name, scalar('x', 1, (x) => Math[name](x))] as const),
  ['ln', scalar('x', 1, Math.log)],
  ['atan2', scalar('y, x', 2, Math.atan2)],
  ['pow', scalar('x, power', 2, Math.pow)],
  // Halves go away from zero, as in a spreadsheet.
  ['round', rounding((steps) => Math.sign(steps) * Math.floor(snap(Math.abs(steps) + 0.5)))],
  ['floor', rounding((steps) => Math.floor(snap(steps)))],
  ['ceil', rounding((steps) => Math.ceil(snap(steps)))],
  ['min', fold(Infinity, Math.min)],
  ['max', fold(-Infinity, Math.max)],
  ['sum', fold(0, (a, b) => a + b)],
  ['hypot', fold(0, Math.hypot)],
  ['if', choice],
]);
