import { describe, expect, it } from 'vitest';
import { normalQuantile } from '../../numerics/normal.ts';
import type { Method, Outline } from '../outline.ts';
import type { Row } from '../rows.ts';
import { type Points, randomPoints, sobolPoints } from '../sampling/points.ts';
import { ask, codesOf, column, outlineOf, range, tableOf } from './fixtures.ts';
import type { Sensitivity } from './indices.ts';
import { Table } from './table.ts';

const { PI, sin, abs } = Math;

/** With a = 7 and b = 0.1, on [−π, π]³. */
const ishigami = (() => {
  const [v1, v2, v13] = [(1 + (0.1 * PI ** 4) / 5) ** 2 / 2, 49 / 8, (8 * 0.01 * PI ** 8) / 225];
  const shares = (parts: number[]) => parts.map((part) => part / (v1 + v2 + v13));
  return {
    name: 'Ishigami',
    f(u: number[]) {
      const [x, y, z] = u.map((one) => PI * (2 * one - 1));
      return sin(x) + 7 * sin(y) ** 2 + 0.1 * z ** 4 * sin(x);
    },
    first: shares([v1, v2, 0]),
    total: shares([v1 + v13, v2, v13]),
  };
})();

const gFunction = (() => {
  const a = [0, 1, 9];
  const parts = a.map((one) => 1 / 3 / (1 + one) ** 2);
  const product = parts.reduce((all, part) => all * (1 + part), 1);
  return {
    name: 'Sobol’s g',
    f: (u: number[]) => u.reduce((all, one, i) => (all * (abs(4 * one - 2) + a[i])) / (1 + a[i]), 1),
    first: parts.map((part) => part / (product - 1)),
    total: parts.map((part) => (part * product) / (1 + part) / (product - 1)),
  };
})();

type Response = (x: number[]) => number;
const outline = (method: Method) => outlineOf(method, [...[...'abc'].map((id) => column(id, 'factor')), column('y')]);
const rowsOf = (points: number[][], f: Response) => points.map((x): Row => ({ state: 'passed', values: [...x, f(x)] }));
const groups = (points: Points, count: number) =>
  range(count).flatMap((g) => {
    const both = points(g);
    const [a, b] = [both.slice(0, 3), both.slice(3)];
    return [a, b, ...range(3).map((i) => a.with(i, b[i]))];
  });
const indices = (described: Outline, rows: Row[], size = rows.length) =>
  ask(tableOf(described, rows), { sensitivity: { output: 'y' } }, { size }).sensitivity!;
const unsolved = (rows: Row[], every: number) =>
  rows.map((row, i): Row => (i % every === 0 ? { ...row, state: 'not-converged' } : row));

function expectNear({ factors }: Sensitivity, kind: 'first' | 'total', exact: number[], tolerance: number) {
  exact.forEach((value, i) => expect(abs(factors[i][kind]!.value - value)).toBeLessThan(tolerance));
}

const SEEDS = 150;
/** Three standard deviations below 95 %. */
const LEAST_COVERAGE = 0.95 - 3 * Math.sqrt((0.95 * 0.05) / SEEDS);

function coverage(runs: Sensitivity[], kind: 'first' | 'total', exact: number[]) {
  const covers = ([low, high]: number[], value: number) => low <= value && value <= high;
  return exact.map((value, i) => runs.filter((run) => covers(run.factors[i][kind]!.interval!, value)).length / SEEDS);
}

describe.each([ishigami, gFunction])('the function of $name', ({ f, first, total }) => {
  it('has its indices by Saltelli’s method, whatever its mean', () => {
    const found = indices(
      outline('saltelli'),
      rowsOf(groups(sobolPoints(1, 6), 8192), (x) => 1e6 + f(x)),
    );
    expectNear(found, 'first', first, 0.01);
    expectNear(found, 'total', total, 0.01);
    expect(found).toMatchObject({ estimator: 'saltelli', used: 5 * 8192, notes: [] });
  });

  it('has its first-order indices from a plain sample', () => {
    const found = indices(outline('sobol'), rowsOf(range(16_384).map(sobolPoints(1, 3)), f));
    expectNear(found, 'first', first, 0.02);
    expect([found.factors[0].total, codesOf(found)]).toEqual([null, ['first-order-only']]);
  });

  it('lies within Saltelli’s intervals 95 times in 100', () => {
    const runs = range(SEEDS).map((seed) =>
      indices(outline('saltelli'), rowsOf(groups(randomPoints(seed, 6), 400), f)),
    );
    const shares = [...coverage(runs, 'first', first), ...coverage(runs, 'total', total)];
    expect(Math.min(...shares)).toBeGreaterThan(LEAST_COVERAGE);
    expect(shares.reduce((sum, share) => sum + share) / 6).toBeLessThan(0.98);
  });

  it('lies within the binned intervals at least as often', () => {
    const runs = range(SEEDS).map((seed) =>
      indices(outline('monte-carlo'), rowsOf(range(1000).map(randomPoints(seed, 3)), f)),
    );
    const shares = coverage(runs, 'first', first);
    expect(Math.min(...shares)).toBeGreaterThan(LEAST_COVERAGE);
    expect(shares[0]).toBeLessThan(0.995);
  });
});

describe('Saltelli’s method', () => {
  const rows = rowsOf(groups(randomPoints(1, 6), 300), ishigami.f);

  it('stops at the last whole group before a gap', () => {
    const table = new Table(outline('saltelli'));
    table.put({ first: 0, rows: rows.slice(0, 1003) });
    table.put({ first: 1100, rows: rows.slice(1100) });
    const found = ask(table, { sensitivity: { output: 'y' } }).sensitivity!;
    expect(found.factors).toEqual(indices(outline('saltelli'), rows.slice(0, 1000)).factors);
    expect(codesOf(found)).toEqual(['prefix']);
  });

  it('counts the groups that it leaves out, and refuses past a tenth', () => {
    expect(indices(outline('saltelli'), unsolved(rows, 51))).toMatchObject({
      used: 270 * 5,
      notes: [{ code: 'review.groups-left-out', params: { count: 30, total: 300 } }],
    });
    expect(codesOf(indices(outline('saltelli'), unsolved(rows, 49)))).toEqual(['too-many-groups-left-out']);
  });
});

describe('a plain sample', () => {
  const points = range(10_000).map(randomPoints(2, 3));

  it('gives a factor the share of those that are correlated with it', () => {
    const normals = points.map((u) => u.map(normalQuantile)).map(([a, b, c]) => [a, 0.6 * a + 0.8 * b, c]);
    const found = indices(
      { ...outline('monte-carlo'), correlated: true },
      rowsOf(normals, ([a]) => a),
    );
    expectNear(found, 'first', [1, 0.36, 0], 0.02);
    expect(found.factors[0].first.value).toBeCloseTo(1, 10);
    expect(codesOf(found)).toEqual(['correlated-factors']);
  });

  it('takes classes in no order', () => {
    const described = outline('monte-carlo');
    described.columns[0].labels = range(200).map(String);
    const rows = rowsOf(
      points.map(([a, b, c]) => [Math.floor(200 * a), b, c]),
      ([a, b]) => (a % 2) + b,
    );
    expectNear(indices(described, rows), 'first', [0.75, 0.25, 0], 0.02);
  });

  it('says what it leaves out, and refuses past a tenth', () => {
    const rows = rowsOf(points, ishigami.f);
    expect(codesOf(indices(outline('sobol'), unsolved(rows, 20)))).toContain('variants-left-out');
    expect(codesOf(indices(outline('sobol'), unsolved(rows, 9)))).toEqual(['too-many-variants-left-out']);
  });
});

describe('a grid', () => {
  // The levels of a and b have variances 1 and 2/3, so a + 3b + 3ab has the parts 1, 6 and 6.
  const points = [-1, 0, 1].flatMap((b) => [-1, 1].flatMap((a) => [5, 6].map((c) => [a, b, c])));
  const rows = rowsOf(points, ([a, b]) => 100 + a + 3 * b + 3 * a * b);

  it('has exact indices, in any order', () => {
    const found = indices(
      outline('grid'),
      rows.map((_, i) => rows[(5 * i) % 12]),
    );
    expectNear(found, 'first', [1 / 13, 6 / 13, 0], 1e-14);
    expectNear(found, 'total', [7 / 13, 12 / 13, 0], 1e-14);
    expect(found.factors[0].first.interval).toBeNull();
  });

  it('must be whole', () => {
    expect(codesOf(indices(outline('grid'), rows.slice(0, 8), 12))).toEqual(['grid-incomplete']);
    expect(codesOf(indices(outline('grid'), unsolved(rows, 12)))).toEqual(['grid-gaps']);
    expect(codesOf(indices(outline('grid'), rows.with(0, rows[1])))).toEqual(['grid-not-factorial']);
  });
});

it.each([
  ['table', 'chosen-variants'],
  ['form', 'chosen-variants'],
  ['search', 'chosen-variants'],
  ['grid', 'constant-output'],
  ['sobol', 'constant-output'],
  ['saltelli', 'constant-output'],
] as const)('gives no indices of rounding errors under %s', (method, code) => {
  const rows = rowsOf(groups(randomPoints(1, 6), 20), ([a]) => 7 + a + 0.1 - a);
  const found = indices(outline(method), rows);
  expect([found.estimator, found.factors, codesOf(found)]).toEqual([null, [], [code]]);
});
