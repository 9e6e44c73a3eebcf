export type Interval = [number, number];

/** Φ⁻¹(0.975) */
export const Z95 = 1.959963984540054;

export const around = (value: number, error: number): Interval => [value - Z95 * error, value + Z95 * error];

/** Wilson's score interval. Unlike the normal one, it keeps a width when nothing or everything fails. */
export function wilson(failures: number, samples: number): Interval {
  const squared = Z95 ** 2;
  const centre = failures + squared / 2;
  const half = Z95 * Math.sqrt((failures * (samples - failures)) / samples + squared / 4);
  return [
    failures === 0 ? 0 : (centre - half) / (samples + squared),
    failures === samples ? 1 : (centre + half) / (samples + squared),
  ];
}
