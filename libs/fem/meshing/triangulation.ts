import Delaunator from 'delaunator';
import type { Point } from '../../sections/cross-section.ts';
import { extentsOf } from '../../sections/polygon.ts';
import { Tangle } from './domain.ts';
import { EdgeForcer, triangleOf, turn } from './half-edges.ts';

/** Between two points, by their indices. */
export interface Segment {
  from: number;
  to: number;
  /** The domain lies on just one side. */
  isBoundary: boolean;
}

/**
 * A constrained Delaunay triangulation of a box around the points. Triangle t has the half-edges 3t to 3t + 2, and
 * runs clockwise.
 */
export class Triangulation {
  /** Those given, and then the box's corners. */
  readonly points: Point[];
  /** Where each half-edge starts. */
  readonly starts: Uint32Array;
  readonly twins: Int32Array;
  /** The segment along each half-edge, or −1. */
  readonly segmentAt: Int32Array;
  readonly count: number;

  constructor(
    given: readonly Point[],
    readonly segments: readonly Segment[],
  ) {
    // The box keeps rows of nearly collinear points off the hull, where they would make triangles without area.
    const { left, right, bottom, top } = extentsOf(given);
    const margin = Math.max(right - left, top - bottom);
    const box = [left - margin, right + margin].flatMap((x) => [bottom - margin, top + margin].map((y) => ({ x, y })));
    this.points = given.concat(box);
    const delaunay = Delaunator.from(
      this.points,
      ({ x }) => x,
      ({ y }) => y,
    );
    [this.starts, this.twins, this.count] = [delaunay.triangles, delaunay.halfedges, delaunay.triangles.length / 3];
    const forcer = new EdgeForcer(this.points, this.starts, this.twins);
    for (const { from, to } of segments) forcer.force(from, to);
    this.segmentAt = new Int32Array(this.starts.length).fill(-1);
    segments.forEach(({ from, to }, index) => {
      const edge = forcer.find(from, to);
      if (edge < 0) throw new Tangle(given[from]);
      this.segmentAt[edge] = this.segmentAt[this.twins[edge]] = index;
    });
  }

  start(edge: number): Point {
    return this.points[this.starts[edge]];
  }

  area(triangle: number): number {
    return -turn(this.start(3 * triangle), this.start(3 * triangle + 1), this.start(3 * triangle + 2)) / 2;
  }

  centre(triangle: number): Point {
    const [a, b, c] = [this.start(3 * triangle), this.start(3 * triangle + 1), this.start(3 * triangle + 2)];
    return { x: (a.x + b.x + c.x) / 3, y: (a.y + b.y + c.y) / 3 };
  }

  /** 1 for each triangle of the domain, which is entered and left across boundary segments. */
  inside(): Int8Array {
    const inside = new Int8Array(this.count).fill(-1);
    const open = [triangleOf(this.twins.indexOf(-1))];
    inside[open[0]] = 0;
    for (const triangle of open) {
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        const other = triangleOf(this.twins[edge]);
        if (other < 0 || inside[other] >= 0) continue;
        const segment = this.segmentAt[edge];
        inside[other] = inside[triangle] ^ Number(segment >= 0 && this.segments[segment].isBoundary);
        open.push(other);
      }
    }
    return inside;
  }

  /** The sets of triangles that segments part from each other. */
  *faces(): Generator<number[]> {
    const isSeen = new Uint8Array(this.count);
    for (let first = 0; first < this.count; first++) {
      if (isSeen[first]) continue;
      isSeen[first] = 1;
      const face = [first];
      for (const triangle of face) {
        for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
          const other = triangleOf(this.twins[edge]);
          if (other < 0 || isSeen[other] || this.segmentAt[edge] >= 0) continue;
          isSeen[other] = 1;
          face.push(other);
        }
      }
      yield face;
    }
  }
}
