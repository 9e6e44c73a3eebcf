import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import { afterAll, expect, it } from 'vitest';
import { SolverFault, SolverPool } from './solver-pool.ts';

// A solver that misbehaves as its "model" says, which the real one cannot be made to do.
const folder = mkdtempSync(join(tmpdir(), 'armatura-test-'));
const script = join(folder, 'solver.mjs');
const contents = `
  import { answerRequests } from '../../libs/sandbox/answer-requests.ts';
  const kept = [];
  let model;
  const { threads } = answerRequests(({ source }) => {
    model = source ?? model;
    if (model.startsWith('threads')) {
      while (model !== 'threads ' + Atomics.load(threads, 0));
      return {};
    }
    if (model === 'throw') throw new RangeError('no bracket');
    if (model === 'exit') process.exit(7);
    if (model === 'killed') process.kill(process.pid, 'SIGKILL');
    if (model === 'large') kept.push(new Uint8Array(100 << 20).fill(1));
    // Each takes 1 GiB at most, in case the limit fails.
    if (model === 'arrays') while (kept.length < 1024) kept.push(new Float64Array(1 << 17).fill(1));
    if (model === 'heap') while (kept.length < 1024) kept.push(new Array(1 << 17).fill(0.5));
    while (['spin', 'arrays', 'heap'].includes(model));
    const outcome = ['end', 'large'].includes(model) ? {} : undefined;
    return { steps: [], progress: 0, pid: process.pid, at: Date.now(), outcome };
  });`;
buildSync({
  stdin: { contents, resolveDir: import.meta.dirname },
  outfile: script,
  bundle: true,
  platform: 'node',
  format: 'esm',
});
const pool = new SolverPool(script, { seconds: 60, memoryMiB: 256 });
const never = new AbortController().signal;

async function processThatSolves(source: string, signal = never, solvers = pool): Promise<unknown> {
  let pid;
  for await (const batch of solvers.solve(source, signal)) pid = Reflect.get(batch, 'pid');
  return pid;
}

afterAll(async () => {
  await pool.close();
  rmSync(folder, { recursive: true });
});

it('uses a process again, unless it has grown large', async () => {
  const first = await processThatSolves('end');
  expect(await processThatSolves('large')).toBe(first);
  expect(await processThatSolves('end')).not.toBe(first);
});

it('shares its cores between the jobs in hand, even in the middle of a request', async () => {
  const sharing = new SolverPool(script, { seconds: 60, memoryMiB: 256 }, 5);
  // The solver answers once it has been allowed this many threads.
  const until = (count: number) => ({ type: 'start', source: `threads ${count}` }) as const;
  await sharing.converse(never, async (ask) => {
    await ask(until(5));
    const halved = ask(until(2));
    await sharing.converse(never, (askOther) => Promise.all([halved, askOther(until(2))]));
    expect(await ask(until(5))).toEqual({});
  });
  await sharing.close();
});

it.each([
  ['throw', /^The solver stopped: no bracket$/],
  ['exit', /^The solver's process ended with exit code 7.$/],
  ['arrays', /memory limit of 256 MiB/],
  ['heap', /memory limit of 256 MiB/],
])('reports a solver that does "%s", and goes on with a new one', async (source, message) => {
  const before = await processThatSolves('end');
  const fault = await processThatSolves(source).catch((error: unknown) => error);
  expect(fault).toBeInstanceOf(SolverFault);
  expect(fault.message).toMatch(message);
  expect(await processThatSolves('end')).not.toBe(before);
});

it('does not blame the model for a kill from outside', async () => {
  const fault = await processThatSolves('killed').catch((error: unknown) => error);
  expect(fault.message).toMatch(/SIGKILL/);
  expect(fault).not.toBeInstanceOf(SolverFault);
});

it.each(['spin', 'endless'])('stops "%s" at the time limit', async (source) => {
  const hurried = new SolverPool(script, { seconds: 1, memoryMiB: 256 });
  await expect(processThatSolves(source, never, hurried)).rejects.toThrow(/time limit of 1 s/);
});

it('stops a solver in the middle of a step', async () => {
  await expect(processThatSolves('spin', AbortSignal.timeout(200))).rejects.toHaveProperty('name', 'TimeoutError');
});

it('solves no more than one batch ahead of a slow reader', async () => {
  const batches = pool.solve('endless', never);
  await batches.next();
  await sleep(100);
  const resumed = Date.now();
  await batches.next();
  expect((await batches.next()).value.at).toBeGreaterThanOrEqual(resumed);
  await batches.return(undefined);
});
