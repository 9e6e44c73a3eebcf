import { cross, length, unit, type Vector } from '../../frame/vector.ts';
import { placeOf, type EdgeName, type ParametricSurface } from './parametric-surface.ts';

/** A hinge holds all three translations. A diaphragm holds those in the plane of the edge. */
export const EDGE_SUPPORTS = ['clamped', 'hinged', 'diaphragm', 'symmetry'] as const;
export type EdgeSupport = (typeof EDGE_SUPPORTS)[number];
export type EdgeSupports = Partial<Record<EdgeName, EdgeSupport>>;

export const AXES: readonly Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** An angle that comes from rounding in a model file. */
export const SLIGHT = 1e-6;

const isParallel = (a: Vector, b: Vector) => length(cross(a, b)) < SLIGHT;

/** Whether the surface meets the plane of an edge squarely, so that its mirror image continues it without a fold. */
export function canBeSymmetry(surface: ParametricSurface, edge: EdgeName): boolean {
  const { across, at } = placeOf(edge);
  return [0, 0.3, 0.7, 1].every((share) => {
    const tangents = across ? surface.tangents(share, at) : surface.tangents(at, share);
    return isParallel(unit(tangents[across]), surface.planeOf(edge));
  });
}

/**
 * The global freedoms that a support holds at every node of an edge of `gridOn`. Undefined if it depends on the plane
 * of the edge and that is not normal to a global axis, or if the edge cannot be one of symmetry.
 */
export function holdsOf(surface: ParametricSurface, edge: EdgeName, support: EdgeSupport): number[] | undefined {
  if (support === 'clamped') return [0, 1, 2, 3, 4, 5];
  if (support === 'hinged') return [0, 1, 2];
  const axis = AXES.findIndex((one) => isParallel(one, surface.planeOf(edge)));
  if (axis < 0) return undefined;
  const others = [0, 1, 2].filter((k) => k !== axis);
  if (support === 'diaphragm') return [...others, 3 + axis];
  return canBeSymmetry(surface, edge) ? [axis, ...others.map((k) => 3 + k)] : undefined;
}
