import type { Point } from '../../sections/cross-section.ts';
import { distance, edgesOf, extentsOf } from '../../sections/polygon.ts';
import { type Domain, enclosedBy } from './domain.ts';
import { between, shareAlong } from './planar-graph.ts';

/** By how much the size grows in a unit of distance from a refinement. */
export const GRADING = 0.4;

export type SizeField = (point: Point) => number;

export function sizeFieldOf({ size, refinements }: Domain): SizeField {
  const zones = refinements.map((one) => ({
    size: one.size,
    box: extentsOf(one.region),
    edges: edgesOf([one.region]),
    encloses: enclosedBy(one.region),
  }));
  return (point) => {
    const { x, y } = point;
    let least = size;
    for (const { size: own, box, edges, encloses } of zones) {
      if (own + GRADING * Math.max(0, box.left - x, x - box.right, box.bottom - y, y - box.top) >= least) continue;
      if (encloses(x, y)) least = own;
      else {
        for (const [a, b] of edges) {
          const foot = between(a, b, Math.min(Math.max(shareAlong(point, a, b) || 0, 0), 1));
          least = Math.min(least, own + GRADING * distance(point, foot));
        }
      }
    }
    return least;
  };
}
