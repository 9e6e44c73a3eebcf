import type { FacePoint, Quadrature } from './element.ts';

/** Gauss's places and weights on [−1, 1]. */
const GAUSS = {
  2: [-1, 1].map((side) => [side / Math.sqrt(3), 1]),
  3: [-1, 0, 1].map((side) => [side * Math.sqrt(0.6), side === 0 ? 8 / 9 : 5 / 9]),
};

export const brickRule = (order: 2 | 3): Quadrature => ({
  points: GAUSS[order].flatMap(([z, w]) =>
    GAUSS[order].flatMap(([y, v]) => GAUSS[order].map(([x, u]) => ({ at: [x, y, z] as const, weight: u * v * w }))),
  ),
  // The projection on the Legendre polynomials of degrees 0 and 1 in each direction.
  share: (point, at) => point.at.reduce((product, x, i) => (product * (1 + 3 * x * at[i])) / 2, point.weight),
});

export const squareRule = (order: 2 | 3): FacePoint[] =>
  GAUSS[order].flatMap(([b, v]) => GAUSS[order].map(([a, u]) => [(1 + a) / 2, (1 + b) / 2, (u * v) / 4] as const));
