import { equation, MECHANICS, type Trace } from '../../../codes/trace.ts';
import { areaOf } from '../mechanisms/polygon.ts';
import type { Hinge } from '../mechanisms/work.ts';
import { label } from '../messages.ts';
import { capacityAt, SAME_PLACE, type Face, type Point, type Triangle, type Zones } from '../plan.ts';
import type { SlabInput } from '../schema.ts';
import { HELD, type Picture, type SafeField, type Shape } from './shape.ts';

const [SECTORS, RINGS] = [48, 8];

/** (7.32) and (7.33), with the support moment m_s of a clamped edge. ξ is the hole's radius over the slab's. */
const coneLoad = equation(
  label('upper-bound'),
  MECHANICS,
  'areaLoad',
  'p_u = 6 * (m * (1 - xi) + m_s) / (R^2 * (1 - 3 * xi^2 + 2 * xi^3))',
);

/** From m·r_1 = ∫ p·(r − r_1)·r·dr over the overhang. */
const overhangLoad = equation(
  label('upper-bound'),
  MECHANICS,
  'areaLoad',
  'p_u = 6 * m * r_1 / (2 * r_2^3 - 3 * r_1 * r_2^2 + r_1^3)',
);

const momentsOn = (zones: Zones, face: Face) => capacityAt(zones, [0, 0])![face];
const mean = (x: number, y: number) => (x + y) / 2;

const polar = (radius: number, sector: number): Point => {
  const angle = (2 * Math.PI * (sector % SECTORS)) / SECTORS;
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
};
const sectors = Array.from({ length: SECTORS }, (_, i) => i);

/** A cone between two radii, with radial yield lines. `ring` is the circle that is a yield line too. */
function conePicture(
  inner: number,
  outer: number,
  moments: Point,
  ring?: { radius: number; face: Face; moments: Point },
) {
  const radii = Array.from({ length: RINGS + 1 }, (_, i) => inner + ((outer - inner) * i) / RINGS);
  const hinge = (from: Point, to: Point, face: Face, [mx, my]: Point): Hinge => {
    const [dx, dy] = [(to[0] - from[0]) ** 2, (to[1] - from[1]) ** 2];
    return { from, to, face, moment: (mx * dy + my * dx) / (dx + dy) };
  };
  return {
    triangles: radii.slice(1).flatMap((radius, i) => ringOf(radii[i], radius)),
    hinges: sectors.flatMap((i) => [
      ...(i % 2 ? [] : [hinge(polar(inner, i), polar(outer, i), 'bottom', moments)]),
      ...(ring ? [hinge(polar(ring.radius, i), polar(ring.radius, i + 1), ring.face, ring.moments)] : []),
    ]),
    deflectionAt: (point) => Math.max(0, outer - Math.max(inner, Math.hypot(...point))),
    span: 2 * outer,
  } satisfies Partial<Picture>;
}

function ringOf(inner: number, outer: number): Triangle[] {
  return sectors
    .flatMap((i): Triangle[] => [
      [polar(inner, i), polar(outer, i), polar(outer, i + 1)],
      [polar(inner, i), polar(outer, i + 1), polar(inner, i + 1)],
    ])
    .filter((triangle) => areaOf(...triangle) > 0);
}

/** A fan takes the mean of the two directions' moments. The weaker direction gives a safe field. */
export function circleShape({ radius, holeRadius: hole = 0, edge }: SlabInput<'circle'>, normative: Zones): Shape {
  const isClamped = edge === 'clamped';
  function load(zones: Zones, pick: (x: number, y: number) => number, trace?: Trace): number {
    const m_s = isClamped ? pick(...momentsOn(zones, 'top')) : 0;
    return coneLoad({ m: pick(...momentsOn(zones, 'bottom')), m_s, R: radius, xi: hole / radius }, trace);
  }
  function safeField(zones: Zones): SafeField {
    const [p, m] = [load(zones, Math.min), Math.min(...momentsOn(zones, 'bottom'))];
    const momentsAt = ([x, y]: Point) => {
      const r = Math.hypot(x, y);
      const radial = (m * (r - hole) - (p * (r - hole) ** 2 * (r + 2 * hole)) / 6) / r;
      const excess = (radial - m) / r ** 2;
      return [m + excess * x * x, m + excess * y * y, excess * x * y] as const;
    };
    return { load: p, momentsAt, iterations: 0, residual: 0 };
  }
  const ring = isClamped ? ({ radius, face: 'top', moments: momentsOn(normative, 'top') } as const) : undefined;
  const held = HELD.down | (isClamped ? HELD.aboutX | HELD.aboutY : 0);
  return {
    picture: () => ({
      ...conePicture(hole, radius, momentsOn(normative, 'bottom'), ring),
      heldAt: (point) => (Math.hypot(...point) > radius - SAME_PLACE ? held : 0),
    }),
    manualLoad: (zones) => load(zones, mean),
    upperBound: (zones, trace) => load(zones, mean, trace),
    *lowerBound(zones) {
      yield 1;
      return safeField(zones);
    },
  };
}

/** The load is the soil's pressure, and the capacities are those at the shaft's face, in the weaker direction. */
export function foundationShape({ radius, shaftRadius }: SlabInput<'foundation'>, normative: Zones): Shape {
  const load = (zones: Zones, trace?: Trace) =>
    overhangLoad({ m: Math.min(...momentsOn(zones, 'bottom')), r_1: shaftRadius, r_2: radius }, trace);
  function picture(): Picture {
    const [mx, my] = momentsOn(normative, 'bottom').map((moment) => (moment * shaftRadius) / radius);
    const cone = conePicture(shaftRadius, radius, [mx, my], { radius: shaftRadius, face: 'bottom', moments: [mx, my] });
    return { ...cone, triangles: [...ringOf(0, shaftRadius), ...cone.triangles], heldAt: () => 0 };
  }
  return { picture, manualLoad: load, upperBound: load };
}
