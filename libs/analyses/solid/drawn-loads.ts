import type { DrawnMeshLoad } from '../../model/mesh-geometry.ts';
import { AXES, cornersOf, placeOf, type FacePlace } from './structure.ts';

/** More arrows than this hide the structure. */
const MOST_ARROWS = 200;

export interface Arrow {
  at: number[];
  force: number[];
}

const sizeOf = ({ force }: Arrow) => Math.hypot(...force);

/** The sum of forces that point much the same way, at their centre. */
export function resultantOf(arrows: Arrow[]): Arrow {
  const total = arrows.reduce((sum, arrow) => sum + sizeOf(arrow), 0);
  return {
    at: AXES.map((_, i) => arrows.reduce((sum, arrow) => sum + (arrow.at[i] * sizeOf(arrow)) / total, 0)),
    force: AXES.map((_, i) => arrows.reduce((sum, { force }) => sum + force[i], 0)),
  };
}

/** One resultant for each of the six directions that the forces are nearest to. */
function merged(arrows: Arrow[]): Arrow[] {
  const groups: Arrow[][] = Array.from({ length: 6 }, () => []);
  for (const arrow of arrows) {
    const axis = arrow.force.reduce((most, part, i, all) => (Math.abs(part) > Math.abs(all[most]) ? i : most), 0);
    if (arrow.force[axis] !== 0) groups[2 * axis + Number(arrow.force[axis] < 0)].push(arrow);
  }
  return groups.filter((group) => group.length > 0).map(resultantOf);
}

export const drawnForces = (stage: number, arrows: Arrow[], most = MOST_ARROWS): DrawnMeshLoad[] =>
  (arrows.length > most ? merged(arrows) : arrows).map((arrow) => ({ type: 'point', stage, ...arrow }));

/** The force of a pressure on a face, taken as flat between its corners. */
export function pressureArrow(place: FacePlace, pressure: number): Arrow {
  const corners = cornersOf(place).map((node) => placeOf(place.block.cells.positions, node));
  const [a, b] = [0, 1].map((from) => corners[(from + 2) % corners.length].map((x, i) => x - corners[from][i]));
  return {
    at: AXES.map((_, i) => corners.reduce((sum, corner) => sum + corner[i] / corners.length, 0)),
    force: AXES.map((_, i) => (pressure * (a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3])) / 2),
  };
}

export const drawnWeight = (stage: number): DrawnMeshLoad => ({
  type: 'area',
  stage,
  outline: [],
  force: [0, 0, 0],
  pressure: 0,
  selfWeight: true,
});
