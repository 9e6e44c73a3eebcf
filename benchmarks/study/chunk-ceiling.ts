import { rowOf } from '../../libs/studies/variant.ts';
import { query } from '../../test/harness/services.ts';
import { withStore } from '../../test/harness/team.ts';
import type { Stack } from '../../test/stack.ts';
import { beams } from './beams.ts';

const WRITERS = 8;
const ROWS_PER_CHUNK = 250;
const SIZE = 500_000;

/** The chunks a second that one study can claim and store when solving takes no time: the limit set by its row's lock. */
export function chunkCeiling({ databaseUrl, project: projectId, id: authorId }: Stack): Promise<number> {
  const { definition, outline, plan, recipe } = beams(SIZE);
  const rows = Array.from({ length: ROWS_PER_CHUNK }, (_, i) => rowOf(recipe, plan.at(i, {})));
  return withStore(databaseUrl, async (store) => {
    const solverVersion = 'benchmark';
    // A worker of that version keeps the dispatcher from ending the study as one of another solver.
    const worker = { id: crypto.randomUUID(), host: '', pid: 0, version: '', solverVersion, startedAt: new Date() };
    await store.workers.beat({
      ...worker,
      threads: WRITERS,
      leaseSeconds: 600,
      stopping: false,
      runIds: [],
      studyThreads: 0,
    });
    const draft = { ...definition, name: 'Ceiling', model: null, outline, warnings: [], size: SIZE, choosing: false };
    const { id } = await store.studies.create(draft, { projectId, authorId, solverVersion });
    await store.studyControls.supply(id, WRITERS);
    const waiting = (
      await query<{ id: string }>(databaseUrl, 'SELECT id FROM study_chunk WHERE study_id = $1', [id])
    ).map((chunk) => BigInt(chunk.id));
    let stored = 0;
    const start = performance.now();
    const write = async () => {
      for (let next; (next = waiting.shift()); stored++) {
        const claim = (await store.chunks.claim(next, solverVersion, 60))!;
        const timed = { seconds: 1, variants: ROWS_PER_CHUNK };
        waiting.push(...(await store.chunks.store(claim, rows.slice(0, claim.count), timed)).map((job) => job.id));
      }
    };
    await Promise.all(Array.from({ length: WRITERS }, write));
    return (1000 * stored) / (performance.now() - start);
  });
}
