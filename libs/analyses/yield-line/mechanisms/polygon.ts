import { between, type Point } from '../plan.ts';

/** a·x + b·y + c */
export type Linear = readonly [a: number, b: number, c: number];

export const valueAt = (f: Linear, point: Point): number => f[0] * point[0] + f[1] * point[1] + f[2];
export const minus = (f: Linear, g: Linear): Linear => [f[0] - g[0], f[1] - g[1], f[2] - g[2]];

/** The part of a convex polygon in which no limit is negative. */
export function clipped(polygon: readonly Point[], limits: readonly Linear[]): readonly Point[] {
  let corners = polygon;
  for (const limit of limits) {
    if (corners.length === 0) break;
    const kept: Point[] = [];
    let last = corners[corners.length - 1];
    let before = valueAt(limit, last);
    for (const corner of corners) {
      const value = valueAt(limit, corner);
      if (before * value < 0) kept.push(between(last, corner, before / (before - value)));
      if (value >= 0) kept.push(corner);
      last = corner;
      before = value;
    }
    corners = kept;
  }
  return corners;
}

export const areaOf = (a: Point, b: Point, c: Point): number =>
  ((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])) / 2;

/** Over a convex polygon whose corners run anticlockwise. */
export function integral(f: Linear, polygon: readonly Point[]): number {
  let sum = 0;
  for (let i = 2; i < polygon.length; i++) {
    const mean = (valueAt(f, polygon[0]) + valueAt(f, polygon[i - 1]) + valueAt(f, polygon[i])) / 3;
    sum += mean * areaOf(polygon[0], polygon[i - 1], polygon[i]);
  }
  return sum;
}
