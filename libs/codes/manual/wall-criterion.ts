import type { BarFamily, WallSection } from '../surfaces.ts';
import { equation, given, MECHANICS, type Trace } from '../trace.ts';
import { givenBarAngle, givenBarRatio, givenTensor, givenThickness, givenUtilisation, manual } from './givens.ts';
import { surfaceLabel } from './labels.ts';
import { alongBars, loadOverResistance, scaled, spansPlane, tensorAt, type Tensor } from './plane-tensor.ts';

// Yield, crushing and cracking of a wall share one form: (R_x − σ_x)(R_y − σ_y) ≥ (σ_xy − R_xy)², with no factor negative.

const givenStress = givenTensor(surfaceLabel('stress'), MECHANICS, 'stress', 'sigma');
const givenBarStress = given(surfaceLabel('bar-stress'), MECHANICS, 'stress', 'sigma_s');
const givenResistance = givenTensor(surfaceLabel('resistance'), manual('5.37, 5.46, 5.59'), 'stress', 'R');
const halfSum = equation(
  surfaceLabel('term'),
  manual('5.52'),
  'ratio',
  'p = s * (R_x * sigma_y + R_y * sigma_x - 2 * R_xy * sigma_xy) / (2 * (R_x * R_y - R_xy^2))',
);
const root = equation(
  surfaceLabel('utilisation'),
  manual('5.52'),
  'ratio',
  'u = p + sqrt(max(0, p^2 + (sigma_xy^2 - sigma_x * sigma_y) / (R_x * R_y - R_xy^2)))',
);

export function wallStress({ thickness }: WallSection, forces: ArrayLike<number>, trace?: Trace): Tensor {
  return givenStress(scaled(tensorAt(forces, 0), 1 / givenThickness(thickness, trace)), trace);
}

/** The bars' stresses, smeared over the thickness. */
export function smeared(
  { bars, thickness }: WallSection,
  stressOf: (family: BarFamily, index: number) => number,
  trace?: Trace,
): Tensor {
  return alongBars(bars, (family, index) => {
    givenBarAngle(family.angle, trace);
    return givenBarRatio(family.area / thickness, trace) * givenBarStress(stressOf(family, index), trace);
  });
}

/** The utilisation of a resistance to tension (`s` = 1) or to compression (−1). */
export function criterion(stress: Tensor, s: 1 | -1, resistance: Tensor, trace?: Trace): number {
  const utilisation = loadOverResistance(scaled(stress, s), resistance);
  if (!trace) return utilisation;
  const [[sigma_x, sigma_y, sigma_xy], [R_x, R_y, R_xy]] = [stress, givenResistance(resistance, trace)];
  if (utilisation === 0 || !spansPlane(resistance)) return givenUtilisation(utilisation, trace);
  const symbols = { s, sigma_x, sigma_y, sigma_xy, R_x, R_y, R_xy };
  root({ ...symbols, p: halfSum(symbols, trace) }, trace);
  return utilisation;
}
