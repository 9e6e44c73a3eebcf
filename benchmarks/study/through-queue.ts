import { setTimeout as sleep } from 'node:timers/promises';
import type { StudyDetail } from '../../apps/api/studies/studies.dto.ts';
import type { ReviewRequest } from '../../libs/studies/review/views.ts';
import { Client, example } from '../../test/harness/client.ts';
import { query } from '../../test/harness/services.ts';
import type { Stack } from '../../test/stack.ts';
import { beamsText } from './beams.ts';
import { usageByPart } from './usage.ts';

const POLL_MS = 1000;
/** Polls between two runs of a colleague. */
const RUN_PERIOD = 15;

const [x, y] = ['section.shape.height', 'maxDeflection'];
const PAGE: ReviewRequest = { rows: { sort: y }, histograms: {}, scatter: { x, y }, parallel: { columns: [x, y] } };

async function facts({ databaseUrl }: Stack) {
  const [row] = await query<{ chunks: number; bytes: number; wal: number; connections: number }>(
    databaseUrl,
    `SELECT (SELECT count(*) FROM study_chunk)::float8 AS chunks, pg_total_relation_size('study_chunk')::float8 AS bytes,
            (pg_current_wal_lsn() - '0/0')::float8 AS wal,
            (SELECT count(*) FROM pg_stat_activity WHERE backend_type = 'client backend')::float8 AS connections`,
  );
  return row;
}

/** One study from its submission to its end, on new workers of one thread, with its page open and a colleague at work. */
export async function throughQueue(stack: Stack, size: number, workerCount: number) {
  const api = new Client(stack);
  const idle = await facts(stack);
  const workers = await Promise.all(Array.from({ length: workerCount }, () => stack.startWorker()));
  const pids = workers.map(({ pid }) => pid);
  const before = { ...(await usageByPart(stack, pids)), ...(await facts(stack)) };
  let study = await api.startStudy(beamsText(size));
  const runs: string[] = [];
  let connections = 0;
  for (let poll = 1; study.finishedAt === null; poll++) {
    await sleep(POLL_MS);
    study = await api.get<StudyDetail>(`/studies/${study.id}`);
    await api.send('POST', `/studies/${study.id}/review`, PAGE);
    if (poll % RUN_PERIOD !== 0) continue;
    runs.push((await api.submit(example('beam'))).id);
    connections = Math.max(connections, (await facts(stack)).connections);
  }
  if (study.status !== 'completed' || study.done !== size)
    throw new Error(`The study ended as ${JSON.stringify(study)}`);
  const after = { ...(await usageByPart(stack, pids)), ...(await facts(stack)) };
  for (const format of ['csv', 'xlsx'])
    await (await api.fetch(`/studies/${study.id}/export?format=${format}`)).arrayBuffer();
  const peak = await usageByPart(stack, pids);
  const ended = await Promise.all(runs.map((id) => api.ended(id)));
  await Promise.all(workers.map((worker) => worker.stop()));

  const between = (from: string, to: string | null) => (Date.parse(to ?? '') - Date.parse(from)) / 1000;
  const chunks = after.chunks - before.chunks;
  const msPerChunk = (part: keyof typeof peak) => (1000 * (after[part].cpuSeconds - before[part].cpuSeconds)) / chunks;
  return {
    id: study.id,
    rate: size / between(study.createdAt, study.finishedAt),
    apiMiB: peak.api.peakMiB,
    workerMiB: (peak.workers.peakMiB + peak.solvers.peakMiB) / workerCount,
    longestStart: Math.max(...ended.map((run) => between(run.createdAt, run.startedAt))),
    longestRun: Math.max(...ended.map((run) => between(run.createdAt, run.finishedAt))),
    chunks,
    msPerChunk: { database: msPerChunk('database'), worker: msPerChunk('workers'), api: msPerChunk('api') },
    bytesPerRow: (after.bytes - before.bytes) / size,
    walPerChunk: (after.wal - before.wal) / chunks,
    connectionsPerWorker: (connections - idle.connections) / workerCount,
  };
}
