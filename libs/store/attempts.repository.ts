import { failureMessage } from '../model/failure.ts';
import { RESULT_VERSION } from '../model/result-version.ts';
import type { Layout, Outcome } from '../model/result.ts';
import type { Prisma, PrismaClient } from './generated/client.ts';
import { recordOutcome } from './outcomes.ts';
import type { PackedStep } from './packed-step.ts';

/** The right to write to a run. It ends when the run is cancelled, ends, or goes back to the queue. */
export interface AttemptToken {
  runId: string;
  attempt: number;
}

/** What a solver has produced since its last batch. The last batch has the outcome. */
export interface Batch {
  layout?: Layout;
  steps: PackedStep[];
  progress: number;
  outcome?: Outcome;
}

/** A model that takes down every worker it meets must not go round for ever. */
export const MAX_LOST_ATTEMPTS = 5;

const heldBy = ({ runId, attempt }: AttemptToken) => ({ id: runId, attempt, status: 'running' as const });

/** The cause may quote the model, and a text column cannot hold NUL. */
const failure = (cause: string) => ({
  status: 'failed' as const,
  error: cause.replaceAll('\0', ''),
  finishedAt: new Date(),
});

/** The writes of workers. Leases run on the database's clock, so the clocks of the hosts need not agree. */
export class AttemptsRepository {
  constructor(private readonly prisma: PrismaClient) {}

  /** Null unless the run is queued, which makes a job that is delivered twice harmless. */
  async claim(runId: string, solverVersion: string, leaseSeconds: number) {
    const rows = await this.prisma.$queryRaw<{ attempt: number; source: string }[]>`
      UPDATE run
      SET status = 'running', attempt = attempt + 1, started_at = ${new Date()}, solver_version = ${solverVersion},
          result_version = ${RESULT_VERSION}, lease_expires_at = now() + make_interval(secs => ${leaseSeconds})
      FROM model_revision
      WHERE run.id = ${runId}::uuid AND status = 'queued' AND model_revision.id = revision_id
      RETURNING attempt, source`;
    return rows.length === 0 ? null : { token: { runId, attempt: rows[0].attempt }, source: rows[0].source };
  }

  /** False when the token is void. It may wait behind a long `append`, and `now()` would date from before the wait. */
  async renew({ runId, attempt }: AttemptToken, leaseSeconds: number): Promise<boolean> {
    const count = await this.prisma.$executeRaw`
      UPDATE run SET lease_expires_at = clock_timestamp() + make_interval(secs => ${leaseSeconds})
      WHERE id = ${runId}::uuid AND attempt = ${attempt} AND status = 'running'`;
    return count > 0;
  }

  /** False, with nothing written, when the token is void. */
  append(token: AttemptToken, { layout, steps, progress, outcome }: Batch): Promise<boolean> {
    return this.prisma.$transaction(async (tx) => {
      const { count } = await tx.run.updateMany({
        where: heldBy(token),
        data: { layout: layout && JSON.stringify(layout), progress, stepCount: { increment: steps.length } },
      });
      if (count === 0) return false;
      await tx.step.createMany({ data: steps.map((step) => ({ ...step, runId: token.runId })) });
      if (outcome) await recordOutcome(tx, token.runId, outcome);
      return true;
    });
  }

  async fail(token: AttemptToken, cause: string): Promise<void> {
    await this.prisma.run.updateMany({ where: heldBy(token), data: failure(cause) });
  }

  /** Hands the run back, for another worker to start afresh. */
  async release(token: AttemptToken): Promise<void> {
    await this.prisma.$transaction((tx) => this.requeue(tx, token, 0));
  }

  /** Takes back one run whose worker has gone silent, and returns its id; null if there is none. */
  recoverExpired(): Promise<string | null> {
    return this.prisma.$transaction(async (tx) => {
      const rows = await tx.$queryRaw<(AttemptToken & { lost: number })[]>`
        SELECT id AS "runId", attempt, lost_attempts + 1 AS lost FROM run
        WHERE status = 'running' AND lease_expires_at < now()
        LIMIT 1 FOR UPDATE SKIP LOCKED`;
      if (rows.length === 0) return null;
      const [{ lost, ...token }] = rows;
      if (lost < MAX_LOST_ATTEMPTS) {
        await this.requeue(tx, token, 1);
      } else {
        const cause = failureMessage('abandoned', { count: lost }).message;
        await tx.run.updateMany({ where: heldBy(token), data: { ...failure(cause), lostAttempts: lost } });
      }
      return token.runId;
    });
  }

  private async requeue(tx: Prisma.TransactionClient, token: AttemptToken, lost: number): Promise<void> {
    const { count } = await tx.run.updateMany({
      where: heldBy(token),
      data: {
        status: 'queued',
        progress: 0,
        stepCount: 0,
        layout: null,
        startedAt: null,
        lostAttempts: { increment: lost },
      },
    });
    if (count === 0) return;
    await tx.step.deleteMany({ where: { runId: token.runId } });
    await tx.outboxEntry.create({ data: { runId: token.runId } });
  }
}
