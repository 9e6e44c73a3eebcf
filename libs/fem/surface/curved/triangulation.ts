import type { SurfaceMesh } from '../../meshing/mesh.ts';
import type { Divisions, GridEdges } from '../elements/grid.ts';
import type { Pair } from './cubic-triangle.ts';
import { gridOn } from './grid-on.ts';
import type { ParametricSurface } from './parametric-surface.ts';
import { SurfacePoint } from './surface-point.ts';

export type Diagonals = 'parallel' | 'alternating';

/** The corners of a cell. A triangle's type is the one at its right angle, which is its first. */
const CELL: readonly Pair[] = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];
const cornersOf = (type: number) => [type, (type + 1) % 4, (type + 3) % 4];

/** The cells of `gridOn`, each cut in two. Parallel diagonals run like the one from (`end`, `left`) to (`start`, `right`). */
export class Triangulation {
  readonly mesh: SurfaceMesh;
  readonly edges: GridEdges;
  readonly count: number;
  readonly types: Uint8Array;
  /** By type: the two sides from the first corner, in (θ¹, θ²). */
  readonly legs: Pair[][];
  /** Of every triangle, in (θ¹, θ²). */
  readonly parameterArea: number;
  /** 3·element + side, by the key of the side's nodes in their anticlockwise order. */
  private readonly sides = new Map<number, number>();

  constructor(
    readonly surface: ParametricSurface,
    private readonly divisions: Divisions,
    diagonals: Diagonals,
  ) {
    const grid = gridOn(surface, divisions);
    this.edges = grid.edges;
    this.count = 2 * divisions[0] * divisions[1];
    this.types = new Uint8Array(this.count).map((_, element) => {
      const [i, j] = this.cellOf(element);
      return 2 * (element & 1) + (diagonals === 'alternating' ? (i + j) & 1 : 0);
    });
    const [h1, h2] = surface.lengths.map((length, k) => length / divisions[k]);
    this.parameterArea = (h1 * h2) / 2;
    this.legs = CELL.map(([x, y], type) =>
      cornersOf(type)
        .slice(1)
        .map((to): Pair => [h1 * (CELL[to][0] - x), h2 * (CELL[to][1] - y)]),
    );
    const [cells, directions] = [new Int32Array(3 * this.count), new Float64Array(3 * this.count)];
    this.mesh = { positions: grid.mesh.positions, corners: 3, cells, directions };
    for (let element = 0; element < this.count; element++) {
      const nodes = cornersOf(this.types[element]).map((corner) => grid.mesh.cells[4 * (element >> 1) + corner]);
      cells.set(nodes, 3 * element);
      directions.set(this.pointIn(element, [1 / 3, 1 / 3]).frame[0], 3 * element);
      nodes.forEach((node, side) => this.sides.set(this.keyOf(node, nodes[(side + 1) % 3]), 3 * element + side));
    }
  }

  /** 3·element + side of the triangle that lies to the left on the way between two nodes. */
  sideBetween(from: number, to: number): number | undefined {
    return this.sides.get(this.keyOf(from, to));
  }

  /** The change of (θ¹, θ²) along a side. */
  runOf(element: number, side: number): Pair {
    const corners = [[0, 0], ...this.legs[this.types[element]]];
    const [from, to] = [corners[side], corners[(side + 1) % 3]];
    return [to[0] - from[0], to[1] - from[1]];
  }

  pointIn(element: number, [xi, eta]: Pair): SurfacePoint {
    const [first, second, third] = cornersOf(this.types[element]).map((corner) => CELL[corner]);
    const [s, t] = this.cellOf(element).map(
      (cell, k) => (cell + (1 - xi - eta) * first[k] + xi * second[k] + eta * third[k]) / this.divisions[k],
    );
    return new SurfacePoint(this.surface, s, t);
  }

  pointAt(node: number): SurfacePoint {
    const [along, across] = this.divisions;
    return new SurfacePoint(this.surface, (node % (along + 1)) / along, Math.floor(node / (along + 1)) / across);
  }

  /** The same number for triangles that are alike on the surface. */
  likenessOf(element: number): number {
    const { uniform } = this.surface;
    return uniform === undefined ? element : 4 * this.cellOf(element)[1 - uniform] + this.types[element];
  }

  private cellOf(element: number): Pair {
    return [(element >> 1) % this.divisions[0], Math.floor((element >> 1) / this.divisions[0])];
  }

  private keyOf(from: number, to: number): number {
    return from * this.mesh.positions.length + to;
  }
}
