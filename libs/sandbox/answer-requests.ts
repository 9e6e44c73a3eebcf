import { writeSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { type Answer, OVER_MEMORY } from './protocol.ts';

const WATCH_MS = 25;

/** Runs on a thread of its own, so that it works while the main one is stuck in a loop. It also hears `allowThreads`. */
const WATCHDOG = `
  const { workerData: { limit, parent, lastWords, interval, threads } } = require('node:worker_threads');
  new (require('node:net').Socket)({ fd: 0, writable: false })
    .on('data', (bytes) => Atomics.store(threads, 0, bytes.at(-1) + 1))
    .on('error', () => {});
  setInterval(() => {
    const isOver = process.memoryUsage.rss() > limit;
    if (isOver) require('node:fs').writeSync(2, lastWords);
    if (isOver || process.ppid !== parent) process.kill(process.pid, 'SIGKILL');
  }, interval);`;

/** What a sandbox may use. `threads` is one number in shared memory, which changes even during a request. */
export interface Allowance {
  memoryBytes: number;
  threads: Int32Array;
}

/** The inside of a `Sandbox`. */
export function answerRequests<Request, Reply>(handle: (request: Request) => Reply): Allowance {
  if (!process.send) throw new Error('This script runs only in a sandbox.');
  const limit = Number(process.argv[2]) * 2 ** 20;
  const threads = new Int32Array(new SharedArrayBuffer(4)).fill(1);
  const workerData = { threads, limit, parent: process.ppid, lastWords: OVER_MEMORY, interval: WATCH_MS };
  new Worker(WATCHDOG, { eval: true, workerData }).unref();
  // A service manager signals every process of a service at once, and the parent decides when this one stops.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => undefined);

  const answer = (request: Request): Answer<Reply> => {
    try {
      return { reply: handle(request), residentBytes: process.memoryUsage.rss() };
    } catch (fault) {
      return fault instanceof Error ? { thrown: fault.message, trace: fault.stack } : { thrown: String(fault) };
    }
  };
  process.on('message', (request: Request) => {
    const answered = answer(request);
    // The work may have passed the limit between two looks of the watchdog.
    if (process.memoryUsage.rss() > limit) {
      writeSync(2, OVER_MEMORY);
      process.exit(1);
    }
    process.send?.(answered);
  });
  return { memoryBytes: limit, threads };
}
