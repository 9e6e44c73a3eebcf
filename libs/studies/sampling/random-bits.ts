const ROTATIONS = [13, 15, 26, 6, 17, 29, 16, 24];

/** Threefry-2×32 with 20 rounds: 64 random bits for each 64-bit counter. */
export function threefry(keyLow: number, keyHigh: number): (first: number, second: number) => [number, number] {
  const keys = Int32Array.of(keyLow, keyHigh, keyLow ^ keyHigh ^ 0x1bd11bda);
  return (first, second) => {
    let a = (first + keys[0]) | 0;
    let b = (second + keys[1]) | 0;
    for (let block = 1, round = 0; block <= 5; block++) {
      for (; round < 4 * block; round++) {
        const turn = ROTATIONS[round & 7];
        a = (a + b) | 0;
        b = ((b << turn) | (b >>> (32 - turn))) ^ a;
      }
      a = (a + keys[block % 3]) | 0;
      b = (b + keys[(block + 1) % 3] + block) | 0;
    }
    return [a >>> 0, b >>> 0];
  };
}

/** The order is part of every stored study: add at the end only. */
const PURPOSES = ['random', 'strata', 'jitter', 'scramble'] as const;

/** The seed fills 53 bits of the key and the purpose the rest, so no two streams overlap. */
export function randomBits(seed: number, purpose: (typeof PURPOSES)[number]): ReturnType<typeof threefry> {
  if (!Number.isSafeInteger(seed) || seed < 0) throw new RangeError(`Not a seed: ${seed}`);
  return threefry(seed >>> 0, Math.floor(seed / 2 ** 32) | (PURPOSES.indexOf(purpose) << 21));
}

/** The finaliser of MurmurHash3. */
function avalanche(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/** A cheap random function of a word, for where a coordinate needs dozens. The key comes from `randomBits`. */
export function keyedHash(key: readonly [number, number], word: number): number {
  return avalanche((avalanche(word ^ key[0]) + key[1]) | 0);
}
