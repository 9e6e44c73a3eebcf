import { type DynamicModule, type INestApplicationContext, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { RunQueue } from '../../libs/queue/run-queue.ts';
import { Store } from '../../libs/store/store.ts';
import { RunsProcessor } from './runs.processor.ts';
import { Shift } from './shift.ts';
import { ChunksProcessor } from './studies/chunks.processor.ts';
import { WORKER_SETTINGS, type WorkerSettings } from './worker.settings.ts';

@Module({ providers: [Shift, RunsProcessor, ChunksProcessor] })
class WorkerModule {}

/** Solves queued runs and studies until the context is closed. The store and the queue stay the caller's to close. */
export function startWorker(store: Store, queue: RunQueue, settings: WorkerSettings): Promise<INestApplicationContext> {
  const root: DynamicModule = {
    module: WorkerModule,
    providers: [
      { provide: Store, useValue: store },
      { provide: RunQueue, useValue: queue },
      { provide: WORKER_SETTINGS, useValue: settings },
    ],
  };
  return NestFactory.createApplicationContext(root, { abortOnError: false });
}
