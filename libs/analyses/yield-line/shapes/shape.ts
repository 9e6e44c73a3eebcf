import type { Trace } from '../../../codes/trace.ts';
import type { Triple } from '../../../numerics/limit-program.ts';
import type { Hinge } from '../mechanisms/work.ts';
import type { Point, Triangle, Zones } from '../plan.ts';

/** A mechanism, ready to draw. No triangle is crossed by a yield line. */
export interface Picture {
  triangles: readonly Triangle[];
  hinges: readonly Hinge[];
  /** In any scale. */
  deflectionAt: (point: Point) => number;
  /** The bits of `MeshGeometry.supports.held`. */
  heldAt: (point: Point) => number;
  /** The length by which the drawn deflection is scaled. */
  span: number;
}

export const HELD = { down: 4, aboutX: 8, aboutY: 16 };

export interface SafeField {
  load: number;
  /** Mx, My and Mxy. */
  momentsAt: (point: Point) => Triple;
  iterations: number;
  residual: number;
}

/** Yields its progress. Returns nothing if a linear program was not solved. */
export type FieldSearch = Generator<number, SafeField | undefined, void>;

/** A slab whose weakest mechanism has been found. Its loads can then be had for other strengths too. */
export interface Shape {
  picture: () => Picture;
  manualLoad: (zones: Zones) => number;
  upperBound: (zones: Zones, trace?: Trace) => number;
  /** Moments that are in equilibrium and nowhere exceed the capacity. Undefined if the shape has no such method. */
  lowerBound?: (zones: Zones) => FieldSearch;
}
