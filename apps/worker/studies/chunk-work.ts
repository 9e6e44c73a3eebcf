import { MAX_LOST_ATTEMPTS } from '../../../libs/store/attempts.repository.ts';
import type { Store } from '../../../libs/store/store.ts';
import type { ChunkClaim } from '../../../libs/store/studies/chunks.repository.ts';
import type { ChunkJob } from '../../../libs/store/studies/locked-study.ts';
import { isOverrun, variantsOf } from '../../../libs/studies/chunking.ts';
import { studyMessage } from '../../../libs/studies/messages.ts';
import type { Row } from '../../../libs/studies/rows.ts';
import { SolverFault, type SolverPool } from '../solver-pool.ts';
import { StudySolver } from './study-solver.ts';
import type { Order } from './study-tasks.ts';

/** Does what a claimed chunk asks for, stores it, and returns the chunks that now need jobs. */
export async function workOnChunk(
  { store, pool, isStopping }: { store: Store; pool: SolverPool; isStopping: () => boolean },
  claim: ChunkClaim,
  signal: AbortSignal,
): Promise<ChunkJob[]> {
  const { studyId, count, earlier, course, lostAttempts } = claim;
  const load = async () => (await store.studies.definition(studyId)).definition;
  const solver = new StudySolver(pool, `${studyId} ${claim.edition}`, load, signal);
  const abandonment = lostAttempts >= MAX_LOST_ATTEMPTS && studyMessage('abandoned', { count: lostAttempts });

  if (count === 0) {
    if (abandonment) throw new SolverFault(abandonment.message);
    const rows: Row[] = [];
    for await (const block of store.studyRows.blocks(studyId)) rows.push(...block.rows);
    return store.chunks.storeRound(claim, await solver.ask('advance', rows));
  }

  const isBroken = ({ state }: Row) => state === 'broken';
  const orders: Order[] = earlier?.filter(isBroken) ?? variantsOf(claim);
  // A chunk that has rows already cannot be split.
  const isEnough = (seconds: number) => !earlier && (isStopping() || isOverrun(seconds, claim.threads));
  const { rows, timed } = abandonment
    ? { rows: await solver.ask('giveUp', orders, course, abandonment), timed: { seconds: 0, variants: 0 } }
    : await solver.solve(orders, course, isEnough);
  return store.chunks.store(claim, earlier?.map((row) => (isBroken(row) ? rows.shift()! : row)) ?? rows, timed);
}
