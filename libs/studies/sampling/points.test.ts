import { describe, expect, test } from 'vitest';
import { keyedPermutation } from './permutation.ts';
import { latinHypercube, type Points, randomPoints, sobolPoints } from './points.ts';
import { randomBits, threefry } from './random-bits.ts';
import { sobolDigits } from './sobol.ts';

const first = <T>(count: number, item: (index: number) => T) => Array.from({ length: count }, (_, i) => item(i));

/** Pearson's χ² against equal cells, in standard deviations above its mean. */
function unevenness(cells: number[], count: number): number {
  const hits = new Array<number>(count).fill(0);
  for (const cell of cells) hits[cell]++;
  const mean = cells.length / count;
  return (hits.reduce((sum, hit) => sum + (hit - mean) ** 2 / mean, 0) - (count - 1)) / Math.sqrt(2 * (count - 1));
}

const cellOf = ([x, y]: number[], across = 8, up = 8) => Math.floor(x * across) * up + Math.floor(y * up);

test('Threefry gives the known answers of Random123', () => {
  expect(threefry(0, 0)(0, 0)).toEqual([0x6b200159, 0x99ba4efe]);
  expect(threefry(0x13198a2e, 0x03707344)(0x243f6a88, 0x85a308d3)).toEqual([0xc4923a9c, 0x483df7a0]);
});

describe.each<[string, (seed: number, dimensions: number) => Points]>([
  ['random', randomPoints],
  ['Latin hypercube', (seed, dimensions) => latinHypercube(seed, dimensions, 1_000_000)],
  ['Sobol', sobolPoints],
])('%s points', (_, make) => {
  test('depend on every part of the seed, and not on the order of asking', () => {
    const points = make(7, 100);
    const last = points(999_999);
    points(3);
    expect(points(999_999)).toEqual(last);
    expect(last.filter((x) => x > 0 && x < 1)).toHaveLength(100);
    expect(new Set([7, 7 + 2 ** 32, 7 + 2 ** 52, 2 ** 53 - 1].map((seed) => make(seed, 1)(0)[0])).size).toBe(4);
  });

  test('fill the square evenly from the start', () => {
    expect(
      unevenness(
        first(4000, make(1, 2)).map((point) => cellOf(point)),
        64,
      ),
    ).toBeLessThan(4);
  });

  test('are independent between neighbouring seeds', () => {
    const cells = first(2000, (seed) => cellOf([make(seed, 1)(5)[0], make(seed + 1, 1)(5)[0]]));
    expect(Math.abs(unevenness(cells, 64))).toBeLessThan(4);
  });

  test('refuse a bad seed or index', () => {
    expect(() => make(0.5, 1)).toThrow(RangeError);
    expect(() => make(1, 1)(-1)).toThrow(RangeError);
  });
});

test.each([1, 2, 3, 257, 1040, 70_001])('a Latin hypercube of %d has one point in each stratum', (count) => {
  const points = latinHypercube(3, 2, count);
  const all = first(count, points);
  for (const axis of [0, 1]) expect(new Set(all.map((point) => Math.floor(point[axis] * count))).size).toBe(count);
  expect(() => points(count)).toThrow(RangeError);
});

test('every shuffle of four is equally likely', () => {
  const keys = randomBits(1, 'strata');
  const shuffles = first(4800, (key) => first(4, keyedPermutation(keys(key, 0), 4)).join(''));
  const kinds = [...new Set(shuffles)];
  expect(kinds).toHaveLength(24);
  expect(
    unevenness(
      shuffles.map((shuffle) => kinds.indexOf(shuffle)),
      24,
    ),
  ).toBeLessThan(4);
});

test.each([
  [1000, [7200, 3168, 16992, 29472, 29920, 6112, 8160]],
  [30001, [19193, 31965, 21295, 20905, 15251, 20763, 9395]],
])("plain Sobol point %d is SciPy's, in units of 2⁻¹⁵", (index, expected) => {
  expect([0, 1, 2, 7, 40, 99, 255].map((dimension) => sobolDigits(dimension)(index) / 2 ** 15)).toEqual(expected);
});

test('scrambling keeps one Sobol point in each elementary box', () => {
  const points = first(1024, sobolPoints(9, 100));
  for (let across = 1; across <= 1024; across *= 2) {
    expect(new Set(points.map((point) => cellOf(point, across, 1024 / across))).size).toBe(1024);
  }
  expect(new Set(points.map((point) => Math.floor(point[99] * 1024))).size).toBe(1024);
});

test("the variance of the mean of x is Owen's 1/(12·n³), which a mere digital shift would miss", () => {
  const errors = first(400, (seed) => first(64, sobolPoints(seed, 1)).reduce((sum, [x]) => sum + x / 64, -0.5));
  const variance = errors.reduce((sum, error) => sum + error ** 2 / 400, 0);
  expect(Math.abs(variance * 12 * 64 ** 3 - 1)).toBeLessThan(4 * Math.sqrt(2 / 400));
});
