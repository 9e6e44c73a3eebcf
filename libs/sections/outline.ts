import { z } from 'zod';
import { quantity, refuse } from '../model/fields.ts';
import { sharedArea } from './clipping.ts';
import type { Point } from './cross-section.ts';
import { shapeMessage } from './messages.ts';
import { distance, momentsOf, selfCrossing } from './polygon.ts';
import { Profile } from './profile.ts';
import { overall, profileOf, size, STACKED_SHAPES } from './shape.ts';

/** A shape in the user's coordinates. A named shape has the middle of its bounding box at the origin. */
export interface Outline {
  type: 'rectangle' | 'flanged' | 'box' | 'circle' | 'ring' | 'polygon';
  rings: Point[][];
  profile?: Profile;
  /** Of a circle or ring. */
  radius?: number;
}

const CIRCLE_SIDES = 72;
const LEAST_AREA = 100;

/** A regular polygon with the circle's area. Its second moment is then right to 1e-6, and its radius to 0.07 %. */
export function circleRing(radius: number): Point[] {
  const step = (2 * Math.PI) / CIRCLE_SIDES;
  const reach = radius * Math.sqrt(step / Math.sin(step));
  const quarter = CIRCLE_SIDES / 4;
  // One quarter is turned to give the others, so that the symmetry is exact.
  const first = Array.from({ length: quarter }, (_, i) => ({
    x: reach * Math.sin((quarter - i) * step),
    y: reach * Math.sin(i * step),
  }));
  const turn = (points: Point[]) => points.map(({ x, y }) => ({ x: 0 - y, y: x }));
  return [...first, ...turn(first), ...turn(turn(first)), ...turn(turn(turn(first)))];
}

/** The outline of a profile whose top is at the level `top`. */
export function profileRing({ strips }: Profile, top: number): Point[] {
  let y = top;
  const left = strips
    .flatMap(({ width, height }) => [
      { x: -width / 2, y },
      { x: -width / 2, y: (y -= height) },
    ])
    .filter((point, i, all) => i === 0 || distance(point, all[i - 1]) > 0);
  return [...left, ...left.map(({ x, y }) => ({ x: -x, y })).reverse()];
}

export const rectangleRing = (width: number, height: number): Point[] =>
  profileRing(new Profile([{ width, height }]), height / 2);

export const coordinate = (description: string) => quantity('length', { min: -1e5, max: 1e5 }, description);

export const pointSchema = z
  .array(coordinate('A coordinate.'))
  .min(2)
  .max(2)
  .meta({ description: '[x, y], with x to the right and y up.', 'x-parts': ['x', 'y'] })
  .transform(([x, y]): Point => ({ x, y }));

/** Anticlockwise, whichever way it was given, and whether or not its first point was repeated. */
export const ringSchema = z
  .array(pointSchema)
  .min(3)
  .max(400)
  .transform((given, context) => {
    const kept = [...given.keys()].filter((i) => distance(given[i], given[(i + 1) % given.length]) > 1e-6);
    const ring = kept.map((i) => given[i]);
    const crossing = selfCrossing(ring);
    if (crossing) {
      const [first, second] = crossing.map((i) => kept[i] + 1);
      return refuse(context, shapeMessage('self-crossing', { first, second }));
    }
    const { area } = momentsOf([ring]);
    if (Math.abs(area) < LEAST_AREA) return refuse(context, shapeMessage('no-area', { area: Math.abs(area) }));
    return area > 0 ? ring : ring.reverse();
  });

function polygonOf(points: Point[], holes: Point[][], context: z.core.$RefinementCtx): Outline {
  for (const [i, hole] of holes.entries()) {
    const { area } = momentsOf([hole]);
    if (sharedArea([points], [hole]) < area * (1 - 1e-9)) {
      return refuse(context, shapeMessage('hole-outside'), ['holes', i]);
    }
    const other = holes.slice(0, i).findIndex((earlier) => sharedArea([earlier], [hole]) > 1e-9 * area);
    if (other >= 0) return refuse(context, shapeMessage('holes-overlap', { other: other + 1 }), ['holes', i]);
  }
  const rings = [points, ...holes.map((hole) => hole.toReversed())];
  if (momentsOf(rings).area < LEAST_AREA) return refuse(context, shapeMessage('holes-fill'), ['holes']);
  return { type: 'polygon', rings };
}

const boxSchema = z.strictObject({
  type: z.literal('box'),
  width: size('Overall width.'),
  height: overall('Overall height.'),
  thickness: size('Of each side wall.'),
  flangeThickness: size('Of the top, if it differs from the side walls.').optional(),
  bottomFlangeThickness: size('Of the bottom, if it differs from the top.').optional(),
});

function boxOf(box: z.output<typeof boxSchema>, context: z.core.$RefinementCtx): Outline {
  const { width, height, thickness, flangeThickness: top = thickness, bottomFlangeThickness: bottom = top } = box;
  if (2 * thickness >= width) {
    return refuse(context, shapeMessage('no-void', { walls: 2 * thickness, size: width }), ['thickness']);
  }
  if (top + bottom >= height) {
    const field = box.flangeThickness === undefined ? 'thickness' : 'flangeThickness';
    return refuse(context, shapeMessage('no-void', { walls: top + bottom, size: height }), [field]);
  }
  const inside = height - top - bottom;
  const hole = profileRing(new Profile([{ width: width - 2 * thickness, height: inside }]), height / 2 - top);
  const profile = new Profile([
    { width, height: top },
    { width: 2 * thickness, height: inside },
    { width, height: bottom },
  ]);
  return { type: 'box', rings: [rectangleRing(width, height), hole.reverse()], profile };
}

const tubeSchema = z.strictObject({
  type: z.literal('ring'),
  diameter: overall('Outer diameter.'),
  innerDiameter: size('Or give `thickness`.').optional(),
  thickness: size('Of the wall; or give `innerDiameter`.').optional(),
});

function tubeOf(tube: z.output<typeof tubeSchema>, context: z.core.$RefinementCtx): Outline {
  const { diameter, innerDiameter, thickness } = tube;
  if ((innerDiameter === undefined) === (thickness === undefined)) return refuse(context, shapeMessage('ring-wall'));
  const inner = innerDiameter ?? diameter - 2 * thickness!;
  if (inner <= 0) {
    return refuse(context, shapeMessage('no-void', { walls: diameter - inner, size: diameter }), ['thickness']);
  }
  if (inner > diameter - 10) return refuse(context, shapeMessage('thin-ring', { diameter }), ['innerDiameter']);
  return { type: 'ring', rings: [circleRing(diameter / 2), circleRing(inner / 2).reverse()], radius: diameter / 2 };
}

export const outlineSchema = z
  .discriminatedUnion('type', [
    ...STACKED_SHAPES,
    boxSchema,
    z.strictObject({ type: z.literal('circle'), diameter: overall('Diameter.') }),
    tubeSchema,
    z.strictObject({
      type: z.literal('polygon'),
      points: ringSchema.describe('The corners in order, either way round.'),
      holes: z.array(ringSchema).max(20).default([]),
    }),
  ])
  .transform((shape, context): Outline => {
    if (shape.type === 'box') return boxOf(shape, context);
    if (shape.type === 'ring') return tubeOf(shape, context);
    if (shape.type === 'polygon') return polygonOf(shape.points, shape.holes, context);
    if (shape.type === 'circle') {
      return { type: 'circle', rings: [circleRing(shape.diameter / 2)], radius: shape.diameter / 2 };
    }
    const profile = profileOf(shape, context);
    if (!(profile instanceof Profile)) return z.NEVER;
    const type = shape.type === 'rectangle' ? 'rectangle' : 'flanged';
    return { type, rings: [profileRing(profile, profile.height / 2)], profile };
  });
