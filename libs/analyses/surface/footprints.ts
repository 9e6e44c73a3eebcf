import type { Vector } from '../../fem/frame/vector.ts';
import type { Point } from '../../sections/cross-section.ts';
import { extentsOf, momentsOf } from '../../sections/polygon.ts';
import { rectangleOf } from './place-schema.ts';
import type { SurfaceInput } from './schema.ts';

export interface Footprint {
  /** Indices into `columns`, and into that item's points. */
  item: number;
  number: number;
  at: Vector;
  ring: Point[];
}

/** Where each column meets the surface: a rectangle with the proportions of its section and the area of its outline. */
export function footprintsOf({ columns = [], sections }: SurfaceInput): Footprint[] {
  return columns.flatMap(({ at: points, section }, item) => {
    const outlines = sections!.get(section)!.parts.map(({ rings }) => rings[0]);
    const { left, right, bottom, top } = extentsOf(outlines.flat());
    const shrink = Math.min(Math.sqrt(momentsOf(outlines).area / ((right - left) * (top - bottom))), 1);
    const [halfX, halfY] = [right - left, top - bottom].map((side) => (shrink * side) / 2);
    return points.map((at, number) => ({
      item,
      number,
      at,
      ring: rectangleOf(at[0] - halfX, at[1] - halfY, at[0] + halfX, at[1] + halfY),
    }));
  });
}
