/**
 * Moves the standard normal point `z` to lie around `centre`. The weight is φ(u)/φ(z), so the mean over all samples of
 * the weight where u fails, and of 0 elsewhere, is the probability of failure.
 */
export function importanceSample(centre: number[], z: number[]): { u: number[]; weight: number } {
  const exponent = centre.reduce((sum, shift, i) => sum - shift * (z[i] + shift / 2), 0);
  return { u: z.map((value, i) => value + centre[i]), weight: Math.exp(exponent) };
}
