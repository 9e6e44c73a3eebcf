import { Inject, Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { SOLVER_VERSION } from '../../../libs/analyses/index.ts';
import { relayOutbox } from '../../../libs/queue/outbox-relay.ts';
import { reconcile } from '../../../libs/queue/reconciler.ts';
import { RecurringTask } from '../../../libs/queue/recurring-task.ts';
import { RunQueue } from '../../../libs/queue/run-queue.ts';
import { dispatchStudies } from '../../../libs/queue/study-dispatcher.ts';
import { Store } from '../../../libs/store/store.ts';

const RELAY_MS = 1000;
const RECONCILE_MS = 2000;

/** Keeps the queue in step with the database. Any number of API processes may do so at once. */
@Injectable()
export class DispatchService implements OnApplicationBootstrap, OnModuleDestroy {
  private relay?: RecurringTask;
  private reconciler?: RecurringTask;
  private studies?: RecurringTask;

  constructor(
    @Inject(Store) private readonly store: Store,
    @Inject(RunQueue) private readonly queue: RunQueue,
  ) {}

  onApplicationBootstrap(): void {
    this.relay = new RecurringTask('Relay', RELAY_MS, () => relayOutbox(this.store, this.queue));
    this.reconciler = new RecurringTask('Reconciler', RECONCILE_MS, () => reconcile(this.store, this.queue));
    this.studies = new RecurringTask('Studies', RELAY_MS, () =>
      dispatchStudies(this.store, this.queue, SOLVER_VERSION),
    );
  }

  dispatchStudiesNow(): void {
    this.studies?.trigger();
  }

  relayNow(): void {
    this.relay?.trigger();
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all([this.relay?.stop(), this.reconciler?.stop(), this.studies?.stop()]);
  }
}
