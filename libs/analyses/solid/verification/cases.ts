import type { Result } from '../../../model/result.ts';
import type { VerificationCase } from '../../verification-case.ts';

const method = 'solid-elements';

/** A field of the last step, at the node that lies at a place. */
export function fieldAt({ layout: { geometry }, steps }: Result, name: string, at: number[]): number {
  const positions = geometry.type === 'mesh' ? geometry.positions : [];
  const values = steps.at(-1)!.fields[name];
  return values.find((_, node) => at.every((x, i) => Math.abs(positions[3 * node + i] - x) < 1e-6)) ?? NaN;
}

const plainBeam: VerificationCase = {
  method,
  id: 'beam-EBBA-1-elastic',
  kind: 'closed-form',
  source: 'Beam theory with shear, for the plain beam EBBA-1: 4·Rbt·W/L, and L³/48EI + 1.2·L/4GA.',
  model: {
    kind: 'solid',
    block: { size: [1400, 65, 250], elementSize: 65 },
    materials: [{ concrete: { fc: 56.8, fct: 3.3, E: 42000 } }],
    supports: [
      { at: { x: 40, z: 0 }, hold: ['x', 'z'] },
      { at: { x: 1360, z: 0 }, hold: ['z'] },
      { at: { x: 40, y: 0, z: 0 }, hold: ['y'] },
    ],
    selfWeight: false,
    stages: [{ loads: [{ type: 'force', value: 1, at: { x: 700, z: 250 } }] }],
  },
  // Beam theory knows neither the indentation at the supports nor the load's own field of stress.
  expected: {
    firstCrackLoad: {
      value: 6.77083,
      unit: 'kN',
      tolerance: 0.12,
      read: (result) => 3.3 / fieldAt(result, 'stressX', [700, 0, 0]),
    },
    compliance: {
      value: 0.0148722,
      unit: 'mm/kN',
      tolerance: 0.12,
      read: (result) => -fieldAt(result, 'uz', [700, 0, 0]),
    },
  },
};

const [E, SIDE, LENGTH] = [30000, 400, 2000];
const ELASTIC = [{ E, poisson: 0, unitWeight: 25 }];
const ELEMENTS = [['tet4'], ['hex8'], ['tet10'], ['hex20'], ['hex20', 'reduced']];
const QUADRATIC = ELEMENTS.slice(2);

/** Two elements across, since a single row of reduced bricks can fold freely. */
const prism = (size: number[], [element, integration]: string[], elementSize = SIDE / 2) => ({
  kind: 'solid',
  block: { size, elementSize, element },
  integration,
  materials: ELASTIC,
});
const exactly = (value: number, unit: string) => ({ value, unit, tolerance: 1e-8 });

const pressed = ELEMENTS.map((element): VerificationCase => ({
  method,
  id: `pressed-prism-${element.join('-')}`,
  kind: 'closed-form',
  source: 'Uniform compression: a shortening of pL/E, and a widening of νpb/E.',
  model: {
    ...prism([SIDE, SIDE, LENGTH], element),
    materials: [{ E, poisson: 0.2 }],
    supports: [
      { at: 'bottom', hold: ['z'] },
      { at: 'left', hold: ['x'] },
      { at: 'front', hold: ['y'] },
    ],
    selfWeight: false,
    stages: [{ loads: [{ type: 'pressure', value: '10 MPa', at: 'top' }] }],
  },
  expected: {
    maxDisplacement: exactly((10 / E) * Math.hypot(LENGTH, 0.2 * SIDE, 0.2 * SIDE), 'mm'),
    minPrincipalStress: exactly(-10, 'MPa'),
    totalReactionZ: exactly((10 * SIDE ** 2) / 1000, 'kN'),
  },
}));

const standing = QUADRATIC.map((element): VerificationCase => ({
  method,
  id: `own-weight-${element.join('-')}`,
  kind: 'closed-form',
  source: 'A column under its own weight, with ν = 0: a shortening of γL²/2E, and a stress of γL at its foot.',
  model: { ...prism([SIDE, SIDE, LENGTH], element), supports: [{ at: 'bottom' }], stages: [{}] },
  expected: {
    maxDisplacement: exactly((25e-6 * LENGTH ** 2) / (2 * E), 'mm'),
    minPrincipalStress: exactly(-25e-6 * LENGTH, 'MPa'),
  },
}));

const shearLocking: VerificationCase = {
  method,
  id: 'pure-bending-hex8',
  kind: 'closed-form',
  source: 'One layer of trilinear bricks in pure bending, with ν = 0: ML²/2EI over 1 + ½(length/depth)².',
  model: {
    ...prism([LENGTH, SIDE, SIDE], ['hex8'], SIDE),
    supports: [{ at: 'left' }],
    selfWeight: false,
    stages: [
      { loads: [SIDE, 0].map((z) => ({ type: 'force', value: 10, direction: z ? 'x' : '-x', at: { x: LENGTH, z } })) },
    ],
  },
  expected: {
    deflection: {
      ...exactly((10e3 * SIDE * LENGTH ** 2) / ((2 * E * SIDE ** 4) / 12) / 1.5, 'mm'),
      read: (result) => -fieldAt(result, 'uz', [LENGTH, 0, 0]),
    },
  },
};

export const solidCases: VerificationCase[] = [plainBeam, ...pressed, ...standing, shearLocking];
