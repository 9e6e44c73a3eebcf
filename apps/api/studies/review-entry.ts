import type { Message } from '../../../libs/model/message.ts';
import { answerRequests } from '../../../libs/sandbox/answer-requests.ts';
import { unpackRows } from '../../../libs/store/studies/row-packing.ts';
import type { PackedBlock } from '../../../libs/store/studies/rows.repository.ts';
import type { StudyRecord } from '../../../libs/store/studies/study-record.ts';
import { review, ViewError } from '../../../libs/studies/review/review.ts';
import { Table } from '../../../libs/studies/review/table.ts';
import type { Review, ReviewQuery } from '../../../libs/studies/review/views.ts';

/** Past this, the studies that were looked at longest ago are forgotten. */
const KEPT_BYTES = 512 * 2 ** 20;
const KEPT_STUDIES = 100;

export interface ReviewerRequest {
  id: string;
  /** Without it, the reply only says how far the study is known here. */
  update?: {
    study: Pick<StudyRecord, 'outline' | 'size' | 'conclusion' | 'revision'>;
    blocks: PackedBlock[];
    query?: ReviewQuery;
  };
}

export interface ReviewerReply {
  revision: number;
  review?: Review;
  refusal?: Message;
}

const studies = new Map<string, { table: Table; revision: number }>();

function makeRoom(): void {
  let bytes = [...studies.values()].reduce((sum, { table }) => sum + table.bytes, 0);
  for (const [id, { table }] of studies) {
    if (bytes <= KEPT_BYTES && studies.size < KEPT_STUDIES) return;
    bytes -= table.bytes;
    studies.delete(id);
  }
}

answerRequests(({ id, update }: ReviewerRequest): ReviewerReply => {
  if (!update) return { revision: studies.get(id)?.revision ?? 0 };
  const { study, blocks, query } = update;
  const held = studies.get(id) ?? { table: new Table(study.outline), revision: 0 };
  studies.delete(id);
  makeRoom();
  studies.set(id, held);
  held.table.outline = study.outline;
  for (const { first, rows, revision } of blocks) {
    held.table.put({ first, rows: unpackRows(rows) });
    held.revision = revision;
  }
  try {
    return { revision: held.revision, review: query && review(held.table, query, study) };
  } catch (fault) {
    if (fault instanceof ViewError) return { revision: held.revision, refusal: fault.detail };
    throw fault;
  }
});
