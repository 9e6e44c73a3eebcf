import { z } from 'zod';
import type { Vector } from '../../fem/frame/vector.ts';
import { label, quantity } from '../../model/fields.ts';
import type { Point } from '../../sections/cross-section.ts';
import { ringSchema } from '../../sections/outline.ts';

const ROUND_SIDES = 48;

const coordinate = quantity('length', { min: -1e7, max: 1e7, usual: [20, 1e6] }, 'A coordinate.');
const extent = (description: string) => quantity('length', { min: 20, max: 1e6, usual: [100, 1e6] }, description);

const pointOf = (parts: string[], description: string) =>
  z
    .array(coordinate)
    .min(parts.length)
    .max(parts.length)
    .meta({ description, 'x-parts': parts })
    .transform(([x, y, z = 0]): Vector => [x, y, z]);

export const planePoint = (description: string) => pointOf(['x', 'y'], description);
export const spacePoint = (description: string) => pointOf(['x', 'y', 'z'], description);

/** As a ring, anticlockwise. */
export const planShapeSchema = z
  .discriminatedUnion('type', [
    z.strictObject({
      type: z.literal('rectangle'),
      at: planePoint('Its corner with the least x and y; the origin if left out.').optional(),
      size: z
        .array(extent('A side.'))
        .min(2)
        .max(2)
        .meta({ description: 'Along x and y.', 'x-parts': ['x', 'y'] }),
    }),
    z.strictObject({
      type: z.literal('circle'),
      at: planePoint('Its centre; the origin if left out.').optional(),
      diameter: extent('Diameter.'),
    }),
    z.strictObject({ type: z.literal('polygon'), points: ringSchema }),
  ])
  .transform((shape): Point[] => {
    if (shape.type === 'polygon') return shape.points;
    const [x, y] = shape.at ?? [0, 0];
    if (shape.type === 'rectangle') return rectangleOf(x, y, x + shape.size[0], y + shape.size[1]);
    return Array.from({ length: ROUND_SIDES }, (_, i) => {
      const angle = (2 * Math.PI * i) / ROUND_SIDES;
      return { x: x + (shape.diameter / 2) * Math.cos(angle), y: y + (shape.diameter / 2) * Math.sin(angle) };
    });
  });

export const rectangleOf = (left: number, bottom: number, right: number, top: number): Point[] => [
  { x: left, y: bottom },
  { x: right, y: bottom },
  { x: right, y: top },
  { x: left, y: top },
];

export const PLANE_EDGES = ['left', 'right', 'bottom', 'top', 'all'] as const;
export const SHELL_EDGES = ['start', 'end', 'left', 'right', 'all'] as const;
export type EdgeName = (typeof PLANE_EDGES)[number] | (typeof SHELL_EDGES)[number];

export const groupSchema = label('A named group of the imported mesh.').optional();
export const areaKeys = { region: planShapeSchema.optional(), group: groupSchema };

/** How a kind names its points and lines. */
export function placeKeys(point: typeof planePoint, names: readonly EdgeName[]) {
  const edge = z.enum(names);
  return {
    point: { at: point('A point.').optional(), group: groupSchema },
    line: {
      edge: z
        .union([z.string().pipe(edge), z.array(edge).min(1).max(4)])
        .describe('Edges of the outline, by name.')
        .transform((given) => [given].flat())
        .optional(),
      from: point('The start of a straight line.').optional(),
      to: point('Its end.').optional(),
      group: groupSchema,
    },
  };
}

export type PlaceKeys = ReturnType<typeof placeKeys>;

/** One of its ways is given. */
export interface Place {
  at?: Vector;
  edge?: EdgeName[];
  from?: Vector;
  to?: Vector;
  region?: Point[];
  group?: string;
}
