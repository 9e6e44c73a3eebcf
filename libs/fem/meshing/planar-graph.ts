import type { Point } from '../../sections/cross-section.ts';
import { distance, edgesOf } from '../../sections/polygon.ts';
import { type Domain, materialOf, Tangle } from './domain.ts';
import { triangleOf, turn } from './half-edges.ts';
import { PointIndex } from './point-index.ts';
import { type Segment, Triangulation } from './triangulation.ts';

/** Segments that meet only at their ends. */
export interface PlanarGraph {
  points: Point[];
  segments: Segment[];
}

type Pair = [number, number];

const MAX_PASSES = 30;

export const between = (a: Point, b: Point, share: number): Point => ({
  x: a.x + share * (b.x - a.x),
  y: a.y + share * (b.y - a.y),
});

/** Where the foot of a point lies on a line: 0 at `a` and 1 at `b`. */
export const shareAlong = (point: Point, a: Point, b: Point): number =>
  ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / ((b.x - a.x) ** 2 + (b.y - a.y) ** 2);

function footWithin(reach: number, point: Point, a: Point, b: Point): Point | undefined {
  if (point.x < Math.min(a.x, b.x) - reach || point.x > Math.max(a.x, b.x) + reach) return undefined;
  if (point.y < Math.min(a.y, b.y) - reach || point.y > Math.max(a.y, b.y) + reach) return undefined;
  const share = shareAlong(point, a, b);
  if (!(share > 0 && share < 1)) return undefined;
  const foot = turn(a, b, point) === 0 ? point : between(a, b, share);
  return distance(foot, point) <= reach ? foot : undefined;
}

function crossingOf(a: Point, b: Point, c: Point, d: Point): Point | undefined {
  const [atA, atB] = [turn(c, d, a), turn(c, d, b)];
  if (atA * atB >= 0 || turn(a, b, c) * turn(a, b, d) >= 0) return undefined;
  const { x, y } = between(a, b, atA / (atA - atB));
  return { x: c.x === d.x ? c.x : x, y: c.y === d.y ? c.y : y };
}

/** Snap rounding: what comes later moves onto what is there, so lines never bend the boundary. */
class Arrangement {
  readonly points: Point[];
  pairs: Pair[] = [];
  private readonly index: PointIndex;
  private readonly boundary: [Point, Point][] = [];

  constructor(private readonly tolerance: number) {
    this.index = new PointIndex(tolerance);
    this.points = this.index.points;
  }

  addPoint(given: Point): number {
    const known = this.index.near(given);
    if (known !== undefined) return known;
    for (const [a, b] of this.boundary) {
      const foot = footWithin(this.tolerance, given, a, b);
      if (foot) return this.index.near(foot) ?? this.index.add(foot);
    }
    return this.index.add(given);
  }

  addLine([from, to]: [Point, Point]): void {
    this.pairs.push([this.addPoint(from), this.addPoint(to)]);
  }

  addRing(ring: Point[]): void {
    const edges = edgesOf([ring]);
    for (const edge of edges) this.addLine(edge);
    for (const edge of edges) this.boundary.push(edge);
  }

  untangle(): void {
    for (let pass = 0; ; pass++) {
      const place = this.splitAtPoints() ?? this.splitAtCrossings();
      if (!place) return;
      if (pass === MAX_PASSES) throw new Tangle(place);
    }
  }

  private splitAtPoints(): Point | undefined {
    const { points, tolerance } = this;
    return this.split(
      this.pairs.map(([from, to]) => {
        const [a, b] = [points[from], points[to]];
        const length = distance(a, b);
        const stops: number[] = [];
        for (let i = 0; i < points.length; i++) {
          // Both parts must be shorter than the whole, or two segments could split each other for ever.
          const point = points[i];
          if (footWithin(tolerance, point, a, b) && Math.max(distance(a, point), distance(b, point)) < length)
            stops.push(i);
        }
        return stops;
      }),
    );
  }

  private splitAtCrossings(): Point | undefined {
    const { points, pairs } = this;
    const stops = pairs.map((): number[] => []);
    const spans = pairs
      .map(([from, to], index) => ({
        index,
        a: points[from],
        b: points[to],
        left: Math.min(points[from].x, points[to].x),
      }))
      .sort((one, other) => one.left - other.left);
    spans.forEach(({ index, a, b }, i) => {
      for (let j = i + 1; j < spans.length && spans[j].left <= Math.max(a.x, b.x); j++) {
        const crossing = crossingOf(a, b, spans[j].a, spans[j].b);
        if (!crossing) continue;
        const stop = this.addPoint(crossing);
        for (const one of [index, spans[j].index]) if (!pairs[one].includes(stop)) stops[one].push(stop);
      }
    });
    return this.split(stops);
  }

  /** Leads each segment through its stops, and drops repeats. Returns one of the stops. */
  private split(stops: number[][]): Point | undefined {
    const { points } = this;
    const distinct = new Map<number, Pair>();
    this.pairs.forEach(([from, to], i) => {
      const share = (stop: number) => shareAlong(points[stop], points[from], points[to]);
      const chain = [from, ...stops[i].sort((a, b) => share(a) - share(b)), to];
      for (let k = 1; k < chain.length; k++) {
        const [low, high] = [Math.min(chain[k - 1], chain[k]), Math.max(chain[k - 1], chain[k])];
        if (low < high) distinct.set(low * points.length + high, [low, high]);
      }
    });
    this.pairs = [...distinct.values()];
    const some = stops.find((list) => list.length > 0);
    return some && points[some[0]];
  }
}

/** A domain's boundary and lines, clipped to it. `outside` lists those of its points that are not in it. */
export function planarGraphOf(domain: Domain, tolerance: number): PlanarGraph & { area: number; outside: number[] } {
  const arrangement = new Arrangement(tolerance);
  for (const ring of [domain.outline, ...domain.openings]) arrangement.addRing(ring);
  const wanted = domain.points.map((point) => arrangement.addPoint(point));
  for (const line of domain.lines) arrangement.addLine(line);
  arrangement.untangle();

  const all = arrangement.pairs.map(([from, to]) => ({ from, to, isBoundary: false }));
  const triangulation = new Triangulation(arrangement.points, all);
  const isMaterial = materialOf(domain);
  const inside = new Uint8Array(triangulation.count);
  let area = 0;
  for (const face of triangulation.faces()) {
    // Snapping has moved the sides a little, so the face is judged well away from them.
    const width = (t: number) =>
      triangulation.area(t) /
      [0, 1, 2].reduce((sum, k) => sum + distance(triangulation.start(3 * t + k), triangulation.centre(t)), 0);
    const { x, y } = triangulation.centre(face.reduce((best, t) => (width(t) > width(best) ? t : best)));
    if (!isMaterial(x, y)) continue;
    for (const triangle of face) {
      inside[triangle] = 1;
      area += triangulation.area(triangle);
    }
  }

  const sides = new Uint8Array(all.length);
  const isUsed = new Uint8Array(triangulation.points.length);
  triangulation.segmentAt.forEach((segment, edge) => {
    if (!inside[triangleOf(edge)]) return;
    isUsed[triangulation.starts[edge]] = 1;
    if (segment >= 0) sides[segment]++;
  });
  const points: Point[] = [];
  const numbers = arrangement.points.map((point, i) => (isUsed[i] ? points.push(point) - 1 : -1));
  const segments = all.flatMap(({ from, to }, i) =>
    sides[i] ? [{ from: numbers[from], to: numbers[to], isBoundary: sides[i] === 1 }] : [],
  );
  return { points, segments, area, outside: wanted.flatMap((point, i) => (isUsed[point] ? [] : [i])) };
}
