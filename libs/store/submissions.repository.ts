import { RESULT_VERSION } from '../model/result-version.ts';
import type { Outcome } from '../model/result.ts';
import type { AuditRepository } from './audit/audit.repository.ts';
import { isRecordedOutcome } from './audit/run-records.ts';
import type { Prisma, PrismaClient } from './generated/client.ts';
import { recordOutcome } from './outcomes.ts';
import {
  addRevision,
  draftRevision,
  type ModelFile,
  placeBareFile,
  type RevisionKey,
  revisionKey,
  sha256,
} from './revisions.ts';
import { type Priority, recordColumns, type RunRecord, toRunRecord } from './run-record.ts';
import { indexText } from './run-terms.ts';
import { takeTurn } from './take-turn.ts';

export interface RunOrder {
  projectId: string;
  authorId: string;
  priority?: Priority;
  tags?: string[];
  /** A result of this version of the solver may be reused. Without it the model is solved anew. */
  reuseVersion?: string;
  retryOfId?: string;
  /** `request` is any text that is equal for equal requests. */
  idempotency?: { key: string; request: string };
}

/** A stored revision, or a file: for a model and the revision it was edited from, or else bare. */
export type RunSubject =
  { revisionId: string } | { file: ModelFile; message?: string; onto?: { modelId: string; base: number } };

export interface Submission {
  run: RunRecord;
  /** The run was made by an earlier request with the same key. */
  replayed: boolean;
}

/** The idempotency key has been used for another request. */
export class KeyReused extends Error {}

type Tx = Prisma.TransactionClient;

export class SubmissionsRepository {
  constructor(
    private readonly prisma: PrismaClient,
    private readonly audit: AuditRepository,
  ) {}

  /** Stores the revision, the run and its outbox row or reused outcome, or none of them. */
  async submit(subject: RunSubject, order: RunOrder): Promise<Submission> {
    const { authorId, projectId, idempotency } = order;
    const revise = this.reviser(subject, order);
    const { runId, replayed } = await this.prisma.$transaction(async (tx) => {
      if (!idempotency) return { runId: await this.createRun(tx, await revise(tx), order), replayed: false };
      const { key } = idempotency;
      const requestHash = sha256(projectId + idempotency.request);
      await takeTurn(tx, 'key', authorId, key);
      const earlier = await tx.idempotencyKey.findUnique({ where: { authorId_key: { authorId, key } } });
      if (earlier && earlier.requestHash !== requestHash) throw new KeyReused();
      if (earlier) return { runId: earlier.runId, replayed: true };
      const runId = await this.createRun(tx, await revise(tx), order);
      await tx.idempotencyKey.create({ data: { authorId, key, requestHash, runId } });
      return { runId, replayed: false };
    });
    const row = await this.prisma.run.findUniqueOrThrow({ where: { id: runId }, select: recordColumns });
    return { run: toRunRecord(row), replayed };
  }

  private reviser(subject: RunSubject, { authorId, projectId }: RunOrder): (tx: Tx) => Promise<RevisionKey> {
    if ('revisionId' in subject) {
      return (tx) => tx.modelRevision.findUniqueOrThrow({ where: { id: subject.revisionId }, select: revisionKey });
    }
    const { file, message, onto } = subject;
    const draft = draftRevision(file, authorId, message);
    return (tx) => (onto ? addRevision(tx, onto, draft, this.audit) : placeBareFile(tx, projectId, draft, this.audit));
  }

  private async createRun(tx: Tx, revision: RevisionKey, order: RunOrder): Promise<string> {
    const { projectId, authorId, priority, tags = [], retryOfId, reuseVersion } = order;
    const solved = reuseVersion === undefined ? null : await this.findSolved(tx, revision, projectId, reuseVersion);
    const { id } = await tx.run.create({
      data: {
        projectId,
        authorId,
        priority,
        tags,
        retryOfId,
        revisionId: revision.id,
        ...(solved ? solved.columns : { outbox: { create: {} } }),
      },
      select: { id: true },
    });
    await indexText(tx, id, revision.name, tags);
    if (solved) await recordOutcome(tx, id, solved.outcome);
    return id;
  }

  /** The solver is deterministic, so a run that did not converge is as good as a new attempt. */
  private async findSolved(tx: Tx, { fingerprint }: RevisionKey, projectId: string, solverVersion: string) {
    const [found] = await tx.$queryRaw<({ id: string } | undefined)[]>`
      SELECT solved.id FROM model_revision r JOIN model m ON m.id = r.model_id, LATERAL (
        SELECT id, serial FROM run
        WHERE revision_id = r.id AND solver_version = ${solverVersion} AND result_version = ${RESULT_VERSION}
          AND reused_from_id IS NULL AND status IN ('completed', 'not_converged')
        ORDER BY serial DESC LIMIT 1
      ) AS solved
      WHERE r.fingerprint = ${fingerprint} AND m.project_id = ${projectId}::uuid
      ORDER BY solved.serial DESC LIMIT 1`;
    if (!found) return null;
    const { outcome, ...columns } = await tx.run.findUniqueOrThrow({
      where: { id: found.id },
      select: {
        outcome: true,
        layout: true,
        progress: true,
        stepCount: true,
        solverVersion: true,
        resultVersion: true,
      },
    });
    return outcome === null || !(await isRecordedOutcome(tx, found.id, outcome))
      ? null
      : { outcome: JSON.parse(outcome) as Outcome, columns: { ...columns, reusedFromId: found.id } };
  }
}
