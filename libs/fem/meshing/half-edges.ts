import type { Point } from '../../sections/cross-section.ts';
import { Tangle } from './domain.ts';

type Pair = [number, number];

export const next = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);
export const previous = (edge: number): number => (edge % 3 === 0 ? edge + 2 : edge - 1);
export const triangleOf = (edge: number): number => Math.floor(edge / 3);

/** Twice the area of a triangle, positive if it runs anticlockwise. */
export const turn = (a: Point, b: Point, c: Point): number => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

/** Whether `p` is inside the circle of a clockwise triangle, by more than rounding. */
function isInCircle(a: Point, b: Point, c: Point, p: Point): boolean {
  const lifted = (one: Point) => (one.x - p.x) ** 2 + (one.y - p.y) ** 2;
  const terms = [lifted(a) * turn(p, b, c), lifted(b) * turn(p, c, a), lifted(c) * turn(p, a, b)];
  return terms[0] + terms[1] + terms[2] < -1e-10 * Math.hypot(...terms);
}

/**
 * Forces edges into a Delaunay triangulation of clockwise triangles, in place, by Sloan's flips. Their ends must not
 * be on the hull, whose points come last. Every loop is bounded, and throws `Tangle` at its bound.
 */
export class EdgeForcer {
  private readonly leaving: Int32Array;
  private readonly forced = new Set<number>();

  constructor(
    private readonly points: readonly Point[],
    private readonly starts: Uint32Array,
    private readonly twins: Int32Array,
  ) {
    this.leaving = new Int32Array(points.length).fill(-1);
    starts.forEach((point, edge) => (this.leaving[point] = edge));
    const lost = this.leaving.indexOf(-1);
    if (lost >= 0) throw new Tangle(points[lost]);
  }

  /** One of the half-edges between two points, or −1. */
  find(a: number, b: number): number {
    const [from, to] = a < b ? [a, b] : [b, a];
    return this.around(from, (edge) => this.starts[next(edge)] === to);
  }

  force(from: number, to: number): void {
    this.forced.add(this.keyOf(from, to));
    if (this.find(from, to) >= 0) return;
    const { points } = this;
    const side = (point: number) => turn(points[from], points[to], points[point]);
    const crossing = this.crossed(from, to);
    const limit = 100 + 10 * crossing.length ** 2;
    const changed: Pair[] = [];
    for (const pair of crossing) {
      if (crossing.length > limit) throw new Tangle(points[from]);
      const flipped = this.flip(this.find(...pair));
      if (!flipped) crossing.push(pair);
      else (side(flipped[0]) * side(flipped[1]) < 0 ? crossing : changed).push(flipped);
    }
    for (const [a, b] of changed) {
      if (changed.length > 10 * limit) throw new Tangle(points[from]);
      const edge = this.forced.has(this.keyOf(a, b)) ? -1 : this.find(a, b);
      if (edge < 0 || this.twins[edge] < 0) continue;
      const [p, q, r, s] = this.cornersAround(edge);
      if (isInCircle(points[p], points[q], points[r], points[s]) && this.flip(edge))
        changed.push([p, r], [r, q], [q, s], [s, p]);
    }
  }

  private around(point: number, isWanted: (edge: number) => boolean): number {
    let edge = this.leaving[point];
    do {
      if (isWanted(edge)) return edge;
      edge = this.twins[previous(edge)];
    } while (edge >= 0 && edge !== this.leaving[point]);
    return -1;
  }

  /** The edges in the way from one point to another. */
  private crossed(from: number, to: number): Pair[] {
    const { points, starts, twins } = this;
    const side = (edge: number) => turn(points[from], points[to], points[starts[edge]]);
    const first = this.around(from, (edge) => side(next(edge)) > 0 && side(previous(edge)) < 0);
    if (first < 0) throw new Tangle(points[from]);
    const pairs: Pair[] = [];
    for (let edge = next(first); ;) {
      const [pair, twin]: [Pair, number] = [[starts[edge], starts[next(edge)]], twins[edge]];
      if (twin < 0 || pairs.push(pair) > starts.length || this.forced.has(this.keyOf(...pair)))
        throw new Tangle(points[from]);
      if (starts[previous(twin)] === to) return pairs;
      edge = side(previous(twin)) > 0 ? previous(twin) : next(twin);
    }
  }

  /** The edge's ends, and the apexes on its own side and on the other. */
  private cornersAround(edge: number): number[] {
    return [edge, next(edge), previous(edge), previous(this.twins[edge])].map((one) => this.starts[one]);
  }

  /** Returns the new diagonal, or nothing if the two triangles are not convex together. */
  private flip(edge: number): Pair | undefined {
    const { points, starts, twins, leaving } = this;
    const [p, q, r, s] = this.cornersAround(edge);
    if (!(turn(points[s], points[q], points[r]) < 0 && turn(points[r], points[p], points[s]) < 0)) return undefined;
    const twin = twins[edge];
    const link = (one: number, other: number) => {
      twins[one] = other;
      if (other >= 0) twins[other] = one;
    };
    const [beyondOwn, beyondOther] = [twins[previous(edge)], twins[previous(twin)]];
    [starts[edge], starts[twin]] = [s, r];
    link(edge, beyondOther);
    link(twin, beyondOwn);
    link(previous(edge), previous(twin));
    for (const one of [edge, next(edge), twin, next(twin)]) leaving[starts[one]] = one;
    return [r, s];
  }

  private keyOf(a: number, b: number): number {
    return Math.min(a, b) * this.points.length + Math.max(a, b);
  }
}
