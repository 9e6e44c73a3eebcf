// The strength of heavy concrete in plane stress: (5.23) to (5.32) of the 2017 manual to SP 63. `grade` is the class B.

/** γ_b, the factor on R_b when both stresses compress. `ratio` is the smaller compression over the larger, 0 to 1. */
export function compressionGain(tensileOverCompressive: number, ratio: number): number {
  const m = 1 - 2 * ratio;
  return 1 + 3 * tensileOverCompressive * (1 - 0.8 * m - 0.2 * m * m * m - 0.44 * (1 - m) * (1 - m));
}

/** Tension with compression fails on the line `slope`·σ1/R_bt + |σ2|/R_b = 1, cut off at σ1 = R_bt. */
export const mixedSlope = (grade: number): number => Math.min(1, 0.2 + 0.01 * grade);

/** γ_bt, the factor on R_bt beside a compression of `compressionLevel` = |σ2|/R_b. It is 0 from R_b on. */
export function tensionBesideCompression(grade: number, compressionLevel: number): number {
  return Math.max(0, Math.min(1, (1 - compressionLevel) / mixedSlope(grade)));
}

/** The same factor where the stresses grow in proportion, with `ratio` = |σ1/σ2|. */
export function tensionAtMixedRatio(grade: number, tensileOverCompressive: number, ratio: number): number {
  return Math.min(1, 1 / (mixedSlope(grade) + tensileOverCompressive / ratio));
}

/** γ_bt when both stresses stretch. `ratio` is σ2/σ1, 0 to 1. */
export function tensionBesideTension(grade: number, ratio: number): number {
  return 1 / Math.sqrt(1 + 0.25 * (1 + (1.4 * (grade - 30)) / 120) * ratio * ratio);
}

/** ω_h: cracks weaken a thin wall more. `thickness` is in mm. */
export const thinnessOf = (thickness: number): number => Math.max(0.7, 1.3 - 0.003 * thickness);

/** γ_p of (5.64), the factor on R_b of the strips between cracks. `opening` is the mean strain across them. */
export const stripFactor = (thickness: number, opening: number): number =>
  Math.min(1, 1 / (220 * thinnessOf(thickness) * opening + 0.9));
