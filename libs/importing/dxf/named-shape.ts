import type { Keys } from '../../model/field-forms.ts';
import type { Point } from '../../sections/cross-section.ts';
import { chordsAt, edgesOf, type Rings } from '../../sections/polygon.ts';

/** To a micrometre, which drops the noise of a drawing's arithmetic. */
export const rounded = (length: number): number => Math.round(length * 1000) / 1000 + 0;

/** The least size that a named shape may have, in mm. */
const THINNEST = 10;

interface Strip {
  width: number;
  height: number;
}

/** From the top, if the ring is rectangles stacked about the y axis. */
function stripsOf(ring: readonly Point[]): Strip[] | undefined {
  if (edgesOf([ring]).some(([a, b]) => a.x !== b.x && a.y !== b.y)) return undefined;
  const levels = [...new Set(ring.map(({ y }) => y))].sort((a, b) => b - a);
  const strips: Strip[] = [];
  for (const [i, bottom] of levels.slice(1).entries()) {
    const chords = chordsAt([ring], (levels[i] + bottom) / 2);
    if (chords.length !== 1 || Math.abs(chords[0][0] + chords[0][1]) > 0.0015) return undefined;
    const [width, last] = [rounded(chords[0][1] - chords[0][0]), strips.at(-1)];
    if (last?.width === width) last.height = rounded(last.height + levels[i] - bottom);
    else strips.push({ width, height: rounded(levels[i] - bottom) });
  }
  return strips;
}

function solidShape(strips: Strip[], height: number): Keys | undefined {
  const [top, middle, bottom] = strips;
  if (strips.length === 1) return { type: 'rectangle', width: top.width, height };
  if (strips.length === 2) {
    const [flange, web] = top.width > middle.width ? [top, middle] : [middle, top];
    const sizes = { width: web.width, height, flangeWidth: flange.width, flangeThickness: flange.height };
    return { type: 'T', ...sizes, ...(flange !== top && { flange: 'bottom' }) };
  }
  if (strips.length > 3 || middle.width > Math.min(top.width, bottom.width)) return undefined;
  const lower = { bottomFlangeWidth: bottom.width, bottomFlangeThickness: bottom.height };
  return { type: 'I', width: middle.width, height, flangeWidth: top.width, flangeThickness: top.height, ...lower };
}

/**
 * The rectangle, T, I or box that rings about the origin are, if any. The codes' formulas for shear and cracks need a
 * web and flanges, which a polygon does not name.
 */
export function namedShape([outline, ...holes]: Rings): Keys | undefined {
  const strips = stripsOf(outline);
  if (!strips || holes.length > 1) return undefined;
  const height = rounded(strips.reduce((sum, strip) => sum + strip.height, 0));
  let shape = solidShape(strips, height);
  if (holes.length === 1) {
    const inside = stripsOf(holes[0]);
    if (strips.length > 1 || inside?.length !== 1) return undefined;
    const [{ width }, levels] = [strips[0], holes[0].map(({ y }) => y)];
    shape = {
      ...{ type: 'box', width, height, thickness: rounded((width - inside[0].width) / 2) },
      flangeThickness: rounded(height / 2 - Math.max(...levels)),
      bottomFlangeThickness: rounded(height / 2 + Math.min(...levels)),
    };
  }
  return Object.values(shape ?? {}).some((size) => typeof size === 'number' && size < THINNEST) ? undefined : shape;
}
