import type { Point } from '../../sections/cross-section.ts';
import { distance, extentsOf, selfCrossing } from '../../sections/polygon.ts';
import { MeshError, meshMessage } from './messages.ts';

/** Rings may run either way. Openings may overlap each other and the outline. */
export interface Domain {
  outline: Point[];
  openings: Point[][];
  /** Element edges follow them, as far as they lie in the domain. */
  lines: [Point, Point][];
  /** Each becomes a node. */
  points: Point[];
  /** The wanted length of an element's edge. */
  size: number;
  refinements: { region: Point[]; size: number }[];
}

export function spanOf(points: readonly Point[]): number {
  const { left, right, bottom, top } = extentsOf(points);
  return Math.max(right - left, top - bottom);
}

/** Features nearer than this are joined, so a node may lie about this far from the line or point that it stands for. */
export function toleranceOf({ outline, size, refinements }: Domain): number {
  return refinements.reduce((least, one) => Math.min(least, one.size), Math.min(size, spanOf(outline) / 10)) / 1000;
}

export function mapped(domain: Domain, map: (point: Point) => Point): Domain {
  return {
    outline: domain.outline.map(map),
    openings: domain.openings.map((ring) => ring.map(map)),
    lines: domain.lines.map(([from, to]) => [map(from), map(to)]),
    points: domain.points.map(map),
    size: domain.size,
    refinements: domain.refinements.map(({ region, size }) => ({ region: region.map(map), size })),
  };
}

/** Without repeated corners and idle refinements. Throws `MeshError`. */
export function checked(domain: Domain): Domain {
  const { size, lines, points, refinements } = domain;
  if (![domain, ...refinements].every((one) => one.size > 0 && one.size < Infinity))
    throw new MeshError(meshMessage('bad-size'));
  const all = [domain.outline, ...domain.openings, ...lines, points, ...refinements.map(({ region }) => region)];
  if (!all.flat().every(({ x, y }) => Number.isFinite(x + y))) throw new MeshError(meshMessage('not-finite'));

  const [outline, ...openings] = [domain.outline, ...domain.openings].map((given, number) => {
    const ring = given.filter((point, i) => distance(point, given[(i + 1) % given.length]) > 1e-6);
    const crossing = selfCrossing(ring);
    if (!crossing) return ring;
    const { x, y } = ring[crossing[0]];
    throw new MeshError(
      number ? meshMessage('opening-crosses', { number, x, y }) : meshMessage('outline-crosses', { x, y }),
    );
  });
  if (outline.length < 3) throw new MeshError(meshMessage('no-area'));
  const finer = refinements.filter((one) => one.size < size && one.region.length > 0);
  return { outline, openings, lines, points, size, refinements: finer.sort((a, b) => a.size - b.size) };
}

/** Whether a point is inside a ring, for many points. */
export function enclosedBy(ring: readonly Point[]): (x: number, y: number) => boolean {
  const { left, right, bottom, top } = extentsOf(ring);
  return (x, y) => {
    if (x < left || x > right || y < bottom || y > top) return false;
    let isInside = false;
    for (let i = 0, a = ring[ring.length - 1]; i < ring.length; a = ring[i++]) {
      const b = ring[i];
      if (a.y > y !== b.y > y && x < a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y)) isInside = !isInside;
    }
    return isInside;
  };
}

export function materialOf({ outline, openings }: Domain): (x: number, y: number) => boolean {
  const [inOutline, ...inOpenings] = [outline, ...openings].map(enclosedBy);
  return (x, y) => inOutline(x, y) && !inOpenings.some((inOpening) => inOpening(x, y));
}

/** No mesh was found near a point, which is in the mesher's own coordinates. */
export class Tangle extends Error {
  constructor(readonly at: Point) {
    super('tangle');
  }
}
