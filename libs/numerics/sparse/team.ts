import type { Estimate } from './analysis.ts';
import { type Helpers, machine } from './machine.ts';
import { ADDRESSABLE } from './memory-limit.ts';
import { bytesPerThread, NAP_MS, type Workspace } from './workspace.ts';

// A helper costs as much as the one before it and saves less, so their number goes with the root of the work.
/** A factorisation of fewer flops is over before a sleeping thread has woken and warmed its cache. */
const FLOPS_TO_SHARE = 4e7;
/** A thread takes about as long to start as these flops take. */
const FLOPS_TO_START = 1e9;
/** A helper without work ends, and so lets go of the matrix. */
const IDLE_MS = 2000;

/** `signals` holds the number of the factorisation, or −1 to dismiss; then for each helper, 1 while it lives. */
const HELPER = `({ module, memory, globals, rank, signals, threads }) => {
  try {
    const finished = new Int32Array(memory.buffer, globals.finished, globals.panelCount);
    const sleep = (panel) => Atomics.wait(finished, panel, 0, ${NAP_MS});
    const wake = (panel) => Atomics.notify(finished, panel);
    const { exports } = new WebAssembly.Instance(module, { env: { memory }, factorise: { sleep, wake } });
    for (const name in globals) exports[name].value = globals[name];
    for (let round; (round = Atomics.load(signals, 0)) >= 0; ) {
      try {
        while (rank < Atomics.load(threads, 0) && exports.takeTask());
      } catch {
        Atomics.store(new Int32Array(memory.buffer, globals.progress, 2), 1, 1);
      }
      if (Atomics.wait(signals, 0, round, ${IDLE_MS}) === 'timed-out') break;
    }
  } finally {
    Atomics.store(signals, rank, 0);
  }
}`;

/** Of the team that worked last. Only one has helpers at a time. */
let lastSignals: Int32Array | undefined;

/** Ends the present helpers, which would keep their matrix in memory. */
export function dismissHelpers(): void {
  if (!lastSignals) return;
  Atomics.store(lastSignals, 0, -1);
  Atomics.notify(lastSignals, 0);
  lastSignals = undefined;
}

/** The helpers that a matrix can use, if any. */
export function helpersFor(size: number, { bytes, flops }: Estimate): Helpers | undefined {
  const helpers = flops < FLOPS_TO_SHARE ? undefined : machine().helpers?.();
  if (!helpers) return undefined;
  const room = (ADDRESSABLE - bytes) / bytesPerThread(size);
  const most = Math.min(helpers.most, 1 + Math.floor(Math.min(Math.sqrt(flops / FLOPS_TO_SHARE), room)));
  return most > 1 ? { ...helpers, most } : undefined;
}

/** The threads that factorise one matrix. The caller takes tasks too, and never waits for a helper to start. */
export class Team {
  private signals: Int32Array | undefined;
  private isStaffed = false;
  private flopsDone = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly flops: number,
    private readonly helpers: Helpers | undefined,
  ) {}

  factorise(): void {
    const { kernels, finished, progress } = this.workspace;
    finished.fill(0);
    if (this.helpers) Atomics.store(progress, 0, 0);
    else progress[0] = 0;
    // A team that was dismissed earns its helpers anew, so that matrices in turn do not start threads each time.
    if (this.isStaffed && this.signals !== lastSignals) [this.isStaffed, this.flopsDone] = [false, 0];
    this.flopsDone += this.flops;
    if (this.helpers) this.callHelpers(this.helpers);
    while (kernels.takeTask());
    if (this.helpers) for (let panel = finished.length - 1; panel >= 0; panel--) kernels.awaitPanel(panel);
  }

  private callHelpers(helpers: Helpers): void {
    const { module, memory, globals } = this.workspace;
    const { threads } = helpers;
    const worthStarting = Math.floor(Math.sqrt(this.flopsDone / FLOPS_TO_START));
    const count = Math.min(helpers.most, Atomics.load(threads, 0), 1 + worthStarting);
    if (count < 2) return;
    const signals = (this.signals ??= new Int32Array(new SharedArrayBuffer(4 * globals.length)));
    if (lastSignals !== signals) dismissHelpers();
    lastSignals = signals;
    this.isStaffed = true;
    Atomics.store(signals, 0, (Atomics.load(signals, 0) + 1) & 0x3fffffff);
    Atomics.notify(signals, 0);
    for (let rank = 1; rank < count; rank++) {
      if (Atomics.exchange(signals, rank, 1) === 1) continue;
      helpers.start(HELPER, { module, memory, globals: globals[rank], rank, signals, threads });
    }
  }
}
