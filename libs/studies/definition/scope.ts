import type { Model } from '../../analyses/index.ts';
import { KINDS } from '../../analyses/registry.ts';
import { nearestName, type Path } from '../../model/faults.ts';
import type { Outcome } from '../../model/result.ts';
import { DIMENSIONS, parseQuantity, unitSize } from '../../model/units.ts';
import { judge } from '../../model/verdict.ts';
import { ExpressionFault, parseExpression, type Value } from '../expression/expression.ts';
import { studyMessage } from '../messages.ts';
import { LIMIT_STATE, UTILISATION, WEIGHT } from '../outline.ts';
import { findField } from './model-fields.ts';
import type { FieldBinder } from './parameter.ts';
import { refuse } from './refusal.ts';
import { tidy, toValue } from './values.ts';

/** When a value becomes known in the life of a variant. */
export const KNOWN = { atOnce: 0, withModel: 1, afterSolving: 2 } as const;

/** What is known of one variant so far. */
export interface Facts {
  /** By column; NaN until it is worked out. */
  values: number[];
  /** The model with the parameters set so far. */
  data: unknown;
  model?: Model;
  outcome?: Outcome;
}

/** A name or an expression. `read` throws `ExpressionFault` where the variant has no such value. */
export interface Term {
  known: number;
  unit: string;
  /** It was written in %, and is read as a fraction. */
  isShare?: boolean;
  read(facts: Facts): Value;
}

/** Columns that a study or its export adds, and the words of expressions. */
const RESERVED = [
  'variant',
  'status',
  'verdict',
  'cause',
  LIMIT_STATE,
  WEIGHT,
  'pi',
  'true',
  'false',
  'and',
  'or',
  'not',
];

const TAKE_OFF_UNITS = { concreteVolume: 'm³', steelMass: 'kg' };

const isWithin = (path: string, parent: string) => `${path}.`.startsWith(`${parent}.`);

export const checkColumn = (id: string) =>
  `${UTILISATION}.${id.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())}`;

function resultTerms(kind: string): [string, Term][] {
  const { outputs, checks } = KINDS[kind];
  const term = (name: string, known: number, unit: string, find: (facts: Facts) => number | null | undefined) => {
    const read = (facts: Facts) => {
      const value = find(facts) ?? NaN;
      if (Number.isFinite(value)) return value;
      throw new ExpressionFault(studyMessage(known === KNOWN.withModel ? 'no-take-off' : 'not-reported', { name }));
    };
    return [name, { known, unit, read }] satisfies [string, Term];
  };
  const ofCheck = (id: string, { outcome }: Facts) => {
    const found = outcome!.checks.filter((check) => check.id === id);
    return found.length === 0 ? NaN : Math.max(...found.map(({ utilisation }) => utilisation ?? NaN));
  };
  return [
    ...Object.entries(outputs).map(([name, dimension]) =>
      term(name, KNOWN.afterSolving, DIMENSIONS[dimension].unit, ({ outcome }) => outcome!.summary[name]?.value),
    ),
    ...(Object.entries(TAKE_OFF_UNITS) as [keyof typeof TAKE_OFF_UNITS, string][]).map(([name, unit]) =>
      term(name, KNOWN.withModel, unit, ({ model }) => model!.takeOff()[name]),
    ),
    term(UTILISATION, KNOWN.afterSolving, '', ({ outcome }) => judge(outcome!).utilisation),
    ...checks.map((id) => term(checkColumn(id), KNOWN.afterSolving, '', (facts) => ofCheck(id, facts))),
  ];
}

/** The names that expressions may use. Each expression sees those that were declared before it. */
export class Scope {
  /** What a run of the model gives. */
  readonly results: ReadonlyMap<string, Term>;
  private readonly declared = new Map<string, Term>();
  /** A parameter with no name of its own also goes by the end of its path, unless another ends alike. */
  private readonly nicknames = new Map<string, Term | null>();

  /** The binder's example has the fields that only the parameters give. */
  constructor(private readonly binder: FieldBinder) {
    this.results = new Map(binder.example ? resultTerms(binder.example.kind) : []);
  }

  declare(name: string, term: Term, place: Path): void {
    if (this.declared.has(name) || this.results.has(name) || RESERVED.includes(name)) {
      refuse(place, studyMessage('name-taken', { name }));
    }
    this.declared.set(name, term);
    const last = name.split('.').at(-1)!;
    if (last !== name) this.nicknames.set(last, this.nicknames.has(last) ? null : term);
  }

  /** Undefined for a name that means nothing. */
  find(name: string, place: Path): Term | undefined {
    const term = this.declared.get(name) ?? this.results.get(name) ?? this.nicknames.get(name);
    if (term === null) return refuse(place, studyMessage('ambiguous-name', { name }));
    return term ?? this.fieldTerm(name, place);
  }

  /** Refuses an expression that needs what is known later than `latest`, or a field that is still `unset`. */
  compile(text: string, place: Path, latest: number = KNOWN.afterSolving, unset: string[] = []): Term {
    const expression = parseExpression(text);
    if ('code' in expression) return refuse(place, expression);
    const terms = new Map(expression.names.map((name) => [name, this.find(name, place) ?? this.unknown(name, place)]));
    for (const [name, { known }] of terms) {
      if (known > latest)
        refuse(place, studyMessage(known === KNOWN.afterSolving ? 'after-solving' : 'circular', { name }));
      const isField = !this.declared.has(name) && !this.nicknames.has(name);
      const path = unset.find((one) => isField && (isWithin(one, name) || isWithin(name, one)));
      if (path !== undefined) refuse(place, studyMessage('derived-later', { path }));
    }
    const share = expression.names.find((name) => terms.get(name)!.isShare);
    const percentage = expression.names.find((name) => terms.get(name)!.unit === '%');
    if (share && percentage) refuse(place, studyMessage('share-and-percentage', { name: percentage, share }));
    return {
      known: Math.max(KNOWN.atOnce, ...[...terms.values()].map(({ known }) => known)),
      // Only a name by itself has a known unit.
      unit: terms.get(text.trim())?.unit ?? '',
      read: (facts) => expression.evaluate((name) => terms.get(name)!.read(facts)),
    };
  }

  private unknown(name: string, place: Path): never {
    const suggestion = nearestName(name, [...this.declared.keys(), ...this.results.keys(), ...this.nicknames.keys()]);
    return refuse(
      place,
      suggestion ? studyMessage('misspelt-name', { name, suggestion }) : studyMessage('unknown-name', { name }),
    );
  }

  private fieldTerm(path: string, place: Path): Term | undefined {
    if (!this.binder.example) return undefined;
    const { kind, data } = this.binder.example;
    const example = findField(kind, data, path);
    if ('code' in example)
      return path.includes('.') && !path.startsWith(UTILISATION) ? refuse(place, example) : undefined;
    if (example.value === undefined) refuse(place, studyMessage('field-not-given', { path }));
    const read = (facts: Facts): Value => {
      const field = findField(kind, facts.data, path);
      if ('code' in field) throw new ExpressionFault(field);
      const { value, dimension } = field;
      if (value === undefined) throw new ExpressionFault(studyMessage('field-not-given', { path }));
      const parsed = dimension && typeof value === 'string' ? parseQuantity(value, dimension) : undefined;
      return parsed && 'value' in parsed ? tidy(parsed.value / unitSize(dimension!)) : toValue(value);
    };
    return { known: KNOWN.atOnce, unit: example.dimension ? DIMENSIONS[example.dimension].unit : '', read };
  }
}
