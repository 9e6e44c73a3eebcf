import { label } from '../labels.ts';
import type { SlabSection } from '../surfaces.ts';
import { equation, given, type Trace } from '../trace.ts';
import {
  givenForces,
  givenMoments,
  givenTensileStrength,
  givenTensionFactor,
  givenTensor,
  givenThickness,
  givenUtilisation,
  manual,
} from './givens.ts';
import { surfaceLabel } from './labels.ts';
import { givenFactor, limitFactor, utilisationAt } from './limit-factor.ts';
import { added, major, majorDirection, minor, ROUNDING, scaled, sizeOf, tensorAt, turned } from './plane-tensor.ts';
import type { Face } from './slab-meshes.ts';
import { tensionFactor } from './wall-uncracked.ts';

const givenFirstCore = given(label('core-distance'), manual('6.5–6.9'), 'length', 'r_1');
const givenSecondCore = given(label('core-distance'), manual('6.5–6.9'), 'length', 'r_2');
const givenCoreMoments = givenTensor(surfaceLabel('core-moment'), manual('6.9'), 'lineMoment', 'M_r');
const givenLargest = given(surfaceLabel('core-moment'), manual('6.9'), 'lineMoment', 'M_r_max');
const givenDepthFactor = given(surfaceLabel('depth-factor'), manual('6.11'), 'ratio', 'gamma_g');
const crackingMoment = equation(
  label('cracking-moment'),
  manual('6.11'),
  'lineMoment',
  'M_crc = gamma_g * gamma_bt * R_bt * h^2 / 3.5',
);
const crackingForce = equation(label('cracking-force'), manual('5.46'), 'lineLoad', 'N_crc = R_bt * h');

/** (6.5) to (6.11): the slab is cracked above 1, at `face` first. The bars are not counted. */
export function slabCracking(
  { thickness: h, concrete }: SlabSection,
  values: ArrayLike<number>,
  trace?: Trace,
): { utilisation: number; face: Face } {
  const { grade, strength, tensileStrength: R_bt } = concrete;
  givenThickness(h, trace);
  const [forces, moments] = [givenForces(tensorAt(values, 0), trace), givenMoments(tensorAt(values, 3), trace)];
  const size = sizeOf(moments) + sizeOf(forces) * h;
  const [first, second] = [major(...forces), minor(...forces)];
  const direction = majorDirection(...forces);
  const [alongFirst, alongSecond] = [turned([first, 0, 0], -direction), turned([0, second, 0], -direction)];
  const plasticity = 1.73 - (0.3 * grade) / 120;
  const coreDistance = (force: number) =>
    ((0.8 + (plasticity - 0.8) * Math.max(0, 1 + Math.min(force, 0) / (h * strength))) * h) / 6;
  const thinness = 1 - (h / 300) ** (1 / 6);

  const holds = (sign: number, factor: number, lines?: Trace) => {
    const r_1 = givenFirstCore(coreDistance(factor * first), lines);
    const r_2 = givenSecondCore(coreDistance(factor * second), lines);
    const core = scaled(added(added(scaled(moments, sign), alongFirst, r_1), alongSecond, r_2), factor);
    const largest = givenLargest(major(...givenCoreMoments(core, lines)), lines);
    if (largest <= ROUNDING * factor * size) return true;
    if (R_bt === 0) return false;
    const gamma_bt = givenTensionFactor(tensionFactor(concrete, largest, minor(...core)), lines);
    const bending = first > 0 ? Math.max(0, 1 - Math.cbrt((factor * first) / (h * R_bt * gamma_bt))) : 1;
    const gamma_g = givenDepthFactor(1 + thinness * bending, lines);
    // (6.11) alone lets pure tension pass R_bt·h by some per cent.
    const pulled = first > 0 && factor * first > crackingForce({ R_bt, h }, lines);
    return largest <= crackingMoment({ gamma_g, gamma_bt, R_bt, h }, lines) && !pulled;
  };
  const start = (strength * h * h) / (32 * size);
  const lambda = size === 0 ? Infinity : limitFactor((factor) => holds(1, factor) && holds(-1, factor), start);
  if (lambda === Infinity) return { utilisation: givenUtilisation(0, trace), face: 'bottom' };
  const sign = holds(1, lambda * (1 + 2e-6) || start) ? -1 : 1;
  if (trace && lambda > 0) {
    givenTensileStrength(R_bt, trace);
    holds(sign, givenFactor(lambda, trace), trace);
  }
  return { utilisation: utilisationAt({ lambda }, trace), face: sign > 0 ? 'bottom' : 'top' };
}
