import type { Message } from '../../model/message.ts';
import type { Extension } from '../../studies/definition/schema.ts';
import type { StudyDefinition } from '../../studies/definition/study-file.ts';
import type { Outline } from '../../studies/outline.ts';
import type { Course } from '../../studies/plans/plan.ts';
import { STATES } from '../../studies/rows.ts';
import type { AuditRepository } from '../audit/audit.repository.ts';
import type { PrismaClient } from '../generated/client.ts';
import { draftRevision, type ModelFile, placeBareFile, sha256 } from '../revisions.ts';
import { KeyReused } from '../submissions.repository.ts';
import { takeTurn } from '../take-turn.ts';
import { STUDY_FORMAT_VERSION } from './row-packing.ts';
import * as record from './study-record.ts';

/** A study that has been checked. */
export interface StudyDraft {
  name: string;
  source: string;
  /** A file becomes a revision, as it would by a run. */
  model: ModelFile | { revisionId: string } | null;
  table: StudyDefinition['table'];
  outline: Outline;
  warnings: Message[];
  size: number;
  choosing: boolean;
}

export interface StudyOrder {
  projectId: string;
  authorId: string;
  solverVersion: string;
  idempotencyKey?: string;
}

export class StudiesRepository {
  constructor(
    private readonly prisma: PrismaClient,
    private readonly audit: AuditRepository,
  ) {}

  /** The dispatcher cuts its first chunks. Throws `KeyReused`. */
  create(draft: StudyDraft, order: StudyOrder): Promise<{ id: string; replayed: boolean }> {
    const { name, source, model, table, outline, warnings, size, choosing } = draft;
    const { projectId, authorId, idempotencyKey } = order;
    const requestHash = idempotencyKey && sha256(JSON.stringify([projectId, source, model]) + table);
    return this.prisma.$transaction(async (tx) => {
      if (idempotencyKey !== undefined) {
        await takeTurn(tx, 'study key', authorId, idempotencyKey);
        const select = { id: true, requestHash: true };
        const earlier = await tx.study.findFirst({ where: { authorId, idempotencyKey }, select });
        if (earlier && earlier.requestHash !== requestHash) throw new KeyReused();
        if (earlier) return { id: earlier.id, replayed: true };
      }
      const baseId =
        model && 'source' in model
          ? (await placeBareFile(tx, projectId, draftRevision(model, authorId), this.audit)).id
          : model?.revisionId;
      const { id } = await tx.study.create({
        data: {
          ...order,
          ...{ name, source, size, choosing, baseId, requestHash },
          method: outline.method,
          variantTable: table,
          outline: JSON.stringify(outline),
          warnings: JSON.stringify(warnings),
          formatVersion: STUDY_FORMAT_VERSION,
          counts: STATES.map(() => 0),
        },
        select: { id: true },
      });
      return { id, replayed: false };
    });
  }

  async projectOf(id: string): Promise<string | null> {
    return (await this.prisma.study.findUnique({ where: { id }, select: { projectId: true } }))?.projectId ?? null;
  }

  /** Studies are never deleted, so an id that was once found stays good. */
  async get(id: string): Promise<record.StudyRecord> {
    return record.toStudyDetail(
      await this.prisma.study.findUniqueOrThrow({ where: { id }, select: record.detailColumns }),
    );
  }

  /** Newest first. */
  async list(projectId: string, limit: number, before?: bigint) {
    const rows = await this.prisma.study.findMany({
      where: { projectId, serial: { lt: before } },
      orderBy: { serial: 'desc' },
      take: limit + 1,
      select: record.summaryColumns,
    });
    return { items: rows.slice(0, limit).map(record.toStudySummary), next: rows.at(limit) && rows[limit - 1].serial };
  }

  async definition(id: string): Promise<{ definition: StudyDefinition; course: Course }> {
    const { source, base, variantTable, extensions, course } = await this.prisma.study.findUniqueOrThrow({
      where: { id },
      select: { source: true, base: { select: { source: true } }, variantTable: true, extensions: true, course: true },
    });
    const model = base?.source ?? null;
    return {
      definition: { source, model, table: variantTable, extensions: JSON.parse(extensions) as Extension[] },
      course: JSON.parse(course) as Course,
    };
  }
}
