import type { Point } from '../../sections/cross-section.ts';

/** The points `centre + u·cos t + v·sin t`, for t from `start` over `sweep`. Any affine map keeps this form. */
export interface Arc {
  centre: Point;
  u: Point;
  v: Point;
  start: number;
  sweep: number;
}

export interface Edge {
  from: Point;
  to: Point;
  arc?: Arc;
}

/** x′ = a·x + c·y + e and y′ = b·x + d·y + f. */
export type Affine = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const scaling = (x: number, y = x): Affine => [x, 0, 0, y, 0, 0];
export const shift = (x: number, y: number): Affine => [1, 0, 0, 1, x, y];
export const rotation = (angle: number): Affine => [
  Math.cos(angle),
  Math.sin(angle),
  -Math.sin(angle),
  Math.cos(angle),
  0,
  0,
];

export const mapPoint = ([a, b, c, d, e, f]: Affine, { x, y }: Point): Point => ({
  x: a * x + c * y + e,
  y: b * x + d * y + f,
});
const mapVector = ([a, b, c, d]: Affine, vector: Point) => mapPoint([a, b, c, d, 0, 0], vector);

/** The last is applied first. */
export const composed = (...maps: Affine[]): Affine =>
  maps.reduce((outer, [a, b, c, d, e, f]) => {
    const [u, v] = [mapVector(outer, { x: a, y: b }), mapVector(outer, { x: c, y: d })];
    const origin = mapPoint(outer, { x: e, y: f });
    return [u.x, u.y, v.x, v.y, origin.x, origin.y];
  });

export const mapEdge = (map: Affine, { from, to, arc }: Edge): Edge => ({
  from: mapPoint(map, from),
  to: mapPoint(map, to),
  arc: arc && { ...arc, centre: mapPoint(map, arc.centre), u: mapVector(map, arc.u), v: mapVector(map, arc.v) },
});

export function pointOn({ centre, u, v, start, sweep }: Arc, share: number, reach = 1): Point {
  const [cos, sin] = [reach * Math.cos(start + share * sweep), reach * Math.sin(start + share * sweep)];
  return { x: centre.x + u.x * cos + v.x * sin, y: centre.y + u.y * cos + v.y * sin };
}

export const arcEdge = (arc: Arc): Edge => ({ from: pointOn(arc, 0), to: pointOn(arc, 1), arc });

export const roundArc = (centre: Point, radius: number, start: number, sweep: number): Arc => ({
  centre,
  u: { x: radius, y: 0 },
  v: { x: 0, y: radius },
  start,
  sweep,
});

/** The bulge is the tangent of a quarter of the arc's angle, and is positive anticlockwise. */
export function bulgedEdge(from: Point, to: Point, bulge: number): Edge {
  if (Math.abs(bulge) < 1e-7) return { from, to };
  const offset = (1 / bulge - bulge) / 4;
  const centre = {
    x: (from.x + to.x) / 2 - offset * (to.y - from.y),
    y: (from.y + to.y) / 2 + offset * (to.x - from.x),
  };
  const [dx, dy] = [from.x - centre.x, from.y - centre.y];
  return { from, to, arc: roundArc(centre, Math.hypot(dx, dy), Math.atan2(dy, dx), 4 * Math.atan(bulge)) };
}

export const reversed = ({ from, to, arc }: Edge): Edge => ({
  from: to,
  to: from,
  arc: arc && { ...arc, start: arc.start + arc.sweep, sweep: -arc.sweep },
});

/** Undefined for a part of an ellipse. */
export function radiusOf({ u, v }: Arc): number | undefined {
  const [first, second] = [Math.hypot(u.x, u.y), Math.hypot(v.x, v.y)];
  const isRound = Math.abs(first - second) <= 1e-6 * first && Math.abs(u.x * v.x + u.y * v.y) <= 1e-6 * first ** 2;
  return isRound ? first : undefined;
}

/**
 * The corners that stand for an edge, without its end, and how far the sides stray from it. An arc keeps its ends, and
 * the corners between lie just outside it, so that the area is exact: n·s = (2k + (n − 2)k²)·sin s, for n steps of s.
 */
export function cornersOf({ from, arc }: Edge, longestStep: number): { corners: Point[]; deviation: number } {
  if (!arc) return { corners: [from], deviation: 0 };
  const count = Math.max(2, Math.ceil(Math.abs(arc.sweep) / longestStep - 1e-9));
  const step = Math.abs(arc.sweep) / count;
  const wanted = (count * step) / Math.sin(step);
  const reach = wanted / (1 + Math.sqrt(1 + (count - 2) * wanted));
  const between = Array.from({ length: count - 1 }, (_, i) => pointOn(arc, (i + 1) / count, reach));
  const radius = radiusOf(arc) ?? Math.hypot(arc.u.x, arc.u.y, arc.v.x, arc.v.y);
  return { corners: [from, ...between], deviation: radius * Math.max(reach - 1, 1 - Math.cos(step / 2)) };
}
