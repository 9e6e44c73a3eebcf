import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { SOLVER_VERSION } from '../../libs/analyses/index.ts';
import { RecurringTask } from '../../libs/queue/recurring-task.ts';
import type { WorkerReport, WorkersRepository } from '../../libs/store/workers.repository.ts';
import type { WorkerSettings } from './worker.settings.ts';

const BEAT_MS = 1000;

/** Keeps this worker in the register until the returned function is called. */
export async function startHeartbeat(
  workers: WorkersRepository,
  { version, threads, leaseSeconds }: WorkerSettings,
  activity: () => Pick<WorkerReport, 'stopping' | 'runIds' | 'studyThreads'>,
): Promise<() => Promise<void>> {
  const self = { id: randomUUID(), host: hostname(), pid: process.pid, startedAt: new Date() };
  const beat = () =>
    workers.beat({ ...self, version, solverVersion: SOLVER_VERSION, threads, leaseSeconds, ...activity() });
  await beat();
  const task = new RecurringTask('Heartbeat', BEAT_MS, beat);
  return async () => {
    await task.stop();
    await workers.leave(self.id);
  };
}
