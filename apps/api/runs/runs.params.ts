import { z } from 'zod';
import { lineSchema } from '../http/line.schema.ts';
import { prioritySchema, runSummarySchema } from './runs.dto.ts';

export const MAX_TAGS = 20;

const tagsSchema = z
  .array(
    lineSchema(40)
      .normalize()
      .toLowerCase()
      .regex(/^[^,]*$/, 'must hold no comma'),
  )
  .max(MAX_TAGS);
const repeatedTagSchema = z.preprocess((given) => (typeof given === 'string' ? [given] : given), tagsSchema).optional();
const instantSchema = z.union(
  [z.iso.date(), z.iso.datetime({ offset: true })],
  'must be an ISO date, or a time with its zone',
);

export const limitSchema = z.coerce.number().int().min(1).max(200).default(50);
export const searchSchema = z.literal('').or(lineSchema(200)).optional();

export const stepIndexSchema = z.coerce.number().int().min(0).max(0x7fffffff);

/** The text of a PostgreSQL bigint. */
export const serialSchema = z.string().regex(/^\d{1,18}$/, 'must be a value that this API gave out');

export const runPathSchema = z.object({ runId: z.string().describe('The id of a run.') });
export const stepPathSchema = runPathSchema.extend({ index: stepIndexSchema });
export const stepsQuerySchema = z.object({ from: stepIndexSchema.default(0).describe('The first index wanted.') });
export const detailQuerySchema = z.object({
  omit: z
    .preprocess((given) => (typeof given === 'string' ? [given] : given), z.array(z.enum(['layout', 'outcome'])))
    .optional()
    .describe(
      'May be repeated. These parts come as null: they never change within an attempt, and a mesh’s are large.',
    ),
});
export const listQuerySchema = z.object({
  project: z.string().optional().describe('Only the runs of the project with this id.'),
  q: searchSchema.describe('Words, each of which begins a word of the name or of a tag.'),
  status: runSummarySchema.shape.status.optional(),
  verdict: z.enum(['passed', 'failed']).optional(),
  kind: lineSchema(40).optional(),
  author: lineSchema(100).optional().describe('The id of a user, or `me`.'),
  model: z.uuid().toLowerCase().optional().describe('The id of a model.'),
  tag: repeatedTagSchema.describe('May be repeated; a run must have them all.'),
  from: instantSchema.optional().describe('Submitted at or after this time, or on or after this day in UTC.'),
  to: instantSchema.optional().describe('Submitted before this time, or on or before this day in UTC.'),
  limit: limitSchema,
  cursor: serialSchema.optional().describe('The `nextCursor` of the page before.'),
});
export const orderQuerySchema = z.object({
  priority: prioritySchema.default('normal'),
  tag: repeatedTagSchema.describe('May be repeated.'),
  reuse: z.stringbool().default(true).describe('False solves the model even if the project has its result.'),
});
export const runChangeSchema = z.strictObject({
  priority: prioritySchema.optional().describe('Only while the run is queued.'),
  addTags: tagsSchema.optional(),
  removeTags: tagsSchema.optional(),
});

export type OrderQuery = z.infer<typeof orderQuerySchema>;
export type RunChange = z.infer<typeof runChangeSchema>;
export type DetailQuery = z.infer<typeof detailQuerySchema>;
export type StepPath = z.infer<typeof stepPathSchema>;
export type StepsQuery = z.infer<typeof stepsQuerySchema>;
export type ListQuery = z.infer<typeof listQuerySchema>;
