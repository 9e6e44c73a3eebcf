/** The powers of ξ and η in a monomial, or the orders of a derivative by them. */
export type Powers = readonly [number, number];

/** The value, both slopes and the three second derivatives, in the order in which elements tabulate them. */
export const DERIVATIVES: readonly Powers[] = [
  [0, 0],
  [1, 0],
  [0, 1],
  [2, 0],
  [0, 2],
  [1, 1],
];

export const CUBIC: readonly Powers[] = [...DERIVATIVES, [3, 0], [0, 3], [2, 1], [1, 2]];

function powerSlope(power: number, order: number, x: number): number {
  if (order > power) return 0;
  return order === 0 ? x ** power : power * powerSlope(power - 1, order - 1, x);
}

export const monomial = (powers: Powers, orders: Powers, xi: number, eta: number): number =>
  powerSlope(powers[0], orders[0], xi) * powerSlope(powers[1], orders[1], eta);

/** `DERIVATIVES` of Σ coefficient·monomial. */
export const derivativesOf = (
  monomials: readonly Powers[],
  coefficients: ArrayLike<number>,
  xi: number,
  eta: number,
): number[] =>
  DERIVATIVES.map((orders) =>
    monomials.reduce((sum, powers, i) => sum + coefficients[i] * monomial(powers, orders, xi, eta), 0),
  );
