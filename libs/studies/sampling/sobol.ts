import { JOE_KUO } from './joe-kuo.ts';
import { keyedHash } from './random-bits.ts';

export const SOBOL_BITS = 30;
export const MOST_SOBOL_DIMENSIONS = JOE_KUO.length + 1;

function directionNumbers(dimension: number): number[] {
  if (dimension === 0) return Array.from({ length: SOBOL_BITS }, (_, k) => 1 << (SOBOL_BITS - 1 - k));
  const [polynomial, ...initial] = JOE_KUO[dimension - 1];
  const degree = initial.length;
  const directions = initial.map((odd, k) => odd << (SOBOL_BITS - 1 - k));
  for (let k = degree; k < SOBOL_BITS; k++) {
    let next = directions[k - degree] >>> degree;
    for (let back = 1; back <= degree; back++) if ((polynomial >>> (degree - back)) & 1) next ^= directions[k - back];
    directions.push(next);
  }
  return directions;
}

/** The binary digits of one coordinate of the plain sequence, in the usual order of the Gray code. */
export function sobolDigits(dimension: number): (index: number) => number {
  const directions = directionNumbers(dimension);
  return (index) => {
    let digits = 0;
    for (let gray = index ^ (index >>> 1), k = 0; gray > 0; gray >>>= 1, k++) if (gray & 1) digits ^= directions[k];
    return digits;
  };
}

/** Owen's scrambling, to a number in (0, 1): each digit is flipped by a coin that depends on all digits before it. */
export function scramble(key: readonly [number, number], digits: number): number {
  // The leading 1 tells prefixes of different lengths apart.
  const path = (1 << SOBOL_BITS) | digits;
  let flips = 0;
  for (let left = SOBOL_BITS; left > 0; left--) flips = (flips << 1) | (keyedHash(key, path >>> left) >>> 31);
  const withinCell = ((keyedHash(key, path) >>> 10) + 0.5) / 2 ** 22;
  return ((digits ^ flips) + withinCell) / 2 ** SOBOL_BITS;
}
