import type { Vector } from '../../libs/fem/frame/vector.ts';
import { curvedTriangles, type TriangleOptions } from '../../libs/fem/surface/curved/curved-triangles.ts';
import { paraboloid } from '../../libs/fem/surface/curved/parametric-surface.ts';
import type { Discretisation } from '../../libs/fem/surface/discretisation.ts';
import { mappedGrid, type Divisions, type Grid, type GridEdges } from '../../libs/fem/surface/elements/grid.ts';
import { membraneQuadrilaterals } from '../../libs/fem/surface/elements/membrane-quadrilaterals.ts';
import { rectangles } from '../../libs/fem/surface/elements/rectangles.ts';
import { shellQuadrilaterals } from '../../libs/fem/surface/elements/shell-quadrilaterals.ts';

/** u, v and w (up) at a node, and their slopes; of the twists only w has one. */
export type Field = Record<'u' | 'v' | 'w' | 'ux' | 'uy' | 'vx' | 'vy' | 'wx' | 'wy' | 'wxy', number>;

export interface FlatElement {
  name: string;
  /** On a rectangle from the origin, as irregularly as the element allows. */
  on: (a: number, b: number, divisions: Divisions) => { discretisation: Discretisation; edges: GridEdges };
  slotsOf: (field: Field) => number[];
}

/** Each inner node is moved by up to `share` of a cell. */
export function distortedGrid(a: number, b: number, [along, across]: Divisions, share = 0.25): Grid {
  const map = (s: number, t: number): Vector => {
    const shift = (seed: number) => (s % 1 && t % 1 ? share * Math.sin(seed * (131 * s * along + 71 * t * across)) : 0);
    return [a * (s + shift(1) / along), b * (t + shift(1.7) / across), 0];
  };
  return mappedGrid(map, [along, across]);
}

const six = (f: Field) => [f.u, f.v, f.w, f.wy, -f.wx, (f.vx - f.uy) / 2];

const quadrilateral =
  (elements: typeof shellQuadrilaterals): FlatElement['on'] =>
  (a, b, divisions) => {
    const { mesh, edges } = distortedGrid(a, b, divisions);
    return { discretisation: elements(mesh), edges };
  };

const rectangle = (unknowns: 12 | 16): FlatElement => ({
  name: `rectangle with ${unknowns} unknowns`,
  on(a, b, divisions) {
    const { mesh, edges } = mappedGrid((s, t) => [(a * s * (2 + s)) / 3, (b * t * (4 - t)) / 3, 0], divisions);
    return { discretisation: rectangles(mesh, unknowns), edges };
  },
  slotsOf: (f) => [...six(f), f.ux, f.vy, f.uy, f.vx, 0, 0, ...(unknowns === 16 ? [f.wxy] : [])],
});

const triangle = (name: string, options: TriangleOptions): FlatElement => ({
  name,
  on: (a, b, divisions) => curvedTriangles(paraboloid([0, a], [0, b]), divisions, options),
  slotsOf: (f) => [f.u, f.v, f.w, f.ux, f.vx, f.wx, f.uy, f.vy, f.wy],
});

export const WALL: FlatElement = {
  name: 'wall quadrilateral',
  on: quadrilateral(membraneQuadrilaterals),
  slotsOf: (f) => [f.u, f.v],
};
export const FACET: FlatElement = { name: 'shell quadrilateral', on: quadrilateral(shellQuadrilaterals), slotsOf: six };
export const RECTANGLES = [rectangle(12), rectangle(16)];
export const TRIANGLES = [
  triangle('enriched triangle', {}),
  triangle('published triangle', { functions: 'published', diagonals: 'alternating' }),
];
