import type { Block, Row } from '../../studies/rows.ts';
import type { PrismaClient } from '../generated/client.ts';
import { unpackRows } from './row-packing.ts';

/** A chunk is a few kilobytes, and a few megabytes at most. */
export const CHUNKS_PER_PAGE = 64;

export interface PackedBlock {
  first: number;
  revision: number;
  rows: Uint8Array;
}

export class StudyRowsRepository {
  constructor(private readonly prisma: PrismaClient) {}

  /** A page of what was stored between two revisions. They rise in the order of commit, so a reader misses nothing. */
  between(studyId: string, after: number, upTo: number): Promise<PackedBlock[]> {
    return this.prisma.$queryRaw<PackedBlock[]>`
      SELECT first, revision, rows FROM study_chunk
      WHERE study_id = ${studyId}::uuid AND revision > ${after} AND revision <= ${upTo} ORDER BY revision LIMIT ${CHUNKS_PER_PAGE}`;
  }

  /** In the order of the variants, with gaps where a study has not ended. */
  async *blocks(studyId: string): AsyncGenerator<Block> {
    for (let after = -1; ;) {
      const page = await this.prisma.$queryRaw<Omit<PackedBlock, 'revision'>[]>`
        SELECT first, rows FROM study_chunk WHERE study_id = ${studyId}::uuid AND first > ${after} AND rows IS NOT NULL
        ORDER BY first LIMIT ${CHUNKS_PER_PAGE}`;
      if (page.length === 0) return;
      for (const { first, rows } of page) yield { first, rows: unpackRows(rows) };
      after = page[page.length - 1].first;
    }
  }

  async row(studyId: string, index: number): Promise<Row | undefined> {
    const chunk = await this.prisma.studyChunk.findFirst({
      where: { studyId, first: { lte: index } },
      orderBy: { first: 'desc' },
      select: { first: true, rows: true },
    });
    return chunk?.rows ? unpackRows(chunk.rows).at(index - chunk.first) : undefined;
  }
}
