import { normaliseClassName } from '../../materials/class-name.ts';
import { ExpressionFault } from '../expression/expression.ts';
import { studyMessage } from '../messages.ts';
import type { Column } from '../outline.ts';
import { allowOnly, type Factor, listedLevels, readFactor } from './factor.ts';
import { type BaseModel, FieldBinder, type Parameter, pathsOf, requireName } from './parameter.ts';
import { refuse } from './refusal.ts';
import type { StudyInput } from './schema.ts';
import { type Facts, KNOWN, Scope } from './scope.ts';
import { readTableFactors, type TableFile } from './table-factors.ts';
import { labelOf, tidy, toValue } from './values.ts';
import { hasShare, requireNoMassIn, requireTrueUnit } from './written-units.ts';

/** Past this many, a factor's values are shown as a continuous range. */
const MOST_LISTED_LEVELS = 1000;

export interface Derived extends Parameter {
  /** The value of its column. Throws `ExpressionFault`. */
  compute(facts: Facts): number;
}

/** The columns begin with the factors, and the derived parameters follow. */
export interface Parameters {
  factors: Factor[];
  derived: Derived[];
  /** For `sampling: table`: the values of each factor. */
  table?: Float64Array[];
  scope: Scope;
}

function derive(parameter: Parameter, scope: Scope, unset: string[]): Derived {
  const { input, place, scale } = parameter;
  allowOnly(parameter, 'expression', scale.choices ? ['values'] : []);
  const term = scope.compile(input.expression!, [...place, 'expression'], KNOWN.atOnce, unset);
  if (!scale.choices) {
    const compute = (facts: Facts) => {
      const value = term.read(facts);
      if (typeof value !== 'number') throw new ExpressionFault(studyMessage('not-a-number'));
      return tidy(value);
    };
    return { ...parameter, compute };
  }
  listedLevels(parameter, input.values ?? refuse(place, studyMessage('needs-choices')), [...place, 'values']);
  const labels = scale.choices.map(labelOf);
  const classes = labels.map(normaliseClassName);
  const compute = (facts: Facts) => {
    const found = labelOf(term.read(facts));
    const index = labels.includes(found) ? labels.indexOf(found) : classes.indexOf(normaliseClassName(found));
    if (index < 0) throw new ExpressionFault(studyMessage('not-a-choice', { found: found.slice(0, 40) }));
    return index;
  };
  return { ...parameter, compute };
}

export function readParameters(input: StudyInput, model: BaseModel | undefined, file: TableFile | null): Parameters {
  const declared = input.parameters.map((one, i) => ({ input: one, place: ['parameters', i] }));
  const free = declared.filter((one) => one.input.expression === undefined);
  const binder = new FieldBinder(model);
  const rows = Array.isArray(input.table) ? input.table : file;
  const { factors, values: table } = rows
    ? readTableFactors(rows, free, binder)
    : { factors: free.map((one) => readFactor(binder.bind(one.input, one.place))) };
  if (factors.length === 0) refuse(['parameters'], studyMessage('no-factor'));

  const scope = new Scope(binder);
  for (const [name, given] of Object.entries(input.constants)) {
    const [place, value] = [['constants', name], toValue(given)];
    requireNoMassIn(given, place);
    const term = { known: KNOWN.atOnce, unit: '', isShare: hasShare(given), read: () => value };
    scope.declare(requireName(name, place), term, place);
  }
  const declare = ({ id, scale, place, input: { unit } }: Parameter, column: number) => {
    requireTrueUnit(unit, scale.unit, place);
    const read = ({ values }: Facts) => (scale.choices ? toValue(scale.written(values[column])) : values[column]);
    scope.declare(id, { known: KNOWN.atOnce, unit: scale.unit ?? '', isShare: scale.isShare, read }, place);
  };
  factors.forEach(declare);
  const derived = declared
    .filter((one) => !free.includes(one))
    .map((one, i, all) => {
      const unset = all.slice(i + 1).flatMap((later) => pathsOf(later.input));
      const parameter = derive(binder.bind(one.input, one.place), scope, unset);
      declare(parameter, factors.length + i);
      return parameter;
    });
  return { factors, derived, table, scope };
}

export function parameterColumns({ factors, derived }: Parameters): Column[] {
  const column = (role: Column['role'], { id, paths, scale, input, levels }: Factor): Column => ({
    id,
    role,
    unit: scale.unit ?? input.unit ?? '',
    paths: paths.map((keys) => keys.join('.')),
    ...(scale.choices
      ? { labels: scale.choices.map(labelOf) }
      : levels && levels.length <= MOST_LISTED_LEVELS && { levels: levels.toSorted((a, b) => a - b) }),
  });
  return [...factors.map((one) => column('factor', one)), ...derived.map((one) => column('derived', one))];
}
