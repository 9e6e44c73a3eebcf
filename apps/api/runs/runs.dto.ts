import { z } from 'zod';
import { messageSchema } from '../../../libs/model/message.ts';
import { eventSchema, layoutSchema, outcomeSchema, stepSchema } from '../../../libs/model/result.ts';
import { personSchema } from '../models/models.dto.ts';

export const prioritySchema = z.enum(['low', 'normal', 'high']);

export const runSummarySchema = z
  .object({
    id: z.uuid(),
    projectId: z.uuid(),
    author: personSchema,
    modelId: z.uuid(),
    revision: z.number().int().describe('The number of the model’s revision.'),
    priority: prioritySchema,
    tags: z.array(z.string()),
    reusedFrom: z.uuid().nullable().describe('The run whose result this one has, if it was not solved anew.'),
    retryOf: z.uuid().nullable().describe('The run that this one repeats.'),
    kind: z.string(),
    name: z.string(),
    status: z.enum(['queued', 'running', 'completed', 'not-converged', 'cancelled', 'failed']),
    progress: z.number().min(0).max(1),
    stepCount: z.number().int().describe('Steps stored so far.'),
    attempt: z.number().int().describe('0 until a worker takes the run. When it rises, steps read earlier are void.'),
    error: z.string().nullable().describe('Why the run has the status `failed`.'),
    failure: messageSchema.nullable().describe('`error` with a code and parameters, for translation.'),
    verdict: z
      .enum(['passed', 'failed'])
      .nullable()
      .describe('`failed` if any check fails; `passed` only for a completed run that has checks.'),
    utilisation: z.number().nullable().describe('The largest among the checks.'),
    createdAt: z.iso.datetime(),
    startedAt: z.iso.datetime().nullable(),
    finishedAt: z.iso.datetime().nullable(),
  })
  .meta({ id: 'RunSummary' });

export const runDetailSchema = runSummarySchema
  .extend({
    source: z.string().describe('The text of the model file.'),
    modelHash: z.string().describe('SHA-256 of `source` in UTF-8, as hex.'),
    solverVersion: z.string().nullable(),
    resultVersion: z
      .number()
      .int()
      .nullable()
      .describe('The `version` of the shape that the run’s result is stored in.'),
    layout: layoutSchema.nullable(),
    events: z.array(eventSchema),
    outcome: outcomeSchema.nullable(),
  })
  .meta({ id: 'RunDetail' });

export const runPageSchema = z
  .object({
    items: z.array(runSummarySchema).describe('Newest first.'),
    nextCursor: z.string().nullable(),
  })
  .meta({ id: 'RunPage' });

export const stepSummarySchema = stepSchema.omit({ fields: true }).meta({ id: 'StepSummary' });

export type RunSummary = z.infer<typeof runSummarySchema>;
export type RunDetail = z.infer<typeof runDetailSchema>;
export type RunPage = z.infer<typeof runPageSchema>;
export type StepSummary = z.infer<typeof stepSummarySchema>;
