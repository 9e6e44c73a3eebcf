import { gaussRule } from '../../../sections/gauss-rule.ts';
import type { SurfaceMesh } from '../../meshing/mesh.ts';
import type { Discretisation } from '../discretisation.ts';
import { LIGHT_DRILLING } from './facet-springs.ts';
import { nodalSlots } from './nodal-slots.ts';
import { CORNERS, NODAL, rectangleFunctions } from './rectangle-functions.ts';

/**
 * A node's slots for u, v and w: the value, the slopes along x and y, and the twist. rx is w,y and ry is −w,x. An edge
 * that is held across itself loses u,y or v,x but not both, so both are slots, and rz follows them on a light spring.
 */
const SLOTS = [
  [0, 6, 8, 10],
  [1, 9, 7, 11],
  [2, 4, 3, 12],
];
const ORDERS = [0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2];
const [RX, RY, RZ, TWIST] = [3, 4, 5, 12];
const DRILLING = [
  [RZ, 1],
  [SLOTS[0][2], 0.5],
  [SLOTS[1][1], -0.5],
];

const RULE = gaussRule(4);
const POINTS = Array.from({ length: 16 }, (_, p) => [RULE.places[p & 3], RULE.places[p >> 2]] as const);
const WEIGHTS = POINTS.map((_, p) => RULE.weights[p & 3] * RULE.weights[p >> 2]);

const signOf = (slot: number) => (slot === RY ? -1 : 1);

/** Whether every cell is a rectangle along the global x and y, with its first node at the lower left. */
export function isRectangular({ positions, cells, corners, directions }: SurfaceMesh): boolean {
  if (corners !== 4 || directions) return false;
  return cells.every((node, i) => {
    const [first, opposite] = [3 * cells[i & ~3], 3 * cells[(i & ~3) + 2]];
    return CORNERS[i & 3].every((share, k) => {
      const side = positions[opposite + k] - positions[first + k];
      return side > 0 && Math.abs(positions[3 * node + k] - positions[first + k] - share * side) <= 1e-6 * side;
    });
  });
}

/** Kirchhoff rectangles in x–y: w has 12 or 16 unknowns, and u and v are bicubic, so they can follow −Z·κ. */
export function rectangles(mesh: SurfaceMesh, unknowns: 12 | 16): Discretisation {
  if (!isRectangular(mesh)) throw new Error('The mesh is not a grid of rectangles.');
  const { positions, cells } = mesh;
  const each = unknowns === 16 ? 13 : 12;
  const size = 4 * each;
  const [inPlane, bending] = ([16, unknowns] as const).map((count) =>
    rectangleFunctions(count, [...POINTS, ...CORNERS]),
  );
  const side = (element: number, k: number) =>
    positions[3 * cells[4 * element + 2] + k] - positions[3 * cells[4 * element] + k];
  const axisOf = (from: number, to: number) =>
    Number(
      Math.abs(positions[3 * to + 1] - positions[3 * from + 1]) > Math.abs(positions[3 * to] - positions[3 * from]),
    );

  function write(element: number, place: number, matrix: Float64Array, first: number): void {
    const a = side(element, 0);
    const b = side(element, 1);
    matrix.fill(0, first, first + 6 * size);
    for (let f = 0; f < 16; f++) {
      const unknown = f & 3;
      const at = first + each * (f >> 2);
      const scale = (NODAL[unknown][0] ? a : 1) * (NODAL[unknown][1] ? b : 1);
      matrix[at + SLOTS[0][unknown]] = matrix[at + 2 * size + SLOTS[1][unknown]] =
        (scale * inPlane[place][6 * f + 1]) / a;
      matrix[at + size + SLOTS[1][unknown]] = matrix[at + 2 * size + SLOTS[0][unknown]] =
        (scale * inPlane[place][6 * f + 2]) / b;
      const slot = SLOTS[2][unknown];
      if (slot >= each) continue;
      const signed = signOf(slot) * scale;
      matrix[at + 3 * size + slot] = (signed * bending[place][6 * f + 3]) / (a * a);
      matrix[at + 4 * size + slot] = (signed * bending[place][6 * f + 4]) / (b * b);
      matrix[at + 5 * size + slot] = (2 * signed * bending[place][6 * f + 5]) / (a * b);
    }
  }

  return {
    ...nodalSlots(mesh, ORDERS.slice(0, each)),
    pointCount: 16,
    strainCount: 6,
    shape(element, matrices, areas) {
      for (let p = 0; p < 16; p++) {
        write(element, p, matrices, 6 * size * p);
        areas[p] = WEIGHTS[p] * side(element, 0) * side(element, 1);
      }
    },
    cornerShape: (element, corner, matrix) => write(element, 16 + corner, matrix, 0),
    addOwnStiffness(element, { thickness, modulus, poisson }, block) {
      const spring = (LIGHT_DRILLING * modulus * thickness * side(element, 0) * side(element, 1)) / (8 * (1 + poisson));
      for (let at = 0; at < size; at += each) {
        for (let i = 0; i < 3; i++) {
          for (let j = 0; j <= i; j++) {
            block[(at + DRILLING[i][0]) * size + at + DRILLING[j][0]] += spring * DRILLING[i][1] * DRILLING[j][1];
          }
        }
      }
    },
    heldAlong(from, to, freedom) {
      const axis = axisOf(from, to);
      const isAboutEdge = freedom === RX + axis && unknowns === 16;
      if (freedom >= RX && !isAboutEdge) return [];
      return [from, to].map((node) => each * node + (isAboutEdge ? TWIST : SLOTS[freedom][1 + axis]));
    },
    addAreaLoad(element, force, pressure, forces) {
      const [a, b] = [side(element, 0), side(element, 1)];
      for (let k = 0; k < 3; k++) {
        const [load, tables] = k === 2 ? [force[k] - pressure, bending] : [force[k], inPlane];
        for (let f = 0; f < 16 && load !== 0; f++) {
          const [slot, [m, n]] = [SLOTS[k][f & 3], NODAL[f & 3]];
          const mean = WEIGHTS.reduce((sum, weight, p) => sum + weight * tables[p][6 * f], 0);
          if (slot < each)
            forces[each * cells[4 * element + (f >> 2)] + slot] +=
              signOf(slot) * load * mean * a ** (m + 1) * b ** (n + 1);
        }
      }
    },
    addEdgeLoad(from, to, force, forces) {
      const axis = axisOf(from, to);
      const run = positions[3 * to + axis] - positions[3 * from + axis];
      force.forEach((load, k) => {
        const [total, slope] = [load * Math.abs(run), SLOTS[k][1 + axis]];
        for (const [node, arm] of [
          [from, run],
          [to, -run],
        ]) {
          forces[each * node + k] += total / 2;
          forces[each * node + slope] += (signOf(slope) * total * arm) / 12;
        }
      });
    },
  };
}
