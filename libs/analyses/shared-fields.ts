import { z } from 'zod';
import { quantity, refuse } from '../model/fields.ts';
import { inputMessage } from '../model/messages.ts';
import { unitSize } from '../model/units.ts';
import { crossSectionSchema } from '../sections/section-schema.ts';
import { loadFactorSchema } from './beam/load-schema.ts';

// Fields that the kinds spell alike.

/** By the user's names, which may be any text, `constructor` too. */
export const byName = <Value extends z.ZodType>(value: Value, description: string, keysFrom?: string) =>
  z
    .record(z.string().min(1).max(200), value)
    .meta({ description, ...(keysFrom && { 'x-keys-from': keysFrom }) })
    .transform((given) => new Map(Object.entries(given)));

const MAX_SECTIONS = 1000;

/** Parsing a section builds it, so too many are refused before any is parsed. */
function countFirst(given: unknown, context: z.core.$RefinementCtx): unknown {
  const isTooMany = typeof given === 'object' && given !== null && Object.keys(given).length > MAX_SECTIONS;
  return isTooMany ? refuse(context, inputMessage('too-many', { limit: MAX_SECTIONS })) : given;
}

export const sectionsSchema = z.preprocess(countFirst, byName(crossSectionSchema, 'By name.'));

export const ratio = (min: number, max: number, description: string) => quantity('ratio', { min, max }, description);
export const widthLimit = (description: string) => quantity('length', { min: 0.01, max: 2 }, description).optional();

export const UNIT_WEIGHT = 25 * unitSize('unitWeight');

export const selfWeightSchema = z
  .union([
    z.boolean(),
    z.strictObject({
      unitWeight: quantity('unitWeight', { min: 3, max: 60 }, 'Of the reinforced concrete.').optional(),
      loadFactor: loadFactorSchema,
    }),
  ])
  .optional()
  .describe('Added to the first stage, unless false.');

export const humiditySchema = quantity('percentage', { min: 5, max: 100 }, 'Relative humidity of the air.').prefault(
  60,
);
