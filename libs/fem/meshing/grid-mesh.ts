import { extentsOf } from '../../sections/polygon.ts';
import type { Point } from '../../sections/cross-section.ts';
import { type Domain, mapped, materialOf } from './domain.ts';

export interface PlaneQuads {
  points: Point[];
  cells: Int32Array;
}

type Axis = 'x' | 'y';

/** From one element to the next, away from a refinement. */
const GROWTH = 1.5;

interface Band {
  from: number;
  to: number;
  size: number;
}

/** A stretch between two lines of the grid that the domain demands, in parts that each want one size. */
interface Span {
  parts: Band[];
  wanted: number;
  count: number;
}

function bandsOf({ size, refinements }: Domain, axis: Axis): Band[] {
  return refinements.flatMap((refinement) => {
    const { left, right, bottom, top } = extentsOf(refinement.region);
    const [from, to] = axis === 'x' ? [left, right] : [bottom, top];
    const bands: Band[] = [];
    for (let own = refinement.size, halo = 0; own < size; own *= GROWTH, halo += own) {
      bands.push({ from: from - halo, to: to + halo, size: own });
    }
    return bands;
  });
}

/** Ascending. Of those within the tolerance of each other, the first given stays. */
function levelsOf(points: Point[], axis: Axis, tolerance: number): number[] {
  const levels: number[] = [];
  for (const level of new Set(points.map((point) => point[axis]))) {
    if (levels.every((other) => Math.abs(other - level) > tolerance)) levels.push(level);
  }
  return levels.sort((a, b) => a - b);
}

/** The domain with coordinates that differ by less than the tolerance made equal, so that its lines stay level. */
export function levelled(domain: Domain, tolerance: number): Domain {
  const points = [domain.outline, ...domain.openings, domain.points, ...domain.lines].flat();
  const [x, y] = (['x', 'y'] as const).map((axis) => {
    const levels = levelsOf(points, axis, tolerance);
    return (value: number) =>
      levels.reduce((best, level) => (Math.abs(level - value) < Math.abs(best - value) ? level : best));
  });
  return { ...mapped(domain, (point) => ({ x: x(point.x), y: y(point.y) })), refinements: domain.refinements };
}

const cellsIn = ({ from, to, size }: Band) => (to - from) / size;

export function spansOf(domain: Domain, points: Point[], axis: Axis, tolerance: number): Span[] {
  const levels = levelsOf(points, axis, tolerance);
  const bands = bandsOf(domain, axis);
  const ends = [...new Set(bands.flatMap(({ from, to }) => [from, to]))].sort((a, b) => a - b);
  return levels.slice(1).map((end, i) => {
    const stops = [levels[i], ...ends.filter((one) => one > levels[i] && one < end), end];
    const parts = stops.slice(1).map((to, k) => {
      const from = stops[k];
      const over = bands.filter((band) => band.from <= from && band.to >= to);
      return { from, to, size: over.reduce((least, band) => Math.min(least, band.size), domain.size) };
    });
    const wanted = parts.reduce((sum, part) => sum + cellsIn(part), 0);
    const least = Math.max(1, Math.ceil(wanted - 1e-6));
    const isCentral = Math.abs(levels[i] + end - levels[0] - levels[levels.length - 1]) <= tolerance;
    return { parts, wanted, count: least > 1 || isCentral ? least + (least % 2) : 1 };
  });
}

function linesOf(spans: Span[]): number[] {
  const lines = [spans[0].parts[0].from];
  for (const { parts, wanted, count } of spans) {
    const [{ from }, { to }] = [parts[0], parts[parts.length - 1]];
    for (let i = 1, k = 0, before = 0; i < count; i++) {
      const target = (wanted * i) / count;
      while (before + cellsIn(parts[k]) < target) before += cellsIn(parts[k++]);
      lines.push(
        parts.length === 1 ? from + ((to - from) * i) / count : parts[k].from + (target - before) * parts[k].size,
      );
    }
    lines.push(to);
  }
  return lines;
}

/** Rectangles whose lines pass through all of `points`, row by row from the lower left. */
export function gridMesh(
  domain: Domain,
  through: Point[],
  tolerance: number,
  admit: (count: number) => void,
): PlaneQuads {
  const [across, up] = (['x', 'y'] as const).map((axis) => spansOf(domain, through, axis, tolerance));
  const isMaterial = materialOf(domain);
  const middle = ({ parts }: Span) => (parts[0].from + parts[parts.length - 1].to) / 2;
  const filled = up.map((row) => across.map((column) => isMaterial(middle(column), middle(row))));
  const widths = filled.map((row) => across.reduce((sum, { count }, i) => sum + (row[i] ? count : 0), 0));
  admit(up.reduce((sum, { count }, j) => sum + count * widths[j], 0));

  const [xs, ys] = [linesOf(across), linesOf(up)];
  const corners: number[] = [];
  let bottom = 0;
  up.forEach((row, j) => {
    for (const end = bottom + row.count; bottom < end; bottom++) {
      let first = bottom * xs.length;
      across.forEach(({ count }, i) => {
        for (let at = first; filled[j][i] && at < first + count; at++)
          corners.push(at, at + 1, at + 1 + xs.length, at + xs.length);
        first += count;
      });
    }
  });
  const used = [...new Set(corners)].sort((a, b) => a - b);
  const numbers = new Map(used.map((at, i) => [at, i]));
  return {
    points: used.map((at) => ({ x: xs[at % xs.length], y: ys[Math.floor(at / xs.length)] })),
    cells: Int32Array.from(corners, (at) => numbers.get(at)!),
  };
}
