import { DenseLu } from '../../../numerics/dense-lu.ts';
import { CUBIC, derivativesOf, monomial, type Powers } from './polynomial.ts';

export const CORNERS: readonly Powers[] = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

/** The derivatives that are unknowns at a corner. */
export const NODAL: readonly Powers[] = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
];

const MONOMIALS: Record<12 | 16, readonly Powers[]> = {
  12: [...CUBIC, [3, 1], [1, 3]],
  16: [...CUBIC, [3, 1], [1, 3], [2, 2], [3, 2], [2, 3], [3, 3]],
};

/**
 * The functions on the unit square, each 1 in one unknown and 0 in the others. For each place it gives `DERIVATIVES` of
 * the function of a corner's unknown from 6·(4·corner + unknown) on.
 */
export function rectangleFunctions(unknowns: 12 | 16, places: readonly (readonly [number, number])[]): Float64Array[] {
  const [monomials, each] = [MONOMIALS[unknowns], unknowns / 4];
  const nodal = new DenseLu(unknowns);
  for (let i = 0; i < unknowns; i++) {
    const row = monomials.map((powers) => monomial(powers, NODAL[i % each], ...CORNERS[Math.floor(i / each)]));
    nodal.matrix.set(row, i * unknowns);
  }
  nodal.factorise();
  const tables = places.map(() => new Float64Array(96));
  for (let i = 0; i < unknowns; i++) {
    const coefficients = new Float64Array(unknowns).fill(1, i, i + 1);
    nodal.solve(coefficients);
    const at = 6 * (4 * Math.floor(i / each) + (i % each));
    places.forEach((place, p) => tables[p].set(derivativesOf(monomials, coefficients, ...place), at));
  }
  return tables;
}
