import { describe, expect, it } from 'vitest';
import { normalQuantile } from '../../numerics/normal.ts';
import type { Conclusion, Method } from '../outline.ts';
import type { Row, State } from '../rows.ts';
import { randomPoints } from '../sampling/points.ts';
import { ask, codesOf, column, outlineOf, range, tableOf } from './fixtures.ts';
import { wilson } from './intervals.ts';

/** Φ(−β), from tables. */
const TAIL = { 1: 0.1586553, 2: 0.02275013, 4: 3.167124e-5 };

const outline = (method: Method, output = 'limitState') =>
  outlineOf(method, [column('u', 'factor'), column(output), column('weight', 'weight')]);
const row = (value: number, state: State = 'passed'): Row => ({ state, values: [0, value, 1] });
const times = (count: number, one: Row): Row[] => Array(count).fill(one);
const form = (index: number | null, runs = 0): Conclusion => ({
  type: 'form',
  runs,
  index,
  probability: null,
  designPoint: [],
  cause: null,
});
const plain = (rows: Row[], output?: string) =>
  ask(tableOf(outline('monte-carlo', output), rows), { reliability: {} }).reliability!;
const weighted = (rows: Row[], conclusion: Conclusion | null, reliability = {}) =>
  ask(tableOf(outline('form'), rows), { reliability }, { conclusion }).reliability!;

/** The limit state β − u, with u drawn around `shift`. */
function sample(
  seed: number,
  count: number,
  beta: number,
  shift: number,
  excludes?: (u: number, v: number) => boolean,
) {
  return range(count)
    .map(randomPoints(seed, 2))
    .map(([p, v]): Row => {
      const u = shift + normalQuantile(p);
      return {
        state: excludes?.(u, v) ? 'excluded' : 'passed',
        values: [u, beta - u, Math.exp(shift * (shift / 2 - u))],
      };
    });
}

function expectCoverage(run: (seed: number) => ReturnType<typeof plain>, exact: number) {
  const intervals = range(150).map((seed) => run(seed).probabilityInterval!);
  const share = intervals.filter(([low, high]) => low <= exact && exact <= high).length / 150;
  expect(share).toBeGreaterThan(0.95 - 3 * Math.sqrt((0.95 * 0.05) / 150));
  expect(share).toBeLessThan(1);
}

it('has Wilson’s interval where the score test is at its limit', () => {
  for (const p of wilson(7, 50)) expect(Math.abs(7 / 50 - p) / Math.sqrt((p * (1 - p)) / 50)).toBeCloseTo(1.959964, 6);
});

describe('Monte Carlo', () => {
  it('finds the index of a linear limit state', () => {
    const found = plain(sample(1, 40_000, 2, 0));
    expect(found.index).toBeCloseTo(2, 1);
    expect(found.indexInterval![0]).toBeLessThan(found.index!);
    expect(found.history.at(-1)).toMatchObject({ samples: 40_000, probability: found.probability });
    expect(found.notes).toEqual([]);
    expectCoverage((seed) => plain(sample(seed, 1000, 2, 0)), TAIL[2]);
  });

  it('gives a bound when nothing fails', () => {
    const found = plain(times(1000, row(1)));
    expect(found).toMatchObject({ probability: 0, index: null, indexInterval: [expect.any(Number), null] });
    expect(found.probabilityInterval![1]).toBeCloseTo(3.8415 / 1003.8415, 6);
    expect(codesOf(found)).toEqual(['no-failures']);
  });

  it('counts the unresolved as failures, and the excluded not at all', () => {
    const others = (['not-converged', 'invalid', 'broken', 'excluded'] as const).map((state) => row(1, state));
    const found = plain([...times(5, row(1, 'failed')), row(0), row(NaN), ...others]);
    expect(found).toMatchObject({ samples: 10, failures: 5, unresolved: 4, probability: 0.5, leastProbability: 0.1 });
    expect(codesOf(found)).toEqual(['few-failures', 'unresolved', 'conditional']);
  });

  it('takes a failed check for the event where there is no limit state, and says that it is no collapse', () => {
    const found = plain([row(-1), row(-1), row(1, 'failed'), row(1, 'unchecked')], 'y');
    expect(found).toMatchObject({ probability: 0.5, leastProbability: 0.25 });
    expect(codesOf(found)).toContain('design-check');
  });

  it('does not take a value at a given limit to be past it', () => {
    const table = tableOf(outline('sobol', 'y'), [row(-1), row(0), row(1), row(2)]);
    const share = (fails: 'below' | 'above') =>
      ask(table, { reliability: { event: { column: 'y', fails, limit: 0 } } }).reliability!.probability;
    expect([share('below'), share('above')]).toEqual([0.25, 0.5]);
  });

  it('is not swayed by the variants that finish first', () => {
    const table = tableOf(outline('monte-carlo'), [row(-1), row(1)]);
    table.put({ first: 3, rows: times(50, row(1)) });
    const found = ask(table, { reliability: {} }).reliability!;
    expect([found.probability, codesOf(found)]).toEqual([0.5, ['few-failures', 'prefix']]);
  });

  it('counts only A and B of Saltelli’s groups, and refuses a grid', () => {
    const rows = [1, -1, -1, 1, 1, -1].map((value) => row(value));
    const under = (method: Method) => ask(tableOf(outline(method), rows), { reliability: {} }).reliability!;
    expect(under('saltelli')).toMatchObject({ samples: 4, failures: 1 });
    expect(under('grid')).toMatchObject({ estimator: null, probability: null });
  });
});

describe('importance sampling', () => {
  it('finds a small probability, without the runs that sought the design point', () => {
    const found = weighted([...times(9, row(-1)), ...sample(1, 4000, 4, 4)], form(4, 9));
    expect(found).toMatchObject({ estimator: 'importance-sampling', samples: 4000 });
    expect(codesOf(found)).toEqual(['one-design-point']);
    expect(found.index).toBeCloseTo(4, 1);
    expectCoverage((seed) => weighted(sample(seed, 400, 4, 4), form(4)), TAIL[4]);
  });

  it('finds a large one, where the mean fails', () => {
    expectCoverage((seed) => weighted(sample(seed, 400, -4, -4), form(-4)), 1 - TAIL[4]);
  });

  it.each([
    ['part of the failures', 1, (u: number) => u > 2, (TAIL[1] - TAIL[2]) / (1 - TAIL[2])],
    ['most of everything', 1, (_: number, v: number) => v > 0.3, TAIL[1]],
    ['half of the failures and little else', 4, (u: number, v: number) => u > 4 && v > 0.5, TAIL[4] / (2 - TAIL[4])],
  ])('is conditional on a constraint that excludes %s', (_, beta, excludes, exact) => {
    expectCoverage((seed) => weighted(sample(seed, 600, beta, beta, excludes), form(beta)), exact);
  });

  it('waits for the design point, and is plain without one', () => {
    const rows = [row(-1), row(1)];
    expect(codesOf(weighted(rows, null))).toEqual(['seeking-design-point']);
    expect(weighted(rows, form(null))).toMatchObject({ estimator: 'monte-carlo', probability: 0.5 });
  });

  it('gives no bound for an event that the sample never met', () => {
    const found = weighted(sample(1, 100, 4, 4), form(4), { event: { column: 'u', fails: 'below', limit: -1 } });
    expect([found.probabilityInterval, codesOf(found)]).toEqual([
      [0, 1],
      ['no-weighted-failures', 'other-event'],
    ]);
  });

  it('refuses a sample that lacks a weight', () => {
    expect(codesOf(weighted([row(-1), { state: 'broken', values: [] }], form(4)))).toEqual(['no-weight']);
  });
});
