import type { Discretisation } from '../discretisation.ts';
import type { Divisions, GridEdges } from '../elements/grid.ts';
import type { PlateConstants } from '../section.ts';
import { CubicShell } from './cubic-shell.ts';
import { NodeSlots } from './node-slots.ts';
import type { ParametricSurface } from './parametric-surface.ts';
import { slopeJumps } from './slope-jumps.ts';
import { SlopeTies } from './slope-ties.ts';
import type { EdgeSupports } from './supports.ts';
import { Triangulation, type Diagonals } from './triangulation.ts';

/** `published` locks in two-way bending, and without multipliers the shell is hinged along every side. */
export interface TriangleOptions {
  functions?: 'enriched' | 'published';
  multipliers?: boolean;
  diagonals?: Diagonals;
  /** An edge of symmetry must pass `canBeSymmetry`. */
  supports?: EdgeSupports;
}

export interface CurvedTriangles {
  discretisation: Omit<Discretisation, 'ties'> & { ties?(plateOf: (element: number) => PlateConstants): SlopeTies };
  /** The slots that the supports hold. */
  held: number[];
  edges: GridEdges;
}

/** Thin-shell triangles on the exact surface, with the nodes of `gridOn`. */
export function curvedTriangles(
  surface: ParametricSurface,
  divisions: Divisions,
  options: TriangleOptions = {},
): CurvedTriangles {
  const { functions = 'enriched', multipliers = true, diagonals = 'parallel', supports = {} } = options;
  const triangulation = new Triangulation(surface, divisions, diagonals);
  const nodes = new NodeSlots(triangulation, supports);
  const shell = new CubicShell(triangulation, nodes, functions === 'enriched');
  const ties = (plateOf: (element: number) => PlateConstants) => new SlopeTies(slopeJumps(shell, supports, plateOf));
  return {
    discretisation: multipliers ? Object.assign(shell, { ties }) : shell,
    held: nodes.held,
    edges: triangulation.edges,
  };
}
