import { CUBIC, derivativesOf } from '../elements/polynomial.ts';

export type Pair = readonly [number, number];

/**
 * On 1, ξ, η, ξ², η², ξη, ξ³, η³, ξ²η and ξη²: the functions of q, q,ξ and q,η at each corner, and the bubble. The first
 * nine are the published ones, which are not alike at the three corners.
 */
const FUNCTIONS = [
  [1, 0, 0, -3, -3, 0, 2, 2, 0, 0],
  [0, 1, 0, -2, 0, -0.5, 1, 0, 0.5, -0.5],
  [0, 0, 1, 0, -2, -0.5, 0, 1, -0.5, 0.5],
  [0, 0, 0, 3, 0, 0, -2, 0, 0, 0],
  [0, 0, 0, -1, 0, 0, 1, 0, 0, 0],
  [0, 0, 0, 0, 0, 0.5, 0, 0, 0.5, -0.5],
  [0, 0, 0, 0, 3, 0, 0, -2, 0, 0],
  [0, 0, 0, 0, 0, 0.5, 0, 0, -0.5, 0.5],
  [0, 0, 0, 0, -1, 0, 0, 1, 0, 0],
  [0, 0, 0, 0, 0, 27, 0, 0, -27, -27],
];

export const CORNERS: readonly Pair[] = [
  [0, 0],
  [1, 0],
  [0, 1],
];

/** The symmetric rule of degree 6: two area coordinates of each family of points, and its weight. */
const FAMILIES = [
  [0.24928674517091, 0.24928674517091, 0.116786275726379],
  [0.063089014491502, 0.063089014491502, 0.050844906370207],
  [0.053145049844817, 0.310352451033784, 0.082851075618374],
  [0.310352451033784, 0.053145049844817, 0.082851075618374],
];
export const POINTS = FAMILIES.flatMap(([a, b]): Pair[] => [
  [a, b],
  [b, 1 - a - b],
  [1 - a - b, a],
]);
export const WEIGHTS = FAMILIES.flatMap(([, , weight]) => [weight, weight, weight]);

/** The place a share of the way along side i, which runs from corner i to the next. */
export function onSide(side: number, share: number): Pair {
  const [from, to] = [CORNERS[side], CORNERS[(side + 1) % 3]];
  return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
}

/**
 * The ten functions of a triangle whose sides from its first corner are `legs` in (θ¹, θ²). Each has its value, two
 * slopes and three second derivatives by θ, and the unknowns at a corner are q, q,1 and q,2.
 */
export function cubicFunctions(legs: readonly Pair[], [xi, eta]: Pair): Float64Array {
  const [[a, b], [c, d]] = legs;
  const [xi1, xi2, eta1, eta2] = [d, -c, -b, a].map((entry) => entry / (a * d - b * c));
  const table = new Float64Array(60);
  FUNCTIONS.forEach((own, f) => {
    const [k, first] = [(f % 3) - 1, f - (f % 3)];
    const mixed =
      k < 0 ? own : own.map((_, i) => legs[0][k] * FUNCTIONS[first + 1][i] + legs[1][k] * FUNCTIONS[first + 2][i]);
    const [value, x, y, xx, yy, xy] = derivativesOf(CUBIC, mixed, xi, eta);
    const second = (p: number, q: number, r: number, s: number) => xx * p * r + yy * q * s + xy * (p * s + q * r);
    const seconds = [second(xi1, eta1, xi1, eta1), second(xi2, eta2, xi2, eta2), second(xi1, eta1, xi2, eta2)];
    table.set([value, x * xi1 + y * eta1, x * xi2 + y * eta2, ...seconds], 6 * f);
  });
  return table;
}
