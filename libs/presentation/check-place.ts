import type { Check } from '../model/result.ts';
import type { Numbers } from './words/numbers.ts';

export const AXES = ['x', 'y', 'z'];

/** `x = 3000 mm` for each coordinate that a check gives; z is left out where it is zero. */
export function coordinatesOf(numbers: Numbers, { values }: Check): string[] {
  return AXES.filter((axis) => axis in values && (axis !== 'z' || values.z.value !== 0)).map(
    (axis) => `${axis}\u00a0=\u00a0${numbers.quantity(values[axis])}`,
  );
}
