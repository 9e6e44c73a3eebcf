import { compressionGain, tensionAtMixedRatio, tensionBesideTension } from '../../materials/biaxial-strength.ts';
import type { BarFamily, SurfaceConcrete, WallSection } from '../surfaces.ts';
import { given, type Trace } from '../trace.ts';
import { givenStrength, givenTensileStrength, givenTensionFactor, givenUtilisation, manual } from './givens.ts';
import { surfaceLabel } from './labels.ts';
import { added, clamp, major, majorDirection, minor, ROUNDING, sizeOf, turned, type Tensor } from './plane-tensor.ts';
import { criterion, smeared, wallStress } from './wall-criterion.ts';

const givenGain = given(surfaceLabel('biaxial-factor'), manual('5.23–5.32'), 'ratio', 'gamma_b');
const POISSON = 0.2;

const isotropic = (value: number): Tensor => [value, value, 0];
const peakSecant = ({ strength, modulus, peakStrain }: SurfaceConcrete) =>
  Math.min(1, strength / (modulus * peakStrain));

/** (5.39): E_s times the strain along the bars, from the principal strains, of which the first acts along `direction`. */
function elasticStress(family: BarFamily, direction: number, first: number, second: number): number {
  return family.modulus * (second + (first - second) * Math.cos(family.angle - direction) ** 2);
}

/** γ_bt for the principal values `first` > 0 and `second`, which grow in proportion. */
export function tensionFactor({ grade, strength, tensileStrength }: SurfaceConcrete, first: number, second: number) {
  return second >= 0
    ? tensionBesideTension(grade, second / first)
    : tensionAtMixedRatio(grade, tensileStrength / strength, -first / second);
}

/** (5.37): crushing of the uncracked wall. */
export function wallCrushing(section: WallSection, forces: ArrayLike<number>, trace?: Trace): number {
  const stress = wallStress(section, forces, trace);
  const [first, second] = [major(...stress), minor(...stress)];
  if (second >= -ROUNDING * sizeOf(stress)) return givenUtilisation(0, trace);
  const { strength, tensileStrength, peakStrain } = section.concrete;
  const direction = majorDirection(...stress);
  const ratio = Math.max(first / second, 0);
  const gain = compressionGain(tensileStrength / strength, ratio);

  // (5.40), as shortenings. Stretched bars would confine the concrete, and are left out.
  const m = POISSON + (1 - Math.cbrt(peakSecant(section.concrete) / gain)) * (1 - ratio);
  const peak = gain * gain * peakStrain;
  const compression = (family: BarFamily) =>
    clamp(elasticStress(family, direction, peak * (ratio - m), peak * (1 - ratio * m)), 0, family.compressiveStrength);
  const [across, along] = turned(smeared(section, compression), direction);
  // Bars that are inclined to the compression push the concrete apart, which it cannot resist as it crushes.
  const allowed = ratio * (gain * strength + along) + 0.1 * tensileStrength;
  const share = across > allowed ? allowed / across : 1;
  // γ_b belongs to the stresses of the concrete alone.
  const ownRatio = clamp(ratio + (share * (ratio * along - across)) / (gain * strength), 0, 1);
  const gamma_b = givenGain(Math.min(gain, compressionGain(tensileStrength / strength, ownRatio)), trace);
  const concrete = isotropic(gamma_b * givenStrength(strength, trace));
  const bars = smeared(section, (family) => share * compression(family), trace);
  return criterion(stress, -1, added(concrete, bars), trace);
}

/** (5.46): the wall is cracked above 1. */
export function wallCracking(section: WallSection, forces: ArrayLike<number>, trace?: Trace): number {
  const stress = wallStress(section, forces, trace);
  const [first, second] = [major(...stress), minor(...stress)];
  if (first <= ROUNDING * sizeOf(stress)) return givenUtilisation(0, trace);
  const { strength, tensileStrength, modulus } = section.concrete;
  if (tensileStrength === 0) return givenUtilisation(Infinity, trace);
  const gamma_bt = givenTensionFactor(tensionFactor(section.concrete, first, second), trace);
  const peak = gamma_bt * givenTensileStrength(tensileStrength, trace);

  // (5.47) to (5.49): the strains at the peak, from the secant coefficients ν.
  const other = (peak * second) / first;
  const softening = 1 - Math.min(1, 0.55 + 0.06 * tensileStrength);
  const nu_1 = 1 - softening * Math.sqrt(gamma_bt);
  const nu_2 =
    other >= 0
      ? 1 - softening * Math.sqrt(other / tensileStrength)
      : 1 - (1 - peakSecant(section.concrete)) * Math.sqrt(-other / strength);
  const coupling = other >= 0 ? POISSON : (POISSON + 1 - Math.cbrt(nu_2)) / nu_2;
  const firstStrain = (peak / (other >= 0 ? nu_1 : nu_1 * nu_2) - coupling * other) / modulus;
  const secondStrain = (other / nu_2 - coupling * peak) / modulus;
  const direction = majorDirection(...stress);
  // The bars' lateral strain in a compressed wall is not credited: it would hide a crack that the concrete has.
  const most = peak / (nu_1 * modulus);
  const bars = smeared(
    section,
    (family) => clamp(elasticStress(family, direction, firstStrain, secondStrain), 0, family.modulus * most),
    trace,
  );
  return criterion(stress, 1, added(isotropic(peak), bars), trace);
}
