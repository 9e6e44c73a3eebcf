import { checkSlab, crackSpacing, slabCracking, steelYield, wallSteel } from '../../codes/manual/index.ts';
import type { SlabSection, WallSection } from '../../codes/surfaces.ts';
import { compressionGain, tensionAtMixedRatio } from '../../materials/biaxial-strength.ts';
import type { Expectation, VerificationCase } from '../verification-case.ts';

function closedForm(
  method: string,
  id: string,
  equations: string,
  figures: Record<string, [value: number, unit: string]>,
  compute: () => Record<string, number>,
): VerificationCase {
  const source = `Equations ${equations} of the 2017 manual to SP 63.13330, in closed form`;
  const expected = Object.fromEntries(
    Object.entries(figures).map(([name, [value, unit]]): [string, Expectation] => [
      name,
      { value, unit, tolerance: 1e-4 },
    ]),
  );
  return { method, id, kind: 'closed-form', source, expected, compute };
}

const DEGREE = Math.PI / 180;
const concrete = { grade: 30, strength: 17, tensileStrength: 1.15, modulus: 32500, peakStrain: 0.002 };
const steel = (strength: number) => ({ modulus: 200000, tensileStrength: strength, compressiveStrength: strength });
const mesh = (strength: number, areas: number[]) =>
  areas.map((area, axis) => ({ ...steel(strength), area, angle: 90 * DEGREE * axis, diameter: 12, plain: false }));

/** Of unit thickness, so that forces are stresses and areas are ratios. */
const wall = (ratios: number[]): WallSection => ({ thickness: 1, concrete, bars: mesh(400, ratios), sustained: false });
const slab: SlabSection = {
  thickness: 200,
  concrete,
  bars: (['bottom', 'top'] as const).flatMap((face) =>
    mesh(350, [0.565, 0.565]).map((bars) => ({ ...bars, face, axisDistance: 30 })),
  ),
};

const wallYield = (number: number, stresses: number[], ratios: number[], utilisation: number, crackAngle: number) =>
  closedForm(
    'diagram-wall-checks',
    `diagram-wall-yield-${number}`,
    '(5.51) to (5.54)',
    { utilisation: [utilisation, ''], crackAngle: [crackAngle, '°'] },
    () => {
      const found = steelYield(wall(ratios), stresses);
      return { utilisation: found.utilisation, crackAngle: found.angle / DEGREE };
    },
  );

/** By the ratio of the principal stresses. */
const GAINS = [
  [0, 1],
  [0.25, 1.11097],
  [0.5, 1.13364],
  [0.75, 1.10381],
  [1, 1.05727],
];
const TENSION_FACTORS = [
  [0.02, 0.22335],
  [0.05, 0.478261],
  [0.1, 0.77193],
  [1, 1],
];
const byRatio = <T>(name: string, table: number[][], value: (ratio: number, expected: number) => T) =>
  Object.fromEntries(table.map(([ratio, expected]) => [`${name}At${100 * ratio}`, value(ratio, expected)]));
const pure = (_: number, expected: number): [number, string] => [expected, ''];

export const surfaceCheckCases: VerificationCase[] = [
  closedForm(
    'diagram-walls',
    'diagram-biaxial-strength-b30',
    '(5.23) to (5.32)',
    { ...byRatio('compression', GAINS, pure), ...byRatio('tension', TENSION_FACTORS, pure) },
    () => ({
      ...byRatio('compression', GAINS, (ratio) => compressionGain(1.75 / 22, ratio)),
      ...byRatio('tension', TENSION_FACTORS, (ratio) => tensionAtMixedRatio(30, 1.75 / 22, ratio)),
    }),
  ),
  wallYield(1, [0, 0, 3], [0.015, 0.006], 0.790569, 32.3115),
  wallYield(2, [2, -1, 2], [0.012, 0.004], 0.785834, 48.459),
  wallYield(3, [3, 1, 1], [0.01, 0.01], 0.853553, 67.5),
  closedForm(
    'diagram-wall-checks',
    'diagram-wall-selection',
    '(5.56) and (5.57)',
    { ratioX: [0.0129659, ''], ratioY: [0.00531017, ''], designCrackAngle: [61.7175, '°'] },
    () => {
      const { x, y } = wallSteel(wall([]), steel(350), [4, 0, 1]) ?? { x: NaN, y: NaN };
      return { ratioX: x, ratioY: y, designCrackAngle: steelYield(wall([x, y]), [4, 0, 1]).angle / DEGREE };
    },
  ),
  closedForm(
    'diagram-wall-checks',
    'diagram-crack-spacing',
    '(5.140) and (5.141)',
    { orthogonal: [188.988, 'mm'], general: [205.548, 'mm'] },
    () => {
      const bars = { ratio: 0.01, angle: 0, diameter: 16, plain: false };
      return {
        orthogonal: crackSpacing([bars], 90 * DEGREE),
        // A trace of skew bars calls up the formula for any layout.
        general: crackSpacing([bars, { ...bars, ratio: 1e-12, angle: 45 * DEGREE }], 90 * DEGREE),
      };
    },
  ),
  closedForm('diagram-slabs', 'diagram-slab-twist', '(6.36) and (6.65)', { moment: [27.685, 'kN·m/m'] }, () => ({
    moment: 1 / checkSlab(slab, [0, 0, 0, 0, 0, 1000]).utilisation,
  })),
  closedForm('diagram-slabs', 'diagram-slab-tension', '(6.36) and (6.65)', { force: [395.5, 'kN/m'] }, () => ({
    force: 1 / checkSlab(slab, [1, 0, 0, 0, 0, 0]).utilisation,
  })),
  closedForm('diagram-slabs', 'diagram-slab-cracking', '(6.9) to (6.11)', { moment: [21.3069, 'kN·m/m'] }, () => {
    const normative = { ...slab, concrete: { ...concrete, strength: 22, tensileStrength: 1.75 } };
    return { moment: 1 / slabCracking(normative, [0, 0, 0, 1000, 0, 0]).utilisation };
  }),
];
