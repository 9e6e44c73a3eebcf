import { expect, it } from 'vitest';
import { NegativePart } from './negative-part.ts';

it('removes the negative eigenvalue, in the given scales, and keeps the skew part', () => {
  // Scaled, the symmetric part is [1 2; 2 1], with the eigenvalues 3 and −1.
  const matrix = Float64Array.of(1, 25, 15, 100);
  expect(new NegativePart(2).add(matrix, Float64Array.of(1, 10), -1)).toBe(true);
  [1.5, 20, 10, 150].forEach((entry, i) => expect(matrix[i]).toBeCloseTo(entry, 10));
});

it('leaves a positive matrix alone', () => {
  const matrix = Float64Array.of(2, 1, 1, 2);
  expect(new NegativePart(2).add(matrix, Float64Array.of(1, 1), -1)).toBe(false);
  expect([...matrix]).toEqual([2, 1, 1, 2]);
});
