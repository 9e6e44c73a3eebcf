import { faultMessage } from '../../../libs/audit/fault.ts';
import type { Provenance, ReviewEntry } from '../../../libs/reports/subject.ts';
import type { AuditEntry, RunAudit } from '../audit/audit.dto.ts';
import type { RunSummary } from '../runs/runs.dto.ts';

function reviewsIn({ record, hash }: AuditEntry): ReviewEntry[] {
  const place = { at: record.time, number: record.seq, hash };
  if (record.type === 'superseded') return [{ ...place, action: record.type, byRevision: record.byRevision }];
  return 'subject' in record ? [{ ...place, action: record.type, by: record.author.name, reason: record.reason }] : [];
}

export function provenanceOf(project: string, run: RunSummary, audit: RunAudit): Provenance {
  const { state, fault, outdated, entries, fingerprint } = audit;
  const own = entries.at(0);
  return {
    runId: run.id,
    project,
    revision: run.revision,
    outdated,
    author: run.author.name,
    reusedFrom: run.reusedFrom,
    record:
      own?.record.type === 'run'
        ? { number: own.record.seq, hash: own.hash, resultHash: own.record.outcomeHash, fingerprint }
        : null,
    doubt: fault ? faultMessage(fault) : null,
    approved: state === 'approved',
    reviews: entries.flatMap(reviewsIn),
  };
}
