import { z } from 'zod';
import { inputIssueSchema } from '../../../libs/model/input-error.ts';
import { messageSchema } from '../../../libs/model/message.ts';
import { conflictSchema } from '../models/models.dto.ts';

export const PROBLEM_TYPE = 'application/problem+json';

export const problemSchema = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.number().int(),
    detail: z.string().describe('The cause, in English.'),
    code: messageSchema.shape.code,
    params: messageSchema.shape.params,
    issues: z.array(inputIssueSchema).optional().describe('With status 422: every fault found in the model.'),
    conflict: conflictSchema.optional().describe('With status 409, when a model was changed during an edit.'),
  })
  .meta({ id: 'Problem', description: 'RFC 9457.' });

export type Problem = z.infer<typeof problemSchema>;
