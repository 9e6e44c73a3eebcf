import { EventEmitter, once } from 'node:events';
import { Inject, Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import type { Consumer } from '../../libs/queue/job-queue.ts';
import { Store } from '../../libs/store/store.ts';
import { startHeartbeat } from './heartbeat.ts';
import { SolverPool } from './solver-pool.ts';
import { WORKER_SETTINGS, type WorkerSettings } from './worker.settings.ts';

/** Why work was broken off. `withdrawn`: it was cancelled, or given to another worker. */
export type Interruption = 'handed-back' | 'withdrawn';

/** What a worker has in hand, from its start to its stop. Runs and the chunks of studies share its threads. */
@Injectable()
export class Shift implements OnApplicationBootstrap, OnModuleDestroy {
  readonly pool: SolverPool;
  readonly consumers: Consumer[] = [];
  stopping = false;
  private readonly active = new Map<AbortController, { runId?: string; work: Promise<void> }>();
  private readonly endings = new EventEmitter().setMaxListeners(0);
  private stopHeartbeat?: () => Promise<void>;

  constructor(
    @Inject(Store) private readonly store: Store,
    @Inject(WORKER_SETTINGS) private readonly settings: WorkerSettings,
  ) {
    this.pool = new SolverPool(settings.solverScript, settings.jobLimits, settings.threads);
  }

  async onApplicationBootstrap(): Promise<void> {
    this.stopHeartbeat = await startHeartbeat(this.store.workers, this.settings, () => {
      const runIds = [...this.active.values()].flatMap(({ runId }) => runId ?? []);
      return { stopping: this.stopping, runIds, studyThreads: this.active.size - runIds.length };
    });
  }

  /** Work in hand has the grace time to end. The rest goes back to the queue: waiting for it could take hours. */
  async onModuleDestroy(): Promise<void> {
    this.stopping = true;
    const closed = Promise.allSettled(this.consumers.map((consumer) => consumer.close()));
    const grace = setTimeout(() => {
      for (const control of this.active.keys()) control.abort('handed-back' satisfies Interruption);
    }, this.settings.graceSeconds * 1000);
    await Promise.allSettled([...this.active.values()].map(({ work }) => work));
    clearTimeout(grace);
    await Promise.all([closed, this.pool.close(), this.stopHeartbeat?.()]);
  }

  /** Starts at once, even beside chunks that fill every thread: one of those may last for minutes. */
  async take(task: (control: AbortController) => Promise<void>, runId?: string): Promise<void> {
    if (this.stopping) return;
    const control = new AbortController();
    const work = task(control).finally(() => {
      this.active.delete(control);
      this.endings.emit('ended');
    });
    this.active.set(control, { runId, work });
    await work;
  }

  /** Starts only on a thread that is free. If none becomes so in time, the task is let go for another worker to take. */
  async takeWhenFree(task: (control: AbortController) => Promise<void>, patienceMs: number): Promise<void> {
    const signal = AbortSignal.timeout(patienceMs);
    while (this.active.size >= this.settings.threads) {
      if (!(await once(this.endings, 'ended', { signal }).catch(() => false))) return;
    }
    await this.take(task);
  }
}
