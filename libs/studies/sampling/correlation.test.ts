import { expect, test } from 'vitest';
import { normalQuantile } from '../../numerics/normal.ts';
import { correlate, type Pair } from './correlation.ts';
import { type Marginal, marginalOf } from './distributions.ts';
import { sobolPoints } from './points.ts';

const lognormal = (deviation: number) => marginalOf({ type: 'lognormal', mean: 1, deviation });
const normal = marginalOf({ type: 'normal', mean: 30_000, deviation: 2 });
const uniform = marginalOf({ type: 'uniform', from: 2, to: 5 });
const pair = (a: number, b: number, coefficient: number): Pair => ({ a, b, coefficient });

function mixer(marginals: Marginal[], pairs: Pair[]) {
  const result = correlate(marginals, pairs);
  if (!('mix' in result)) throw new Error(JSON.stringify(result));
  return result.mix;
}

test.each([-0.4, 0, 0.3, 0.85])('the normal correlation behind %d has its closed forms', (rho) => {
  const behind = (a: Marginal, b: Marginal) => mixer([a, b], [pair(0, 1, rho)])([1, 0])[1];
  const logs = Math.log1p(rho * 0.3 * 1.2) / Math.sqrt(Math.log1p(0.3 ** 2) * Math.log1p(1.2 ** 2));
  expect(behind(lognormal(0.3), lognormal(1.2))).toBeCloseTo(logs, 9);
  expect(behind(uniform, uniform)).toBeCloseTo(2 * Math.sin((Math.PI * rho) / 6), 9);
  expect(behind(normal, normal)).toBeCloseTo(rho, 9);
});

test('samples have the wanted coefficients, and a variable in no pair is untouched', () => {
  const marginals = [marginalOf({ type: 'gumbel', mean: 10, deviation: 4 }), normal, lognormal(0.5), uniform];
  const pairs = [pair(2, 0, 0.7), pair(0, 3, -0.5)];
  const mix = mixer(marginals, pairs);
  expect(mix([1, 0.37, -2, 3])[1]).toBe(0.37);

  const points = sobolPoints(1, 4);
  const rows = Array.from({ length: 2 ** 14 }, (_, i) => mix(points(i).map(normalQuantile)));
  const standardised = marginals.map((marginal, axis) => {
    const values = rows.map((row) => marginal.fromNormal(row[axis]));
    const mean = values.reduce((sum, value) => sum + value) / values.length;
    const size = Math.hypot(...values.map((value) => value - mean));
    return values.map((value) => (value - mean) / size);
  });
  for (const { a, b, coefficient } of [...pairs, pair(2, 3, 0)]) {
    expect(standardised[a].reduce((sum, value, i) => sum + value * standardised[b][i], 0)).toBeCloseTo(coefficient, 2);
  }
});

test('a coefficient that two distributions cannot have is named, with their range', () => {
  expect(correlate([normal, lognormal(1), lognormal(1)], [pair(0, 1, 0.1), pair(1, 2, -0.6)])).toEqual({
    unreachable: 1,
    least: expect.closeTo(-0.5, 9),
    most: expect.closeTo(1, 9),
  });
  expect(correlate([normal, lognormal(0)], [pair(0, 1, 0.1)])).toMatchObject({ unreachable: 0 });
});

test('coefficients that contradict each other, or are perfect, are not definite', () => {
  expect(correlate([normal, normal, normal], [pair(0, 1, 0.8), pair(1, 2, 0.8)])).toEqual({ notDefinite: true });
  expect(correlate([normal, normal], [pair(0, 1, 1)])).toEqual({ notDefinite: true });
});
