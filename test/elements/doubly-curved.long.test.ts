import { describe, it } from 'vitest';
import {
  dome,
  ellipsoid,
  paraboloid,
  type ParametricSurface,
} from '../../libs/fem/surface/curved/parametric-surface.ts';
import type { EdgeSupports } from '../../libs/fem/surface/curved/supports.ts';
import { expectWithin, facets, QUADRANT, triangles } from './shell-problems.ts';

describe('the curved triangle', () => {
  const [D, S] = ['diaphragm', 'symmetry'] as const;

  it.each<[string, ParametricSurface, EdgeSupports]>([
    [
      'paraboloid on diaphragms',
      paraboloid([0, 6000], [0, 6000], { xx: -3e-5, yy: -3e-5 }),
      { start: S, left: S, end: D, right: D },
    ],
    [
      'hypar',
      paraboloid([-2000, 2000], [-2000, 2000], { xy: 1e-4 }),
      { start: 'clamped', left: 'clamped', end: 'clamped', right: 'clamped' },
    ],
    ['ellipsoid', ellipsoid([4500, 3000, 2000], [0, 3000], QUADRANT), { start: S, left: S, right: 'hinged' }],
  ])('agrees with the quadrilateral on a %s, and is in balance', (_name, surface, supports) => {
    const sags = [facets(surface, [20, 20], supports), triangles(surface, [8, 8], supports)].map(({ shell }) => {
      const { mesh } = shell.spread([0, 0, -1]).solve().discretisation;
      const nodes = [...new Set(mesh.cells)];
      const lifts = nodes.flatMap((node) =>
        shell.discretisation.reading(node, 2).map(([slot, weight]) => weight * shell.reactions[slot]),
      );
      expectWithin(
        lifts.reduce((a, b) => a + b),
        shell.set.points.areas.reduce((a, b) => a + b),
        1e-3,
      );
      return shell.movement((nodes.length - 1) / 2, 2);
    });
    expectWithin(sags[1], sags[0], 0.02);
  });

  it('mirrors a sector of any angle as the whole ring', () => {
    const sags = [
      triangles(dome(1e4, [0.1, 0.7], [0.3, 0.3 + Math.PI / 6]), [6, 1], { end: 'hinged', left: S, right: S }),
      triangles(dome(1e4, [0.1, 0.7]), [6, 12], { end: 'hinged' }),
    ].map(({ shell }) => shell.spread([0, 0, -1]).solve().movement(0, 2));
    expectWithin(sags[0], sags[1], 0.002);
  });
});
