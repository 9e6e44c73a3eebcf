import { onePassSteps } from '../../../fem/stepper/one-pass.ts';
import type { Stiffness } from '../../../fem/stepper/system.ts';
import { ChordLaw } from '../../../materials/chord-law.ts';
import { CrackMatrix } from '../../../materials/karpenko/crack-matrix.ts';
import { TurnedAxes } from '../../../materials/karpenko/turned-axes.ts';
import { PlaneStressResponse, type LayerLaw } from '../../../materials/plane-stress.ts';
import { SHORT_TERM } from '../../../materials/uniaxial.ts';
import { eliminate, solveFactorised } from '../../../numerics/dense-ldl.ts';
import type { Expectation, VerificationCase } from '../../verification-case.ts';

const STEEL_MODULUS = 200000;
const ENTRIES = { C11: [0, 0], C22: [1, 1], C12: [0, 1], C13: [0, 2], C23: [1, 2], C33: [2, 2] };

/** For bars along x and y, the three stiffnesses that `CrackMatrix.addBars` takes. `angle` is α, in degrees. */
function complianceOf(angle: number, strips: number, families: [bare: number, bond: number, dowel: number][]) {
  const twice = Math.PI - (angle * Math.PI) / 90;
  const [cos, sin] = [Math.cos(twice), Math.sin(twice)];
  const matrix = new CrackMatrix().start(0, strips, 0, strips);
  families.forEach((stiffnesses, i) => matrix.addBars(i ? -cos : cos, i ? sin : -sin, ...stiffnesses, 1, 0));
  const stiffness = new Float64Array(9);
  new TurnedAxes().set(cos, sin).matrixOut(matrix.condense(), stiffness);
  eliminate(stiffness, 3);
  return Object.fromEntries(
    Object.entries(ENTRIES).map(([name, [row, column]]) => {
      const strain = Float64Array.from([0, 1, 2], (k) => Number(k === column));
      solveFactorised(stiffness, 3, strain);
      return [name, strain[row]];
    }),
  );
}

const compliances = (values: number[], tolerance: number): Record<string, Expectation> =>
  Object.fromEntries(
    Object.keys(ENTRIES).map((name, i) => [
      name,
      { value: values[i], unit: '1/MPa', tolerance: values[i] ? tolerance : 1e-12 },
    ]),
  );

function manualCase(
  number: number,
  angle: number,
  ratios: number[],
  psis: number[],
  dowel: number,
  expected: number[],
): VerificationCase {
  return {
    method: 'diagram-walls',
    id: `diagram-cracked-compliance-${number}`,
    kind: 'closed-form',
    source: 'The closed form (5.98) of the manual for a mesh along x and y with one crack, without interlock',
    expected: compliances(expected, 1e-4),
    compute: () =>
      complianceOf(
        angle,
        20000,
        ratios.map((ratio, i) => [
          ratio * STEEL_MODULUS,
          ratio * STEEL_MODULUS * (1 / psis[i] - 1),
          (ratio * STEEL_MODULUS) / psis[i] / dowel,
        ]),
      ),
  };
}

function paperCase(
  angle: number,
  ratios: number[],
  dowel: number,
  shares: number[],
  expected: number[],
): VerificationCase {
  const strips = 30000;
  const share = (value: number): Expectation => ({ value, unit: '', tolerance: 1e-6 });
  return {
    method: 'incremental-plate',
    id: `cracked-compliance-alpha${angle}`,
    kind: 'closed-form',
    source: 'Equation (5) of the paper, which is the manual’s matrix for bars that strain only with the cracks',
    expected: { ...compliances(expected, 1e-6), lambdaX: share(shares[0]), lambdaY: share(shares[1]) },
    compute() {
      const found = complianceOf(
        angle,
        strips,
        ratios.map((ratio) => [0, ratio * STEEL_MODULUS, (ratio * STEEL_MODULUS) / dowel]),
      );
      const sin2 = Math.sin((angle * Math.PI) / 180) ** 2;
      const lambdaX = (found.C11 - (1 - sin2) / strips) * ratios[0] * STEEL_MODULUS;
      return { ...found, lambdaX, lambdaY: (found.C22 - sin2 / strips) * ratios[1] * STEEL_MODULUS };
    },
  };
}

const FORCES = [4, 8, 12, 16, 20, 24];

/** Of stiffness 10 up to a force of 10, and of 2 beyond, along the first axis. */
const BILINEAR: LayerLaw = {
  stateSize: 0,
  respond([stretch], _environment, _committed, _trial, _offset, { stress, stiffness }) {
    stiffness.set([stretch <= 1 ? 10 : (8 + 2 * stretch) / stretch, 0, 0, 0, 1, 0, 0, 0, 1]);
    stress[0] = stiffness[0] * stretch;
  },
  read: () => undefined,
};

function springSteps(stiffness: Stiffness, carries: boolean): number[] {
  const law = new ChordLaw(BILINEAR);
  const [committed, trial] = [0, 1].map(() => new Float64Array(law.stateSize));
  const response = new PlaneStressResponse();
  response.wanted = stiffness === 'secant' ? stiffness : 'chord';
  const spring = {
    size: 1,
    evaluate([stretch]: Float64Array, load: number, residual: Float64Array) {
      law.respond(Float64Array.of(stretch, 0, 0), SHORT_TERM, committed, trial, 0, response);
      residual[0] = response.stress[0] - load;
      return Math.abs(residual[0]) / FORCES[0];
    },
    solveTangent: (vector: Float64Array) => Number.isFinite((vector[0] /= response.stiffness[0])),
    loadRate: (rate: Float64Array) => void rate.fill(-1),
    commit: () => committed.set(trial),
  };
  const steps = onePassSteps(spring, { unknowns: Float64Array.of(0), load: 0 }, FORCES, stiffness, carries);
  return [...steps].map(({ unknowns }) => unknowns[0]);
}

const SPRING: [name: string, Stiffness, carries: boolean, expected: number[]][] = [
  ['secant', 'secant', false, [0.4, 0.8, 1.2, 1.8462, 3.1579, 5.2941]],
  ['incremental', 'step-chord', false, [0.4, 0.8, 1.2, 1.8667, 3.8667, 5.8667]],
  ['withCarry', 'step-chord', true, [0.4, 0.8, 1.2, 2.1333, 6, 8]],
];

export const layerCases: VerificationCase[] = [
  manualCase(1, 45, [0.01, 0.01], [1, 1], Infinity, [5e-4, 5e-4, 0, 5e-4, 5e-4, 12e-4]),
  manualCase(2, 45, [0.01, 0.01], [0.7, 0.7], 15, [3.31029e-4, 3.31029e-4, 0, 3.14132e-4, 3.14132e-4, 7.91091e-4]),
  manualCase(3, 60, [0.015, 0.006], [0.7, 0.5], 15, [2.31642e-4, 3.21563e-4, 0, 1.24932e-4, 5.03778e-4, 1.10787e-3]),
  paperCase(45, [0.01, 0.01], Infinity, [1, 1], [5.166667e-4, 5.166667e-4, 0, 4.833333e-4, 4.833333e-4, 1.033333e-3]),
  paperCase(
    30,
    [0.02, 0.01],
    15,
    [0.9090909, 0.9574468],
    [2.522727e-4, 4.870567e-4, 0, 3.792142e-4, 2.619573e-4, 8.74726e-4],
  ),
  paperCase(90, [0.02, 0.01], 15, [1, 0], [2.5e-4, 3.333333e-5, 0, 0, 0, 3.783333e-3]),
  {
    method: 'incremental-plate',
    id: 'bilinear-spring-schemes',
    kind: 'closed-form',
    source: 'Schemes (17) and (18) worked by hand on a bilinear spring, with one pass in each step',
    expected: Object.fromEntries(
      SPRING.flatMap(([name, , , expected]) =>
        expected.map((value, i) => [`${name}At${FORCES[i]}`, { value, unit: 'mm', tolerance: 1e-4, absolute: true }]),
      ),
    ),
    compute: () =>
      Object.fromEntries(
        SPRING.flatMap(([name, stiffness, carries]) =>
          springSteps(stiffness, carries).map((value, i) => [`${name}At${FORCES[i]}`, value]),
        ),
      ),
  },
];
