import { cross, dot, length, plus, times, unit, type Vector } from '../../frame/vector.ts';
import type { Reading } from '../discretisation.ts';
import { placeOf } from './parametric-surface.ts';
import { AXES, canBeSymmetry, SLIGHT, type EdgeSupport, type EdgeSupports } from './supports.ts';
import type { Triangulation } from './triangulation.ts';

/** Adds to an orthonormal set what the `vectors` have outside it. */
function extended(basis: readonly Vector[], vectors: readonly Vector[], least: number): Vector[] {
  const all = [...basis];
  for (const vector of vectors) {
    const rest = all.reduce((left, one) => plus(left, one, -dot(left, one)), vector);
    if (length(rest) > least) all.push(unit(rest));
  }
  return all;
}

/** Three axes of which some span the `held` directions. They are the global ones if those will do. */
function axesFor(held: readonly Vector[]): { axes: readonly Vector[]; fixed: number[] } {
  const span = extended([], held, SLIGHT);
  const fixed = [0, 1, 2].filter((k) => extended(span, [AXES[k]], SLIGHT).length === span.length);
  if (fixed.length === span.length) return { axes: AXES, fixed };
  return { axes: extended(span, AXES, 0.5), fixed: [...span.keys()] };
}

/** The directions in which a support holds U, and with it its slope along the edge, and those of its slope across. */
function heldBy(support: EdgeSupport, plane: Vector, normal: Vector): [readonly Vector[], readonly Vector[]] {
  const inPlane = extended([plane], AXES, 0.5).slice(1);
  if (support === 'symmetry') return [[plane], inPlane];
  if (support === 'diaphragm') return [inPlane, []];
  return [AXES, support === 'clamped' ? [normal] : []];
}

/**
 * A node's nine slots are the vectors U, U,1 and U,2. Each is on the global axes, unless a support holds it in another
 * direction: then its axes are turned, so that every support only holds slots.
 */
export class NodeSlots {
  readonly held: number[] = [];
  /** Three for each of a node's vectors. */
  private readonly axes: (readonly Vector[])[];
  /** For each node, 9 × 9: u, v and w on the surface's frame, each with its two slopes, from the slots. */
  private readonly transforms: Float64Array;
  private readonly own = new Float64Array(9);

  constructor(
    private readonly triangulation: Triangulation,
    supports: EdgeSupports,
  ) {
    const count = triangulation.mesh.positions.length / 3;
    this.axes = new Array<readonly Vector[]>(3 * count).fill(AXES);
    for (const [vector, directions] of this.heldDirections(supports)) {
      const { axes, fixed } = axesFor(directions);
      this.axes[vector] = axes;
      this.held.push(...fixed.map((k) => 3 * vector + k));
    }
    this.transforms = new Float64Array(81 * count);
    for (let node = 0; node < count; node++) this.formTransform(node);
  }

  /** Turns nine weights on a node's u, v, w and their slopes, from `at` on, into weights on its slots. */
  toSlots(node: number, row: Float64Array, at: number): void {
    const { own, transforms } = this;
    for (let i = 0; i < 9; i++) own[i] = row[at + i];
    for (let k = 0; k < 3; k++) {
      let value = 0;
      let first = 0;
      let second = 0;
      for (let i = 0, from = 81 * node + k; i < 9; i += 3, from += 27) {
        value += own[i] * transforms[from] + own[i + 1] * transforms[from + 9] + own[i + 2] * transforms[from + 18];
        first += own[i + 1] * transforms[from + 12];
        second += own[i + 2] * transforms[from + 24];
      }
      row[at + k] = value;
      row[at + 3 + k] = first;
      row[at + 6 + k] = second;
    }
  }

  /** The rotation is that of the normal, with the mean turn of the surface about it. */
  reading(node: number, freedom: number): Reading {
    const axis = AXES[freedom % 3];
    const along = (vector: number, weights: Vector) =>
      this.axes[3 * node + vector]
        .map((one, k) => [9 * node + 3 * vector + k, dot(one, weights)] as const)
        .filter(([, weight]) => Math.abs(weight) > 1e-12);
    if (freedom < 3) return along(0, axis);
    const { duals, frame } = this.triangulation.pointAt(node);
    return duals.flatMap((dual, k) => {
      const across = cross(frame[2], dual);
      return along(1 + k, plus(times(frame[2], -dot(axis, across)), across, dot(axis, frame[2]) / 2));
    });
  }

  private heldDirections(supports: EdgeSupports): Map<number, Vector[]> {
    const { triangulation } = this;
    const { surface, edges } = triangulation;
    const held = new Map<number, Vector[]>();
    const hold = (vector: number, directions: readonly Vector[]) =>
      held.set(vector, [...(held.get(vector) ?? []), ...directions]);
    for (const edge of surface.edges) {
      const [support, { across }] = [supports[edge], placeOf(edge)];
      if (!support) continue;
      if (support === 'symmetry' && !canBeSymmetry(surface, edge))
        throw new Error(`The edge ${edge} is in no plane of symmetry.`);
      for (const node of edges[edge]) {
        const [moves, slopes] = heldBy(support, surface.planeOf(edge), triangulation.pointAt(node).frame[2]);
        hold(3 * node, moves);
        hold(3 * node + 2 - across, moves);
        hold(3 * node + 1 + across, slopes);
      }
    }
    return held;
  }

  /** q = F·U and q,α = F,α·U + F·U,α for each vector F of the frame. */
  private formTransform(node: number): void {
    const point = this.triangulation.pointAt(node);
    const slopes = point.slopes();
    const write = (row: number, vector: number, weights: Vector) =>
      this.axes[3 * node + vector].forEach(
        (axis, k) => (this.transforms[81 * node + 9 * row + 3 * vector + k] = dot(axis, weights)),
      );
    point.frame.forEach((direction, c) => {
      for (let vector = 0; vector < 3; vector++) write(3 * c + vector, vector, direction);
      slopes.forEach((slope, k) => write(3 * c + 1 + k, 0, slope[c]));
    });
  }
}
