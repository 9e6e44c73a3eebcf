import type { Point } from '../../sections/cross-section.ts';
import { distance } from '../../sections/polygon.ts';

/** Finds the nearest of its points within a fixed reach. */
export class PointIndex {
  readonly points: Point[] = [];
  private readonly buckets = new Map<number, number[]>();

  constructor(private readonly reach: number) {}

  add(point: Point): number {
    const key = this.keyOf(point, 0, 0);
    const bucket = this.buckets.get(key) ?? [];
    this.buckets.set(key, bucket);
    bucket.push(this.points.length);
    return this.points.push(point) - 1;
  }

  near(point: Point): number | undefined {
    let [found, least]: [number | undefined, number] = [undefined, this.reach];
    for (let k = 0; k < 9; k++) {
      for (const index of this.buckets.get(this.keyOf(point, (k % 3) - 1, Math.floor(k / 3) - 1)) ?? []) {
        const gap = distance(point, this.points[index]);
        if (gap <= least) [found, least] = [index, gap];
      }
    }
    return found;
  }

  private keyOf({ x, y }: Point, right: number, up: number): number {
    return (Math.imul(Math.floor(x / this.reach) + right, 73856093) + Math.floor(y / this.reach) + up) | 0;
  }
}
