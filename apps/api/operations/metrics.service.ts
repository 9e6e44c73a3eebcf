import { Inject, Injectable } from '@nestjs/common';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { SOLVER_VERSION } from '../../../libs/analyses/index.ts';
import { RunQueue } from '../../../libs/queue/run-queue.ts';
import { Store } from '../../../libs/store/store.ts';
import { API_SETTINGS, type ApiSettings } from '../api.settings.ts';
import type { ServedRequest } from '../http/observe-requests.ts';
import { runSummarySchema } from '../runs/runs.dto.ts';

export const METRICS_TYPE = Registry.PROMETHEUS_CONTENT_TYPE;

/** Every label's values are fixed by the code: none is an id, a host or a user's text. */
@Injectable()
export class MetricsService {
  private readonly registry = new Registry();
  private readonly requests = new Histogram({
    name: 'armatura_http_request_seconds',
    help: 'Time taken by the requests to this process.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.5, 2.5, 10],
    registers: [this.registry],
  });
  private readonly runs = this.gauge('runs', 'Stored runs.', 'status');
  private readonly oldest = this.gauge('queue_oldest_seconds', 'Age of the oldest queued run; 0 if there is none.');
  private readonly unrelayed = this.gauge('queue_unrelayed', 'Queued runs not yet handed to the back end.');
  private readonly variants = this.gauge('study_variants_left', 'Variants of running studies that have no row yet.');
  private readonly reachable = this.gauge('queue_up', 'Whether this process reaches the back end of the queue.');
  private readonly workers = this.gauge('workers', 'Registered workers.', 'state');
  private readonly threads = this.gauge('worker_threads', 'Runs that the ready workers can solve at once.');

  constructor(
    @Inject(Store) private readonly store: Store,
    @Inject(RunQueue) private readonly queue: RunQueue,
    @Inject(API_SETTINGS) { version }: ApiSettings,
  ) {
    collectDefaultMetrics({ register: this.registry });
    this.gauge('info', 'The versions of this process.', 'version', 'solver').set(
      { version, solver: SOLVER_VERSION },
      1,
    );
  }

  record({ ms, ...labels }: ServedRequest): void {
    this.requests.observe(labels, ms / 1000);
  }

  /** Workers have no port: what is known of them and of the queue is read from the database. */
  async scrape(): Promise<string> {
    const [counts, backlog, variants, workers] = await Promise.all([
      this.store.workload.countByStatus(),
      this.store.workload.backlog(),
      this.store.workload.variantsLeft(),
      this.store.workers.list(),
    ]);
    const inState = (wanted: string) => workers.filter(({ state }) => state === wanted);
    for (const status of runSummarySchema.shape.status.options) this.runs.set({ status }, counts.get(status) ?? 0);
    for (const state of ['ready', 'stopping', 'silent']) this.workers.set({ state }, inState(state).length);
    this.threads.set(inState('ready').reduce((sum, worker) => sum + worker.threads, 0));
    this.oldest.set(backlog.oldestSeconds ?? 0);
    this.unrelayed.set(backlog.unrelayed);
    this.variants.set(variants);
    this.reachable.set(Number(this.queue.isReachable));
    return this.registry.metrics();
  }

  private gauge(name: string, help: string, ...labelNames: string[]): Gauge {
    return new Gauge({ name: `armatura_${name}`, help, labelNames, registers: [this.registry] });
  }
}
