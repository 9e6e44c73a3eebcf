import type { Path } from '../../model/faults.ts';
import { formatNumber } from '../../model/message.ts';
import { inputMessage } from '../../model/messages.ts';
import { studyMessage } from '../messages.ts';
import { MAX_VARIANTS } from '../outline.ts';
import { type Marginal, marginalOf } from '../sampling/distributions.ts';
import type { Parameter } from './parameter.ts';
import { refuse } from './refusal.ts';
import type { ParameterInput } from './schema.ts';
import { labelOf, Scale, tidy } from './values.ts';
import { hasShare } from './written-units.ts';

/** A parameter that varies by itself: over `levels`, by a `marginal` distribution, or as a table says. */
export interface Factor extends Parameter {
  levels?: number[];
  marginal?: Marginal;
}

type Key = keyof ParameterInput;

const VALUE_KEYS = ['values', 'from', 'to', 'count', 'step', 'distribution', 'mean', 'deviation', 'cov'] as const;

/** Refuses the keys that say what values a parameter takes, other than those `allowed` beside `key`. */
export function allowOnly({ input, place }: Parameter, key: string, allowed: Key[]): void {
  const other = VALUE_KEYS.find((one) => input[one] !== undefined && !allowed.includes(one));
  if (other) refuse([...place, other], studyMessage('not-with', { key }));
}

const pathOf = ({ paths }: Parameter) => paths[0].join('.');

function amountAt(parameter: Parameter, key: Key, neededBy: string): number {
  const { input, place, scale } = parameter;
  if (scale.choices) refuse([...place, 'path'], studyMessage('field-not-number', { path: pathOf(parameter) }));
  if (input[key] === undefined) refuse([...place, key], studyMessage('needed-by', { key: neededBy }));
  return scale.read(input[key], [...place, key]);
}

function positive(value: number, place: Path): number {
  return value > 0 ? value : refuse(place, inputMessage('not-positive', { found: formatNumber(value) }));
}

function requireWhole(parameter: Parameter, value: number, place: Path): number {
  if (!parameter.field?.whole || Number.isInteger(value)) return value;
  return refuse(place, studyMessage('not-whole', { value, path: pathOf(parameter) }));
}

/** The levels that follow those that the parameter has `already`. */
export function listedLevels(parameter: Parameter, values: unknown[], place: Path, already: number[] = []): number[] {
  const seen = new Set(already);
  return values.map((given, i) => {
    const level = requireWhole(parameter, parameter.scale.read(given, [...place, i]), [...place, i]);
    if (seen.has(level)) refuse([...place, i], studyMessage('repeated-value', { value: labelOf(given).slice(0, 40) }));
    seen.add(level);
    return level;
  });
}

function ranged(parameter: Parameter): Factor {
  const { input, place, field } = parameter;
  const spacing = input.count === undefined ? 'step' : 'count';
  if (input.distribution) allowOnly(parameter, 'distribution: uniform', ['distribution', 'from', 'to']);
  else allowOnly(parameter, input[spacing] === undefined ? 'from' : spacing, ['from', 'to', spacing]);
  const from = amountAt(parameter, 'from', input.distribution ? 'distribution: uniform' : 'to');
  const to = amountAt(parameter, 'to', 'from');
  if (to <= from) refuse([...place, 'to'], studyMessage('not-ascending'));
  if (input[spacing] === undefined && !field?.whole) {
    return { ...parameter, marginal: marginalOf({ type: 'uniform', from, to }) };
  }

  const at = [...place, spacing];
  const step = input.step === undefined ? 1 : positive(amountAt(parameter, 'step', ''), at);
  const gaps = input.count === undefined ? Math.round((to - from) / step) : input.count - 1;
  if (input.count === undefined && (gaps === 0 || Math.abs((to - from) / step - gaps) > 1e-6)) {
    refuse(at, studyMessage('step-misses-end', { from, to, nearest: tidy(from + Math.max(gaps, 1) * step) }));
  }
  if (gaps >= MAX_VARIANTS) refuse(at, tooLarge(gaps + 1));
  const level = (i: number) => requireWhole(parameter, tidy((from * (gaps - i) + to * i) / gaps), at);
  return { ...parameter, levels: Array.from({ length: gaps + 1 }, (_, i) => level(i)) };
}

function distributed(parameter: Parameter, type: 'normal' | 'lognormal' | 'gumbel'): Factor {
  const { input, place, field } = parameter;
  const key = `distribution: ${type}`;
  allowOnly(parameter, key, ['distribution', 'mean', 'deviation', 'cov']);
  if (field?.whole) refuse([...place, 'distribution'], studyMessage('whole-distribution', { path: pathOf(parameter) }));
  if ((input.deviation === undefined) === (input.cov === undefined)) refuse(place, studyMessage('needs-spread'));
  if (input.mean === undefined && parameter.hasManyValues) {
    refuse([...place, 'mean'], studyMessage('needs-mean', { name: parameter.id }));
  }
  const given = input.mean ?? (field?.value as ParameterInput['mean']);
  const mean = amountAt({ ...parameter, input: { mean: given } }, 'mean', key);
  if (type === 'lognormal') positive(mean, [...place, 'mean']);
  if (input.cov === undefined) {
    const takesShares = field ? field.dimension === 'ratio' || field.dimension === 'percentage' : hasShare(given);
    if (hasShare(input.deviation) && !takesShares) {
      refuse([...place, 'deviation'], studyMessage('deviation-in-percent', { text: input.deviation! }));
    }
    const deviation = positive(amountAt(parameter, 'deviation', key), [...place, 'deviation']);
    return { ...parameter, marginal: marginalOf({ type, mean, deviation }) };
  }
  const at = [...place, 'cov'];
  const cov = positive(new Scale('ratio').read(input.cov, at), at);
  if (cov > 3) refuse(at, studyMessage('cov-in-percent', { found: cov }));
  return { ...parameter, marginal: marginalOf({ type, mean, deviation: positive(cov * Math.abs(mean), at) }) };
}

export function readFactor(parameter: Parameter): Factor {
  const { values, distribution, from, to } = parameter.input;
  if (values) {
    allowOnly(parameter, 'values', ['values']);
    return { ...parameter, levels: listedLevels(parameter, values, [...parameter.place, 'values']) };
  }
  if (distribution && distribution !== 'uniform') return distributed(parameter, distribution);
  if (distribution ?? (from ?? to) !== undefined) return ranged(parameter);
  return refuse(parameter.place, studyMessage('needs-values'));
}

const grouped = (count: number) => count.toLocaleString('en');

export const tooLarge = (size: number) =>
  studyMessage('too-large', { size: grouped(size), limit: grouped(MAX_VARIANTS) });
