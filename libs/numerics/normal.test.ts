import { expect, test } from 'vitest';
import { normalCdf, normalQuantile } from './normal.ts';

// From mpmath's ncdf at 60 digits.
test.each([
  [-37.3, 8.205494844930773e-305],
  [-20.1, 3.6896808637213897e-90],
  [-8, 6.220960574271784e-16],
  [-3.8, 7.234804392512003e-5],
  [-1.5, 0.06680720126885807],
  [-1.49, 0.06811211796672545],
  [-0.3, 0.3820885778110474],
  [1, 0.8413447460685429],
  [5, 0.9999997133484281],
])('Φ(%d)', (z, expected) => {
  expect(Math.abs(normalCdf(z) / expected - 1)).toBeLessThan(1e-14);
});

// From SciPy's ndtri.
test.each([
  [1e-300, -37.0470962993612],
  [1e-20, -9.262340089798409],
  [0.0001, -3.7190164854556804],
  [0.05, -1.6448536269514729],
  [0.07, -1.4757910281791706],
  [0.3, -0.5244005127080409],
  [0.5000000001, 2.506628482030354e-10],
  [0.975, 1.959963984540054],
  [1 - 2 ** -53, 8.209536151601387],
])('Φ⁻¹(%d)', (p, expected) => {
  expect(Math.abs(normalQuantile(p) / expected - 1)).toBeLessThan(1e-14);
});

test('the ends of both ranges', () => {
  expect([-Infinity, 0, Infinity, NaN].map(normalCdf)).toEqual([0, 0.5, 1, NaN]);
  expect([0, 0.5, 1, -0.1, 1.1, NaN].map(normalQuantile)).toEqual([-Infinity, 0, Infinity, NaN, NaN, NaN]);
  expect(normalQuantile(Number.MIN_VALUE)).toBeCloseTo(-38.47, 1);
});
