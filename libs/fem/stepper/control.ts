import { dot } from '../../numerics/dot.ts';
import type { PathPoint } from './system.ts';

/** What a step's size measures: the load factor, one unknown, a weighted sum of them, or distance along the path. */
export type Control =
  | { type: 'load' }
  | { type: 'displacement'; index: number; sign: 1 | -1 }
  | { type: 'weighted'; weights: Float64Array }
  | { type: 'arc-length' };

/** The plane `normal`·Δu = step size in which a step ends. Load control has none: it holds λ instead. */
export type Constraint = Float64Array | undefined;

/** `rate` is du/dλ at the step's start. Arc length follows Riks: the plane is normal to the path, onward from `previous`. */
export function constraintFor(
  control: Control,
  start: PathPoint,
  rate: Float64Array,
  previous?: PathPoint,
): Constraint {
  switch (control.type) {
    case 'load':
      return undefined;
    case 'displacement':
      return rate.map((_, i) => (i === control.index ? control.sign : 0));
    case 'weighted':
      return control.weights;
    case 'arc-length': {
      const onward = previous ? dot(rate, start.unknowns) - dot(rate, previous.unknowns) : 1;
      const length = Math.sqrt(dot(rate, rate)) * (onward < 0 ? -1 : 1);
      return rate.map((value) => value / length);
    }
  }
}
