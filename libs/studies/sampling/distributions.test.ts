import { expect, test } from 'vitest';
import { normalCdf } from '../../numerics/normal.ts';
import { type Distribution, marginalOf } from './distributions.ts';

test.each<Distribution>([
  { type: 'normal', mean: 100, deviation: 20 },
  { type: 'lognormal', mean: 100, deviation: 20 },
  { type: 'gumbel', mean: 100, deviation: 20 },
  { type: 'uniform', from: 100 - 20 * Math.sqrt(3), to: 100 + 20 * Math.sqrt(3) },
])('a $type variable has its own mean and deviation, by either route', (spec) => {
  const marginal = marginalOf(spec);
  let [mean, variance] = [0, 0];
  for (let z = -12; z <= 12; z += 0.25) {
    const weight = (0.25 * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI);
    mean += weight * marginal.fromNormal(z);
    variance += weight * (marginal.fromNormal(z) - 100) ** 2;
  }
  expect(mean).toBeCloseTo(100, 9);
  expect(variance).toBeCloseTo(400, 8);
  for (const z of [-4, 0, 2]) expect(marginal.fromUniform(normalCdf(z))).toBeCloseTo(marginal.fromNormal(z), 9);
});

test("Gumbel's tails are those of SciPy's gumbel_r, also where Φ(z) rounds to 1", () => {
  const load = marginalOf({ type: 'gumbel', mean: 100, deviation: 20 });
  expect(load.fromUniform(0.98)).toBeCloseTo(151.84551765313796, 10);
  expect(load.fromNormal(9)).toBeCloseTo(771.3335019973041, 10);
  expect(load.fromNormal(-9)).toBeCloseTo(32.12087161949191, 10);
});
