import { expect } from 'vitest';
import { ElasticSurface } from '../../libs/analyses/cases/elastic-surface.ts';
import { curvedTriangles } from '../../libs/fem/surface/curved/curved-triangles.ts';
import { gridOn } from '../../libs/fem/surface/curved/grid-on.ts';
import type { ParametricSurface } from '../../libs/fem/surface/curved/parametric-surface.ts';
import { holdsOf, type EdgeSupports } from '../../libs/fem/surface/curved/supports.ts';
import { ElasticSection } from '../../libs/fem/surface/elastic-section.ts';
import type { Divisions } from '../../libs/fem/surface/elements/grid.ts';
import { shellQuadrilaterals } from '../../libs/fem/surface/elements/shell-quadrilaterals.ts';

export const QUADRANT = [0, Math.PI / 2] as const;
export const sectionOf = (thickness: number, modulus: number, poisson: number) =>
  new ElasticSection({ thickness, modulus, poisson });
const CONCRETE = sectionOf(80, 3e4, 0.2);

export function expectWithin(value: number, expected: number, share: number): void {
  expect(Math.abs(value / expected - 1)).toBeLessThan(share);
}

export function facets(surface: ParametricSurface, divisions: Divisions, supports: EdgeSupports, section = CONCRETE) {
  const { mesh, edges } = gridOn(surface, divisions);
  const shell = new ElasticSurface(shellQuadrilaterals(mesh), section);
  for (const edge of surface.edges)
    if (supports[edge]) shell.hold(edges[edge], holdsOf(surface, edge, supports[edge])!);
  return { shell, edges };
}

export function triangles(surface: ParametricSurface, divisions: Divisions, supports: EdgeSupports) {
  const { discretisation, held, edges } = curvedTriangles(surface, divisions, { supports });
  return { shell: new ElasticSurface(discretisation, CONCRETE).holdSlots(held), edges };
}
