import { z } from 'zod';
import { messageSchema } from '../../../libs/model/message.ts';
import { conclusionSchema, outlineSchema } from '../../../libs/studies/outline.ts';
import { variantSchema } from '../../../libs/studies/review/views.ts';
import { causeSchema, countsSchema } from '../../../libs/studies/rows.ts';
import { personSchema } from '../models/models.dto.ts';

const count = z.number().int();

export const studySummarySchema = z
  .object({
    id: z.uuid(),
    projectId: z.uuid(),
    author: personSchema,
    name: z.string(),
    method: outlineSchema.shape.method,
    status: z.enum(['running', 'paused', 'completed', 'cancelled', 'failed']),
    error: z.string().nullable().describe('Why the study has the status `failed`.'),
    failure: messageSchema.nullable().describe('`error` with a code and parameters, for translation.'),
    size: count.describe('The variants planned so far. It grows while `form` or `search` chooses more.'),
    done: count.describe('The variants that have a row.'),
    counts: countsSchema,
    revision: count.describe('Rises whenever rows are stored.'),
    variantsPerSecond: z.number().nullable().describe('Lately; null unless the study is running.'),
    secondsLeft: z.number().nullable().describe('For the variants planned so far.'),
    createdAt: z.iso.datetime(),
    finishedAt: z.iso.datetime().nullable(),
  })
  .meta({ id: 'StudySummary' });

export const studyDetailSchema = studySummarySchema
  .extend({
    source: z.string().describe('The text of the study file.'),
    model: z
      .object({ id: z.uuid(), revision: count, name: z.string(), kind: z.string() })
      .nullable()
      .describe('The revision that is varied; null for a study of expressions alone.'),
    solverVersion: z.string(),
    outline: outlineSchema,
    conclusion: conclusionSchema.nullable(),
    warnings: z.array(messageSchema),
    threads: count.describe('Of the workers that can solve this study now.'),
  })
  .meta({ id: 'StudyDetail' });

export const studyPageSchema = z
  .object({ items: z.array(studySummarySchema).describe('Newest first.'), nextCursor: z.string().nullable() })
  .meta({ id: 'StudyPage' });

export const checkedStudySchema = z
  .object({
    name: z.string(),
    size: count.describe('For `form` and `search`, the most that it may come to.'),
    outline: outlineSchema,
    warnings: z.array(messageSchema),
  })
  .meta({ id: 'CheckedStudy' });

export const studyEstimateSchema = checkedStudySchema
  .extend({
    trials: countsSchema.describe('How the trial variants ended.'),
    causes: z.array(causeSchema).describe('Why trial variants were not solved.'),
    secondsPerVariant: z.number(),
    threads: count.describe('Of the workers that are there now.'),
    seconds: z.number().describe('On those threads, or on one if there are none.'),
  })
  .meta({ id: 'StudyEstimate' });

export const variantDetailSchema = variantSchema
  .extend({ source: z.string().nullable().describe('The variant as a model file.') })
  .meta({ id: 'VariantDetail' });

export const studyExampleSchema = z
  .object({
    id: z.string().describe('The file name without `.yaml`.'),
    name: z.string(),
    method: outlineSchema.shape.method,
    source: z.string(),
    files: z.array(z.object({ name: z.string(), source: z.string() })).describe('The files that it names.'),
  })
  .meta({ id: 'StudyExample' });

export type StudySummary = z.infer<typeof studySummarySchema>;
export type StudyDetail = z.infer<typeof studyDetailSchema>;
export type StudyPage = z.infer<typeof studyPageSchema>;
export type CheckedStudy = z.infer<typeof checkedStudySchema>;
export type StudyEstimate = z.infer<typeof studyEstimateSchema>;
export type VariantDetail = z.infer<typeof variantDetailSchema>;
export type StudyExample = z.infer<typeof studyExampleSchema>;
