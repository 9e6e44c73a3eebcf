import type { Message } from '../model/message.ts';
import type { Result, Step } from '../model/result.ts';

export type StepSummary = Omit<Step, 'fields'>;

/** `number` and `hash` are those of its record in the audit log. */
export type ReviewEntry = { at: string; number: number; hash: string } & (
  | { action: 'submitted' | 'approved' | 'rejected'; by: string; reason: string }
  | { action: 'superseded'; byRevision: number }
);

/** What a server knows of a run beside its result. */
export interface Provenance {
  runId: string;
  project: string;
  revision: number;
  /** The model has a newer revision. */
  outdated: boolean;
  author: string;
  reusedFrom: string | null;
  record: { number: number; hash: string; resultHash: string; fingerprint: string } | null;
  /** Why the audit log cannot vouch for the run, if it is broken or the stored run is not the recorded one. */
  doubt: Message | null;
  /** An approval stands. Nothing in `reviews` can say so in its place. */
  approved: boolean;
  /** Oldest first. */
  reviews: ReviewEntry[];
}

/** A run that has a result, as plain data that can be sent to a thread. */
export interface Subject {
  result: Omit<Result, 'steps' | 'version'>;
  steps: StepSummary[];
  /** The steps that `statesOf` names, with their fields. Tables need none. */
  drawn: Step[];
  source: string;
  modelHash: string;
  solvedAt: string;
  writtenAt: string;
  /** Null for a run made without a server. */
  provenance: Provenance | null;
}
