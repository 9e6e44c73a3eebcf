import { z } from 'zod';
import { runSummarySchema } from '../runs/runs.dto.ts';

const count = z.number().int();

const runSchema = runSummarySchema.pick({ id: true, name: true, progress: true, error: true, finishedAt: true });

const workerSchema = z
  .object({
    id: z.uuid(),
    host: z.string(),
    pid: count,
    version: z.string(),
    solverVersion: z.string(),
    threads: count.describe('How many runs it solves at once.'),
    state: z.enum(['ready', 'stopping', 'silent']).describe('`silent` is past its lease: killed, frozen or cut off.'),
    startedAt: z.iso.datetime(),
    seenAt: z.iso.datetime(),
    runs: z.array(runSchema),
    studyThreads: count.describe('The threads that are solving variants of studies.'),
  })
  .meta({ id: 'Worker' });

export const operationsSchema = z
  .object({
    at: z.iso.datetime(),
    workers: z.array(workerSchema),
    queue: z.object({
      backend: z.enum(['postgres', 'redis']),
      reachable: z.boolean(),
      queued: count,
      running: count,
      unrelayed: count.describe('Queued, but not yet handed to the back end.'),
      oldestSeconds: z.number().nullable().describe('Since the oldest queued run was submitted.'),
    }),
    lastHour: z
      .array(z.object({ start: z.iso.datetime(), solved: count, failed: count }))
      .describe('The runs that workers ended, by the minute.'),
    failures: z.array(runSchema).describe('The latest runs that failed.'),
  })
  .meta({ id: 'Operations' });

export const readinessSchema = z
  .object({
    ready: z.boolean().describe('Whether a run submitted now would be taken by a worker.'),
    stopping: z.boolean(),
    queueReachable: z.boolean(),
    workers: count.describe('Those that take runs.'),
    version: z.string(),
    solverVersion: z.string(),
  })
  .meta({ id: 'Readiness' });

export type Operations = z.infer<typeof operationsSchema>;
export type Readiness = z.infer<typeof readinessSchema>;
