import { KINDS } from '../../analyses/registry.ts';
import type { Path } from '../../model/faults.ts';
import { ExpressionFault } from '../expression/expression.ts';
import { studyMessage } from '../messages.ts';
import { LIMIT_STATE, UTILISATION } from '../outline.ts';
import { requireName } from './parameter.ts';
import { refuse } from './refusal.ts';
import type { StudyInput } from './schema.ts';
import { checkColumn, type Facts, KNOWN, type Scope, type Term } from './scope.ts';
import { requireTrueUnit } from './written-units.ts';

/** A column that is worked out for each solved variant. */
export interface Output extends Term {
  id: string;
  column: number;
  read(facts: Facts): number;
  /** The study file names it, so a row that lacks it says why. */
  asked: boolean;
}

export interface Constraint extends Term {
  text: string;
  read(facts: Facts): boolean;
}

export interface Outputs {
  outputs: Output[];
  constraints: Constraint[];
  limitState?: Output;
  /** For a search: what it minimises, and the columns that tell how near a variant is to passing. */
  objective?: Output;
  margins: Output[];
}

function readConstraint(text: string, place: Path, scope: Scope): Constraint {
  const term = scope.compile(text, place);
  const read = (facts: Facts) => {
    const value = term.read(facts);
    if (typeof value !== 'boolean') throw new ExpressionFault(studyMessage('not-a-truth'));
    return value;
  };
  return { ...term, text, read };
}

/** A utilisation for a plain comparison, so that a search can see it coming; for anything else, ½ or 2. */
function marginOf(constraint: Constraint, scope: Scope): Term {
  const [, left, sign, right] = /^([^<>≤≥=]+)([<>≤≥])=?([^<>≤≥=]+)$/.exec(constraint.text) ?? [];
  if (!sign || /\b(and|or|not|if)\b|^\s*\(|['"]/.test(constraint.text)) {
    return { ...constraint, read: (facts) => (constraint.read(facts) ? 0.5 : 2) };
  }
  const [demand, capacity] = ('<≤'.includes(sign) ? [left, right] : [right, left]).map((side) =>
    scope.compile(side, []),
  );
  const read = (facts: Facts) => {
    const [a, b] = [Number(demand.read(facts)), Number(capacity.read(facts))];
    return a >= 0 && b > 0 ? a / b : 1 + (a - b) / (Math.abs(a) + Math.abs(b) || 1);
  };
  return { ...constraint, read };
}

function limitStateOf(text: string, scope: Scope): Term {
  const term = scope.compile(text, ['limitState']);
  const read = (facts: Facts) => {
    const value = term.read(facts);
    // As a number, "true" would be 1 and so safe, whether it was meant as failure or not.
    if (typeof value === 'boolean') throw new ExpressionFault(studyMessage('limit-state-truth'));
    return value;
  };
  return { ...term, read };
}

export function readOutputs(input: StudyInput, kind: string | undefined, scope: Scope, firstColumn: number): Outputs {
  const outputs: Output[] = [];
  const add = (id: string, term: Term, asked: boolean): Output => {
    const column = firstColumn + outputs.length;
    const read = (facts: Facts) => {
      if (!Number.isNaN(facts.values[column])) return facts.values[column];
      const value = term.read(facts);
      if (typeof value !== 'number' && typeof value !== 'boolean') {
        throw new ExpressionFault(studyMessage('not-a-number'));
      }
      return (facts.values[column] = Number(value));
    };
    return outputs[outputs.push({ ...term, id, column, read, asked }) - 1];
  };
  const result = (name: string, place: Path, asked = false) => {
    const term = scope.results.get(name);
    const known = outputs.find(({ id }) => id === name);
    if (known ?? term) return known ?? add(name, term!, asked);
    const options = [...scope.results.keys()].join(', ');
    return refuse(place, options ? studyMessage('unknown-output', { name, options }) : studyMessage('needs-model'));
  };

  if (!input.outputs && kind) for (const name of Object.keys(KINDS[kind].outputs)) result(name, []);
  for (const [i, given] of input.outputs?.entries() ?? []) {
    const place = ['outputs', i];
    if (typeof given === 'string') {
      result(given, place, true);
    } else {
      const name = requireName(given.name, [...place, 'name']);
      const term = scope.compile(given.expression, [...place, 'expression']);
      requireTrueUnit(given.unit, term.unit, place);
      scope.declare(name, add(name, { ...term, unit: given.unit ?? term.unit }, true), [...place, 'name']);
    }
  }
  const limitState =
    input.limitState === undefined ? undefined : add(LIMIT_STATE, limitStateOf(input.limitState, scope), true);
  const constraints = input.constraints.map((text, i) => readConstraint(text, ['constraints', i], scope));
  const objective = input.minimise === undefined ? undefined : result(input.minimise, ['minimise'], true);
  if (objective?.known === KNOWN.afterSolving) {
    refuse(['minimise'], studyMessage('after-solving', { name: objective.id }));
  }
  if (kind) result(UTILISATION, []);
  if (!objective || !kind) return { outputs, constraints, limitState, margins: [] };

  const margins = [
    ...KINDS[kind].checks.map((id) => result(checkColumn(id), [])),
    ...constraints.flatMap((one, i) =>
      one.known === KNOWN.afterSolving ? add(`constraints.${i}`, marginOf(one, scope), false) : [],
    ),
  ];
  return { outputs, constraints, limitState, objective, margins };
}
