import { describe, expect, it } from 'vitest';
import { ElasticSurface } from '../../libs/analyses/cases/elastic-surface.ts';
import { cross, plus, ZERO, type Vector } from '../../libs/fem/frame/vector.ts';
import { cone, cylinder, dome, ellipsoid } from '../../libs/fem/surface/curved/parametric-surface.ts';
import type { ElasticSection } from '../../libs/fem/surface/elastic-section.ts';
import { mappedGrid, type Divisions } from '../../libs/fem/surface/elements/grid.ts';
import { vectorAt } from '../../libs/fem/surface/elements/nodal-slots.ts';
import { shellQuadrilaterals } from '../../libs/fem/surface/elements/shell-quadrilaterals.ts';
import { expectWithin, facets, QUADRANT, sectionOf, triangles } from './shell-problems.ts';
import { zeroModes } from './zero-modes.ts';

const ALL = [0, 1, 2, 3, 4, 5];
const MIRRORED = { left: 'symmetry', right: 'symmetry' } as const;

/** Facets whose own x is the global one. */
function alongX(map: (s: number, t: number) => Vector, divisions: Divisions, section: ElasticSection, isRing = false) {
  const { mesh, edges } = mappedGrid(map, divisions, isRing);
  const directions = new Float64Array(3 * divisions[0] * divisions[1]).map((_, i) => Number(i % 3 === 0));
  return { shell: new ElasticSurface(shellQuadrilaterals({ ...mesh, directions }), section), edges };
}

const twisted = (s: number, t: number): Vector => [
  12 * s,
  1.1 * (t - 0.5) * Math.cos((s * Math.PI) / 2),
  1.1 * (t - 0.5) * Math.sin((s * Math.PI) / 2),
];

describe('the shell quadrilateral', () => {
  it('has six zero modes when warped, and they are the rigid movements', () => {
    const { shell } = alongX(twisted, [4, 2], sectionOf(0.32, 1, 0.22));
    expect(zeroModes(shell)).toBe(6);
    const turn: Vector = [0.3, -0.5, 0.7];
    for (let node = 0; node < 15; node++) {
      const move = plus([1, 2, 3], cross(turn, vectorAt(shell.discretisation.mesh.positions, node)));
      shell.loads.movements.set([...move, ...turn], 6 * node);
      if (node !== 7) shell.hold([node], ALL);
    }
    expect(Math.max(...shell.solve().reactions.map(Math.abs))).toBeLessThan(1e-12);
  });

  it('solves the Scordelis–Lo roof', () => {
    const supports = { start: 'diaphragm', end: 'symmetry', left: 'symmetry' } as const;
    const { shell, edges } = facets(
      cylinder(25, 25, 25, [0, (40 * Math.PI) / 180]),
      [8, 8],
      supports,
      sectionOf(0.25, 4.32e8, 0),
    );
    expectWithin(shell.spread([0, 0, -90]).solve().movement(edges.end[8], 2), -0.3024, 0.01);
  });

  it('solves the pinched cylinder', () => {
    const supports = { start: 'diaphragm', end: 'symmetry', ...MIRRORED } as const;
    const { shell, edges } = facets(cylinder(300, 300, 300, QUADRANT), [24, 24], supports, sectionOf(3, 3e6, 0.3));
    expectWithin(
      shell
        .push(edges.end[0], 2, -1 / 4)
        .solve()
        .movement(edges.end[0], 2),
      -1.8248e-5,
      0.03,
    );
  });

  it('solves the pinched hemisphere with an opening', () => {
    const { shell, edges } = facets(
      dome(10, [Math.PI / 10, Math.PI / 2], QUADRANT),
      [8, 8],
      MIRRORED,
      sectionOf(0.04, 6.825e7, 0.3),
    );
    shell.hold([0], [2]).push(edges.end[0], 0, 1).push(edges.end[8], 1, -1).solve();
    expectWithin(shell.movement(edges.end[0], 0), 0.094, 0.01);
  });

  it.each([
    [0.32, 2, 5.424e-3],
    [0.32, 1, 1.754e-3],
    [0.0032, 2, 5256],
    [0.0032, 1, 1294],
  ])('solves the twisted beam %f thick along the freedom %i', (thickness, freedom, expected) => {
    const { shell, edges } = alongX(twisted, [12, 2], sectionOf(thickness, 29e6, 0.22));
    edges.end.forEach((node, i) => shell.push(node, freedom, i === 1 ? 0.5 : 0.25));
    expectWithin(shell.hold(edges.start, ALL).solve().movement(edges.end[1], freedom), expected, 0.01);
  });

  it('carries a moment round a fold', () => {
    const { shell, edges } = alongX(
      (s, t) => [s, Math.max(20 * t - 10, 0), Math.min(20 * t, 10)],
      [1, 24],
      sectionOf(0.1, 12e3, 0),
    );
    shell
      .hold(edges.left, ALL)
      .discretisation.addEdgeLoad(edges.right[0], edges.right[1], [0, 0, -1], shell.loads.forces);
    // PL³/3EI of the arm, and PL²·H/EI of the post.
    expectWithin(shell.solve().movement(edges.right[0], 2), -(1000 / 3 + 1000), 0.002);
  });

  it('twists a square tube as Bredt’s formula says', () => {
    const square = (s: number, t: number): Vector => {
      const [y, z] = [Math.sin(2 * Math.PI * t), Math.cos(2 * Math.PI * t)].map((part) => Math.round(part));
      return [10 * s, y, z];
    };
    const { shell, edges } = alongX(square, [5, 8], sectionOf(0.02, 2, 0), true);
    const { discretisation } = shell.hold(edges.start, [0, 1, 2]);
    edges.end.slice(1).forEach((node, i) => {
      const [from, to] = [edges.end[i], node].map((one) => vectorAt(discretisation.mesh.positions, one));
      discretisation.addEdgeLoad(edges.end[i], node, plus(to, from, -1), shell.loads.forces);
    });
    // The unit shear flow strains each wall by 1/Gt.
    expectWithin(shell.solve().movement(edges.end[0], 1), 10 / 0.02, 0.002);
  });
});

describe.each([
  { name: 'quadrilaterals', on: facets, fineness: 3 },
  { name: 'triangles', on: triangles, fineness: 1 },
])('$name', ({ on, fineness }) => {
  it('give a sphere under pressure N = −pR/2 and no moment', () => {
    const { shell, edges } = on(dome(1e4, [0.5, Math.PI / 2], QUADRANT), [6 * fineness, 4 * fineness], {
      end: 'symmetry',
      ...MIRRORED,
    });
    const { mesh } = shell.discretisation;
    edges.start.slice(1).forEach((node, i) => {
      const [x, y] = plus(vectorAt(mesh.positions, node), vectorAt(mesh.positions, edges.start[i]));
      const across = (5000 * Math.cos(0.5)) / Math.hypot(x, y);
      shell.discretisation.addEdgeLoad(
        edges.start[i],
        node,
        [across * x, across * y, -5000 * Math.sin(0.5)],
        shell.loads.forces,
      );
    });
    const [along, round, , ...moments] = shell
      .spread(ZERO, 1)
      .solve()
      .forcesAt(edges.left[4 * fineness]);
    for (const force of [along, round]) expectWithin(force, -5000, 0.01);
    for (const moment of moments) expect(Math.abs(moment) / (5000 * 80)).toBeLessThan(0.005);
  });

  it('give a closed tank its hoop strain, and the same moment all round its base', () => {
    const { shell, edges } = on(cone([4000, 4000], 2400), [8 * fineness, 8 * fineness], { end: 'clamped' });
    shell.spread(ZERO, -1).solve();
    const moment = edges.end.slice(1).map((node) => shell.forcesAt(node)[3]);
    expect(Math.max(...moment) - Math.min(...moment)).toBeLessThan(1e-4 * moment[0]);
    expectWithin(shell.movement(0, 0), 4000 ** 2 / (3e4 * 80), 0.03);
  });
});

describe('the curved triangle', () => {
  it('passes the whole load of a curved cantilever to its clamped nodes', () => {
    const { shell, edges } = triangles(cylinder(1000, 2000, 2000, [0, 0.8]), [1, 6], { right: 'clamped' });
    const { reactions } = shell.push(0, 2, -1).solve();
    expectWithin(reactions[9 * edges.right[0] + 2] + reactions[9 * edges.right[1] + 2], 1, 0.002);
  });

  it('stores less and less energy in a rigid movement of a doubly curved surface', () => {
    const energyOf = (divisions: number) => {
      const surface = ellipsoid([4500, 3000, 2000], [500, 3000], [0.2, 1.2]);
      const { shell } = triangles(surface, [divisions, divisions], {});
      const turn: Vector = [0.3, -0.5, 0.7];
      for (let node = 0; node < (divisions + 1) ** 2; node++) {
        const [s, t] = [(node % (divisions + 1)) / divisions, Math.floor(node / (divisions + 1)) / divisions];
        const slopes = surface
          .tangents(s, t)
          .flatMap((tangent, k) => cross(turn, tangent).map((part) => part / surface.lengths[k]));
        [...cross(turn, surface.point(s, t)), ...slopes].forEach((value, i) => {
          shell.holdSlots([9 * node + i]).loads.movements[9 * node + i] = value;
        });
      }
      shell.solve();
      expect(ALL.slice(3).map((freedom) => shell.movement(1, freedom))).toEqual(
        turn.map((part): unknown => expect.closeTo(part, 9)),
      );
      const { strains, forces, areas } = shell.set.points;
      return strains.reduce((sum, strain, i) => sum + strain * forces[i] * areas[Math.floor(i / 6)], 0);
    };
    // Cubics give curvatures to the order 2, and so energy to the order 4 at least.
    expect(energyOf(3) / energyOf(6)).toBeGreaterThan(2 ** 4);
  });

  it('refuses symmetry on an edge that is in no plane of symmetry', () => {
    expect(() => triangles(dome(1e4, [0.1, 0.7]), [2, 4], { end: 'symmetry' })).toThrow('no plane of symmetry');
  });
});
