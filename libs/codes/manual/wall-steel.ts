import type { BarFamily, WallSection } from '../surfaces.ts';
import { tensorAt } from './plane-tensor.ts';
import { designCrackAngle, strutAlongX, strutAlongY } from './struts.ts';
import { checkWall } from './wall-check.ts';

export type Steel = Pick<BarFamily, 'modulus' | 'tensileStrength' | 'compressiveStrength'>;

/** The ratio of steel in one direction beyond which a section counts as too thin. */
export const MOST_STEEL = 0.1;

/** Bars of `steel` for a check of strength, which reads neither diameter nor surface. */
export const barsOf = (steel: Steel, area: number, angle: number): BarFamily => ({
  modulus: steel.modulus,
  tensileStrength: steel.tensileStrength,
  compressiveStrength: steel.compressiveStrength,
  area,
  angle,
  diameter: 0,
  plain: false,
});

/** The least value from 0 to `most` that `passes`, as `most` does. */
function least(passes: (value: number) => boolean, most: number): number {
  if (passes(0)) return 0;
  let [lower, upper] = [0, most];
  for (let count = 0; count < 16; count++) {
    const middle = (lower + upper) / 2;
    if (passes(middle)) upper = middle;
    else lower = middle;
  }
  return upper;
}

/**
 * Areas per unit width along x and y, both faces together, that pass `checkWall`: (5.56), and more where the concrete
 * needs it. The section's own bars are ignored. Undefined if the wall is too thin.
 */
export function wallSteel(
  section: WallSection,
  steel: Steel,
  forces: ArrayLike<number>,
): { x: number; y: number } | undefined {
  const [Nx, Ny, Nxy] = tensorAt(forces, 0);
  const X = strutAlongX(-Nx, -Ny, Nxy, Infinity, Infinity, 1 / Math.tan(designCrackAngle(Nx, Ny, Nxy)));
  // A hair more, so that rounding does not fail the check.
  const perForce = (1 + 1e-8) / steel.tensileStrength;
  const [x, y] = [(Nx + X) * perForce, (Ny + strutAlongY(X, -Ny, Nxy)) * perForce];
  const most = MOST_STEEL * section.thickness;
  if (Math.max(x, y) > most) return undefined;

  const passes = (moreX: number, moreY: number) => {
    const bars = [barsOf(steel, x + moreX, 0), barsOf(steel, y + moreY, Math.PI / 2)];
    const { steel: tension, crushing, strips } = checkWall({ ...section, bars }, forces);
    return Math.max(tension, crushing, strips) <= 1;
  };
  if (passes(0, 0)) return { x, y };
  const [roomX, roomY] = [most - x, most - y];
  const way = [
    [roomX, roomY],
    [roomX, 0],
    [0, roomY],
  ].find(([moreX, moreY]) => passes(moreX, moreY));
  if (!way) return undefined;
  const share = least((value) => passes(value * way[0], value * way[1]), 1);
  // The less compressed direction is trimmed first, as its bars help least.
  let [moreX, moreY] = [share * way[0], share * way[1]];
  if (Nx > Ny) moreX = least((value) => passes(value, moreY), moreX);
  moreY = least((value) => passes(moreX, value), moreY);
  if (Nx <= Ny) moreX = least((value) => passes(value, moreY), moreX);
  return { x: x + moreX, y: y + moreY };
}
