import type { StudyRequest } from './studies/study-tasks.ts';

/** For a run, a solver answers each request with one `Batch`, so it is never further ahead than its reader allows. */
export type SolverRequest = { type: 'start'; source: string } | { type: 'continue' } | StudyRequest;
