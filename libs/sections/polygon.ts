import type { Point } from './cross-section.ts';

/** Outlines run anticlockwise and holes clockwise. */
export type Rings = readonly (readonly Point[])[];

/** Integrals over an area, about the origin: of 1, x, y, x², y² and x·y. */
export interface AreaMoments {
  area: number;
  x: number;
  y: number;
  xx: number;
  yy: number;
  xy: number;
}

export interface Extents {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

export function edgesOf(rings: Rings): [Point, Point][] {
  return rings.flatMap((ring) => ring.map((from, i): [Point, Point] => [from, ring[(i + 1) % ring.length]]));
}

export function momentsOf(rings: Rings): AreaMoments {
  const sum = { area: 0, x: 0, y: 0, xx: 0, yy: 0, xy: 0 };
  for (const [a, b] of edgesOf(rings)) {
    const cross = a.x * b.y - b.x * a.y;
    sum.area += cross / 2;
    sum.x += (cross * (a.x + b.x)) / 6;
    sum.y += (cross * (a.y + b.y)) / 6;
    sum.xx += (cross * (a.x * a.x + a.x * b.x + b.x * b.x)) / 12;
    sum.yy += (cross * (a.y * a.y + a.y * b.y + b.y * b.y)) / 12;
    sum.xy += (cross * (2 * a.x * a.y + a.x * b.y + b.x * a.y + 2 * b.x * b.y)) / 24;
  }
  return sum;
}

export function extentsOf(points: readonly Point[]): Extents {
  const box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.bottom = Math.min(box.bottom, y);
    box.top = Math.max(box.top, y);
  }
  return box;
}

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export const lengthOf = (rings: Rings): number => edgesOf(rings).reduce((sum, [a, b]) => sum + distance(a, b), 0);

export const moved = (rings: Rings, dx: number, dy: number): Point[][] =>
  rings.map((ring) => ring.map(({ x, y }) => ({ x: x + dx, y: y + dy })));

/** With x and y exchanged. That is a mirror image, so each ring is reversed to keep its sense. */
export const transposed = (rings: Rings): Point[][] =>
  rings.map((ring) => ring.map(({ x, y }) => ({ x: y, y: x })).reverse());

/** Positive if `c` lies to the left of the line from `a` to `b`. */
const turn = (a: Point, b: Point, c: Point) => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

/** Anticlockwise, by Andrew's monotone chain. */
export function hullOf(points: readonly Point[]): Point[] {
  const sorted = points.toSorted((a, b) => a.x - b.x || a.y - b.y);
  const half = (run: readonly Point[]) => {
    const chain: Point[] = [];
    for (const point of run) {
      while (chain.length > 1 && turn(chain[chain.length - 2], chain[chain.length - 1], point) <= 0) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return [...half(sorted), ...half(sorted.toReversed())];
}

/** The stretches of x, ascending, that lie inside the area at the level `y`. Those that touch are joined. */
export function chordsAt(rings: Rings, y: number): [number, number][] {
  const crossings = edgesOf(rings)
    .filter(([a, b]) => a.y > y !== b.y > y)
    .map(([a, b]) => a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y))
    .sort((a, b) => a - b);
  const chords: [number, number][] = [];
  for (let i = 0; i < crossings.length; i += 2) {
    const last = chords.at(-1);
    if (last && crossings[i] - last[1] < 1e-6) last[1] = crossings[i + 1];
    else chords.push([crossings[i], crossings[i + 1]]);
  }
  return chords;
}

export const contains = (rings: Rings, { x, y }: Point): boolean =>
  chordsAt(rings, y).some(([from, to]) => x >= from && x <= to);

function distanceToEdge(point: Point, a: Point, b: Point): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const along = Math.min(Math.max(((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy), 0), 1);
  return Math.hypot(a.x + along * dx - point.x, a.y + along * dy - point.y);
}

export const distanceToBoundary = (rings: Rings, point: Point): number =>
  edgesOf(rings).reduce((least, [a, b]) => Math.min(least, distanceToEdge(point, a, b)), Infinity);

/** The numbers, from 0, of two edges that cross or touch although they are not neighbours. */
export function selfCrossing(ring: readonly Point[]): [number, number] | undefined {
  const edges = edgesOf([ring]);
  for (const [i, [a, b]] of edges.entries()) {
    for (let j = i + 2; j < edges.length - Number(i === 0); j++) {
      const [c, d] = edges[j];
      const crosses = turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
      const gap = Math.min(
        distanceToEdge(a, c, d),
        distanceToEdge(b, c, d),
        distanceToEdge(c, a, b),
        distanceToEdge(d, a, b),
      );
      if (crosses || gap < 1e-6) return [i, j];
    }
  }
  return undefined;
}

/**
 * The part of a ring in which a linear function is not negative. A concave ring may come out with edges that run back
 * along the cut, which add nothing to its moments.
 */
function cut(ring: readonly Point[], inside: (point: Point) => number): Point[] {
  return edgesOf([ring]).flatMap(([a, b]) => {
    const [inA, inB] = [inside(a), inside(b)];
    const share = inA / (inA - inB);
    const crossing = inA * inB < 0 ? [{ x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) }] : [];
    return inA >= 0 ? [a, ...crossing] : crossing;
  });
}

/** The part between two levels of one coordinate. */
export function band(rings: Rings, axis: 'x' | 'y', from: number, to: number): Point[][] {
  return rings.map((ring) =>
    cut(
      cut(ring, (point) => point[axis] - from),
      (point) => to - point[axis],
    ),
  );
}

/** The part of a convex ring's area that an anticlockwise ring covers. */
export function coveredShare(convex: readonly Point[], ring: readonly Point[]): number {
  const { area } = momentsOf([convex]);
  const common = edgesOf([convex]).reduce(
    (rest, [a, b]) => cut(rest, (point) => Math.sign(area) * turn(a, b, point)),
    ring,
  );
  return momentsOf([common]).area / Math.abs(area);
}
