/** Below this the series loses less than a digit to cancellation, and above it the continued fraction is short. */
const TAIL = 1.5;

function density(z: number): number {
  // The coarse part squares exactly. Rounding z² would cost three digits far out.
  const coarse = Math.round(z * 16) / 16;
  return (Math.exp(-0.5 * coarse * coarse) * Math.exp(-0.5 * (z - coarse) * (z + coarse))) / Math.sqrt(2 * Math.PI);
}

/** (Φ(z) − ½)/φ(z) = z + z³/3 + z⁵/(3·5) + … */
function centralRatio(z: number): number {
  let sum = 1;
  for (let odd = 45; odd > 1; odd -= 2) sum = 1 + (sum * z * z) / odd;
  return z * sum;
}

/** Φ(−x)/φ(x), by the even part of Laplace's continued fraction. */
function millsRatio(x: number): number {
  const square = x * x;
  let rest = 0;
  for (let k = Math.ceil(8 + 200 / square); k > 0; k--) rest = (2 * k * (2 * k - 1)) / (square + 4 * k + 1 - rest);
  return x / (square + 1 - rest);
}

/** Φ(z). The lower tail keeps its relative precision, so write 1 − Φ(z) as Φ(−z). */
export function normalCdf(z: number): number {
  const x = Math.abs(z);
  if (x < TAIL) return 0.5 + density(z) * centralRatio(z);
  const tail = x > 40 ? 0 : density(x) * millsRatio(x);
  return z < 0 ? tail : 1 - tail;
}

/** Φ⁻¹(p). NaN outside [0, 1]. */
export function normalQuantile(p: number): number {
  if (p > 0.5) return -normalQuantile(1 - p);
  if (p === 0.5) return 0;
  if (p === 0) return -Infinity;
  // Hastings' approximation is within 5·10⁻⁴, and each of Halley's steps triples the digits.
  const t = Math.sqrt(-2 * Math.log(p));
  let z = (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308))) - t;
  for (let step = 0; step < 2; step++) {
    const excess = z > -TAIL ? centralRatio(z) + (0.5 - p) / density(z) : millsRatio(-z) - p / density(z);
    z -= excess / (1 + (z * excess) / 2);
  }
  return z;
}
