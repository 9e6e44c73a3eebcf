import {
  AXES,
  axisAcross,
  between,
  capacityAt,
  cornersOf,
  isOnEdge,
  otherAxis,
  SAME_PLACE,
  sizeOf,
  type Box,
  type Face,
  type Panel,
  type Point,
  type Zones,
} from '../plan.ts';
import { clipped, integral, minus, valueAt, type Linear } from './polygon.ts';

/** A straight yield line through one zone. `face` is the stretched one, and `moment` is per unit length. */
export interface Hinge {
  from: Point;
  to: Point;
  face: Face;
  moment: number;
}

/** Rigid plates: the deflection is the least of the planes, and zero where that is negative. */
export interface Mechanism {
  planes: readonly Linear[];
  /** The edges whose ribs go down with the slab. */
  bentRibs: readonly number[];
  hinges: Hinge[];
  /** Σ M·θ */
  dissipation: number;
  /** ∫ w·dA */
  volume: number;
  load: number;
}

/** Where two yield lines coincide, rounding must count both and never neither: the search would seek that out. */
const TIE = 1e-9;

export const deflectionAt = (planes: readonly Linear[], point: Point): number =>
  Math.max(0, Math.min(...planes.map((plane) => valueAt(plane, point))));

/** What is not negative on the plate of the plane `i`. */
export const limitsOfPlate = (planes: readonly Linear[], i: number): Linear[] =>
  planes.map((plane, j) => (j === i ? plane : minus(plane, planes[i])));

function limitsOfBox(box: Box): Linear[] {
  const [width, height] = sizeOf(box);
  return [
    [1 / width, 0, -box.from[0] / width],
    [-1 / width, 0, box.to[0] / width],
    [0, 1 / height, -box.from[1] / height],
    [0, -1 / height, box.to[1] / height],
  ];
}

/** The stretch of the line f = 0 on which no limit is negative. */
function stretchOf(f: Linear, limits: readonly Linear[], reach: number): [Point, Point] | undefined {
  const slope = Math.sqrt(f[0] ** 2 + f[1] ** 2);
  const start: Point = [(-f[2] * f[0]) / slope ** 2, (-f[2] * f[1]) / slope ** 2];
  const end: Point = [start[0] - (reach * f[1]) / slope, start[1] + (reach * f[0]) / slope];
  let [first, last] = [-1, 1];
  for (const limit of limits) {
    const value = valueAt(limit, start);
    const rise = valueAt(limit, end) - value;
    if (Math.abs(rise) < TIE / 10) {
      if (value < -TIE) return undefined;
    } else if (rise > 0) first = Math.max(first, -value / rise);
    else last = Math.min(last, -value / rise);
  }
  return (last - first) * reach > SAME_PLACE ? [between(start, end, first), between(start, end, last)] : undefined;
}

/** Johansen's m_x·cos²α + m_y·sin²α. A line along the end of some bars lies just beyond them. */
function hingesAlong(zones: Zones, from: Point, to: Point, face: Face): Hinge[] {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  const [nx, ny] = [(to[1] - from[1]) / length, (from[0] - to[0]) / length];
  const shares = [0, 1];
  for (const axis of AXES) {
    for (const line of zones.lines[axis]) {
      const isCrossed =
        Math.min(from[axis], to[axis]) + SAME_PLACE < line && line < Math.max(from[axis], to[axis]) - SAME_PLACE;
      if (isCrossed) shares.push((line - from[axis]) / (to[axis] - from[axis]));
    }
  }
  shares.sort((a, b) => a - b);
  return shares.slice(1).map((share, i) => {
    const [x, y] = between(from, to, (shares[i] + share) / 2);
    const beside = (offset: number) => {
      const moments = capacityAt(zones, [x + offset * nx, y + offset * ny])?.[face];
      return moments ? moments[0] * nx * nx + moments[1] * ny * ny : 0;
    };
    const moment = Math.min(beside(SAME_PLACE), beside(-SAME_PLACE));
    return { from: between(from, to, shares[i]), to: between(from, to, share), face, moment };
  });
}

/** The work of the ribs that a yield line breaks at `point`, where the slope jumps by `jump`. */
function ribWork(panel: Panel, bent: readonly number[], point: Point, jump: Linear, face: Face): number {
  return bent.reduce((sum, edge) => {
    const along = otherAxis(axisAcross(edge));
    const breaks =
      isOnEdge(panel, edge, point) && !isOnEdge(panel, 2 * along, point) && !isOnEdge(panel, 2 * along + 1, point);
    return breaks ? sum + panel.edges[edge].rib![face] * Math.abs(jump[along]) : sum;
  }, 0);
}

/** The work equation (7.18). The planes must differ, and must keep every support at rest. */
export function mechanismOf(panel: Panel, planes: readonly Linear[], bentRibs: readonly number[] = []): Mechanism {
  const [outline, inside] = [cornersOf(panel), limitsOfBox(panel)];
  const reach = 2 * Math.hypot(...panel.to);
  const hinges: Hinge[] = [];
  let [dissipation, volume] = [0, 0];
  planes.forEach((plane, i) => {
    const limits = limitsOfPlate(planes, i);
    const plate = clipped(outline, limits);
    volume += integral(plane, plate);
    for (const opening of panel.openings) volume -= integral(plane, clipped(plate, limitsOfBox(opening)));
    const bounds = [...limits, ...inside];
    for (let j = i; j < planes.length; j++) {
      const [jump, face] = [limits[j], j === i ? 'top' : 'bottom'] as const;
      const ends = jump[0] || jump[1] ? stretchOf(jump, bounds, reach) : undefined;
      if (!ends) continue;
      const turnsFreely = panel.edges.some(
        ({ support }, edge) => support !== 'clamped' && ends.every((end) => isOnEdge(panel, edge, end)),
      );
      if (turnsFreely) continue;
      for (const hinge of hingesAlong(panel.zones, ends[0], ends[1], face)) {
        const { from, to, moment } = hinge;
        dissipation += moment * Math.abs(jump[0] * (to[1] - from[1]) - jump[1] * (to[0] - from[0]));
        hinges.push(hinge);
      }
      for (const end of ends) dissipation += ribWork(panel, bentRibs, end, jump, face);
    }
  });
  // A mechanism that lies in an opening, or has shrunk to nothing, has a volume of rounding errors.
  const [width, height] = sizeOf(panel);
  return {
    planes,
    bentRibs,
    hinges,
    dissipation,
    volume,
    load: volume > 1e-6 * width * height ? dissipation / volume : Infinity,
  };
}
