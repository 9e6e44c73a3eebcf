import type { WaitingRun } from '../store/outbox.repository.ts';
import type { ChunkJob } from '../store/studies/locked-study.ts';
import { type Consumer, type Consumption, JobQueue } from './job-queue.ts';
import { openBackend, type QueueBackend, type QueueSettings } from './queue-backend.ts';

/** BullMQ takes the lowest first, and jobs of one priority in their order. */
const RANKS = { high: 1, normal: 2, low: 3 };

/** BullMQ, on PostgreSQL or on Redis. The chunks of studies have a queue of their own, so no run waits behind them. */
export class RunQueue {
  private readonly runs: JobQueue<{ runId: string }>;
  private readonly chunks: JobQueue<{ chunkId: string }>;

  private constructor(private readonly backend: QueueBackend) {
    this.runs = new JobQueue('runs', backend);
    this.chunks = new JobQueue('chunks', backend);
  }

  static async open(settings: QueueSettings): Promise<RunQueue> {
    const opened = new RunQueue(await openBackend(settings));
    try {
      await Promise.all([opened.runs.ready(), opened.chunks.ready()]);
    } catch (fault) {
      await opened.close();
      throw fault;
    }
    return opened;
  }

  add(runs: WaitingRun[]): Promise<void> {
    return this.runs.add(
      runs.map(({ id, priority }) => ({ jobId: id, data: { runId: id }, priority: RANKS[priority] })),
    );
  }

  /** Moves the run's job to its priority. */
  reorder({ id, priority }: WaitingRun): Promise<void> {
    return this.runs.reorder(id, RANKS[priority]);
  }

  has(runId: string): Promise<boolean> {
    return this.runs.has(runId);
  }

  consume(consumption: Consumption, handle: (runId: string) => Promise<void>): Promise<Consumer> {
    return this.runs.consume(consumption, ({ runId }) => handle(runId));
  }

  /** Each attempt has a job of its own, so a chunk need not wait for the job of a dead worker to stall. */
  addChunks(chunks: ChunkJob[]): Promise<void> {
    return this.chunks.add(
      chunks.map(({ id, attempt }) => ({ jobId: `${id}-${attempt}`, data: { chunkId: `${id}` } })),
    );
  }

  consumeChunks(consumption: Consumption, handle: (chunkId: bigint) => Promise<void>): Promise<Consumer> {
    return this.chunks.consume(consumption, ({ chunkId }) => handle(BigInt(chunkId)));
  }

  get backendName(): QueueBackend['name'] {
    return this.backend.name;
  }

  get isReachable(): boolean {
    return this.backend.isConnected();
  }

  async close(): Promise<void> {
    await Promise.all([this.runs.close(), this.chunks.close()]);
    this.backend.close();
  }
}
