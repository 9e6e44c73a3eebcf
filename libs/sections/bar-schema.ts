import { z } from 'zod';
import { steelSchema } from '../materials/steel.ts';
import type { Fault } from '../model/faults.ts';
import { quantity, refuse } from '../model/fields.ts';
import { shapeMessage } from './messages.ts';
import { coordinate, pointSchema } from './outline.ts';

const stress = (description: string) => quantity('stress', { min: 0, max: 2500 }, description).prefault(0);
const offset = (description: string) => quantity('length', { min: 1, max: 20000 }, description).optional();

const itemSchema = z.strictObject({
  face: z.enum(['bottom', 'top', 'left', 'right']).optional().describe('A row along that face.'),
  ring: z
    .union([
      z.literal(true),
      z.strictObject({
        radius: offset('Of the circle through the bars’ axes; or give `axisDistance`.'),
        centre: pointSchema.optional(),
        startAngle: z.number().min(-360).max(360).optional().describe('Degrees clockwise from the top to a bar.'),
      }),
    ])
    .optional()
    .describe('Bars evenly on a circle.'),
  x: coordinate('Of one bar.').optional(),
  y: coordinate('Of one bar.').optional(),
  at: z.array(pointSchema).min(1).max(1000).optional().describe('A bar at each of these points.'),
  count: z.int().min(1).max(1000).optional().describe('Number of bars; or give `area`.'),
  area: quantity(
    'area',
    { min: 1, max: 1e6, usual: [25, 1e6] },
    'Area of all bars of the item; or give `count`.',
  ).optional(),
  diameter: quantity('length', { min: 1, max: 100, usual: [3, 100] }, 'Diameter of a bar.').optional(),
  axisDistance: offset('From the face to the bars’ axis.'),
  sideDistance: offset('From the ends of a row to the faces beside them.'),
  steel: steelSchema,
  surface: z.enum(['ribbed', 'plain']).optional().describe('Plain for A240 and ribbed otherwise, if left out.'),
  prestress: stress('Initial stress of a bonded tendon, before any loss.'),
  losses: stress('Losses up to transfer, without the elastic shortening of the concrete.'),
  laterLosses: stress('Losses with time.'),
});

export type BarItem = z.output<typeof itemSchema>;

function placingFault(item: BarItem): Fault | undefined {
  const has = (key: keyof BarItem) => item[key] !== undefined;
  const needs = (key: keyof BarItem, cause: string) =>
    has(key) ? undefined : { path: [key], message: shapeMessage('bar-needs', { key: cause }) };
  const ways = (['face', 'ring', has('x') ? 'x' : 'y', 'at'] as const).filter(has);
  if (ways.length !== 1) return { path: [], message: shapeMessage('bar-place') };
  const [way] = ways;
  const byPoints = way !== 'face' && way !== 'ring';
  const idle = (
    byPoints ? (['count', 'axisDistance', 'sideDistance'] as const) : way === 'ring' ? (['sideDistance'] as const) : []
  ).find(has);
  if (idle) return { path: [idle], message: shapeMessage('bar-idle-key', { key: way }) };
  if (byPoints) {
    if (!has('diameter') && !has('area')) return { path: [], message: shapeMessage('bar-size') };
    return way === 'at' ? undefined : (needs('x', 'y') ?? needs('y', 'x'));
  }
  if (has('count') === has('area')) return { path: [], message: shapeMessage('bar-amount') };
  if (way === 'ring' && (typeof item.ring === 'object' && item.ring.radius !== undefined) === has('axisDistance')) {
    return { path: [], message: shapeMessage('ring-radius') };
  }
  return (
    (has('count') ? needs('diameter', 'count') : undefined) ??
    (way === 'face' ? needs('axisDistance', 'face') : undefined)
  );
}

function prestressFault({ prestress, losses, laterLosses, steel }: BarItem): Fault | undefined {
  const limit = steel.normative.tensileYield;
  if (prestress > limit) return { path: ['prestress'], message: shapeMessage('prestress-too-high', { limit }) };
  const lost = losses + laterLosses;
  if (lost === 0 || lost < prestress) return undefined;
  return { path: [losses > 0 ? 'losses' : 'laterLosses'], message: shapeMessage('losses-too-high', { losses: lost }) };
}

export const barItemSchema = itemSchema.transform((item, context) => {
  const fault = placingFault(item) ?? prestressFault(item);
  return fault ? refuse(context, fault.message, fault.path) : item;
});
