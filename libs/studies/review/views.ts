import { z } from 'zod';
import { messageSchema } from '../../model/message.ts';
import { causeSchema, countsSchema, stateSchema } from '../rows.ts';

const column = z.string().max(200).describe('The id of a column.');
const count = z.number().int();
const figure = z.number().nullable();
const interval = z.tuple([z.number(), z.number()]).describe('95 % confidence.');
const notes = z.array(messageSchema).describe('What was left out, and what else limits the answer.');

export const filterSchema = z
  .strictObject({
    states: z.array(stateSchema).max(20).optional(),
    ranges: z
      .array(z.strictObject({ column, min: z.number().optional(), max: z.number().optional() }))
      .max(100)
      .optional()
      .describe('Ends included. A variant with no value in the column is left out.'),
    among: z
      .array(z.strictObject({ column, values: z.array(z.number()).max(1000) }))
      .max(100)
      .optional()
      .describe('For a column with labels, their indices.'),
  })
  .meta({ id: 'StudyFilter' });

export const reviewQuerySchema = z
  .strictObject({
    filter: filterSchema.optional().describe('The selection. Sensitivity and reliability take no notice of it.'),
    rows: z
      .strictObject({
        offset: z.int().min(0).default(0),
        limit: z.int().min(1).max(500).default(100),
        sort: column.optional().describe('By variant if left out. Rows with no value come last.'),
        descending: z.boolean().default(false),
      })
      .optional(),
    histograms: z.strictObject({ bins: z.int().min(2).max(100).default(24) }).optional(),
    scatter: z.strictObject({ x: column, y: column }).optional(),
    heatMap: z.strictObject({ x: column, y: column, value: column }).optional(),
    parallel: z.strictObject({ columns: z.array(column).min(2).max(40) }).optional(),
    pareto: z
      .strictObject({
        objectives: z
          .array(z.strictObject({ column, maximise: z.boolean().default(false) }))
          .min(2)
          .max(3),
        passingOnly: z.boolean().default(true),
      })
      .optional(),
    sensitivity: z.strictObject({ output: column }).optional(),
    reliability: z
      .strictObject({
        event: z
          .strictObject({ column, fails: z.enum(['below', 'above']), limit: z.number() })
          .optional()
          .describe('If left out: the limit state at or below 0, or without one, any failed check.'),
      })
      .optional(),
  })
  .meta({ id: 'StudyReviewQuery' });

export const variantSchema = z
  .object({
    index: count.describe('From 0.'),
    state: stateSchema,
    values: z.array(figure).describe('One for each column of the study.'),
    cause: causeSchema.nullable(),
  })
  .meta({ id: 'Variant' });

const spread = z.object({ count, min: figure, max: figure, mean: figure, deviation: figure });

const histogramSchema = z.object({
  column,
  edges: z.array(z.number()).optional().describe('Of a continuous column: one more than it has bins.'),
  levels: z.array(z.number()).optional().describe('Of a discrete column: the value of each bin.'),
  all: z.array(count),
  selected: z.array(count),
  passed: z.array(count).describe('Among the selected.'),
  missing: count.describe('Selected variants with no value.'),
  spread: spread.describe('Of the selected.'),
  passing: spread.describe('Of the selected that pass: the extent of the passing region.'),
});

const axisSchema = histogramSchema.pick({ edges: true, levels: true });

const marksSchema = z.object({
  indices: z.array(count),
  states: z.array(stateSchema),
  selected: z.array(z.boolean()),
  values: z.array(z.array(figure)).describe('For each column asked for, one value for each mark.'),
  represents: count.describe('How many variants the marks stand for.'),
});

const indexSchema = z.object({ value: z.number(), interval: interval.nullable().describe('Null if it is exact.') });

export const reviewSchema = z
  .object({
    revision: count.describe('Of the study’s rows, as they were read.'),
    counts: countsSchema.describe('Of the variants that have a row.'),
    selected: countsSchema,
    causes: z
      .array(z.object({ state: stateSchema, example: causeSchema, index: count, count }))
      .describe('The commonest causes among the selected, each with its first variant.'),
    notes,
    rows: z.array(variantSchema).optional(),
    histograms: z.array(histogramSchema).optional().describe('One for each column.'),
    scatter: marksSchema.optional().describe('Thinned to a few thousand marks that keep outliers and every state.'),
    heatMap: z
      .object({
        x: axisSchema,
        y: axisSchema,
        cells: z.array(
          z.object({
            x: count,
            y: count,
            count,
            passed: count,
            unsolved: count,
            mean: figure,
            min: figure,
            max: figure,
          }),
        ),
      })
      .optional()
      .describe('Of the selected. `passed` over `count` maps the region in which all checks pass.'),
    parallel: marksSchema.optional().describe('A few hundred lines, with the extremes of every column.'),
    pareto: z
      .object({ size: count, front: z.array(variantSchema).describe('Along the first objective; thinned past 500.') })
      .optional()
      .describe('Among the selected that were solved.'),
    sensitivity: z
      .object({
        estimator: z.enum(['saltelli', 'factorial', 'binned']).nullable().describe('Null if `notes` refuses.'),
        used: count,
        factors: z.array(z.object({ column, first: indexSchema, total: indexSchema.nullable() })),
        notes,
      })
      .optional(),
    reliability: z
      .object({
        estimator: z.enum(['monte-carlo', 'importance-sampling']).nullable().describe('Null if `notes` refuses.'),
        samples: count,
        failures: count,
        unresolved: count.describe('Samples with no answer. They count as failures.'),
        probability: figure,
        probabilityInterval: interval.nullable(),
        leastProbability: figure.describe('If every unresolved sample were safe.'),
        index: figure.describe('β of `probability`; null where that is 0 or 1.'),
        indexInterval: z.tuple([figure, figure]).nullable(),
        history: z.array(z.object({ samples: count, probability: z.number(), interval })),
        notes,
      })
      .optional(),
  })
  .meta({ id: 'StudyReview' });

export type Filter = z.infer<typeof filterSchema>;
export type ReviewRequest = z.input<typeof reviewQuerySchema>;
export type ReviewQuery = z.output<typeof reviewQuerySchema>;
export type Variant = z.infer<typeof variantSchema>;
export type Review = z.infer<typeof reviewSchema>;
