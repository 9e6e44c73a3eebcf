import { keyedHash } from './random-bits.ts';

const ROUNDS = 8;
/** A narrower network is visibly far from a uniform choice among permutations. */
const LEAST_HALF_WIDTH = 4;

/** A shuffle of 0 … count − 1 that stores nothing: a Feistel network, applied again until it lands below `count`. */
export function keyedPermutation(key: readonly [number, number], count: number): (index: number) => number {
  const width = Math.max(LEAST_HALF_WIDTH, Math.ceil(Math.log2(count) / 2));
  const mask = (1 << width) - 1;
  return (index) => {
    do {
      let left = index >>> width;
      let right = index & mask;
      for (let round = 0; round < ROUNDS; round += 2) {
        left ^= keyedHash(key, (round << 16) | right) & mask;
        right ^= keyedHash(key, ((round + 1) << 16) | left) & mask;
      }
      index = (left << width) | right;
    } while (index >= count);
    return index;
  };
}
