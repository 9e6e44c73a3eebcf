import { normalCdf, normalQuantile } from '../../numerics/normal.ts';
import type { Factor } from '../definition/factor.ts';
import { refuse } from '../definition/refusal.ts';
import type { StudyInput } from '../definition/schema.ts';
import { studyMessage } from '../messages.ts';
import { correlate } from '../sampling/correlation.ts';

/** The joint distribution of the factors, as maps from independent variables to the factors' values. */
export interface Population {
  fromUniform(point: number[]): number[];
  fromNormal(point: number[]): number[];
}

function mixer(factors: Factor[], correlations: StudyInput['correlations']): (point: number[]) => number[] {
  const random = factors.filter(({ marginal }) => marginal);
  const seen = new Set<string>();
  const pairs = correlations.map(({ between, coefficient }, i) => {
    const place = ['correlations', i, 'between'];
    const [a, b] = between.map((name) => {
      const found = random.filter(({ id }) => id === name || id.endsWith(`.${name}`));
      return found.length === 1 ? random.indexOf(found[0]) : refuse(place, studyMessage('not-random'));
    });
    if (a === b) refuse(place, studyMessage('not-random'));
    if (seen.has(`${a} ${b}`)) refuse(place, studyMessage('correlation-twice'));
    seen.add(`${a} ${b}`).add(`${b} ${a}`);
    return { a, b, coefficient };
  });
  const joint = correlate(
    random.map(({ marginal }) => marginal!),
    pairs,
  );
  if ('notDefinite' in joint) return refuse(['correlations'], studyMessage('correlation-contradicts'));
  if ('unreachable' in joint) {
    const { unreachable, least, most } = joint;
    return refuse(
      ['correlations', unreachable, 'coefficient'],
      studyMessage('correlation-unreachable', { least, most }),
    );
  }
  return (point) => {
    const mixed = joint.mix(point.filter((_, i) => factors[i].marginal));
    return point.map((z, i) => (factors[i].marginal ? mixed.shift()! : z));
  };
}

/** Listed values are equally likely. */
export function populationOf(factors: Factor[], correlations: StudyInput['correlations']): Population {
  const pick = (levels: number[], p: number) => levels[Math.min(Math.floor(p * levels.length), levels.length - 1)];
  const mix = correlations.length > 0 ? mixer(factors, correlations) : undefined;
  const fromNormal = (point: number[]) =>
    (mix?.(point) ?? point).map((z, i) => factors[i].marginal?.fromNormal(z) ?? pick(factors[i].levels!, normalCdf(z)));
  const independent = (point: number[]) =>
    point.map((p, i) => factors[i].marginal?.fromUniform(p) ?? pick(factors[i].levels!, p));
  return { fromNormal, fromUniform: mix ? (point) => fromNormal(point.map(normalQuantile)) : independent };
}
