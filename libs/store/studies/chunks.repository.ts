import { nextCost, remainder } from '../../studies/chunking.ts';
import type { Course } from '../../studies/plans/plan.ts';
import { type Row, STATES } from '../../studies/rows.ts';
import type { PrismaClient } from '../generated/client.ts';
import { changeStudy, type ChunkJob, type Locked, stopStudy } from './locked-study.ts';
import { packRows, unpackRows } from './row-packing.ts';

/** The rate of a study is that of about this many seconds. */
const RATE_SECONDS = 15;
/** A job may have been lost, or let go by a worker that was busy. One that is still in the queue is not doubled. */
const REOFFER_SECONDS = 3;

/** The right to store a chunk. It ends when the study is cancelled, or the lease runs out. */
export interface ChunkClaim extends ChunkJob {
  studyId: string;
  first: number;
  /** 0 asks for the next round of variants. */
  count: number;
  lostAttempts: number;
  /** When its broken variants are tried again. */
  earlier: Row[] | null;
  edition: number;
  course: Course;
  threads: number;
}

const heldBy = ({ id, attempt }: ChunkJob) => ({ id, attempt, state: 'held' as const });

function tally({ study, now }: Locked, added: Row[], replaced: Row[]): void {
  for (const { state } of added) study.counts[STATES.indexOf(state)]++;
  for (const { state } of replaced) study.counts[STATES.indexOf(state)]--;
  const seconds = Math.max(now.getTime() - study.tickedAt.getTime(), 0) / 1000;
  const fading = Math.exp(-seconds / RATE_SECONDS);
  study.recentRows = study.recentRows * fading + added.length - replaced.length;
  study.recentSeconds = study.recentSeconds * fading + seconds;
  study.tickedAt = now;
}

/** The writes of workers to studies. As with runs, leases go by the database's clock. */
export class ChunksRepository {
  constructor(private readonly prisma: PrismaClient) {}

  /** Null unless the chunk waits in a running study of this solver, which makes a job that comes twice harmless. */
  async claim(id: bigint, solverVersion: string, leaseSeconds: number): Promise<ChunkClaim | null> {
    type Claimed = Omit<ChunkClaim, 'earlier' | 'course'> & { rows: Uint8Array | null; course: string };
    const found = await this.prisma.$queryRaw<Claimed[]>`
      UPDATE study_chunk c
      SET state = 'held', attempt = attempt + 1, lease_expires_at = now() + make_interval(secs => ${leaseSeconds})
      FROM study s
      WHERE c.id = ${id} AND state = 'waiting' AND s.id = study_id AND status = 'running'
        AND solver_version = ${solverVersion}
      RETURNING c.id, attempt, study_id AS "studyId", first, count, lost_attempts AS "lostAttempts", rows, edition,
                course, threads`;
    if (found.length === 0) return null;
    const [{ rows, course, ...claim }] = found;
    return { ...claim, earlier: rows && unpackRows(rows), course: JSON.parse(course) as Course };
  }

  /** False when the claim is void. */
  async renew({ id, attempt }: ChunkJob, leaseSeconds: number): Promise<boolean> {
    const count = await this.prisma.$executeRaw`
      UPDATE study_chunk SET lease_expires_at = clock_timestamp() + make_interval(secs => ${leaseSeconds})
      WHERE id = ${id} AND attempt = ${attempt} AND state = 'held'`;
    return count > 0;
  }

  /**
   * Stores the rows of the chunk's first variants, and makes chunks of any that are left. Writes nothing if the claim is
   * void. Returns the chunks that now need jobs.
   */
  async store(claim: ChunkClaim, rows: Row[], solved: { seconds: number; variants: number }): Promise<ChunkJob[]> {
    const { studyId, earlier } = claim;
    const data = {
      count: rows.length,
      rows: packRows(rows),
      broken: rows.filter((row) => row.state === 'broken').length,
    };
    const write = async (locked: Locked): Promise<ChunkJob[]> => {
      const { tx, study, now } = locked;
      const written = await tx.studyChunk.updateMany({
        where: heldBy(claim),
        data: { ...data, state: 'done', revision: study.revision + 1 },
      });
      if (written.count === 0) return [];
      study.revision++;
      tally(locked, rows, earlier ?? []);
      if (solved.variants > 0) study.cost = nextCost(study.cost, solved.seconds, solved.variants);
      const rest = remainder(claim, rows.length);
      study.open += rest.length - 1;
      if (rest.length === 0) return [];
      return tx.studyChunk.createManyAndReturn({
        data: rest.map((chunk) => ({ ...chunk, studyId, offeredAt: now })),
        select: { id: true, attempt: true },
      });
    };
    const { value, jobs } = await changeStudy(this.prisma, studyId, write, true);
    return [...value, ...jobs];
  }

  /** Answers a request for the next round. */
  async storeRound(claim: ChunkClaim, { course, size }: { course: Course; size: number }): Promise<ChunkJob[]> {
    const write = async ({ tx, study, more }: Locked) => {
      if ((await tx.studyChunk.deleteMany({ where: heldBy(claim) })).count === 0) return;
      more.course = JSON.stringify(course);
      Object.assign(study, { size, choosing: !course.conclusion, open: study.open - 1, revision: study.revision + 1 });
    };
    return (await changeStudy(this.prisma, claim.studyId, write, true)).jobs;
  }

  /** For a fault that belongs to no one variant. */
  async failStudy(claim: ChunkClaim, cause: string): Promise<void> {
    await changeStudy(this.prisma, claim.studyId, async (locked) => {
      const isHeld = (await locked.tx.studyChunk.count({ where: heldBy(claim) })) > 0;
      if (isHeld) await stopStudy(locked, claim.studyId, 'failed', cause);
    });
  }

  async release(claim: ChunkJob): Promise<void> {
    await this.prisma.studyChunk.updateMany({ where: heldBy(claim), data: { state: 'waiting', offeredAt: null } });
  }

  /** Takes back the chunks of silent workers, and returns their number. */
  recoverExpired(): Promise<number> {
    return this.prisma.$executeRaw`
      UPDATE study_chunk SET state = 'waiting', lost_attempts = lost_attempts + 1, offered_at = NULL
      WHERE id IN (SELECT id FROM study_chunk WHERE state = 'held' AND lease_expires_at < now() FOR UPDATE SKIP LOCKED)`;
  }

  /** The waiting chunks of running studies that may have no job. */
  async takeUnoffered(limit: number): Promise<ChunkJob[]> {
    const jobs = await this.prisma.$queryRaw<ChunkJob[]>`
      UPDATE study_chunk SET offered_at = now()
      WHERE id IN (
        SELECT c.id FROM study_chunk c JOIN study s ON s.id = study_id
        WHERE state = 'waiting' AND status = 'running'
          AND (offered_at IS NULL OR offered_at < now() - make_interval(secs => ${REOFFER_SECONDS}))
        ORDER BY offered_at NULLS FIRST, c.id LIMIT ${limit} FOR UPDATE OF c SKIP LOCKED)
      RETURNING id, attempt`;
    return jobs.sort((a, b) => Number(a.id - b.id));
  }
}
