import { barArea } from '../../sections/bar-rows.ts';
import type { CrossSection, Point, Stirrups } from '../../sections/cross-section.ts';
import { extentsOf, momentsOf } from '../../sections/polygon.ts';
import type { TakeOff } from '../kind.ts';
import type { SectionInput } from './schema.ts';

/** In kg/m³. */
export const STEEL_DENSITY = 7850;
const METRE = 1000;
/** An outline of more corners than this, all on one circle, stands for that circle. */
const MOST_CORNERS = 16;

/** A length of member with one section. */
export interface Stretch {
  from: number;
  to: number;
  section: CrossSection;
}

function radiusOf(outline: readonly Point[]): number | undefined {
  const radii = outline.map(({ x, y }) => Math.hypot(x, y));
  const isRound = radii.length > MOST_CORNERS && radii.every((radius) => Math.abs(radius / radii[0] - 1) < 1e-6);
  return isRound ? Math.sqrt(momentsOf([outline]).area / Math.PI) : undefined;
}

/**
 * All legs of one stirrup, along their axes. A model gives no cover, so the stirrup is taken to wrap the bar that is
 * nearest to a face, and to keep that cover all round.
 */
function stirrupLength({ parts, bars, profile }: CrossSection, { diameter, legs, crossLegs }: Stirrups): number {
  const inset = (toFace: (bar: Point) => number) => {
    const clear = bars.reduce((least, bar) => Math.min(least, toFace(bar) - bar.diameter / 2), Infinity);
    return bars.length > 0 ? Math.max(clear - diameter / 2, diameter / 2) : diameter / 2;
  };
  const { left, right, bottom, top } = extentsOf(parts.flatMap(({ rings }) => rings[0]));
  const radius = radiusOf(parts[0].rings[0]);
  if (radius && right - left < 2.01 * radius && top - bottom < 2.01 * radius) {
    const across = 2 * (radius - inset(({ x, y }) => radius - Math.hypot(x, y)));
    // The hoop is two legs each way. Any more are straight ties.
    return across * (Math.PI + Math.max(legs - 2, 0) + Math.max(crossLegs - 2, 0));
  }
  const cover = inset(({ x, y }) => Math.min(x - left, right - x, y - bottom, top - y));
  const isSolid = parts[0].rings.length === 1;
  const width = profile && isSolid ? Math.min(...profile.strips.map((strip) => strip.width)) : right - left;
  return legs * Math.max(top - bottom - 2 * cover, 0) + crossLegs * Math.max(width - 2 * cover, 0);
}

/** Stirrups are smeared along the member, so their number need not be whole. */
function steelArea(section: CrossSection): number {
  const { bars, stirrups } = section;
  const smeared = stirrups ? (barArea(stirrups.diameter) * stirrupLength(section, stirrups)) / stirrups.spacing : 0;
  return bars.reduce((sum, { area }) => sum + area, smeared);
}

export function takeOffOf(stretches: readonly Stretch[]): TakeOff {
  const lengths = new Map<CrossSection, number>();
  for (const { from, to, section } of stretches) lengths.set(section, (lengths.get(section) ?? 0) + to - from);
  let [concrete, steel] = [0, 0];
  for (const [section, length] of lengths) {
    concrete += length * momentsOf(section.parts.flatMap(({ rings }) => rings)).area;
    steel += length * steelArea(section);
  }
  return { concreteVolume: concrete / METRE ** 3, steelMass: (STEEL_DENSITY * steel) / METRE ** 3 };
}

/** For one metre of member. The bars of `required-steel` are only a pattern, so they have no mass. */
export function sectionTakeOff({ section, analysis }: SectionInput): TakeOff {
  const takeOff = takeOffOf([{ from: 0, to: METRE, section }]);
  return analysis === 'required-steel' ? { ...takeOff, steelMass: NaN } : takeOff;
}
