import { z } from 'zod';
import { label, quantity } from '../../model/fields.ts';
import { sectionsSchema } from '../shared-fields.ts';
import type { PlaceKeys, planePoint } from './place-schema.ts';

const height = (description: string) => quantity('length', { min: 200, max: 1e5, usual: [1000, 1e5] }, description);

export function memberKeys(places: PlaceKeys, point: typeof planePoint) {
  const named = { name: label('Shown with the results.').optional(), section: label('A key of `sections`.') };
  const beam = z.strictObject({
    ...named,
    ...places.line,
    offset: quantity(
      'length',
      { min: -10000, max: 10000, usual: [1, 10000] },
      'Of its centroid below the middle surface. If left out, its top is level with a slab’s, and it is centred on a shell.',
    ).optional(),
  });
  const column = z.strictObject({
    ...named,
    at: z.array(point('Its axis.')).min(1).max(500).describe('A column stands at each of these points.'),
    below: height('Its length below the middle surface.'),
    above: height('Its length above, if it goes on.').optional(),
    farEnds: z.enum(['fixed', 'pin']).default('fixed').describe('The upper one is free to move down.'),
  });
  return {
    sections: sectionsSchema.optional(),
    beams: z.array(beam).max(200).default([]),
    columns: z.array(column).max(100).default([]).describe('A section’s width lies along x.'),
  };
}

export type MemberInputs = z.output<z.ZodObject<ReturnType<typeof memberKeys>>>;
