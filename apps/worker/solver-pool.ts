import { failureMessage } from '../../libs/model/failure.ts';
import { Sandbox, SandboxFault } from '../../libs/sandbox/sandbox.ts';
import type { Batch } from '../../libs/store/attempts.repository.ts';
import type { SolverRequest } from './solver-protocol.ts';

export interface JobLimits {
  /** Of solving. Waiting in the queue or for the database does not count. */
  seconds: number;
  /** All that the solver's process holds: its code, heap and typed arrays. */
  memoryMiB: number;
}

/** The solver threw, crashed or passed a limit. It is deterministic, so another attempt would end the same way. */
export class SolverFault extends Error {
  constructor(
    message: string,
    readonly trace?: string,
  ) {
    super(message);
  }
}

function explain({ reason, message, trace }: SandboxFault, { seconds, memoryMiB }: JobLimits): Error {
  switch (reason) {
    case 'time':
      return new SolverFault(failureMessage('time-limit', { seconds }).message);
    case 'memory':
      return new SolverFault(failureMessage('memory-limit', { memoryMiB }).message);
    case 'threw':
      return new SolverFault(failureMessage('stopped', { cause: message }).message, trace);
    case 'crashed':
      return new SolverFault(failureMessage('crashed', { cause: message }).message, trace);
    case 'killed':
      return new Error(failureMessage('lost', { cause: message }).message);
  }
}

/** Keeps solvers between jobs, with their code compiled and warm. The caller bounds how many solve at once. */
export class SolverPool {
  private readonly idle: Sandbox<SolverRequest, unknown>[] = [];
  private readonly busy = new Set<Sandbox<SolverRequest, unknown>>();

  /** The jobs in hand share `cores` evenly for their factorisations. Each has one at least. */
  constructor(
    private readonly script: string,
    private readonly limits: JobLimits,
    private readonly cores = 1,
  ) {}

  /**
   * The solver works one batch ahead of the reader and then waits. An abort, or leaving the loop early, ends it, which
   * works in the middle of a step too. Throws `SolverFault` only for what is the model's doing.
   */
  async *solve(source: string, signal: AbortSignal): AsyncGenerator<Batch> {
    const { send, read, end } = this.borrow<Batch>(signal);
    let finished = false;
    try {
      let next = send({ type: 'start', source });
      while (!finished) {
        const reply = read(await next);
        finished = reply.outcome !== undefined;
        if (!finished) next = send({ type: 'continue' });
        yield reply;
      }
    } finally {
      await end(finished);
    }
  }

  /** Several requests to one solver, within the limits of one job. */
  async converse<Reply, T>(
    signal: AbortSignal,
    work: (ask: (request: SolverRequest) => Promise<Reply>) => Promise<T>,
  ): Promise<T> {
    const { send, read, end } = this.borrow<Reply>(signal);
    try {
      return await work(async (request) => read(await send(request)));
    } finally {
      await end(true);
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.idle.splice(0).map((solver) => solver.close()));
  }

  private borrow<Reply>(signal: AbortSignal) {
    signal.throwIfAborted();
    const solver = this.take();
    this.busy.add(solver);
    this.shareCores();
    const abort = () => void solver.close();
    signal.addEventListener('abort', abort);
    let leftMs = this.limits.seconds * 1000;
    return {
      send: async (request: SolverRequest) => {
        const asked = performance.now();
        const reply = await solver.request(request, leftMs);
        leftMs -= performance.now() - asked;
        return reply;
      },
      read: (reply: unknown) => {
        signal.throwIfAborted();
        if (reply instanceof SandboxFault) throw explain(reply, this.limits);
        return reply as Reply;
      },
      end: async (isAtRest: boolean) => {
        signal.removeEventListener('abort', abort);
        this.busy.delete(solver);
        this.shareCores();
        if (isAtRest && solver.isReusable) this.idle.push(solver);
        else await solver.close();
      },
    };
  }

  private shareCores(): void {
    for (const solver of this.busy) solver.allowThreads(Math.max(Math.floor(this.cores / this.busy.size), 1));
  }

  private take(): Sandbox<SolverRequest, unknown> {
    for (let solver; (solver = this.idle.pop());) if (solver.isReusable) return solver;
    return new Sandbox(this.script, this.limits.memoryMiB);
  }
}
