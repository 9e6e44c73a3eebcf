import { stripFactor } from '../../materials/biaxial-strength.ts';
import { label } from '../labels.ts';
import type { BarFamily, WallSection } from '../surfaces.ts';
import { equation, given, MECHANICS, type Trace } from '../trace.ts';
import {
  givenAxes,
  givenCrackAngle,
  givenOpening,
  givenStrength,
  givenTensor,
  givenUtilisation,
  manual,
} from './givens.ts';
import { surfaceLabel } from './labels.ts';
import { givenFactor, limitFactor, utilisationAt } from './limit-factor.ts';
import {
  added,
  axisOf,
  clamp,
  crackAngleOf,
  isOrthogonal,
  minor,
  scaled,
  sizeOf,
  tensorAt,
  turned,
  type Tensor,
} from './plane-tensor.ts';
import { smeared, wallStress } from './wall-criterion.ts';
import { steelYield } from './wall-yield.ts';

const tracedFactor = equation(
  surfaceLabel('strip-factor'),
  manual('5.64'),
  'ratio',
  'gamma_p = min(1, 1 / (220 * max(0.7, 1.3 - 0.003 * h) * eps_n + 0.9))',
);
const givenBarForces = givenTensor(surfaceLabel('mean-bar-force'), manual('5.62, 5.63'), 'stress', 'S');
const givenPull = given(surfaceLabel('bars-strength'), MECHANICS, 'stress', 'R');
const givenCrackForce = given(surfaceLabel('crack-force'), manual('5.62'), 'stress', 'S_crc');
const givenBond = given(label('bond-factor'), manual('5.63'), 'ratio', 'psi');
const givenBarStrain = given(surfaceLabel('mean-bar-strain'), manual('5.63'), 'ratio', 'eps_sm');
const compressionX = equation(surfaceLabel('concrete-stress'), manual('5.65'), 'stress', 'X = S_x - lambda * sigma_x');
const compressionY = equation(surfaceLabel('concrete-stress'), manual('5.65'), 'stress', 'Y = S_y - lambda * sigma_y');
const shear = equation(surfaceLabel('concrete-stress'), manual('5.65'), 'stress', 'T = S_xy - lambda * sigma_xy');
const strut = equation(
  surfaceLabel('concrete-stress'),
  manual('5.65'),
  'stress',
  'sigma_b = max(0, (X + Y) / 2 + sqrt((X - Y)^2 / 4 + T^2))',
);
const strength = equation(surfaceLabel('resistance'), manual('5.65'), 'stress', 'R_p = gamma_p * R_b');
const stressRatio = equation(surfaceLabel('utilisation'), MECHANICS, 'ratio', 'u = sigma_b / R_p');

/** The mean forces of the bars as stresses over the thickness, and ε_n. */
interface Strips {
  bars: Tensor;
  opening: number;
}
type Estimate = (factor: number, trace?: Trace) => Strips;

function ratioOf({ thickness, concrete }: WallSection, stress: Tensor, factor: number, { bars, opening }: Strips) {
  const compression = -minor(...added(scaled(stress, factor), bars, -1));
  return Math.max(compression, 0) / (stripFactor(thickness, opening) * concrete.strength);
}

function traceStrips(section: WallSection, stress: Tensor, lambda: number, strips: Strips, trace: Trace) {
  const [[sigma_x, sigma_y, sigma_xy], [S_x, S_y, S_xy]] = [stress, givenBarForces(strips.bars, trace)];
  const symbols = { lambda, sigma_x, sigma_y, sigma_xy, S_x, S_y, S_xy };
  const [X, Y, T] = [compressionX(symbols, trace), compressionY(symbols, trace), shear(symbols, trace)];
  const sigma_b = strut({ X, Y, T }, trace);
  const gamma_p = tracedFactor({ h: section.thickness, eps_n: givenOpening(strips.opening, trace) }, trace);
  return { sigma_b, R_p: strength({ gamma_p, R_b: givenStrength(section.concrete.strength, trace) }, trace) };
}

/** (5.63): ψ for the bars' force at the crack, as a stress over the thickness. */
const bondFactor = ({ sustained, concrete }: WallSection, force: number) =>
  force > 0 ? Math.max(0.25, 1 - (0.7 * (sustained ? 0.8 : 1) * concrete.tensileStrength) / force) : 1;

/** All bars along one axis, as stresses over the thickness. */
function gathered(bars: readonly BarFamily[], thickness: number) {
  const sum = (key: 'tensileStrength' | 'compressiveStrength' | 'modulus') =>
    bars.reduce((total, family) => total + (family.area * family[key]) / thickness, 0);
  return { pull: sum('tensileStrength'), push: sum('compressiveStrength'), stiffness: sum('modulus') };
}

/** (5.61) to (5.63), in the axes of the mesh. */
function meshEstimate(section: WallSection, stress: Tensor): Estimate {
  const { bars, thickness, concrete } = section;
  const [x, y] = [0, 1].map((axis) =>
    gathered(
      bars.filter(({ angle }) => axisOf(angle, 0) === axis),
      thickness,
    ),
  );
  const { utilisation, angle } = steelYield(section, scaled(stress, thickness));
  const principal = Math.abs(crackAngleOf(...stress));
  // Past yield the steel's own check governs, and a direction without bars adds no strain.
  const strainOf = ({ pull, stiffness }: typeof x, force: number, trace?: Trace) => {
    const carried = Math.min(givenPull(pull, trace), givenCrackForce(force, trace));
    const psi = givenBond(bondFactor(section, force), trace);
    return givenBarStrain(carried > 0 ? (psi * carried) / stiffness : 0, trace);
  };
  const meanForce = (family: typeof x, force: number, alongCrack: number, opening: number) => {
    if (force >= 0) return bondFactor(section, force) * force;
    const shortening = concrete.peakStrain * alongCrack - opening * (1 - alongCrack);
    return Math.max(force, -clamp(family.stiffness * shortening, 0, family.push));
  };
  return (factor, trace) => {
    const [sigma_x, sigma_y, tau] = [factor * stress[0], factor * stress[1], factor * Math.abs(stress[2])];
    const used = factor * utilisation;
    const alpha = principal + (Math.abs(angle) - principal) * Math.min(used, 1);
    // Unbounded, |τ·tan α| stays finite as τ vanishes, and would stretch bars that the load compresses.
    let cot = 1 / Math.tan(clamp(alpha, Math.PI / 12, (5 * Math.PI) / 12));
    if (tau > 0 && used < Infinity) {
      const [mostX, mostY] = [Math.max(used, 1) * x.pull - sigma_x, Math.max(used, 1) * y.pull - sigma_y];
      if (mostX > 0 && mostY > 0) cot = clamp(cot, tau / mostY, mostX / tau);
    }
    const [forceX, forceY] = [sigma_x + tau * cot, sigma_y + tau / cot];
    givenCrackAngle(Math.atan(1 / cot), trace);
    const opening = strainOf(x, forceX, trace) + strainOf(y, forceY, trace);
    const alongX = Math.cos(alpha) ** 2;
    return { bars: [meanForce(x, forceX, alongX, opening), meanForce(y, forceY, 1 - alongX, opening), 0], opening };
  };
}

/** The field of (5.59), in which all bars work at one share of their strength. It overrates the struts. */
function skewEstimate(section: WallSection, stress: Tensor): Estimate {
  const { utilisation, angle } = steelYield(section, scaled(stress, section.thickness));
  const resistance = smeared(section, (family) => family.tensileStrength);
  const [crossing] = turned(
    smeared(section, (family) => family.modulus),
    Math.PI / 2 - angle,
  );
  return (factor, trace) => {
    const used = factor * utilisation;
    givenCrackAngle(angle, trace);
    // The strain across the crack that gives the bars their mean strain.
    const opening = (Math.min(used, 1) * (resistance[0] + resistance[1])) / crossing;
    return { bars: scaled(resistance, used), opening };
  };
}

/** (5.61) to (5.65): crushing of the strips between cracks, with the bars' stresses estimated from the forces. */
export function stripCrushing(whole: WallSection, forces: ArrayLike<number>, trace?: Trace): number {
  const present = whole.bars.filter(({ area }) => area > 0);
  const axes = present.at(0)?.angle ?? 0;
  const section = { ...whole, bars: present.map((family) => ({ ...family, angle: family.angle - axes })) };
  if (axes !== 0) givenAxes(axes, trace);
  const stress = wallStress(section, turned(tensorAt(forces, 0), axes), trace);
  if (sizeOf(stress) === 0) return givenUtilisation(0, trace);
  const estimate = (isOrthogonal(present) ? meshEstimate : skewEstimate)(section, stress);
  const lambda = limitFactor(
    (factor) => ratioOf(section, stress, factor, estimate(factor)) <= 1,
    section.concrete.strength / sizeOf(stress),
  );
  if (!trace) return 1 / lambda;
  if (lambda === 0 || lambda === Infinity) return givenUtilisation(1 / lambda, trace);
  traceStrips(section, stress, givenFactor(lambda, trace), estimate(lambda, trace), trace);
  return utilisationAt({ lambda }, trace);
}

/**
 * (5.65) and (5.66) for the state of a nonlinear run: ε_n, and ψ·σ_s of each family of `section.bars`. The result is the
 * strips' stress over their strength in that state.
 */
export function stripCrushingAt(
  section: WallSection,
  forces: ArrayLike<number>,
  state: { opening: number; meanBarStresses: ArrayLike<number> },
  trace?: Trace,
): number {
  const stress = wallStress(section, forces, trace);
  const bars = tensorAt(
    smeared(section, (_, i) => state.meanBarStresses[i], trace),
    0,
  );
  const strips = { bars, opening: Math.max(state.opening, 0) };
  if (trace) stressRatio(traceStrips(section, stress, 1, strips, trace), trace);
  return ratioOf(section, stress, 1, strips);
}
