import { Inject, Injectable, Logger, type OnApplicationBootstrap } from '@nestjs/common';
import { SOLVER_VERSION } from '../../../libs/analyses/index.ts';
import { describeFault } from '../../../libs/queue/fault-log.ts';
import { RunQueue } from '../../../libs/queue/run-queue.ts';
import { Store } from '../../../libs/store/store.ts';
import type { ChunkClaim } from '../../../libs/store/studies/chunks.repository.ts';
import { keepLease } from '../lease.ts';
import { Shift } from '../shift.ts';
import { SolverFault } from '../solver-pool.ts';
import { WORKER_SETTINGS, type WorkerSettings } from '../worker.settings.ts';
import { workOnChunk } from './chunk-work.ts';

/** Longer than most chunks last, so that they cost the database no renewal. */
const LONGEST_RENEW_MS = 2500;
const PATIENCE_MS = 2000;

@Injectable()
export class ChunksProcessor implements OnApplicationBootstrap {
  private readonly logger = new Logger('Worker');

  constructor(
    @Inject(Store) private readonly store: Store,
    @Inject(RunQueue) private readonly queue: RunQueue,
    @Inject(Shift) private readonly shift: Shift,
    @Inject(WORKER_SETTINGS) private readonly settings: WorkerSettings,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    const { threads, leaseSeconds } = this.settings;
    const handle = (id: bigint) => this.shift.takeWhenFree((control) => this.process(id, control), PATIENCE_MS);
    this.shift.consumers.push(await this.queue.consumeChunks({ concurrency: threads, leaseSeconds }, handle));
  }

  private async process(id: bigint, control: AbortController): Promise<void> {
    const { chunks } = this.store;
    const { leaseSeconds } = this.settings;
    const claim = await chunks.claim(id, SOLVER_VERSION, leaseSeconds);
    if (!claim) return;
    const { studyId, first, count, attempt } = claim;
    this.logger.debug({ msg: 'Chunk started.', studyId, first, count, attempt });
    const renewMs = Math.min(leaseSeconds * 200, LONGEST_RENEW_MS);
    const lease = keepLease(control, renewMs, () => chunks.renew(claim, leaseSeconds));
    try {
      await this.solve(claim, control.signal);
    } catch (fault) {
      // A failed write or a killed solver is no fault of the study: the lease runs out, and the chunk starts afresh.
      this.logger.warn({ msg: `Chunk interrupted: ${describeFault(fault)}`, studyId, first });
    } finally {
      await lease.stop();
    }
  }

  private async solve(claim: ChunkClaim, signal: AbortSignal): Promise<void> {
    const { store, shift } = this;
    try {
      const next = await workOnChunk({ store, pool: shift.pool, isStopping: () => shift.stopping }, claim, signal);
      await this.queue.addChunks(next);
    } catch (fault) {
      if (signal.aborted) return store.chunks.release(claim);
      if (!(fault instanceof SolverFault)) throw fault;
      this.logger.error({ msg: fault.message, studyId: claim.studyId, stack: fault.trace });
      await store.chunks.failStudy(claim, fault.message);
    }
  }
}
