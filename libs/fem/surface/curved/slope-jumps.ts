import { cross, dot, length, unit, type Vector } from '../../frame/vector.ts';
import type { PlateConstants } from '../section.ts';
import type { CubicShell } from './cubic-shell.ts';
import { cubicFunctions, onSide } from './cubic-triangle.ts';
import type { SlopeJumps } from './slope-ties.ts';
import type { EdgeSupports } from './supports.ts';
import { TERMS, type SurfacePoint } from './surface-point.ts';
import type { Triangulation } from './triangulation.ts';

/**
 * The penalty is ρ over D·l²/A. A larger one closes the jumps in fewer passes, but leaves more rounding in the balance of forces.
 * Without bubbles many constraints nearly repeat others, and only a large one enforces them.
 */
const WITH_BUBBLES = { penalty: 1e3, tolerance: 1e-5 };
const WITHOUT_BUBBLES = { penalty: 1e5, tolerance: 1e-7 };

/** For each constraint its one or two sides, as 3·element + side. */
function tiedSides(triangulation: Triangulation, supports: EdgeSupports): number[][] {
  const { mesh, edges, surface } = triangulation;
  const tied: number[][] = [];
  mesh.cells.forEach((from, side) => {
    const other = triangulation.sideBetween(mesh.cells[side - (side % 3) + ((side + 1) % 3)], from);
    if (other !== undefined && other > side) tied.push([side, other]);
  });
  for (const edge of surface.edges.filter((name) => supports[name] === 'clamped' || supports[name] === 'symmetry')) {
    edges[edge].slice(1).forEach((to, i) => {
      const both = [triangulation.sideBetween(edges[edge][i], to), triangulation.sideBetween(to, edges[edge][i])];
      tied.push(both.filter((side) => side !== undefined));
    });
  }
  return tied;
}

/**
 * The turn of the normal, n·∂U/∂m. Its terms in u and v cancel between two triangles. On a support they are kept, or the
 * tie would take a part of the reaction and resist a settlement.
 */
function writeRotation(point: SurfacePoint, outward: Vector, isAlone: boolean, terms: Float64Array): void {
  terms.fill(0);
  point.duals.forEach((dual, k) => (terms[7 + k] = dot(outward, dual)));
  if (!isAlone) return;
  point.slopes().forEach((slope, k) => {
    for (let c = 0; c < 2; c++) terms[3 * c] += terms[7 + k] * dot(point.frame[2], slope[c]);
  });
}

/** The sum of the outward slopes ∂w/∂m at the middle of each inner side, and the slope on a clamped or mirrored one. */
export function slopeJumps(
  shell: CubicShell,
  supports: EdgeSupports,
  plateOf: (element: number) => PlateConstants,
): SlopeJumps {
  const { triangulation, nodalSlots } = shell;
  const tied = tiedSides(triangulation, supports);
  const { penalty, tolerance } = shell.slotCount > nodalSlots ? WITH_BUBBLES : WITHOUT_BUBBLES;
  // Four nodes, and of the bubbles only the last, which is w.
  const used = [...Array(shell.size).keys()].filter((i) => i !== 27 && i !== 28);
  const size = 2 * used.length - 18;
  const slots = new Int32Array(size * tied.length).fill(-1);
  const [weights, penalties] = [new Float64Array(slots.length), new Float64Array(tied.length)];
  const [terms, row] = [new Float64Array(TERMS), new Float64Array(shell.size)];
  const middles = triangulation.legs.map((legs) => [0, 1, 2].map((side) => cubicFunctions(legs, onSide(side, 0.5))));
  tied.forEach((sides, tie) => {
    const own = slots.subarray(size * tie, size * (tie + 1));
    for (const found of sides) {
      const [element, side] = [Math.floor(found / 3), found % 3];
      const point = triangulation.pointIn(element, onSide(side, 0.5));
      const run = point.along(triangulation.runOf(element, side));
      const outward = cross(unit(run), point.frame[2]);
      writeRotation(point, outward, sides.length === 1, terms);
      shell.writeRow(element, middles[triangulation.types[element]][side], terms, 0, row, 0);
      for (const i of used) {
        const slot = shell.slots[element * shell.size + i];
        const at = own.indexOf(own.includes(slot) ? slot : -1);
        own[at] = slot;
        weights[size * tie + at] += row[i];
      }
      const { thickness, modulus, poisson } = plateOf(element);
      const rigidity = (modulus * thickness ** 3) / (12 * (1 - poisson * poisson));
      penalties[tie] +=
        (penalty * rigidity * length(run) ** 2) / (point.area * triangulation.parameterArea * sides.length ** 2);
    }
  });
  return { size, slots, weights, penalties, tolerance, nodalSlots };
}
