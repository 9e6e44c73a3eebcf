import { cross, plus, times, type Vector } from '../frame/vector.ts';

/** As its cell runs through it. */
export interface Side {
  cell: number;
  from: number;
  to: number;
}

export const positionOf = (positions: Float64Array, node: number): Vector => [
  positions[3 * node],
  positions[3 * node + 1],
  positions[3 * node + 2],
];

/** The normal of a triangle or a quadrilateral, as long as its area. */
export const areaVector = ([a, b, c, d = a]: Vector[]): Vector => times(cross(plus(c, a, -1), plus(d, b, -1)), 0.5);

/** Triangles and quadrilaterals in space, and which of them meet at each edge. */
export class Polygons {
  readonly sides = new Map<number, Side[]>();

  constructor(
    readonly positions: Float64Array,
    readonly nodes: readonly Int32Array[],
  ) {
    nodes.forEach((_, cell) => {
      for (const side of this.sidesOf(cell))
        this.sides.set(this.keyOf(side.from, side.to), [...this.between(side.from, side.to), side]);
    });
  }

  at(node: number): Vector {
    return positionOf(this.positions, node);
  }

  cornersOf(cell: number): Vector[] {
    return Array.from(this.nodes[cell], (node) => this.at(node));
  }

  sidesOf(cell: number): Side[] {
    const own = this.nodes[cell];
    return Array.from(own, (from, k) => ({ cell, from, to: own[(k + 1) % own.length] }));
  }

  between(a: number, b: number): Side[] {
    return this.sides.get(this.keyOf(a, b)) ?? [];
  }

  private keyOf(a: number, b: number): number {
    return Math.min(a, b) * this.positions.length + Math.max(a, b);
  }
}
