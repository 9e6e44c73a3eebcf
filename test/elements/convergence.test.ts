import { describe, expect, it } from 'vitest';
import { ElasticSurface } from '../../libs/analyses/cases/elastic-surface.ts';
import { ZERO } from '../../libs/fem/frame/vector.ts';
import { curvedTriangles, type TriangleOptions } from '../../libs/fem/surface/curved/curved-triangles.ts';
import { paraboloid } from '../../libs/fem/surface/curved/parametric-surface.ts';
import type { Discretisation } from '../../libs/fem/surface/discretisation.ts';
import { ElasticSection } from '../../libs/fem/surface/elastic-section.ts';
import { mappedGrid, type Grid } from '../../libs/fem/surface/elements/grid.ts';
import { membraneQuadrilaterals } from '../../libs/fem/surface/elements/membrane-quadrilaterals.ts';
import { rectangles } from '../../libs/fem/surface/elements/rectangles.ts';
import { shellQuadrilaterals } from '../../libs/fem/surface/elements/shell-quadrilaterals.ts';
import { distortedGrid } from './flat-elements.ts';

type Elements = (mesh: Grid['mesh']) => Discretisation;

/** qa⁴/D times these, for a square with ν = 0.3. */
const [HINGED, CLAMPED] = [0.00406235266, 0.00126532];
const ELEMENTS: Record<string, Elements> = {
  quadrilateral: shellQuadrilaterals,
  'rectangle 12': (mesh) => rectangles(mesh, 12),
  'rectangle 16': (mesh) => rectangles(mesh, 16),
};

const unitRigidity = (thickness: number) =>
  new ElasticSection({ thickness, modulus: 10.92 / thickness ** 3, poisson: 0.3 });
const regular = (divisions: number) => distortedGrid(0.5, 0.5, [divisions, divisions], 0);
const orderOf = (error: (divisions: number) => number, coarse = 4) =>
  Math.log2(Math.abs(error(coarse) / error(2 * coarse)));

/** A quarter of a unit square whose edges may slide. */
function quarter(elements: Elements, { mesh, edges }: Grid, section: ElasticSection, isClamped = false) {
  const plate = new ElasticSurface(elements(mesh), section);
  plate.hold(edges.start, isClamped ? [2, 3, 4] : [2, 3]).hold(edges.left, isClamped ? [2, 3, 4] : [2, 4]);
  plate.hold(edges.end, [0, 4, 5]).hold(edges.right, [1, 3, 5]).spread(ZERO, 1).solve();
  return { plate, deflection: -plate.movement(edges.end[edges.end.length - 1], 2) };
}

function triangleRatio(divisions: number, options: TriangleOptions): number {
  const supports = { start: 'hinged', left: 'hinged', end: 'symmetry', right: 'symmetry' } as const;
  const { discretisation, held, edges } = curvedTriangles(paraboloid([0, 0.5], [0, 0.5]), [divisions, divisions], {
    ...options,
    supports,
  });
  const plate = new ElasticSurface(discretisation, unitRigidity(0.01)).holdSlots(held).spread(ZERO, 1).solve();
  return -plate.movement(edges.end[divisions], 2) / HINGED;
}

describe('the deflection of a hinged plate', () => {
  it.each([
    ['quadrilateral', 2],
    ['rectangle 12', 2],
    ['rectangle 16', 4],
  ])('converges with the %s at the order %i', (name, order) => {
    const error = (n: number) => quarter(ELEMENTS[name], regular(n), unitRigidity(1e-4)).deflection - HINGED;
    expect(orderOf(error)).toBeCloseTo(order, 0);
  });

  it.each<TriangleOptions>([{}, { functions: 'published', diagonals: 'alternating' }])(
    'converges with triangles %o at the order 2',
    (options) => {
      expect(orderOf((n) => triangleRatio(n, options) - 1)).toBeCloseTo(2, 0);
    },
  );

  it('is wrong with the published triangle on parallel diagonals, and without multipliers', () => {
    expect(triangleRatio(4, { functions: 'published' })).toBeLessThan(0.85);
    expect(triangleRatio(4, { multipliers: false })).toBeGreaterThan(1.4);
  });

  it('gains the shear of a thick plate with the quadrilateral', () => {
    // Marcus’s moment sum, 0.0736714·qa², over κGt.
    const shear = (0.0736714 * 0.2 ** 2) / (5 * (1 - 0.3));
    const { deflection } = quarter(shellQuadrilaterals, regular(8), unitRigidity(0.2));
    expect(deflection / (HINGED + shear)).toBeCloseTo(1, 2);
  });
});

it.each([1e-2, 1e-3, 1e-4])(
  'a clamped plate %f of its span thick does not lock on distorted quadrilaterals',
  (thickness) => {
    const { deflection } = quarter(
      shellQuadrilaterals,
      distortedGrid(0.5, 0.5, [8, 8], 0.3),
      unitRigidity(thickness),
      true,
    );
    expect(Math.abs(deflection / CLAMPED - 1)).toBeLessThan(0.01);
  },
);

describe('a neutral surface far from the middle', () => {
  const plain = unitRigidity(0.01);
  const depth = -0.004;
  const shifted = new ElasticSection(
    plain,
    plain.elasticStiffness.map((entry, k) => {
      const [i, j] = [Math.floor(k / 6), k % 6];
      const membrane = plain.elasticStiffness[6 * (i % 3) + (j % 3)];
      return i < 3 && j < 3 ? entry : entry + membrane * depth ** (Number(i > 2) + Number(j > 2));
    }),
  );

  it.each([
    ['quadrilateral', 1e-4],
    ['rectangle 12', 0.02],
    ['rectangle 16', 0.002],
  ])('does not stiffen the %s by more than %f', (name, limit) => {
    const grid = name === 'quadrilateral' ? distortedGrid(0.5, 0.5, [4, 4]) : regular(4);
    const [centred, off] = [plain, shifted].map((section) => quarter(ELEMENTS[name], grid, section).deflection);
    expect(Math.abs(off / centred - 1)).toBeLessThan(limit);
  });
});

describe('a wall in pure bending', () => {
  /** Its deflection over M·L²/2EI. `share` is the part of the elastic stiffness that its section has left. */
  function bent(elements: Elements, { mesh, edges }: Grid, poisson: number, share = 1): number {
    const plate = { thickness: 0.2, modulus: 1, poisson };
    const section = new ElasticSection(
      plate,
      new ElasticSection(plate).elasticStiffness.map((entry) => share * entry),
    );
    const wall = new ElasticSurface(elements(mesh), section).hold(edges.start, [0, 2, 3, 4, 5]).hold([0], [1]);
    const rows = edges.end.length - 1;
    const stress = (j: number) => 0.5 - j / rows;
    edges.end.slice(1).forEach((node, j) => {
      wall.push(edges.end[j], 0, (2 * stress(j) + stress(j + 1)) / (6 * rows));
      wall.push(node, 0, (stress(j) + 2 * stress(j + 1)) / (6 * rows));
    });
    return (wall.solve().movement(edges.end[0], 1) * share * plate.thickness) / (10 ** 2 / 2);
  }

  it('is exact with one row of long rectangles', () => {
    expect(bent(membraneQuadrilaterals, distortedGrid(10, 1, [2, 1]), 0)).toBeCloseTo(1, 8);
  });

  it('converges at the order 2 on trapezoids', () => {
    const grid = (n: number) =>
      mappedGrid((s, t) => [10 * s + Math.sin(2 * Math.PI * s) * (t - 0.5), t, 0], [4 * n, n]);
    expect(orderOf((n) => bent(membraneQuadrilaterals, grid(n), 0.3) - 1)).toBeCloseTo(2, 0);
  });

  it('is not stiffened by the drilling spring when its section has lost 99 % of its stiffness', () => {
    const grid = distortedGrid(10, 1, [10, 2]);
    expect(bent(shellQuadrilaterals, grid, 0, 0.01) / bent(membraneQuadrilaterals, grid, 0, 0.01)).toBeCloseTo(1, 2);
  });
});

it.each([12, 16] as const)(
  'an edge of rectangles with %i unknowns that is held in its plane still takes shear',
  (unknowns) => {
    const { mesh, edges } = distortedGrid(2, 1, [2, 2], 0);
    const sheet = new ElasticSurface(
      rectangles(mesh, unknowns),
      new ElasticSection({ thickness: 1, modulus: 2, poisson: 0 }),
    );
    sheet.hold(edges.start, [0, 1, 2, 3, 4, 5]);
    for (const [nodes, force] of [
      [edges.end, [0, 1, 0]],
      [edges.left, [-1, 0, 0]],
      [edges.right, [1, 0, 0]],
    ] as const) {
      nodes.slice(1).forEach((node, i) => sheet.discretisation.addEdgeLoad(nodes[i], node, force, sheet.loads.forces));
    }
    expect(sheet.solve().forcesAt(edges.start[1])[2]).toBeCloseTo(1, 3);
    expect(sheet.movement(edges.end[1], 1)).toBeCloseTo(2, 3);
  },
);

it('rectangles refuse a mesh of other cells', () => {
  expect(() => rectangles(distortedGrid(1, 1, [2, 2]).mesh, 16)).toThrow('not a grid of rectangles');
});
