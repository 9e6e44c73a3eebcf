import { type IQueueBackend, type JobProgress, Queue, Worker } from 'bullmq';
import { faultLog } from './fault-log.ts';
import type { QueueBackend } from './queue-backend.ts';

export interface Consumer {
  /** Takes no more jobs, and waits for those in hand. */
  close(): Promise<void>;
}

export interface Consumption {
  concurrency: number;
  leaseSeconds: number;
}

/** One BullMQ queue. A job only names its work. All else is in the database, so a queue that loses its data loses none. */
export class JobQueue<Data> {
  private readonly queue: Queue<Data, void, string, Data, void, string, IQueueBackend, unknown>;
  private readonly report = faultLog('Queue');

  constructor(
    private readonly name: string,
    private readonly backend: QueueBackend,
  ) {
    this.queue = new Queue(name, { connection: backend.connection }, backend.factory);
    this.queue.on('error', this.report);
  }

  async ready(): Promise<void> {
    await this.queue.waitUntilReady();
  }

  /** An id that has a job already gets no second one. A finished job is removed, which frees its id. */
  async add(jobs: { jobId: string; data: Data; priority?: number }[]): Promise<void> {
    if (jobs.length === 0) return;
    this.requireConnection();
    await this.queue.addBulk(
      jobs.map(({ data, ...opts }) => ({
        name: 'solve',
        data,
        opts: { ...opts, removeOnComplete: true, removeOnFail: true },
      })),
    );
  }

  async reorder(jobId: string, priority: number): Promise<void> {
    this.requireConnection();
    const job = await this.queue.getJob(jobId);
    try {
      await job?.changePriority({ priority });
    } catch (fault) {
      // A worker may have finished the job meanwhile.
      if (await this.has(jobId)) throw fault;
    }
  }

  async has(jobId: string): Promise<boolean> {
    this.requireConnection();
    return (await this.queue.getJobState(jobId)) !== 'unknown';
  }

  async consume({ concurrency, leaseSeconds }: Consumption, handle: (data: Data) => Promise<void>): Promise<Consumer> {
    const worker = new Worker<Data, void, string, IQueueBackend, JobProgress, unknown>(
      this.name,
      (job) => handle(job.data),
      {
        connection: this.backend.connection,
        concurrency,
        lockDuration: leaseSeconds * 1000,
        stalledInterval: leaseSeconds * 250,
        // The database counts lost attempts and decides when to give up.
        maxStalledCount: 1_000_000,
        runRetryDelay: 1000,
      },
      this.backend.factory,
    );
    worker.on('error', this.report);
    worker.on('failed', (_job, fault) => this.report(fault));
    await worker.waitUntilReady();
    return { close: () => worker.close(!this.backend.isConnected()) };
  }

  close(): Promise<void> {
    return this.queue.close();
  }

  private requireConnection(): void {
    if (!this.backend.isConnected()) throw new Error('The queue is out of reach; runs wait in the database.');
  }
}
