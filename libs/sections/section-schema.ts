import { z } from 'zod';
import { concreteSchema } from '../materials/concrete.ts';
import { confine } from '../materials/laws.ts';
import { steelSchema } from '../materials/steel.ts';
import type { Fault } from '../model/faults.ts';
import { quantity, refuse } from '../model/fields.ts';
import type { Message } from '../model/message.ts';
import { BarPlacing } from './bar-placing.ts';
import { barItemSchema } from './bar-schema.ts';
import { sharedArea, surfaceOf } from './clipping.ts';
import { withConfinedCore } from './confined-core.ts';
import type { CrossSection, Part, Stirrups } from './cross-section.ts';
import { shapeMessage } from './messages.ts';
import { outlineSchema, pointSchema, type Outline } from './outline.ts';
import { extentsOf, momentsOf, moved } from './polygon.ts';
import { areaProperties } from './properties.ts';

const legs = (description: string) => z.int().min(1).max(50).default(2).describe(description);

const stirrupKeys = {
  diameter: quantity('length', { min: 1, max: 50 }, 'Diameter of a stirrup’s bar.'),
  legs: legs('The legs that run along y, and so carry the shear that goes with Mx.'),
  crossLegs: legs('The legs that run along x.'),
  spacing: quantity('length', { min: 5, max: 2000, usual: [40, 2000] }, 'Along the member.'),
  steel: steelSchema,
};

function keepApart<Given extends Stirrups>(stirrups: Given, context: z.core.$RefinementCtx): Given {
  const { diameter, spacing } = stirrups;
  return spacing < diameter ? refuse(context, shapeMessage('stirrups-touch', { diameter }), ['spacing']) : stirrups;
}

export const stirrupsSchema = z.strictObject(stirrupKeys).transform(keepApart);

const inputSchema = z.strictObject({
  shape: outlineSchema.optional(),
  concrete: concreteSchema.optional(),
  parts: z
    .array(
      z.strictObject({
        shape: outlineSchema,
        concrete: concreteSchema,
        at: pointSchema.optional().describe('Where the shape’s own origin lies.'),
      }),
    )
    .min(1)
    .max(20)
    .optional()
    .describe('In place of `shape` and `concrete`: areas of different concretes, which act together from the start.'),
  bars: z.array(barItemSchema).max(500),
  stirrups: z
    .strictObject({
      ...stirrupKeys,
      confines: z.boolean().default(false).describe('They are closed and anchored in the core, and strengthen it.'),
      spiral: z.boolean().default(false).describe('In a circle: one spiral in place of hoops.'),
    })
    .transform(keepApart)
    .optional(),
  deductBars: z.boolean().default(false).describe('Take out the concrete that the bars displace.'),
});

type Input = z.output<typeof inputSchema>;

/** Only the first: clipping outlines that cross in many places is slow. */
function overlapFault(parts: readonly Part[]): Fault | undefined {
  for (const [i, { rings }] of parts.entries()) {
    for (const [j, earlier] of parts.slice(0, i).entries()) {
      const area = sharedArea(earlier.rings, rings);
      if (area <= 1e-6 * momentsOf(rings).area) continue;
      return { path: ['parts', i], message: shapeMessage('parts-overlap', { other: j + 1, area }) };
    }
  }
  return undefined;
}

function confined(
  section: CrossSection,
  stirrups: NonNullable<Input['stirrups']>,
  shape?: Outline,
): CrossSection | Fault[] {
  const fault = (message: Message) => [{ path: ['stirrups', 'confines'], message }];
  const { concrete } = section.parts[0];
  const { left, right, bottom, top } = extentsOf(section.bars);
  const surrounds = section.bars.length >= 4 && left < 0 && right > 0 && bottom < 0 && top > 0;
  if ((shape?.type !== 'rectangle' && shape?.type !== 'circle') || !surrounds)
    return fault(shapeMessage('cannot-confine'));
  if (concrete.confinement || !confine(concrete, 1).confinement) return fault(shapeMessage('unconfinable-concrete'));
  const form = shape.type === 'rectangle' ? 'rectangle' : stirrups.spiral ? 'spiral' : 'hoops';
  const split = withConfinedCore(section, stirrups, form);
  if (!split) return fault(shapeMessage('no-cover', { diameter: stirrups.diameter }));
  const core = split.parts.at(1)?.concrete.confinement;
  const note = core
    ? shapeMessage('confined', { pressure: core.pressure, strain: core.ultimateStrain! })
    : shapeMessage('not-confined');
  return { ...split, warnings: [...(split.warnings ?? []), note] };
}

function build(input: Input): CrossSection | Fault[] {
  const { shape, concrete, stirrups, deductBars } = input;
  if (input.parts ? (shape ?? concrete) : !shape) return [{ path: [], message: shapeMessage('shape-or-parts') }];
  if (shape && !concrete) return [{ path: ['concrete'], message: shapeMessage('bar-needs', { key: 'shape' }) }];
  const given = input.parts ?? [{ shape: shape!, concrete: concrete!, at: undefined }];
  const parts = given.map(({ shape, concrete, at }) => ({
    rings: moved(shape.rings, at?.x ?? 0, at?.y ?? 0),
    concrete,
  }));
  const overlap = overlapFault(parts);
  if (overlap) return [overlap];

  const placing = new BarPlacing(input.bars, parts, surfaceOf(parts.map(({ rings }) => rings)), shape);
  if (placing.faults.length > 0) return placing.faults;

  const { centroid } = areaProperties(parts.flatMap(({ rings }) => rings));
  // Rounding must not move a symmetric section off its axis.
  const [dx, dy] = [centroid.x, centroid.y].map((offset) => (Math.abs(offset) < 1e-9 ? 0 : -offset));
  const materials = [...parts.map((part) => part.concrete), ...input.bars.map(({ steel }) => steel)];
  const section: CrossSection = {
    parts: parts.map((part) => ({ ...part, rings: moved(part.rings, dx, dy) })),
    bars: placing.bars.map((bar) => ({ ...bar, x: bar.x + dx, y: bar.y + dy })),
    stirrups,
    deductBars,
    profile: given.length === 1 ? given[0].shape.profile : undefined,
    warnings: [
      ...materials.flatMap(({ warnings }) => warnings),
      ...(stirrups?.steel.warnings ?? []),
      ...placing.warnings,
    ],
  };
  return stirrups?.confines ? confined(section, stirrups, shape) : section;
}

export const crossSectionSchema = inputSchema.transform((input, context): CrossSection => {
  const built = build(input);
  if (!Array.isArray(built)) return built;
  for (const { path, message } of built) refuse(context, message, path);
  return z.NEVER;
});
