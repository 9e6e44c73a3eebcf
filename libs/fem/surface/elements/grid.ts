import type { Vector } from '../../frame/vector.ts';
import type { SurfaceMesh } from '../../meshing/mesh.ts';

export type Divisions = readonly [first: number, second: number];

/** The nodes along each edge, in order. The first parameter runs from `start` to `end`, the second `left` to `right`. */
export type GridEdges = Record<'start' | 'end' | 'left' | 'right', number[]>;

export interface Grid {
  mesh: SurfaceMesh;
  edges: GridEdges;
}

/**
 * Quadrilaterals on the image of the unit square; node i + j·(divisions[0] + 1) is at (i, j). In a ring the last row of
 * nodes is the first, and `left` and `right` are empty.
 */
export function mappedGrid(map: (s: number, t: number) => Vector, [along, across]: Divisions, isRing = false): Grid {
  const rows = isRing ? across : across + 1;
  const node = (i: number, j: number) => i + (j % rows) * (along + 1);
  const positions = new Float64Array(3 * (along + 1) * rows);
  const cells = new Int32Array(4 * along * across);
  for (let j = 0; j < rows; j++) {
    for (let i = 0; i <= along; i++) {
      positions.set(map(i / along, j / across), 3 * node(i, j));
      if (i === along || j === across) continue;
      cells.set([node(i, j), node(i + 1, j), node(i + 1, j + 1), node(i, j + 1)], 4 * (i + j * along));
    }
  }
  const [start, end] = [0, along].map((i) => Array.from({ length: across + 1 }, (_, j) => node(i, j)));
  const [left, right] = [0, across].map((j) => Array.from({ length: isRing ? 0 : along + 1 }, (_, i) => node(i, j)));
  return { mesh: { positions, corners: 4, cells }, edges: { start, end, left, right } };
}
