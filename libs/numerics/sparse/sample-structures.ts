// Structures for the solver's tests and benchmark. Bars between a cell's corners give the pattern, the rigid movements
// and the conditioning of finite elements.
import { type Coupling, SparseMatrix } from './sparse-matrix.ts';

export interface Sample {
  size: number;
  coupling: Coupling;
  positions: Float64Array;
  cells: number;
  /** The same for every cell. */
  block: Float64Array;
}

type Point = readonly [number, number, number];
type IsHeld = (node: Point, direction: number) => boolean;

/** Unequal and not round, so that rounding does not cancel. */
const SPACING = [0.11, 0.13, 0.17];

function grid(
  counts: Point,
  corners: readonly Point[],
  freedoms: number,
  isHeld: IsHeld,
  strains: [number, number[]][],
) {
  const [nx, ny, nz] = counts;
  const numbers = new Int32Array((nx + 1) * (ny + 1) * (nz + 1) * freedoms);
  const positions: number[] = [];
  const equations: number[] = [];
  const firstOf = (i: number, j: number, k: number) => ((k * (ny + 1) + j) * (nx + 1) + i) * freedoms;
  const eachPoint = (visit: (...point: Point) => void) => {
    for (let k = 0; k <= nz; k++) for (let j = 0; j <= ny; j++) for (let i = 0; i <= nx; i++) visit(i, j, k);
  };
  eachPoint((i, j, k) => {
    for (let d = 0; d < freedoms; d++) {
      numbers[firstOf(i, j, k) + d] = isHeld([i, j, k], d) ? -1 : positions.push(i, j, k) / 3 - 1;
    }
  });
  eachPoint((i, j, k) => {
    if (i === nx || j === ny || (k === nz && nz > 0)) return;
    for (const [a, b, c] of corners)
      for (let d = 0; d < freedoms; d++) equations.push(numbers[firstOf(i + a, j + b, k + c) + d]);
  });
  const size = corners.length * freedoms;
  const entry = (i: number, j: number) => strains.reduce((sum, [stiffness, b]) => sum + stiffness * b[i] * b[j], 0);
  return {
    size: positions.length / 3,
    coupling: { size, equations: Int32Array.from(equations) },
    positions: Float64Array.from(positions),
    cells: equations.length / size,
    block: Float64Array.from({ length: size ** 2 }, (_, n) => entry(Math.floor(n / size), n % size)),
  };
}

const cornersOf = (count: number) => Array.from({ length: count }, (_, n): Point => [n & 1, (n >> 1) & 1, n >> 2]);

/** For each pair of corners, the vector between them, and a function that makes a row of a strain matrix. */
function bars(corners: readonly Point[], freedoms: number) {
  return corners.flatMap((from, a) =>
    corners.slice(0, a).map((to, b) => ({
      span: SPACING.map((step, d) => step * (to[d] - from[d])),
      row: (atFrom: number[], atTo: number[]) =>
        corners.flatMap((_, n) =>
          Array.from({ length: freedoms }, (_, d) => (n === a ? atFrom[d] : n === b ? atTo[d] : 0)),
        ),
    })),
  );
}

const negated = (vector: number[]) => vector.map((value) => -value);

/** A block with three unknowns to a node or, with no cells along z, a wall with two. */
export function lattice(counts: Point, isHeld: IsHeld): Sample {
  const freedoms = counts[2] > 0 ? 3 : 2;
  const corners = cornersOf(2 ** freedoms);
  const strains = bars(corners, freedoms).map(({ span, row }): [number, number[]] => [1, row(negated(span), span)]);
  return grid(counts, corners, freedoms, isHeld, strains);
}

/** A plate with a deflection and two slopes to a node. `slenderness` is a cell's width over the plate's thickness. */
export function plate(nx: number, ny: number, isHeld: IsHeld, slenderness = 1): Sample {
  const corners = cornersOf(4);
  const strains = bars(corners, 3).flatMap(({ span: [x, y], row }): [number, number[]][] => [
    [1, row([0, -x, -y], [0, x, y])],
    [1, row([0, y, -x], [0, -y, x])],
    [slenderness ** 2, row([-1, -x / 2, -y / 2], [1, -x / 2, -y / 2])],
  ]);
  return grid([nx, ny, 0], corners, 3, isHeld, strains);
}

export function matrixOf({ size, coupling, positions }: Sample, symmetric = true): SparseMatrix {
  return new SparseMatrix(size, [coupling], { positions, symmetric });
}

/** `stiffness` gives a factor for each cell. */
export function fill(matrix: SparseMatrix, { cells, block }: Sample, stiffness?: (cell: number) => number) {
  matrix.clear();
  for (let cell = 0; cell < cells; cell++) {
    const factor = stiffness?.(cell) ?? 1;
    matrix.addBlock(0, cell, factor === 1 ? block : block.map((entry) => factor * entry));
  }
  return matrix;
}
