import { defineMessages } from '../model/message.ts';
import type { AuditRecord, RecordOf } from './record.ts';

export const REVIEW_STATES = ['recorded', 'submitted', 'approved', 'rejected', 'superseded'] as const;
export type ReviewState = (typeof REVIEW_STATES)[number];
export type ReviewStep = 'submitted' | 'approved' | 'rejected';

export const REFUSALS = {
  'not-recorded': 'The run has no record in the audit log.',
  'not-converged': 'A run that did not converge cannot be submitted or approved.',
  outdated: 'The model has a newer revision than this run’s.',
  'already-submitted': 'The check has already been submitted.',
  'already-decided': 'The check has already been decided.',
  'not-submitted': 'The check has not been submitted.',
  'own-work': 'Another person must decide: not the submitter, nor the author of the run or of its revision.',
} as const;
export type Refusal = keyof typeof REFUSALS;
export const refusalMessage = defineMessages('approval', REFUSALS);

interface RevisionEntry {
  seq: number;
  inputHash: string;
  author?: string;
}

export interface RunEntry {
  hash: string;
  model: string;
  revision: number;
  outcomeHash: string;
  converged: boolean;
  state: ReviewState;
  /** Its own record, then those of its review. */
  seqs: number[];
  /** Those who may not decide. */
  involved: string[];
}

interface ModelEntry {
  latest: number;
  revisions: Map<number, RevisionEntry>;
  /** Its runs that are submitted or approved. */
  standing: Set<RunEntry>;
  seqs: number[];
}

/** What the records of one log add up to, and the rules for the next. It keeps places in the log, and no texts. */
export class Ledger {
  readonly models = new Map<string, ModelEntry>();
  readonly runs = new Map<string, RunEntry>();
  /** In the order of submission. */
  readonly awaiting = new Set<RunEntry>();

  revisionOf({ model, revision }: { model: string; revision: number }): RevisionEntry | undefined {
    return this.models.get(model)?.revisions.get(revision);
  }

  isOutdated({ model, revision }: RunEntry): boolean {
    return (this.models.get(model)?.latest ?? revision) > revision;
  }

  /** Why this person may not take this step now; undefined if they may. Roles are the API's business. */
  refusal(step: ReviewStep, runId: string, person: string): Refusal | undefined {
    const run = this.runs.get(runId);
    if (!run) return 'not-recorded';
    if (!run.converged) return 'not-converged';
    if (this.isOutdated(run)) return 'outdated';
    if (run.state === 'approved') return 'already-decided';
    if (step === 'submitted') return run.state === 'submitted' ? 'already-submitted' : undefined;
    if (run.state !== 'submitted') return run.state === 'rejected' ? 'already-decided' : 'not-submitted';
    return run.involved.includes(person) ? 'own-work' : undefined;
  }

  allows(record: AuditRecord): boolean {
    switch (record.type) {
      case 'revision':
        return record.revision > (this.models.get(record.model)?.latest ?? 0);
      case 'run':
        return this.allowsRun(record);
      case 'resumed':
        return true;
      default: {
        const run = this.runs.get(record.run);
        if (run?.hash !== record.subject || run.model !== record.model || run.revision !== record.revision)
          return false;
        if (record.type === 'superseded') return run.state === 'superseded';
        return this.refusal(record.type, record.run, record.author.id) === undefined;
      }
    }
  }

  /** Takes a record that it `allows`. */
  add(record: AuditRecord, hash: string): void {
    if (record.type === 'resumed') return;
    const model: ModelEntry = this.models.get(record.model) ?? {
      latest: 0,
      revisions: new Map(),
      standing: new Set(),
      seqs: [],
    };
    this.models.set(record.model, model);
    model.seqs.push(record.seq);
    if (record.type === 'revision') {
      model.latest = record.revision;
      model.revisions.set(record.revision, { seq: record.seq, inputHash: record.inputHash, author: record.author?.id });
      for (const run of model.standing) this.move(model, run, 'superseded');
    } else if (record.type === 'run') {
      this.runs.set(record.run, {
        hash,
        model: record.model,
        revision: record.revision,
        outcomeHash: record.outcomeHash,
        converged: record.status === 'completed',
        state: 'recorded',
        seqs: [record.seq],
        involved: [record.author?.id, this.revisionOf(record)?.author].filter((id) => id !== undefined),
      });
    } else {
      const run = this.runs.get(record.run)!;
      run.seqs.push(record.seq);
      if (record.type === 'submitted') run.involved.push(record.author.id);
      this.move(model, run, record.type);
    }
  }

  private allowsRun(record: RecordOf<'run'>): boolean {
    if (this.runs.has(record.run) || this.revisionOf(record)?.inputHash !== record.inputHash) return false;
    return record.reusedFrom === null || this.runs.get(record.reusedFrom)?.outcomeHash === record.outcomeHash;
  }

  private move(model: ModelEntry, run: RunEntry, state: ReviewState): void {
    run.state = state;
    if (state === 'submitted') this.awaiting.add(run);
    else this.awaiting.delete(run);
    if (state === 'submitted' || state === 'approved') model.standing.add(run);
    else model.standing.delete(run);
  }
}
