import type { Result } from '../../../model/result.ts';
import type { VerificationCase } from '../../verification-case.ts';
import { bentStrip, hingedSquare, panel, scordelisLo } from './models.ts';

const lastFields = ({ steps }: Result) => steps[steps.length - 1].fields;

/** Of the middle metre of `bentStrip`, from the deflections of three nodes on its edge; in 1/mm. */
export function middleCurvature(result: Result): number {
  const { geometry } = result.layout;
  const positions = geometry.type === 'mesh' ? geometry.positions : [];
  const at = (x: number) =>
    lastFields(result).uz.find((_, node) => positions[3 * node] === x && positions[3 * node + 1] === 0)!;
  return (at(1000) - 2 * at(1500) + at(2000)) / 500 ** 2;
}

function biaxialCase(ratio: number, gain: number): VerificationCase {
  return {
    method: 'diagram-walls',
    id: `biaxial-compression-${ratio}`,
    kind: 'closed-form',
    source: 'γ_b·R_b of (5.23) for the normative strengths of B30',
    model: panel([-ratio, -1, 0], [], { toFailure: true }),
    expected: { ultimateLoadFactor: { value: 22 * gain, unit: '', tolerance: 0.005 } },
  };
}

export const structureCases: VerificationCase[] = [
  biaxialCase(0, 1),
  biaxialCase(0.5, 1.1336),
  biaxialCase(1, 1.0573),
  {
    method: 'diagram-walls',
    id: 'cracked-tie',
    kind: 'closed-form',
    source: 'Equilibrium at a crack, σ_s = σ/μ, and the mean strain ψ·σ_s/E_s with ψ of (5.102)',
    model: panel([3.5, 0, 0], [0.01]),
    expected: {
      maxSteelStress: { value: 350, unit: 'MPa', tolerance: 0.01 },
      stretch: {
        value: (1000 * (350 - (0.75 * 1.75) / 0.01)) / 200000,
        unit: 'mm',
        tolerance: 0.01,
        read: (result) => Math.max(...lastFields(result).ux),
      },
    },
  },
  {
    method: 'diagram-walls',
    id: 'pure-shear-unequal-bars',
    kind: 'closed-form',
    source: 'The yield criterion (5.54): τ = R_s·√(μx·μy), with 1.5 % and 0.6 % of steel',
    model: panel([0, 0, 1], [0.015, 0.006], { toFailure: true }),
    expected: { ultimateLoadFactor: { value: 3.795, unit: '', tolerance: 0.02 } },
  },
  {
    method: 'incremental-plate',
    id: 'cracked-strip-stiffness',
    kind: 'closed-form',
    source:
      'A cracked linear section without axial force. A strong concrete with no tension stands for the linear one.',
    model: bentStrip(20, { concrete: { fc: 200, fct: 0.01, E: 30000 }, solver: { layers: 40 } }),
    expected: {
      curvature: { value: 4.978628e-6, unit: '1/mm', tolerance: 0.01, read: middleCurvature },
      bendingStiffness: {
        value: 4.017171e9,
        unit: 'N·mm',
        tolerance: 0.01,
        read: (result) => 20000 / middleCurvature(result),
      },
      compressionDepth: {
        value: 41.407,
        unit: 'mm',
        tolerance: 0.01,
        read: (result) => -result.summary.maxConcreteStress.value / 30000 / middleCurvature(result),
      },
      maxSteelStress: { value: 128.04, unit: 'MPa', tolerance: 0.01 },
    },
  },
  {
    method: 'incremental-plate',
    id: 'yield-line-hinged-square',
    kind: 'closed-form',
    source: 'Johansen’s exact load of a hinged square, 24·m/a²',
    model: hingedSquare(12),
    expected: {
      collapseLoad: {
        value: 45,
        unit: 'kPa',
        tolerance: 0.1,
        read: ({ summary }) => 10 * summary.ultimateLoadFactor?.value,
      },
    },
  },
  {
    method: 'diagram-slabs',
    id: 'scordelis-lo-model',
    kind: 'closed-form',
    source: 'The accepted deflection of the Scordelis-Lo roof with shear deformation, 0.3024',
    model: scordelisLo({ divisions: [12, 12] }),
    expected: { maxDeflection: { value: 302.4, unit: 'mm', tolerance: 0.02 } },
  },
];
