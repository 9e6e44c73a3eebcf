import { clamp, crackAngleOf } from './plane-tensor.ts';

// Cracked concrete with the compressions X and Y and the shear T has no tension while X·Y ≥ T². Bars in tension raise X and Y.

const TURN = Math.PI / 12;

/** (5.57): |α| of the principal crack, turned towards 45° by at most 15°. */
export function designCrackAngle(x: number, y: number, xy: number): number {
  const principal = Math.abs(crackAngleOf(x, y, xy));
  return clamp(Math.PI / 4, principal - TURN, principal + TURN);
}

/** X, raised no more than it must be, and as near to |T|·`cot` as the ranges of X and Y allow. */
export function strutAlongX(X: number, Y: number, T: number, mostX: number, mostY: number, cot: number): number {
  const least = Math.max(X, mostY > 0 ? (T * T) / mostY : 0);
  const most = Math.min(mostX, Y > 0 ? (T * T) / Y : Infinity);
  return Math.min(mostX, Math.max(least, Math.min(Math.abs(T) * cot, most)));
}

/** Y that goes with that X. */
export const strutAlongY = (X: number, Y: number, T: number): number => Math.max(Y, X > 0 ? (T * T) / X : 0);
