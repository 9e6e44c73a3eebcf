import type { SlabSection } from '../surfaces.ts';
import { axisOf } from './plane-tensor.ts';
import type { Steel } from './wall-steel.ts';

export type Face = 'bottom' | 'top';

/** The bars of one face and direction as one force per unit width. */
export interface Tie {
  pull: number;
  push: number;
  /** From the face that they serve. */
  axisDistance: number;
  /** ξ_R. */
  limitDepth: number;
}

/** Bottom x, bottom y, top x, top y. */
export type Ties = readonly Tie[];

export const NO_TIE: Tie = { pull: 0, push: 0, axisDistance: 0, limitDepth: 0 };

export const yieldStrainOf = ({ tensileStrength, modulus }: Steel): number => tensileStrength / modulus;

/** SP 63, clause 8.1.6. Above B60 it takes the least ultimate strain of those classes. */
export const limitDepthOf = (grade: number, yieldStrain: number): number =>
  grade > 60 ? 0.7 / (1 + yieldStrain / 0.0028) : 0.8 / (1 + yieldStrain / 0.0035);

/** (6.46): the share of R_s that bars at `effectiveDepth` reach below a compression zone of `depth`. */
export const stressShare = (depth: number, effectiveDepth: number, limitDepth: number): number =>
  Math.min(1, (2 * (1 - depth / effectiveDepth)) / (1 - limitDepth) - 1);

type Bars = SlabSection['bars'];

function tieOf({ thickness, concrete }: SlabSection, bars: Bars): Tie {
  if (bars.length === 0) return NO_TIE;
  const outermost = Math.min(...bars.map(({ axisDistance }) => axisDistance));
  let [pull, moment, pushShare, yieldStrain] = [0, 0, Infinity, 0];
  for (const family of bars) {
    const deep = family.axisDistance > Math.max(outermost, 0.3 * (thickness - outermost));
    const force = (deep ? 0.8 : 1) * family.area * family.tensileStrength;
    pull += force;
    moment += force * family.axisDistance;
    pushShare = Math.min(pushShare, family.compressiveStrength / family.tensileStrength);
    yieldStrain = Math.max(yieldStrain, yieldStrainOf(family));
  }
  const limitDepth = limitDepthOf(concrete.grade, yieldStrain);
  return { pull, push: pushShare * pull, axisDistance: moment / pull, limitDepth };
}

/** The same bars, measured from the face to which they are nearer. */
export const byNearerFace = ({ bars, thickness }: SlabSection): Bars =>
  bars.map((family) =>
    family.axisDistance > thickness / 2
      ? { ...family, face: family.face === 'top' ? 'bottom' : 'top', axisDistance: thickness - family.axisDistance }
      : family,
  );

/** The bars along the pair of axes that has the most steel, and whether others were left out. */
export function meshesOf(section: SlabSection): { axes: number; ties: Ties; yieldStrain: number; skew: boolean } {
  const bars = byNearerFace(section).filter(({ area, tensileStrength }) => area * tensileStrength > 0);
  let [axes, most] = [0, 0];
  for (const { angle } of bars) {
    const area = bars.reduce((sum, other) => (axisOf(other.angle, angle) < 0 ? sum : sum + other.area), 0);
    if (area > most) [axes, most] = [axisOf(angle, 0) < 0 ? angle : 0, area];
  }
  const groups: Bars[number][][] = [[], [], [], []];
  let [skew, yieldStrain] = [false, 0];
  for (const family of bars) {
    const axis = axisOf(family.angle, axes);
    if (axis < 0) skew = true;
    else groups[(family.face === 'top' ? 2 : 0) + axis].push(family);
    yieldStrain = Math.max(yieldStrain, yieldStrainOf(family));
  }
  return { axes, ties: groups.map((group) => tieOf(section, group)), yieldStrain, skew };
}
