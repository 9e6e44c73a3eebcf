import type { PrismaClient } from './generated/client.ts';
import { recordColumns, type RunRecord, toRunRecord } from './run-record.ts';

export interface Backlog {
  queued: number;
  running: number;
  /** Queued, but not yet handed to the queue's back end. */
  unrelayed: number;
  /** Since the oldest queued run was submitted. */
  oldestSeconds: number | null;
}

/** The runs that workers ended within one minute. */
export interface Minute {
  start: Date;
  solved: number;
  failed: number;
}

/** Figures over the runs of all projects. */
export class WorkloadRepository {
  constructor(private readonly prisma: PrismaClient) {}

  async backlog(): Promise<Backlog> {
    const [row] = await this.prisma.$queryRaw<Backlog[]>`
      SELECT count(*)::int AS queued, extract(epoch FROM clock_timestamp() - min(created_at))::float8 AS "oldestSeconds",
             (SELECT count(*)::int FROM run WHERE status = 'running') AS running,
             (SELECT count(*)::int FROM outbox) AS unrelayed
      FROM run WHERE status = 'queued'`;
    return row;
  }

  /** Sixty minutes, ending with the present one. A reused result had no attempt, and was no worker's work. */
  lastHour(): Promise<Minute[]> {
    return this.prisma.$queryRaw<Minute[]>`
      SELECT start, solved::int, failed::int
      FROM generate_series(date_trunc('minute', now()) - interval '59 minutes', now(), interval '1 minute') AS start,
      LATERAL (
        SELECT count(*) FILTER (WHERE status IN ('completed', 'not_converged')) AS solved,
               count(*) FILTER (WHERE status = 'failed') AS failed
        FROM run WHERE finished_at >= start AND finished_at < start + interval '1 minute' AND attempt > 0
      ) AS ended
      ORDER BY start`;
  }

  /** Of the studies that are running. */
  async variantsLeft(): Promise<number> {
    const [{ left }] = await this.prisma.$queryRaw<{ left: number }[]>`
      SELECT coalesce(sum(size - (SELECT sum(count) FROM unnest(counts) AS count)), 0)::float8 AS "left"
      FROM study WHERE status = 'running'`;
    return left;
  }

  async countByStatus(): Promise<Map<string, number>> {
    const rows = await this.prisma.run.groupBy({ by: ['status'], _count: true });
    return new Map(rows.map(({ status, _count }) => [status.replace('_', '-'), _count]));
  }

  async latestFailures(limit: number): Promise<RunRecord[]> {
    const where = { status: 'failed' as const };
    const rows = await this.prisma.run.findMany({
      where,
      orderBy: { serial: 'desc' },
      take: limit,
      select: recordColumns,
    });
    return rows.map(toRunRecord);
  }

  async runningAmong(ids: string[]): Promise<RunRecord[]> {
    const rows = await this.prisma.run.findMany({
      where: { id: { in: ids }, status: 'running' },
      select: recordColumns,
    });
    return rows.map(toRunRecord);
  }
}
