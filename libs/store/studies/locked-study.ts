import { chunkSize, type Stretch } from '../../studies/chunking.ts';
import type { Prisma, PrismaClient } from '../generated/client.ts';
import type { StudyStatus } from '../generated/enums.ts';

/** Enough that a thread which ends one chunk finds the next waiting. */
const CHUNKS_PER_THREAD = 2;

export interface ChunkJob {
  id: bigint;
  attempt: number;
}

/** The columns that change as a study runs. */
export interface Standing {
  status: StudyStatus;
  size: number;
  choosing: boolean;
  cut: number;
  open: number;
  counts: number[];
  revision: number;
  threads: number;
  cost: number | null;
  recentRows: number;
  recentSeconds: number;
  tickedAt: Date;
}

/** Change `study` in place, and put any other column into `more`. `now` is the database's. */
export interface Locked {
  tx: Prisma.TransactionClient;
  study: Standing;
  more: Prisma.StudyUpdateInput;
  now: Date;
}

/** The next chunks of a running study: of its variants, or when all have rows, the request for another round. */
function cutChunks(study: Standing): Stretch[] {
  const chunks: Stretch[] = [];
  const threads = Math.max(study.threads, 1);
  for (; study.cut < study.size && study.open < CHUNKS_PER_THREAD * threads; study.open++) {
    const count = chunkSize(study.cost, study.size - study.cut, threads);
    chunks.push({ first: study.cut, count });
    study.cut += count;
  }
  if (study.choosing && study.open === 0) {
    chunks.push({ first: study.cut, count: 0 });
    study.open++;
  }
  return chunks;
}

/**
 * Every change of a study goes through here, so that none leaves it without work to do or an end. Returns the chunks
 * that it has cut: the caller gives them jobs at once if it says `offering`, and the dispatcher does otherwise.
 */
export function changeStudy<T>(
  prisma: PrismaClient,
  id: string,
  change: (locked: Locked) => T | Promise<T>,
  offering = false,
): Promise<{ value: T; jobs: ChunkJob[] }> {
  return prisma.$transaction(async (tx) => {
    const [{ now, ...study }] = await tx.$queryRaw<(Standing & { now: Date })[]>`
      SELECT *, clock_timestamp() AS now FROM (
        SELECT status::text, size, choosing, cut, open, counts, revision, threads, cost, recent_rows AS "recentRows",
               recent_seconds AS "recentSeconds", ticked_at AS "tickedAt"
        FROM study WHERE id = ${id}::uuid FOR NO KEY UPDATE
      ) AS locked`;
    const more: Prisma.StudyUpdateInput = {};
    const value = await change({ tx, study, more, now });
    const chunks = study.status === 'running' ? cutChunks(study) : [];
    const isActive = study.status === 'running' || study.status === 'paused';
    if (isActive && study.open === 0 && study.cut === study.size && !study.choosing) {
      study.status = 'completed';
      more.finishedAt = now;
    }
    await tx.study.update({ where: { id }, data: { ...study, ...more }, select: { id: true } });
    const data = chunks.map((chunk) => ({ ...chunk, studyId: id, offeredAt: offering ? now : null }));
    const select = { id: true, attempt: true };
    return { value, jobs: data.length > 0 ? await tx.studyChunk.createManyAndReturn({ data, select }) : [] };
  });
}

/** Ends a study early. The rows so far stay, and the chunks in hand are taken from their workers. */
export async function stopStudy(locked: Locked, id: string, status: 'cancelled' | 'failed', error?: string) {
  const { tx, study, more, now } = locked;
  study.status = status;
  Object.assign(more, { finishedAt: now, error: error?.replaceAll('\0', '') ?? null });
  await tx.studyChunk.updateMany({ where: { studyId: id, state: 'held' }, data: { state: 'waiting' } });
}
