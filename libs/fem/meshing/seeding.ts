import type { Point } from '../../sections/cross-section.ts';
import { chordsAt, distance, extentsOf } from '../../sections/polygon.ts';
import { type Domain, enclosedBy, mapped } from './domain.ts';
import { between, type PlanarGraph } from './planar-graph.ts';
import { PointIndex } from './point-index.ts';
import type { SizeField } from './size-field.ts';

type Line = [Point, Point];

/** No point of the lattice comes nearer to a segment's points than this share of its spacing. */
const CLEARANCE = 0.6;

/** The direction, within a right angle, that the greatest length of lines has. */
function mainAngle(lines: Line[]): number {
  const quarter = Math.PI / 2;
  const whole = lines.reduce((sum, line) => sum + distance(...line), 0);
  // The axes have a head start, so that a round shape's lattice is not turned.
  const totals = new Map<number, { angle: number; length: number }>([[0, { angle: 0, length: whole / 8 }]]);
  for (const [a, b] of lines) {
    const angle = (Math.atan2(b.y - a.y, b.x - a.x) + 4 * quarter) % quarter;
    const key = Math.round((angle / quarter) * 9000) % 9000;
    const total = totals.get(key) ?? { angle, length: 0 };
    total.length += distance(a, b);
    totals.set(key, total);
  }
  return [...totals.values()].reduce((best, one) => (one.length > 1.001 * best.length ? one : best)).angle;
}

const isLevel = ([a, b]: Line, axis: 'x' | 'y') => Math.abs(a[axis] - b[axis]) < 1e-4 * distance(a, b);

function divided(levels: number[], size: number): number[] {
  return levels.flatMap((to, i) => {
    if (i === 0) return [to];
    const count = Math.max(1, Math.ceil((to - levels[i - 1]) / size - 0.2));
    return Array.from({ length: count }, (_, k) => levels[i - 1] + ((to - levels[i - 1]) * (k + 1)) / count);
  });
}

function firstAbove(levels: number[], value: number): number {
  let [low, high] = [0, levels.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (levels[middle] > value) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The lattice's lines across one axis. They fall on the longest of the segments that run their way. */
function latticeLines(lines: Line[], axis: 'x' | 'y', levels: number[], size: number): number[] {
  const long = lines.filter((line) => isLevel(line, axis) && distance(...line) > size / 2);
  for (const [{ [axis]: level }] of long.sort((one, other) => distance(...other) - distance(...one))) {
    if (levels.every((other) => Math.abs(other - level) > 0.7 * size)) levels.push(level);
  }
  return divided(
    levels.sort((a, b) => a - b),
    size,
  );
}

/** Shares of a line between `from` and `to`, with `to`, that part it as the sizes want. */
function sharesBySize([a, b]: Line, from: number, to: number, sizeAt: SizeField): number[] {
  const length = distance(a, b);
  const marks = [from];
  let steps = 0;
  for (let at = from; at < to; marks.push(at)) {
    const step = sizeAt(between(a, b, at)) / length / 4;
    steps += Math.min(1, (to - at) / step);
    at += step;
  }
  const count = Math.max(1, Math.ceil(steps / 4 - 0.25));
  const inner = Array.from({ length: count - 1 }, (_, i) => {
    const at = (steps * (i + 1)) / count;
    const k = Math.floor(at);
    return marks[k] + (at - k) * (marks[k + 1] - marks[k]);
  });
  return [...inner, to];
}

/**
 * Divides the segments, and fills the domain with a square lattice that is turned to suit them. Its triangles pair off
 * into rectangles, so only the cells near slanting lines and between sizes are irregular. The new free points come last.
 */
export function seeded(
  graph: PlanarGraph,
  domain: Domain,
  sizeAt: SizeField,
  admit: (points: number) => void,
): PlanarGraph {
  const angle = mainAngle(graph.segments.map(({ from, to }) => [graph.points[from], graph.points[to]]));
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = ({ x, y }: Point) => ({ x: cos * x + sin * y, y: cos * y - sin * x });
  const { outline, openings, refinements, size } = mapped(domain, turned);
  const lines = graph.segments.map(({ from, to }): Line => [turned(graph.points[from]), turned(graph.points[to])]);
  const box = extentsOf(outline);
  const lattice = {
    x: latticeLines(lines, 'x', [box.left, box.right], size),
    y: latticeLines(lines, 'y', [box.bottom, box.top], size),
  };

  const points = [...graph.points];
  const segments = graph.segments.flatMap(({ from, to, isBoundary }, i) => {
    const line: Line = [points[from], points[to]];
    const along = isLevel(lines[i], 'y') ? 'x' : isLevel(lines[i], 'x') ? 'y' : undefined;
    const margin = (0.45 * size) / distance(...line);
    const crossings = (along ? lattice[along] : [])
      .map((level) => (level - lines[i][0][along!]) / (lines[i][1][along!] - lines[i][0][along!]))
      .filter((share) => share > margin && share < 1 - margin);
    const stops = [0, ...crossings.sort((a, b) => a - b), 1];
    const shares = stops.slice(1).flatMap((end, k) => sharesBySize(line, stops[k], end, sizeAt));
    const chain = [from, ...shares.slice(0, -1).map((share) => points.push(between(...line, share)) - 1), to];
    return chain.slice(1).map((end, k) => ({ from: chain[k], to: end, isBoundary }));
  });

  const middles = segments.map(({ from, to }) => between(points[from], points[to], 0.5));
  const sow = (xs: number[], ys: number[], spacing: number, isOwn: (x: number, y: number) => boolean) => {
    const taken = new PointIndex(CLEARANCE * spacing);
    for (const point of points.concat(middles)) taken.add(point);
    for (const v of ys) {
      admit(points.length);
      const holes = openings.flatMap((ring) => chordsAt([ring], v));
      for (const [left, right] of chordsAt([outline], v)) {
        for (let i = firstAbove(xs, left); xs[i] < right; i++) {
          const u = xs[i];
          const hole = holes.find(([from, to]) => u >= from && u <= to);
          if (hole) i = firstAbove(xs, hole[1]) - 1;
          if (hole || !isOwn(u, v)) continue;
          const point = { x: cos * u - sin * v, y: sin * u + cos * v };
          if (sizeAt(point) > 0.8 * spacing && taken.near(point) === undefined) points.push(point);
        }
      }
    }
  };
  for (const { region, size: spacing } of refinements) {
    const own = extentsOf(region);
    const xs = divided([Math.max(own.left, box.left), Math.min(own.right, box.right)], spacing);
    const ys = divided([Math.max(own.bottom, box.bottom), Math.min(own.top, box.top)], spacing);
    const isWide = (levels: number[]) => levels[1] - levels[0] > spacing / 2;
    if (isWide(xs) && isWide(ys)) sow(xs, ys, spacing, enclosedBy(region));
  }
  sow(lattice.x, lattice.y, size, () => true);
  return { points, segments };
}
