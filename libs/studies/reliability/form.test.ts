import { expect, test } from 'vitest';
import { normalCdf, normalQuantile } from '../../numerics/normal.ts';
import { marginalOf } from '../sampling/distributions.ts';
import { randomPoints } from '../sampling/points.ts';
import { findDesignPoint, mostFormRuns } from './form.ts';
import { importanceSample } from './importance.ts';

type Margin = (u: number[]) => number;

function search(g: Margin, dimensions = 2) {
  const steps = findDesignPoint(dimensions);
  let runs = 0;
  let step = steps.next();
  for (; !step.done; step = steps.next(step.value.map(g))) runs += step.value.length;
  expect(runs).toBeLessThanOrEqual(mostFormRuns(dimensions));
  return step.value;
}

function found(g: Margin, dimensions = 2) {
  const result = search(g, dimensions);
  if ('code' in result) throw new Error(result.message);
  return result;
}

/** 1 − S/R, with both lognormal. */
function loadOverResistance(meanLoad: number): { g: Margin; index: number } {
  const resistance = marginalOf({ type: 'lognormal', mean: 100, deviation: 10 });
  const load = marginalOf({ type: 'lognormal', mean: meanLoad, deviation: 0.25 * meanLoad });
  return {
    g: ([r, s]) => 1 - load.fromNormal(s) / resistance.fromNormal(r),
    index: Math.log((100 / meanLoad) * Math.sqrt(1.0625 / 1.01)) / Math.sqrt(Math.log(1.01 * 1.0625)),
  };
}

test.each([3, 9, 0, -1.5])('a plane at β = %d', (index) => {
  const near = (values: number[]) => values.map((value) => expect.closeTo(value, 9));
  expect(found(([a, b]) => 50 * (index + 0.6 * a - 0.8 * b), 3)).toEqual({
    index: expect.closeTo(index, 9),
    point: near([-0.6 * index, 0.8 * index, 0]),
    alphas: near([0.6, -0.8, 0]),
  });
});

test.each([20, 40, 160])('lognormal resistance against a lognormal load of %d', (meanLoad) => {
  const { g, index } = loadOverResistance(meanLoad);
  expect(found(g).index).toBeCloseTo(index, 3);
});

test.each<[string, Margin, number]>([
  ['a disc of failure', ([a, b]) => Math.hypot(a - 3, b - 4) - 2, 3],
  ['a safe disc', ([a, b]) => 16 - (a + 0.6) ** 2 - (b - 0.8) ** 2, 3],
  ['a saddle straight ahead', ([a, b]) => 3 - a - 0.5 * b * b, Math.sqrt(5)],
  ['a ridge between two modes', ([a, b]) => Math.min(3 - a, 3 - b), 3],
  ['a nearer mode that does not govern at the origin', ([a, b]) => Math.min(0.4 - 0.1 * a, 0.9 - 0.3 * b), 3],
  ['a kink just before the limit', ([a, b]) => Math.min(1.5 - 0.4 * a - 0.3 * b, 5.85 - 1.6 * a - 1.2 * b), 2.925],
  ['a jump on the way', ([a, b]) => 1 - 0.16 * a - 0.12 * b - (a > 1 ? 0.3 : 0), 3.5],
])('%s', (_, g, index) => {
  expect(found(g).index).toBeCloseTo(index, 2);
});

test('noise of 10⁻³ in the utilisation, with six variables', () => {
  const { g, index } = loadOverResistance(40);
  for (let seed = 0; seed < 30; seed++) {
    const noise = randomPoints(seed, 1);
    let run = 0;
    const noisy: Margin = (u) => 1 - (1 - g(u)) * (1 + 0.002 * (noise(run++)[0] - 0.5));
    expect(Math.abs(found(noisy, 6).index - index)).toBeLessThan(0.01);
  }
});

test.each<[string, (u: number[], margin: number) => boolean]>([
  ['just past the limit', (_, margin) => margin < -0.02],
  ['on one side of the origin', ([r]) => r > 0],
  ['in thin stripes', ([r, s]) => Math.sin(1000 * (r + 2 * s)) > 0.95],
])('no answers %s', (_, lost) => {
  const { g, index } = loadOverResistance(40);
  expect(found((u) => (lost(u, g(u)) ? NaN : g(u))).index).toBeCloseTo(index, 2);
});

test.each<[string, Margin]>([
  ['noStart', () => NaN],
  ['flat', () => 1],
  ['flat', () => 0],
  ['noAnswers', ([a]) => (a > 2 ? NaN : 3 - a)],
  ['outOfReach', ([a]) => 1 + Math.exp(a)],
  ['notConverged', ([a]) => 1 - 0.1 * a - (a > 2 ? 1 : 0)],
])('gives no point but the cause %s', (code, g) => {
  expect(search(g)).toMatchObject({ code: `form.${code}` });
});

test('importance sampling finds the probability past a parabola, which FORM overstates', () => {
  const g: Margin = ([a, b]) => 4 - a + 0.2 * b * b;
  let exact = 0;
  for (let b = -8; b <= 8; b += 0.125) {
    exact += (0.125 * Math.exp((-b * b) / 2) * normalCdf(-4 - 0.2 * b * b)) / Math.sqrt(2 * Math.PI);
  }
  const { point, index } = found(g);
  expect(normalCdf(-index) / exact).toBeGreaterThan(1.5);

  const [points, count] = [randomPoints(1, 2), 20_000];
  let estimate = 0;
  for (let i = 0; i < count; i++) {
    const { u, weight } = importanceSample(point, points(i).map(normalQuantile));
    if (g(u) <= 0) estimate += weight / count;
  }
  // One sample's coefficient of variation is below 3.
  expect(Math.abs(estimate / exact - 1)).toBeLessThan((3 * 3) / Math.sqrt(count));
});
