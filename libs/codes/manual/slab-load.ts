import { stripFactor } from '../../materials/biaxial-strength.ts';
import type { SlabSection, SurfaceConcrete } from '../surfaces.ts';
import { added, major, minor, ROUNDING, scaled, tensorAt, turned, type Tensor } from './plane-tensor.ts';
import type { Face } from './slab-meshes.ts';

/** Which faces the elastic section has in tension: the manual's schemes Н, В, НВ and С. */
export type Scheme = Face | 'both' | 'compressed';

/** A slab's concrete and its six forces, in the axes of its bars. */
export interface SlabLoad {
  thickness: number;
  concrete: SurfaceConcrete;
  forces: Tensor;
  moments: Tensor;
  /** At the bottom and the top of the uncracked section: the core moments (6.24) over h²/6. */
  faceStresses: readonly [Tensor, Tensor];
  /** The largest principal value of those, without its sign. */
  size: number;
  scheme: Scheme;
  /** The least depth of the concrete at either face. */
  leastDepth: number;
  /** γ_p of a cracked face. */
  crackedFactor: number;
}

/** `axisDistance` is the least of the section, and `yieldStrain` the largest. */
export function slabLoad(
  { thickness, concrete }: SlabSection,
  values: ArrayLike<number>,
  { axes, axisDistance, yieldStrain }: { axes: number; axisDistance: number; yieldStrain: number },
): SlabLoad {
  const [forces, moments] = [turned(tensorAt(values, 0), axes), turned(tensorAt(values, 3), axes)];
  const mean = scaled(forces, 1 / thickness);
  const faceStresses = [added(mean, moments, 6 / thickness ** 2), added(mean, moments, -6 / thickness ** 2)] as const;
  const [bottom, top] = [major(...faceStresses[0]), major(...faceStresses[1])];
  const size = Math.max(bottom, top, -minor(...faceStresses[0]), -minor(...faceStresses[1]));
  const noise = ROUNDING * size;
  const scheme = bottom > noise ? (top > noise ? 'both' : 'bottom') : top > noise ? 'top' : 'compressed';
  // The manual's x ≥ 2a′, in full where both faces are stretched alike and fading out towards the other schemes.
  const leastDepth = scheme === 'both' ? (Math.min(2 * axisDistance, thickness / 3) * Math.min(bottom, top)) / size : 0;
  const crackedFactor = Math.min(0.75, stripFactor(thickness, 2 * yieldStrain));
  return { thickness, concrete, forces, moments, faceStresses, size, scheme, leastDepth, crackedFactor };
}
