import type { WallSection } from '../surfaces.ts';
import type { Trace } from '../trace.ts';
import { givenCrackAngle } from './givens.ts';
import { added, crackAngleOf } from './plane-tensor.ts';
import { criterion, smeared, wallStress } from './wall-criterion.ts';

/** (5.54) and (5.59), without hardening or dowel action. `angle` is α of the crack on which the bars yield. */
export function steelYield(
  section: WallSection,
  forces: ArrayLike<number>,
  trace?: Trace,
): { utilisation: number; angle: number } {
  const stress = wallStress(section, forces, trace);
  const resistance = smeared(section, (family) => family.tensileStrength, trace);
  const utilisation = criterion(stress, 1, resistance, trace);
  // (5.51): the concrete is left with a compression along the crack.
  const concrete = utilisation < Infinity ? added(stress, resistance, -utilisation) : stress;
  return { utilisation, angle: givenCrackAngle(crackAngleOf(...concrete), trace) };
}
