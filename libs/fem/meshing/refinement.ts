import type { Point } from '../../sections/cross-section.ts';
import { distance } from '../../sections/polygon.ts';
import { next, previous, triangleOf, turn } from './half-edges.ts';
import { between, type PlanarGraph, shareAlong } from './planar-graph.ts';
import type { SizeField } from './size-field.ts';
import { Triangulation } from './triangulation.ts';

/** Of a triangle's circumradius to its shortest side: no angle under 25°. */
const SHAPE_LIMIT = 1.18;
/** Of its circumradius to the size. A square's halves have 0.71. */
const SIZE_LIMIT = 0.9;
/** Nothing is refined below this share of the size, which ends the refinement whatever the angles. */
const FLOOR = 1 / 200;
const MAX_ROUNDS = 60;
const COS_OBTUSE = Math.cos((125 * Math.PI) / 180);
const COS_NARROW = Math.cos((35 * Math.PI) / 180);

/** Of the angle between the directions a→b and c→d. */
export const cosine = (a: Point, b: Point, c: Point, d: Point): number => {
  const [ux, uy, vx, vy] = [b.x - a.x, b.y - a.y, d.x - c.x, d.y - c.y];
  return (ux * vx + uy * vy) / Math.sqrt((ux * ux + uy * uy) * (vx * vx + vy * vy));
};

function circumcentre(a: Point, b: Point, c: Point): Point {
  const [bx, by, cx, cy] = [b.x - a.x, b.y - a.y, c.x - a.x, c.y - a.y];
  const [toB, toC, twice] = [bx * bx + by * by, cx * cx + cy * cy, 2 * (bx * cy - by * cx)];
  return { x: a.x + (cy * toB - by * toC) / twice, y: a.y + (bx * toC - cx * toB) / twice };
}

/** One round of Ruppert's refinement: as many new points as do not disturb each other. */
class Round {
  readonly added: Point[] = [];
  /** Where segments are to be split, by their indices. */
  readonly splits = new Map<number, Point>();
  private readonly isClaimed: Uint8Array;
  private readonly circles: { centre: Point; radius: number }[] = [];

  constructor(
    private readonly mesh: Triangulation,
    private readonly sizeAt: SizeField,
  ) {
    this.isClaimed = new Uint8Array(mesh.count);
    const inside = mesh.inside();
    const bad: number[] = [];
    for (let t = 0; t < mesh.count; t++) {
      const centre = circumcentre(mesh.start(3 * t), mesh.start(3 * t + 1), mesh.start(3 * t + 2));
      this.circles.push({ centre, radius: distance(centre, mesh.start(3 * t)) });
      if (inside[t] && !this.splitUnderApex(t) && this.isBad(t)) bad.push(t);
    }
    for (const triangle of bad.sort((a, b) => this.circles[b].radius - this.circles[a].radius)) this.improve(triangle);
  }

  /** A point close to a segment gets a partner on it, so that a narrow gap fills with thin rectangles. */
  private splitUnderApex(triangle: number): boolean {
    const { mesh } = this;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (mesh.segmentAt[edge] < 0) continue;
      const [a, b, apex] = [mesh.start(edge), mesh.start(next(edge)), mesh.start(previous(edge))];
      if (cosine(apex, a, apex, b) > COS_OBTUSE) continue;
      const foot = between(a, b, shareAlong(apex, a, b));
      if (Math.min(distance(a, foot), distance(b, foot)) < (FLOOR / 10) * this.sizeAt(foot)) continue;
      this.split(edge, foot);
      return true;
    }
    return false;
  }

  private isBad(triangle: number): boolean {
    const { mesh } = this;
    const [a, b, c] = [mesh.start(3 * triangle), mesh.start(3 * triangle + 1), mesh.start(3 * triangle + 2)];
    const { radius } = this.circles[triangle];
    const size = this.sizeAt(mesh.centre(triangle));
    if (radius > SIZE_LIMIT * size) return true;
    const shortest = Math.min(distance(a, b), distance(b, c), distance(c, a));
    return radius > SHAPE_LIMIT * shortest && radius > FLOOR * size && !this.isInGap(triangle);
  }

  /** Between two segments that are nearly parallel, where well-shaped triangles would be countless. */
  private isInGap(triangle: number): boolean {
    const { mesh } = this;
    const facesBack = (edge: number, other: number) =>
      mesh.segmentAt[other] >= 0 &&
      cosine(mesh.start(edge), mesh.start(next(edge)), mesh.start(next(other)), mesh.start(other)) > COS_NARROW;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (mesh.segmentAt[edge] < 0) continue;
      const length = (one: number) => distance(mesh.start(one), mesh.start(next(one)));
      const [longer, shorter] = [next(edge), previous(edge)].sort((a, b) => length(b) - length(a));
      if (length(edge) < length(shorter)) continue;
      if (facesBack(edge, longer)) return true;
      const twin = mesh.twins[longer];
      if (mesh.segmentAt[longer] < 0 && (facesBack(edge, next(twin)) || facesBack(edge, previous(twin)))) return true;
    }
    return false;
  }

  private split(edge: number, at: Point): void {
    const { mesh, splits, isClaimed } = this;
    if (!splits.has(mesh.segmentAt[edge])) splits.set(mesh.segmentAt[edge], at);
    isClaimed[triangleOf(edge)] = isClaimed[triangleOf(mesh.twins[edge])] = 1;
  }

  /** Adds the circumcentre, or halves the segment that it would crowd or lie beyond. */
  private improve(triangle: number): void {
    const { mesh, circles, isClaimed } = this;
    const { centre } = circles[triangle];
    const cavity = [triangle];
    for (const one of cavity) {
      if (isClaimed[one]) return;
      for (let edge = 3 * one; edge < 3 * one + 3; edge++) {
        const [a, b, other] = [mesh.start(edge), mesh.start(next(edge)), triangleOf(mesh.twins[edge])];
        if (mesh.segmentAt[edge] < 0) {
          if (distance(centre, circles[other].centre) < circles[other].radius && !cavity.includes(other))
            cavity.push(other);
        } else if (turn(a, b, centre) >= 0 || cosine(centre, a, centre, b) < -0.2) {
          const middle = between(a, b, 0.5);
          if (distance(a, b) > FLOOR * this.sizeAt(middle)) this.split(edge, middle);
          return;
        }
      }
    }
    for (const one of cavity) isClaimed[one] = 1;
    this.added.push(centre);
  }
}

/** Triangles of the wanted size and a good shape, except in narrow gaps and sharp corners. */
export function refined(graph: PlanarGraph, sizeAt: SizeField, admit: (points: number) => void): Triangulation {
  let { points, segments } = graph;
  for (let round = 0; ; round++) {
    admit(points.length);
    const mesh = new Triangulation(points, segments);
    if (round === MAX_ROUNDS) return mesh;
    const { added, splits } = new Round(mesh, sizeAt);
    if (added.length + splits.size === 0) return mesh;
    points = points.concat(added);
    segments = segments.flatMap((segment, i) => {
      const at = splits.get(i);
      if (!at) return [segment];
      const middle = points.push(at) - 1;
      return [
        { ...segment, to: middle },
        { ...segment, from: middle },
      ];
    });
  }
}
