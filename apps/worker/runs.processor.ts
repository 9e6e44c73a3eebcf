import { Inject, Injectable, Logger, type OnApplicationBootstrap } from '@nestjs/common';
import { SOLVER_VERSION } from '../../libs/analyses/index.ts';
import { logContext } from '../../libs/logging/log-context.ts';
import { describeFault } from '../../libs/queue/fault-log.ts';
import { RunQueue } from '../../libs/queue/run-queue.ts';
import type { AttemptToken } from '../../libs/store/attempts.repository.ts';
import { Store } from '../../libs/store/store.ts';
import { keepLease } from './lease.ts';
import { type Interruption, Shift } from './shift.ts';
import { SolverFault } from './solver-pool.ts';
import { WORKER_SETTINGS, type WorkerSettings } from './worker.settings.ts';

/** Also the longest that a cancelled run goes on solving. */
const RENEW_MS = 500;

type Ending = 'solved' | 'failed' | Interruption;

@Injectable()
export class RunsProcessor implements OnApplicationBootstrap {
  private readonly logger = new Logger('Worker');

  constructor(
    @Inject(Store) private readonly store: Store,
    @Inject(RunQueue) private readonly queue: RunQueue,
    @Inject(Shift) private readonly shift: Shift,
    @Inject(WORKER_SETTINGS) private readonly settings: WorkerSettings,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    const { threads, leaseSeconds } = this.settings;
    const handle = (runId: string) => this.shift.take((control) => this.process(runId, control), runId);
    this.shift.consumers.push(await this.queue.consume({ concurrency: threads, leaseSeconds }, handle));
  }

  private async process(runId: string, control: AbortController): Promise<void> {
    const { attempts } = this.store;
    const { leaseSeconds } = this.settings;
    const claim = await attempts.claim(runId, SOLVER_VERSION, leaseSeconds);
    if (!claim) return;
    await logContext.run({ runId, attempt: claim.token.attempt }, async () => {
      const started = performance.now();
      this.logger.log('Run started.');
      const lease = keepLease(control, RENEW_MS, () => attempts.renew(claim.token, leaseSeconds));
      try {
        const ending = await this.solve(claim.token, claim.source, control.signal);
        this.logger.log({ msg: 'Run ended.', ending, ms: Math.round(performance.now() - started) });
      } catch (fault) {
        // A failed write or a killed solver is no fault of the model: the lease runs out, and the run starts afresh.
        this.logger.warn(`Run interrupted: ${describeFault(fault)}`);
      } finally {
        await lease.stop();
      }
    });
  }

  private async solve(token: AttemptToken, source: string, signal: AbortSignal): Promise<Ending> {
    const { attempts } = this.store;
    try {
      for await (const batch of this.shift.pool.solve(source, signal)) {
        if (!(await attempts.append(token, batch))) return 'withdrawn';
      }
      return 'solved';
    } catch (fault) {
      if (signal.aborted) {
        await attempts.release(token);
        return signal.reason as Ending;
      }
      if (!(fault instanceof SolverFault)) throw fault;
      this.logger.error({ msg: fault.message, stack: fault.trace });
      await attempts.fail(token, fault.message);
      return 'failed';
    }
  }
}
