import { times, ZERO } from '../../fem/frame/vector.ts';
import { curvedTriangles, type TriangleOptions } from '../../fem/surface/curved/curved-triangles.ts';
import { cylinder, paraboloid, type ParametricSurface } from '../../fem/surface/curved/parametric-surface.ts';
import type { EdgeSupports } from '../../fem/surface/curved/supports.ts';
import { ElasticSection } from '../../fem/surface/elastic-section.ts';
import type { Divisions } from '../../fem/surface/elements/grid.ts';
import type { PlateConstants } from '../../fem/surface/section.ts';
import type { Expectation, VerificationCase } from '../verification-case.ts';
import { ElasticSurface } from './elastic-surface.ts';

const method = 'lagrange-shell-triangle';
const CLAMPED_PAPER = 'Klochkov, Nikolaev and Vakhnina, on Lagrange multipliers in a triangle’s stiffness matrix';
const PINCHED_PAPER = 'Klochkov, Nikolaev and Vakhnina (2019), doi:10.22363/1815-5235-2019-15-2-117-126';
const QUADRANT = [0, Math.PI / 2] as const;
const EIGHTH: EdgeSupports = { end: 'symmetry', left: 'symmetry', right: 'symmetry' };

function shellOf(surface: ParametricSurface, divisions: Divisions, plate: PlateConstants, options: TriangleOptions) {
  const { discretisation, held, edges } = curvedTriangles(surface, divisions, options);
  const shell = new ElasticSurface(discretisation, new ElasticSection(plate)).holdSlots(held);
  /** On the inner face, the outer face and the middle, along e₁ or e₂. */
  const stressesAt = (node: number, axis: number) => {
    const forces = shell.forcesAt(node);
    const [direct, bending] = [forces[axis] / plate.thickness, (6 * forces[3 + axis]) / plate.thickness ** 2];
    return [direct + bending, direct - bending, direct];
  };
  return { shell, edges, stressesAt };
}

const named = <Value>(names: string[], values: Value[]) =>
  Object.fromEntries(values.map((value, i) => [names[i], value]));
const stresses = (names: string[], values: number[], tolerance: number, absolute = true) =>
  named<Expectation>(
    names,
    values.map((value) => ({ value, unit: 'MPa', tolerance, absolute })),
  );
const deflection = (value: number, unit: string, tolerance: number) => ({ deflection: { value, unit, tolerance } });

const MERIDIONAL = ['clampInner', 'clampOuter', 'clampMiddle', 'midSpanInner', 'midSpanOuter', 'midSpanMiddle'];

/** A steel cylinder, 1 m long and 1 m in radius, under 5 MPa from within. */
function clampedCylinder(nodesAlong: number, options: TriangleOptions = {}) {
  const plate = { thickness: 20, modulus: 2e5, poisson: 0.3 };
  const supports = { ...EIGHTH, start: 'clamped' } as const;
  const { shell, edges, stressesAt } = shellOf(cylinder(500, 1000, 1000, QUADRANT), [nodesAlong - 1, 3], plate, {
    ...options,
    supports,
  });
  shell.spread(ZERO, -5).solve();
  const both = [...stressesAt(edges.start[0], 0), ...stressesAt(edges.end[3], 0)];
  return { ...named(MERIDIONAL, both), deflection: shell.movement(edges.end[3], 1) };
}

function publishedClamped(nodesAlong: number, multipliers: boolean, values: number[]): VerificationCase {
  return {
    method,
    id: `clamped-cylinder-${multipliers ? '' : 'no-'}multipliers-4x${nodesAlong}`,
    kind: 'published-calculation',
    source: `${CLAMPED_PAPER}, Table ${multipliers ? 2 : 1}`,
    expected: stresses(MERIDIONAL, values, 0.1),
    compute: () => clampedCylinder(nodesAlong, { functions: 'published', multipliers }),
  };
}

/** An eighth of a cylinder that two opposite forces pinch at the crown of its edge `end`. */
function pinched(
  surface: ParametricSurface,
  divisions: number,
  plate: PlateConstants,
  force: number,
  options: TriangleOptions = {},
) {
  const supports = { ...EIGHTH, ...options.supports };
  const { shell, edges, stressesAt } = shellOf(surface, [divisions, divisions], plate, { ...options, supports });
  shell.push(edges.end[0], 2, -force / 4).solve();
  const both = [0, 1].flatMap((axis) => stressesAt(edges.end[divisions], axis).slice(0, 2));
  return { ...named(AT_SIDE, both), deflection: -shell.movement(edges.end[0], 2) };
}

const AT_SIDE = ['axialInner', 'axialOuter', 'hoopInner', 'hoopOuter'];
const pinchedEllipse = (nodes: number, options?: TriangleOptions) =>
  pinched(
    cylinder(130, 125.8, 114.3, QUADRANT),
    nodes - 1,
    { thickness: 2.4, modulus: 73800, poisson: 0.3125 },
    453.6,
    options,
  );

function publishedEllipse(nodes: number, multipliers: boolean, [inward, ...values]: number[]): VerificationCase {
  return {
    method,
    id: `elliptic-cylinder-${multipliers ? '' : 'no-'}multipliers-${nodes}x${nodes}`,
    kind: 'published-calculation',
    source: PINCHED_PAPER,
    expected: { ...deflection(inward, 'mm', 0.015), ...stresses(AT_SIDE, values, 1.2) },
    compute: () => pinchedEllipse(nodes, { functions: 'published', multipliers }),
  };
}

/** The same surface, with its grid drawn together towards the corner of `end` and `left`. */
function graded(surface: ParametricSurface): ParametricSurface {
  const [grow, rate] = [(x: number) => x / 4 + (3 * x * x) / 4, (x: number) => 1 / 4 + (3 * x) / 2];
  return {
    ...surface,
    uniform: undefined,
    point: (s, t) => surface.point(1 - grow(1 - s), grow(t)),
    tangents(s, t) {
      const [first, second] = surface.tangents(1 - grow(1 - s), grow(t));
      return [times(first, rate(1 - s)), times(second, rate(t))];
    },
  };
}

const benchmark = (id: string, source: string) => ({ method, id, kind: 'closed-form', source }) as const;

export const curvedTriangleCases: VerificationCase[] = [
  publishedClamped(5, true, [408.16, -286.17, 61, 69.62, 49.65, 59.63]),
  publishedClamped(17, true, [475.49, -356.06, 59.72, 67.15, 52.2, 59.68]),
  publishedClamped(57, true, [480.57, -361.21, 59.68, 67.02, 52.33, 59.68]),
  publishedClamped(5, false, [333.71, -210.33, 61.69]),
  publishedClamped(17, false, [149.91, -24.94, 62.48]),
  publishedClamped(57, false, [88.8, 36.26, 62.53]),
  {
    method,
    id: 'clamped-cylinder-axisymmetric-1x57',
    kind: 'published-calculation',
    source: `${CLAMPED_PAPER}, Table 3`,
    expected: stresses(MERIDIONAL, [480.56, -361.17, 59.69, 67.88, 51.51, 59.69], 0.02, false),
    compute: () => clampedCylinder(57),
  },
  {
    ...benchmark('clamped-cylinder-closed-form', 'The bending theory of a cylinder under axisymmetric load'),
    expected: {
      ...stresses(MERIDIONAL, [481.03, -361.68, 59.68, 67.01, 52.34, 59.68], 0.005, false),
      ...deflection(1.18892, 'mm', 0.005),
    },
    compute: () => clampedCylinder(57),
  },
  publishedEllipse(6, false, [2.997, 8.67, -13.23, -21.15, 17.31]),
  publishedEllipse(7, false, [2.985, 12.12, -15.67, -17.07, 15.02]),
  publishedEllipse(6, true, [2.651, -11.59, 10.47, -47.01, 37.05]),
  publishedEllipse(7, true, [2.662, -10.87, 10.56, -46.18, 38.16]),
  {
    method,
    id: 'elliptic-cylinder-quadrilateral-7x7',
    kind: 'published-calculation',
    source: `${PINCHED_PAPER}, the control solution`,
    expected: { ...deflection(2.771, 'mm', 0.01), ...stresses(AT_SIDE, [-15.22, 12.02, -46.95, 40.68], 3.5) },
    compute: () => pinchedEllipse(13),
  },
  {
    ...benchmark('navier-plate-locking-guard', 'Navier’s double series for a hinged thin plate'),
    expected: deflection(0.00406235, 'm', 0.005),
    compute() {
      const supports = { start: 'hinged', left: 'hinged', end: 'symmetry', right: 'symmetry' } as const;
      const plate = { thickness: 0.01, modulus: 1.092e7, poisson: 0.3 };
      const { shell, edges } = shellOf(paraboloid([0, 0.5], [0, 0.5]), [8, 8], plate, { supports });
      return { deflection: -shell.spread(ZERO, 1).solve().movement(edges.end[8], 2) };
    },
  },
  {
    ...benchmark('scordelis-lo-roof', 'The Scordelis–Lo roof, by thin-shell theory'),
    expected: deflection(0.3006, 'ft', 0.01),
    compute() {
      const supports = { start: 'diaphragm', end: 'symmetry', left: 'symmetry' } as const;
      const plate = { thickness: 0.25, modulus: 4.32e8, poisson: 0 };
      const { shell, edges } = shellOf(cylinder(25, 25, 25, [0, (40 * Math.PI) / 180]), [8, 8], plate, { supports });
      return { deflection: -shell.spread([0, 0, -90]).solve().movement(edges.end[8], 2) };
    },
  },
  {
    ...benchmark('pinched-cylinder-diaphragms', 'The series for a pinched cylinder on diaphragms'),
    expected: deflection(1.8248e-5, 'in', 0.03),
    compute: () =>
      pinched(graded(cylinder(300, 300, 300, QUADRANT)), 12, { thickness: 3, modulus: 3e6, poisson: 0.3 }, 1, {
        supports: { start: 'diaphragm' },
      }),
  },
  {
    ...benchmark('pinched-cylinder-free-ends', 'The accepted value for a pinched cylinder with free ends'),
    expected: deflection(0.1139, 'in', 0.015),
    compute: () =>
      pinched(cylinder(5.175, 4.953, 4.953, QUADRANT), 10, { thickness: 0.094, modulus: 1.05e7, poisson: 0.3125 }, 100),
  },
];
