import type { JobLimits } from './solver-pool.ts';

export const WORKER_SETTINGS = Symbol('worker settings');

export interface WorkerSettings {
  /** Jobs solved at once, and the cores that fewer jobs share. */
  threads: number;
  /** How long a worker may be silent before its runs are taken from it. */
  leaseSeconds: number;
  /** How long runs in hand may go on once the worker is told to stop. */
  graceSeconds: number;
  jobLimits: JobLimits;
  /** The built form of solver-entry.ts. */
  solverScript: string;
  version: string;
}
