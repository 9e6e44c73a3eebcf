import { z } from 'zod';
import { messageSchema } from '../model/message.ts';

export const MAX_VARIANTS = 1_000_000;

export const METHODS = [
  'grid',
  'table',
  'monte-carlo',
  'latin-hypercube',
  'sobol',
  'saltelli',
  'form',
  'search',
] as const;

export type Method = (typeof METHODS)[number];

/** The ids of the columns that a study adds by itself. */
export const UTILISATION = 'utilisation';
export const LIMIT_STATE = 'limitState';
export const WEIGHT = 'weight';

export const columnSchema = z
  .object({
    id: z.string().describe('The name of a parameter, or else its path; the name of an output.'),
    role: z
      .enum(['factor', 'derived', 'output', 'weight'])
      .describe('A factor is sampled, and a derived parameter follows from the factors.'),
    unit: z.string().describe('Empty for a pure number.'),
    paths: z.array(z.string()).describe('The fields of the model that a parameter sets.'),
    labels: z.array(z.string()).optional().describe('For classes and lists: the column holds an index into these.'),
    levels: z.array(z.number()).optional().describe('For a numeric factor with listed values: those, ascending.'),
  })
  .meta({ id: 'StudyColumn' });

export const outlineSchema = z
  .object({
    method: z.enum(METHODS),
    columns: z.array(columnSchema),
    random: z.boolean().describe('The variants are a sample of the factors’ distributions.'),
    correlated: z.boolean(),
    objective: z.string().nullable().describe('The column that a search minimises.'),
  })
  .meta({ id: 'StudyOutline' });

const designPointSchema = z.object({
  column: z.string(),
  value: z.number().describe('In the column’s unit.'),
  alpha: z.number().describe('Direction cosine: positive where a larger value is safer.'),
});

export const conclusionSchema = z
  .discriminatedUnion('type', [
    z.object({
      type: z.literal('search'),
      best: z.number().int().nullable().describe('The variant; null if none of those tried passes.'),
      objective: z.number().nullable(),
      gridSize: z.number(),
      ending: z
        .enum(['proven', 'settled', 'budget'])
        .describe(
          '`proven`: every cheaper variant was solved. `settled`: none of the others is expected to pass. `budget`: the runs ran out first.',
        ),
    }),
    z.object({
      type: z.literal('form'),
      runs: z.number().int().describe('The variants spent on finding the design point; the sample follows them.'),
      index: z.number().nullable().describe('β. Null if the design point was not found; `cause` says why.'),
      probability: z.number().nullable(),
      designPoint: z.array(designPointSchema),
      cause: messageSchema.nullable(),
    }),
  ])
  .meta({ id: 'StudyConclusion' });

export type Column = z.infer<typeof columnSchema>;
/** What must be known of a study to read its rows. */
export type Outline = z.infer<typeof outlineSchema>;
/** What a method that chooses its variants as it goes has found. */
export type Conclusion = z.infer<typeof conclusionSchema>;
