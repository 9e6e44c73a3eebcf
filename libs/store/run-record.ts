import { failureOf } from '../model/failure.ts';
import type { Message } from '../model/message.ts';
import type { Prisma } from './generated/client.ts';

export type Priority = 'low' | 'normal' | 'high';

export interface Person {
  id: string;
  name: string;
}

export const personColumns = { id: true, name: true } as const;

export interface RunRecord {
  id: string;
  projectId: string;
  author: Person;
  modelId: string;
  revision: number;
  priority: Priority;
  tags: string[];
  reusedFrom: string | null;
  retryOf: string | null;
  kind: string;
  name: string;
  status: 'queued' | 'running' | 'completed' | 'not-converged' | 'cancelled' | 'failed';
  progress: number;
  stepCount: number;
  attempt: number;
  error: string | null;
  failure: Message | null;
  verdict: 'passed' | 'failed' | null;
  utilisation: number | null;
  createdAt: string;
  startedAt: string | null;
  finishedAt: string | null;
}

export const identityColumns = {
  id: true,
  projectId: true,
  author: { select: personColumns },
  priority: true,
  tags: true,
  reusedFromId: true,
  retryOfId: true,
  createdAt: true,
  revision: { select: { kind: true, name: true, modelId: true, number: true } },
} as const;

/** The columns that `run` and `run_change` share. */
export const stateColumns = {
  status: true,
  progress: true,
  stepCount: true,
  attempt: true,
  error: true,
  verdict: true,
  utilisation: true,
  startedAt: true,
  finishedAt: true,
} as const;

export const recordColumns = { ...identityColumns, ...stateColumns };

export function toRunRecord(row: Prisma.RunGetPayload<{ select: typeof recordColumns }>): RunRecord {
  return {
    id: row.id,
    projectId: row.projectId,
    author: row.author,
    modelId: row.revision.modelId,
    revision: row.revision.number,
    priority: row.priority,
    tags: row.tags,
    reusedFrom: row.reusedFromId,
    retryOf: row.retryOfId,
    kind: row.revision.kind,
    name: row.revision.name,
    status: row.status === 'not_converged' ? 'not-converged' : row.status,
    progress: row.progress,
    stepCount: row.stepCount,
    attempt: row.attempt,
    error: row.error,
    failure: row.error === null ? null : failureOf(row.error),
    verdict: row.verdict,
    utilisation: row.utilisation,
    createdAt: row.createdAt.toISOString(),
    startedAt: row.startedAt?.toISOString() ?? null,
    finishedAt: row.finishedAt?.toISOString() ?? null,
  };
}
