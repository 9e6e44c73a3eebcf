import { eliminate } from '../../numerics/dense-ldl.ts';
import { findRisingRoot } from '../../numerics/roots.ts';
import type { Marginal } from './distributions.ts';

/** Pearson's coefficient between two variables, which are given by their places. */
export interface Pair {
  a: number;
  b: number;
  coefficient: number;
}

export type Correlation =
  { mix(u: number[]): number[] } | { unreachable: number; least: number; most: number } | { notDefinite: true };

const TERMS = 48;
/** The trapezoidal rule converges geometrically under a normal weight. */
const [SPACING, REACH] = [0.125, 16];
const ROUNDING = 1e-10;

/** The standardised variable in the orthonormal Hermite polynomials of degree 1 and up. Zeros for a constant. */
function hermiteSeries(marginal: Marginal): number[] {
  const series = new Array<number>(TERMS).fill(0);
  const median = marginal.fromNormal(0);
  for (let z = -REACH; z <= REACH; z += SPACING) {
    const weighted = (marginal.fromNormal(z) - median) * Math.exp((-z * z) / 2);
    for (let k = 1, lower = 1, hermite = z; k <= TERMS; k++) {
      series[k - 1] += weighted * hermite;
      [lower, hermite] = [hermite, (z * hermite - Math.sqrt(k) * lower) / Math.sqrt(k + 1)];
    }
  }
  const norm = Math.hypot(...series) || 1;
  return series.map((term) => term / norm);
}

/** Mehler's formula: ρ = Σ aₖ·bₖ·rᵏ, where r is the correlation of the underlying normals. */
function pearson(a: number[], b: number[], r: number): number {
  return a.reduceRight((sum, term, k) => (sum + term * b[k]) * r, 0);
}

/** The rows of the Cholesky factor, each up to its diagonal. */
function cholesky(matrix: Float64Array, n: number): number[][] | undefined {
  if (eliminate(matrix, n) !== 0) return undefined;
  const pivots = Array.from({ length: n }, (_, i) => matrix[i * n + i]);
  if (pivots.some((pivot) => pivot < ROUNDING)) return undefined;
  return pivots.map((_, i) => pivots.slice(0, i + 1).map((d, j) => Math.sqrt(d) * (i === j ? 1 : matrix[i * n + j])));
}

/**
 * Nataf's model. `mix` turns independent standard normals into those that give the variables, through `fromNormal`,
 * the wanted coefficients. Pairs that are not listed are uncorrelated. A perfect correlation is not definite.
 */
export function correlate(marginals: Marginal[], pairs: Pair[]): Correlation {
  const n = marginals.length;
  const matrix = new Float64Array(n * n);
  for (let i = 0; i < n; i++) matrix[i * n + i] = 1;
  const known: number[][] = [];
  const series = (i: number) => (known[i] ??= hermiteSeries(marginals[i]));

  for (const [place, { a, b, coefficient }] of pairs.entries()) {
    const entry = Math.max(a, b) * n + Math.min(a, b);
    if (matrix[entry] !== 0) throw new RangeError(`The correlation of ${a} and ${b} is already set`);
    const reached = (r: number) => pearson(series(a), series(b), Math.max(-1, Math.min(1, r)));
    const [least, most] = [reached(-1), reached(1)];
    const r = findRisingRoot((trial) => reached(trial) - coefficient, 0, 1, ROUNDING / 100);
    if (Number.isNaN(r)) return { unreachable: place, least, most };
    matrix[entry] = r;
  }

  const factor = cholesky(matrix, n);
  if (!factor) return { notDefinite: true };
  return { mix: (u) => factor.map((row) => row.reduce((sum, weight, j) => sum + weight * u[j], 0)) };
}
