import { keyedPermutation } from './permutation.ts';
import { randomBits } from './random-bits.ts';
import { MOST_SOBOL_DIMENSIONS, SOBOL_BITS, scramble, sobolDigits } from './sobol.ts';

/** A point strictly inside the unit cube for each index from 0. It depends on the seed and the index alone. */
export type Points = (index: number) => number[];

function pointsOf(dimensions: number, count: number, axis: (dimension: number) => (index: number) => number): Points {
  const axes = Array.from({ length: dimensions }, (_, dimension) => axis(dimension));
  return (index) => {
    if (!(Number.isInteger(index) && index >= 0 && index < count))
      throw new RangeError(`No point ${index} of ${count}`);
    return axes.map((coordinate) => coordinate(index));
  };
}

export function randomPoints(seed: number, dimensions: number): Points {
  const bits = randomBits(seed, 'random');
  return pointsOf(dimensions, 2 ** 32, (dimension) => (index) => {
    const [high, low] = bits(index, dimension);
    return (high * 2 ** 21 + (low >>> 11) || 0.5) / 2 ** 53;
  });
}

/** Each dimension has one point in each of `count` equal strata. There is no point past `count`. */
export function latinHypercube(seed: number, dimensions: number, count: number): Points {
  const keys = randomBits(seed, 'strata');
  const jitter = randomBits(seed, 'jitter');
  return pointsOf(dimensions, count, (dimension) => {
    const stratum = keyedPermutation(keys(count, dimension), count);
    // With more than 24 bits, rounding could carry a point onto the edge of its stratum.
    return (index) => (stratum(index) + ((jitter(index, dimension)[0] >>> 8) + 0.5) / 2 ** 24) / count;
  });
}

export function sobolPoints(seed: number, dimensions: number): Points {
  if (dimensions > MOST_SOBOL_DIMENSIONS) throw new RangeError(`No Sobol sequence in ${dimensions} dimensions`);
  const keys = randomBits(seed, 'scramble');
  return pointsOf(dimensions, 2 ** SOBOL_BITS, (dimension) => {
    const key = keys(0, dimension);
    const digits = sobolDigits(dimension);
    return (index) => scramble(key, digits(index));
  });
}
