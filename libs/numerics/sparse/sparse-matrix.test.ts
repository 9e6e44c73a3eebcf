import { afterEach, describe, expect, it } from 'vitest';
import { eliminate } from '../dense-ldl.ts';
import { useMachine } from './machine.ts';
import { fill, lattice, matrixOf, plate, type Sample } from './sample-structures.ts';
import { type Coupling, estimate, SparseMatrix, TooLarge } from './sparse-matrix.ts';
import { Xorshift } from './xorshift.ts';

const random = new Xorshift();
const uniform = () => random.next() / 2 ** 32;
const atRoot = ([i]: readonly number[]) => i === 0;

/** Groups with gaps and repeats, near each other or anywhere. */
function randomCouplings(size: number, widest: number, reach: number): Coupling[] {
  return Array.from({ length: 3 }, () => {
    const width = 1 + random.below(widest);
    const length = width * random.below(1 + Math.floor(size / width));
    const equation = (i: number) => (random.below(10) === 0 ? -1 : (i - (i % width) + random.below(reach)) % size);
    return { size: width, equations: new Int32Array(length).map((_, i) => equation(i)) };
  });
}

/** Fills the matrix with random blocks, and returns it as a dense one. */
function fillAtRandom(matrix: SparseMatrix, couplings: Coupling[], diagonal: (rowSum: number) => number) {
  const { size, options } = matrix;
  const dense = new Float64Array(size * size);
  matrix.clear();
  couplings.forEach(({ size: width, equations }, coupling) => {
    for (let group = 0; group < equations.length / width; group++) {
      const block = new Float64Array(width * width).map(uniform);
      matrix.addBlock(coupling, group, block);
      block.forEach((entry, k) => {
        const [i, j] = [Math.floor(k / width), k % width];
        const [row, column] = [equations[group * width + i], equations[group * width + j]];
        if (row >= 0 && column >= 0)
          dense[row * size + column] += options.symmetric && j > i ? block[j * width + i] : entry;
      });
    }
  });
  for (let i = 0; i < size; i++) {
    const value = diagonal(dense.subarray(i * size, (i + 1) * size).reduce((sum, entry) => sum + Math.abs(entry), 0));
    dense[i * size + i] += value;
    matrix.addDiagonal(i, value);
  }
  return dense;
}

/** Solves for the image of a known vector. */
function errorOfSolution(matrix: SparseMatrix, dense: Float64Array): number {
  const known = new Float64Array(matrix.size).map(uniform);
  const x = known.map((_, i) => known.reduce((sum, value, j) => sum + dense[i * matrix.size + j] * value, 0));
  expect(matrix.solve(x)).toBe(true);
  return x.reduce((most, value, i) => Math.max(most, Math.abs(value - known[i])), 0);
}

function denseMatrix(rows: number[][]): SparseMatrix {
  const matrix = new SparseMatrix(rows.length, [{ size: rows.length, equations: Int32Array.from(rows.keys()) }]);
  matrix.addBlock(0, 0, Float64Array.from(rows.flat()));
  return matrix;
}

describe.each([true, false])('symmetric: %s', (symmetric) => {
  it.each([0, 1, 2, 3, 5, 17, 64, 131, 330])('solves random matrices of size %i, filled again and again', (size) => {
    for (const [widest, reach] of [
      [4, 8],
      [9, size],
      [70, 90],
    ]) {
      const couplings = randomCouplings(size, widest, reach);
      const positions = widest === 9 ? undefined : new Float64Array(3 * size).map(uniform);
      const matrix = new SparseMatrix(size, couplings, { symmetric, positions });
      for (let filling = 0; filling < 3; filling++) {
        const dense = fillAtRandom(matrix, couplings, (rowSum) => rowSum + 1);
        expect(matrix.factorise()).toEqual({ negatives: 0, lost: -1 });
        expect(errorOfSolution(matrix, dense)).toBeLessThan(1e-13);
      }
    }
  });

  it('solves indefinite matrices whose pivots grow', () => {
    const couplings = randomCouplings(200, 9, 30);
    const matrix = new SparseMatrix(200, couplings, { symmetric });
    const dense = fillAtRandom(matrix, couplings, uniform);
    const { negatives, lost } = matrix.factorise();
    expect(lost).toBe(-1);
    expect(errorOfSolution(matrix, dense)).toBeLessThan(1e-10);
    if (symmetric) expect(negatives).toBe(eliminate(dense, 200));
  });

  it('finds a wall that can turn about a pin', () => {
    const wall = lattice([20, 20, 0], ([i, j]) => i + j === 0);
    const { lost } = fill(matrixOf(wall, symmetric), wall).factorise();
    // A node moves across its line to the pin.
    expect(wall.positions[3 * lost + 1 - (lost % 2)]).toBeGreaterThan(0);
  });
});

it('counts the eigenvalues below a shift', () => {
  // Those of the second difference are 2 − 2 cos(kπ / (n + 1)), so a third lie below 1.
  const size = 301;
  const equations = Int32Array.from({ length: 2 * size + 2 }, (_, i) => (Math.ceil(i / 2) % (size + 1)) - 1);
  const matrix = new SparseMatrix(size, [{ size: 2, equations }]);
  for (let i = 0; i <= size; i++) matrix.addBlock(0, i, Float64Array.of(1, -1, -1, 1));
  for (let i = 0; i < size; i++) matrix.addDiagonal(i, -1);
  expect(matrix.factorise()).toEqual({ negatives: 100, lost: -1 });
});

it('solves past a zero pivot of a regular matrix', () => {
  const matrix = denseMatrix([
    [0, 2],
    [2, 0],
  ]);
  const x = Float64Array.of(6, 2);
  expect(matrix.factorise()).toEqual({ negatives: 1, lost: -1 });
  expect(matrix.solve(x)).toBe(true);
  expect([...x]).toEqual([expect.closeTo(1, 13), expect.closeTo(3, 13)]);
});

it('refines away the growth after a tiny pivot', () => {
  const matrix = denseMatrix([
    [1e-11, 1, 1],
    [1, 1, 2],
    [1, 2, 5],
  ]);
  const x = Float64Array.of(2 + 1e-11, 4, 8);
  expect(matrix.factorise()).toEqual({ negatives: 1, lost: -1 });
  expect(matrix.solve(x)).toBe(true);
  for (const value of x) expect(value).toBeCloseTo(1, 12);
});

it('gives no solution where refinement fails, or a number is not finite', () => {
  // The factor is that of another matrix, which stands for one that growth has spoilt.
  const matrix = denseMatrix([
    [1, 2],
    [2, 1],
  ]);
  const x = Float64Array.of(2, 4);
  matrix.factorise();
  matrix.addDiagonal(0, 50);
  expect([matrix.solve(x), ...x]).toEqual([false, 2, 4]);
  expect(
    denseMatrix([
      [1, NaN],
      [NaN, 1],
    ]).factorise().lost,
  ).not.toBe(-1);
  const unit = denseMatrix([[1]]);
  unit.factorise();
  expect(unit.solve(Float64Array.of(Infinity))).toBe(false);
});

it('names an equation that nothing holds', () => {
  const matrix = new SparseMatrix(500, []);
  for (let i = 0; i < 500; i++) if (i !== 321) matrix.addDiagonal(i, 1);
  expect(matrix.factorise().lost).toBe(321);
});

describe('a mechanism', () => {
  const ties = (cell: number) => (cell % 17 === 0 ? 1e5 : 1);
  const softRoot = (cell: number) => (cell % 60 < 2 ? 1e-6 : ties(cell));
  const lostOf = (sample: Sample, stiffness?: (cell: number) => number) =>
    fill(matrixOf(sample), sample, stiffness).factorise().lost;

  it.each([2, 20, 182])('is found in a hinged plate of %i cells a side', (cells) => {
    expect(lostOf(plate(cells, cells, ([i], direction) => i + direction === 0))).not.toBe(-1);
  });

  it('is found beside stiff ties, and in a block on a line', () => {
    expect(
      lostOf(
        lattice([60, 60, 0], ([i, j]) => i + j === 0),
        ties,
      ),
    ).not.toBe(-1);
    expect(lostOf(lattice([9, 5, 5], ([i, j]) => i + j === 0))).not.toBe(-1);
  });

  it('is not found in a thin plate, a slender strip, or a tied wall on a soft root', () => {
    expect(lostOf(plate(60, 60, atRoot, 1000))).toBe(-1);
    expect(lostOf(lattice([2000, 2, 0], atRoot))).toBe(-1);
    expect(lostOf(lattice([60, 60, 0], atRoot), softRoot)).toBe(-1);
  });
});

describe('the estimate', () => {
  afterEach(() => useMachine({ freeBytes: () => Infinity }));

  it.each([true, false])(
    'of flops is within that of George’s dissection of a grid (with positions: %s)',
    (isPlaced) => {
      const { size, coupling, positions } = lattice([127, 127, 0], () => false);
      // 829 n³ / 84 multiplications and as many additions, with blocks of 2 × 2.
      const george = 2 * 8 * (829 / 84) * 128 ** 3;
      expect(estimate(size, [coupling], isPlaced ? { positions } : {}).flops).toBeLessThan(1.2 * george);
    },
  );

  it('of memory refuses a matrix that the machine has no room for', () => {
    const block = lattice([14, 12, 12], atRoot);
    const { bytes } = estimate(block.size, [block.coupling], { positions: block.positions });
    useMachine({ freeBytes: () => bytes - 1 });
    expect(() => matrixOf(block)).toThrow(new TooLarge(block.size, bytes, bytes - 1));
    useMachine({ freeBytes: () => bytes });
    expect(matrixOf(block).estimate.bytes).toBe(bytes);
  });
});
