import { z } from 'zod';
import { quantity, refuse } from '../../../model/fields.ts';
import { defineMessages } from '../../../model/message.ts';
import {
  cone,
  cylinder,
  dome,
  ellipsoid,
  paraboloid,
  type ParametricSurface,
  type Range,
} from './parametric-surface.ts';

const surfaceMessage = defineMessages('curved-surface', {
  'not-rising': 'must run from a smaller value to a larger one',
  'over-full-turn': 'must not cover more than 360°',
  'outside-plan': 'must lie from −{limit} to {limit} mm, since the origin is in the middle of the plan',
  'at-pole': 'must lie between −{limit} and {limit} mm, short of the poles, where the grid has no width',
  'wide-opening': 'must be less than the span, {limit} mm',
});

type Context = z.core.$RefinementCtx;

const size = (description: string) => quantity('length', { min: 10, max: 1e6, usual: [200, 1e6] }, description);
const signed = (description: string) => quantity('length', { min: -1e6, max: 1e6, usual: [50, 1e6] }, description);

const range = (value: ReturnType<typeof quantity>, description: string) =>
  z
    .array(value)
    .min(2)
    .max(2)
    .meta({ description, 'x-parts': ['from', 'to'] })
    .transform(([from, to], context): Range =>
      from < to ? [from, to] : refuse(context, surfaceMessage('not-rising')),
    );

const arc = (description: string) =>
  range(quantity('angle', { min: -360, max: 360 }, 'An angle.'), `${description} A closed ring if left out.`)
    .transform((given, context) =>
      given[1] - given[0] > 2 * Math.PI + 1e-9 ? refuse(context, surfaceMessage('over-full-turn')) : given,
    )
    .optional();

const crownArc = arc('Angles from the crown towards y.');
const planArc = arc('Angles in plan, from x towards y.');
const coordinate = signed('A coordinate.');

const plan = {
  length: size('Of the whole plan, along x.'),
  width: size('Of the whole plan, along y.'),
  x: range(coordinate, 'The part that is modelled, from the middle of the plan. All if left out.').optional(),
  y: range(coordinate, 'The part that is modelled, from the middle of the plan. All if left out.').optional(),
};

const shapeSchema = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('barrel').describe('A circular vault along x that springs from z = 0.'),
    length: size('Along x, from 0.'),
    span: size('Between the springings.'),
    rise: size('Of the crown above the springings.'),
    half: z.boolean().default(false).describe('Model only the half from the crown towards y.'),
  }),
  z.strictObject({
    type: z.literal('cylinder').describe('Circular or elliptic, about the x axis.'),
    length: size('Along x, from 0.'),
    radius: size('Of the middle surface; along y in an ellipse.'),
    verticalRadius: size('The semi-axis of an ellipse along z.').optional(),
    arc: crownArc,
  }),
  z.strictObject({
    type: z.literal('ellipsoid').describe('About the origin, with its poles on the x axis.'),
    semiAxes: z
      .array(size('A semi-axis.'))
      .min(3)
      .max(3)
      .meta({ 'x-parts': ['x', 'y', 'z'] }),
    x: range(coordinate, 'Where it is cut off, short of the poles.'),
    arc: crownArc,
  }),
  z.strictObject({
    type: z.literal('cone').describe('About the z axis, standing on z = 0. Equal radii give the wall of a tank.'),
    topRadius: size('At the edge `start`.'),
    baseRadius: size('At the edge `end`.'),
    height: size('Of the top above the base.'),
    arc: planArc,
  }),
  z.strictObject({
    type: z.literal('dome').describe('Spherical, about the z axis, standing on z = 0.'),
    span: size('The diameter of the base, which is the edge `end`.'),
    rise: size('Of the pole above the base.'),
    opening: size('The diameter of the opening at the pole, which is the edge `start`.'),
    arc: planArc,
  }),
  z.strictObject({
    type: z.literal('paraboloid').describe('With its corners at z = 0. Rises of opposite signs give a saddle.'),
    ...plan,
    riseX: signed('Of the parabolas along x; negative if they hang.'),
    riseY: signed('Of the parabolas along y; negative if they hang.'),
  }),
  z.strictObject({
    type: z.literal('hypar').describe('A hyperbolic paraboloid with straight edges and its middle at z = 0.'),
    ...plan,
    rise: signed('Of the corners at which x and y have the same sign, above the other two.'),
  }),
]);

type Shape = z.output<typeof shapeSchema>;

/** The circle through the ends of a span and its crown, and the angle from the crown to an end. */
function segment({ span, rise }: { span: number; rise: number }) {
  return { radius: (span * span) / (8 * rise) + rise / 2, angle: 2 * Math.atan((2 * rise) / span) };
}

function overPlan(shape: Extract<Shape, { width: number }>, context: Context): ParametricSurface {
  const [a, b] = [shape.length / 2, shape.width / 2];
  const { x = [-a, a], y = [-b, b] } = shape;
  for (const [key, [from, to], limit] of [
    ['x', x, a],
    ['y', y, b],
  ] as const) {
    if (Math.max(-from, to) > limit * (1 + 1e-12))
      return refuse(context, surfaceMessage('outside-plan', { limit }), [key]);
  }
  if (shape.type === 'hypar') return paraboloid(x, y, { xy: shape.rise / (2 * a * b) });
  return paraboloid(x, y, {
    height: shape.riseX + shape.riseY,
    xx: -shape.riseX / (a * a),
    yy: -shape.riseY / (b * b),
  });
}

function surfaceOf(shape: Shape, context: Context): ParametricSurface {
  switch (shape.type) {
    case 'barrel': {
      const { radius, angle } = segment(shape);
      return cylinder(shape.length, radius, radius, [shape.half ? 0 : -angle, angle], shape.rise - radius);
    }
    case 'cylinder':
      return cylinder(shape.length, shape.radius, shape.verticalRadius ?? shape.radius, shape.arc);
    case 'ellipsoid': {
      const [a, b, c] = shape.semiAxes;
      if (shape.x.every((x) => Math.abs(x) < a)) return ellipsoid([a, b, c], shape.x, shape.arc);
      return refuse(context, surfaceMessage('at-pole', { limit: a }), ['x']);
    }
    case 'cone':
      return cone([shape.topRadius, shape.baseRadius], shape.height, shape.arc);
    case 'dome': {
      const { radius, angle } = segment(shape);
      if (shape.opening < shape.span) return dome(radius, [Math.asin(shape.opening / (2 * radius)), angle], shape.arc);
      return refuse(context, surfaceMessage('wide-opening', { limit: shape.span }), ['opening']);
    }
    default:
      return overPlan(shape, context);
  }
}

/** The middle surface of a shell. z is up, and the top face is the outer or upper one. */
export const surfaceSchema = shapeSchema.transform(surfaceOf);
