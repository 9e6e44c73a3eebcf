import { surfaceLabel } from './labels.ts';
import { equation, given, MECHANICS } from '../trace.ts';

/**
 * The largest factor for which `holds` is true, to one part in a million and from below; 0 if there is none. The search
 * begins at `start`, which should be inversely proportional to the load, so that the result is too.
 */
export function limitFactor(holds: (factor: number) => boolean, start: number): number {
  let lower = 0;
  let upper = Infinity;
  for (let factor = start, retries = 3; ;) {
    if (holds(factor)) lower = factor;
    else upper = factor;
    if (upper - lower <= 1e-6 * lower) {
      // An iteration that failed from afar may succeed from close by.
      if (factor === upper || retries-- === 0 || !holds(upper)) return lower;
      [lower, upper] = [upper, Infinity];
    }
    if (upper < 1e-9 * start) return 0;
    if (lower > 1e12 * start) return Infinity;
    factor = upper === Infinity ? 2 * lower : lower === 0 ? upper / 4 : (lower + upper) / 2;
  }
}

export const givenFactor = given(surfaceLabel('load-factor'), MECHANICS, 'ratio', 'lambda');
export const utilisationAt = equation(surfaceLabel('utilisation'), MECHANICS, 'ratio', 'u = 1 / lambda');
