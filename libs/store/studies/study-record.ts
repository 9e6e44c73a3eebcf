import { failureOf } from '../../model/failure.ts';
import type { Message } from '../../model/message.ts';
import type { Method, Outline } from '../../studies/outline.ts';
import type { Course } from '../../studies/plans/plan.ts';
import { type Counts, STATES } from '../../studies/rows.ts';
import type { Prisma } from '../generated/client.ts';
import { personColumns } from '../run-record.ts';

export const summaryColumns = {
  id: true,
  serial: true,
  projectId: true,
  author: { select: personColumns },
  name: true,
  method: true,
  status: true,
  error: true,
  size: true,
  counts: true,
  revision: true,
  threads: true,
  recentRows: true,
  recentSeconds: true,
  createdAt: true,
  finishedAt: true,
} as const;

export const detailColumns = {
  ...summaryColumns,
  source: true,
  base: { select: { modelId: true, number: true, name: true, kind: true } },
  solverVersion: true,
  outline: true,
  course: true,
  warnings: true,
} as const;

export function toStudySummary(row: Prisma.StudyGetPayload<{ select: typeof summaryColumns }>) {
  const { id, projectId, author, name, status, error, size, revision, threads, recentRows, recentSeconds } = row;
  const done = row.counts.reduce((sum, count) => sum + count, 0);
  const isMoving = status === 'running' && threads > 0 && recentRows > 0 && recentSeconds > 0;
  const rate = isMoving ? recentRows / recentSeconds : null;
  return {
    id,
    projectId,
    author,
    name,
    method: row.method as Method,
    status,
    error,
    failure: error === null ? null : failureOf(error),
    size,
    done,
    counts: Object.fromEntries(STATES.map((state, i) => [state, row.counts.at(i) ?? 0])) as Counts,
    revision,
    variantsPerSecond: rate,
    secondsLeft: rate && (size - done) / rate,
    createdAt: row.createdAt.toISOString(),
    finishedAt: row.finishedAt?.toISOString() ?? null,
  };
}

export function toStudyDetail(row: Prisma.StudyGetPayload<{ select: typeof detailColumns }>) {
  const { source, base, solverVersion } = row;
  return {
    ...toStudySummary(row),
    source,
    model: base && { id: base.modelId, revision: base.number, name: base.name, kind: base.kind },
    solverVersion,
    outline: JSON.parse(row.outline) as Outline,
    conclusion: (JSON.parse(row.course) as Course).conclusion ?? null,
    warnings: JSON.parse(row.warnings) as Message[],
  };
}

export type StudySummaryRecord = ReturnType<typeof toStudySummary>;
export type StudyRecord = ReturnType<typeof toStudyDetail>;
