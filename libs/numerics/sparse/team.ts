import type { Machine } from './machine.ts';
import type { Workspace } from './workspace.ts';

/** A factorisation of fewer flops is over before a sleeping thread has woken and warmed its cache. */
const LEAST_FLOPS_PER_THREAD = 2e7;
/** A thread takes about as long to start as these flops take. */
const FLOPS_TO_START = 1e9;
/** A helper without work ends, and so lets go of the matrix. */
const IDLE_MS = 2000;

/** `signals` holds the number of the factorisation, or −1 to dismiss; then for each helper, 1 while it lives. */
const HELPER = `({ module, memory, globals, rank, signals, threads }) => {
  try {
    const { exports } = new WebAssembly.Instance(module, { env: { memory } });
    for (const name in globals) exports[name].value = globals[name];
    for (let round; (round = Atomics.load(signals, 0)) >= 0; ) {
      try {
        while (rank < Atomics.load(threads, 0) && exports.takeTask());
      } catch {
        Atomics.store(new Int32Array(memory.buffer, globals.progress >>> 0), 1, 1);
      }
      if (Atomics.wait(signals, 0, round, ${IDLE_MS}) === 'timed-out') break;
    }
  } finally {
    Atomics.store(signals, rank, 0);
  }
}`;

/** Of the team that worked last. Only one has helpers at a time. */
let lastSignals: Int32Array | undefined;

export function threadsWorthHaving(flops: number, helpers: Machine['helpers']): number {
  return Math.max(Math.min(helpers?.most ?? 1, Math.floor(flops / LEAST_FLOPS_PER_THREAD)), 1);
}

/** The threads that factorise one matrix. The caller takes tasks too, and never waits for a helper to start. */
export class Team {
  private signals: Int32Array | undefined;
  private flopsDone = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly flops: number,
    private readonly helpers: Machine['helpers'],
  ) {}

  factorise(): void {
    const { kernels, finished, progress, globals } = this.workspace;
    finished.fill(0);
    Atomics.store(progress, 0, 0);
    this.flopsDone += this.flops;
    if (this.helpers && globals.length > 1) this.callHelpers(this.helpers);
    while (kernels.takeTask());
    if (this.signals) for (let panel = finished.length - 1; panel >= 0; panel--) kernels.awaitPanel(panel);
  }

  private callHelpers(helpers: NonNullable<Machine['helpers']>): void {
    const { module, memory, globals } = this.workspace;
    const { threads } = helpers;
    const count = Math.min(globals.length, Atomics.load(threads, 0), 1 + Math.floor(this.flopsDone / FLOPS_TO_START));
    if (count < 2) return;
    const signals = (this.signals ??= new Int32Array(new SharedArrayBuffer(4 * globals.length)));
    if (lastSignals && lastSignals !== signals) {
      Atomics.store(lastSignals, 0, -1);
      Atomics.notify(lastSignals, 0);
      this.flopsDone = this.flops;
    }
    lastSignals = signals;
    Atomics.store(signals, 0, (Atomics.load(signals, 0) + 1) & 0x3fffffff);
    Atomics.notify(signals, 0);
    for (let rank = 1; rank < count; rank++) {
      if (Atomics.exchange(signals, rank, 1) === 1) continue;
      helpers.start(HELPER, { module, memory, globals: globals[rank], rank, signals, threads });
    }
  }
}
