import { Logger } from '@nestjs/common';
import { failureMessage } from '../model/failure.ts';
import type { Store } from '../store/store.ts';
import type { RunQueue } from './run-queue.ts';

const PAGE = 2000;

const logger = new Logger('Studies');

/**
 * A worker that stores a chunk cuts and queues the next, so a study goes on by itself. This starts it, fits it to the
 * workers that are there, and mends what a fault has broken.
 */
export async function dispatchStudies(store: Store, queue: RunQueue, solverVersion: string): Promise<void> {
  const lost = await store.chunks.recoverExpired();
  if (lost > 0) logger.warn({ msg: 'Chunks lost their worker.', count: lost });
  const studies = await store.studyControls.running();
  if (studies.length === 0) return;
  const ready = await store.workers.readyThreads();
  for (const study of studies) {
    const threads = ready.get(study.solverVersion) ?? 0;
    if (threads === 0 && study.solverVersion !== solverVersion) {
      await store.studyControls.stop(study.id, 'failed', otherSolver(study.solverVersion, solverVersion).message);
    } else if (threads !== study.threads || study.open === 0) {
      await store.studyControls.supply(study.id, threads);
    }
  }
  await queue.addChunks(await store.chunks.takeUnoffered(PAGE));
}

export const otherSolver = (then: string, now: string) => failureMessage('other-solver', { then, now });
