import { createHash } from 'node:crypto';
import { ModelDocument } from '../model/document.ts';
import type { AuditRepository } from './audit/audit.repository.ts';
import { fingerprintOf } from './fingerprint.ts';
import type { Prisma } from './generated/client.ts';
import { takeTurn } from './take-turn.ts';

/** A model that has been checked. */
export interface ModelFile {
  kind: string;
  name: string;
  source: string;
  /** Spares parsing the text again. */
  fingerprint?: string;
}

export interface RevisionDraft extends ModelFile {
  authorId: string;
  message: string;
  hash: string;
  fingerprint: string;
}

/** Where a revision goes: on top of the revision `base` of a model, or into a new model of a project. */
export type RevisionPlace = { modelId: string; base: number } | { projectId: string };

/** Someone else has added a revision since the one that an edit began from. */
export class RevisionConflict extends Error {
  constructor(
    readonly modelId: string,
    readonly base: number,
  ) {
    super(`Revision ${base} is not the latest of the model.`);
  }
}

export const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');

/** May parse the text, so call it before a transaction begins. */
export function draftRevision(file: ModelFile, authorId: string, message = ''): RevisionDraft {
  const { kind, name, source, fingerprint = fingerprintOf(new ModelDocument(source).data) } = file;
  return { kind, name, source, authorId, message, hash: sha256(source), fingerprint };
}

/** Holds the model's row to the end of the transaction, so that its head stays as it is read here. */
async function lockHead(tx: Prisma.TransactionClient, modelId: string) {
  const [{ head }] = await tx.$queryRaw<{ head: number }[]>`
    SELECT head FROM model WHERE id = ${modelId}::uuid FOR NO KEY UPDATE`;
  return tx.modelRevision.findUniqueOrThrow({
    where: { modelId_number: { modelId, number: head } },
    omit: { source: true },
  });
}

/** Every revision is added here. A text that the head has already adds none, so a request may be repeated. */
export async function addRevision(
  tx: Prisma.TransactionClient,
  place: RevisionPlace,
  draft: RevisionDraft,
  audit: AuditRepository,
) {
  if ('modelId' in place) {
    const head = await lockHead(tx, place.modelId);
    if (head.hash === draft.hash) return head;
    if (head.number !== place.base) throw new RevisionConflict(place.modelId, place.base);
  }
  const { name, kind } = draft;
  const createdAt = new Date();
  const model =
    'modelId' in place
      ? await tx.model.update({
          where: { id: place.modelId },
          data: { name, kind, head: place.base + 1, updatedAt: createdAt },
        })
      : await tx.model.create({
          data: { projectId: place.projectId, name, kind, head: 1, createdAt, updatedAt: createdAt },
        });
  const revision = await tx.modelRevision.create({
    data: { ...draft, modelId: model.id, number: model.head, createdAt },
    omit: { source: true },
  });
  await audit.recordRevision(tx, model.projectId, revision);
  return revision;
}

export const revisionKey = { id: true, name: true, fingerprint: true } as const;
export type RevisionKey = Prisma.ModelRevisionGetPayload<{ select: typeof revisionKey }>;

/**
 * A text that the project has already is run as that revision. Any other continues the model of its name and kind
 * that its author was the last to change, or else starts a model: it never displaces another person's work.
 */
export async function placeBareFile(
  tx: Prisma.TransactionClient,
  projectId: string,
  draft: RevisionDraft,
  audit: AuditRepository,
): Promise<RevisionKey> {
  const { name, kind, hash, fingerprint, authorId } = draft;
  await takeTurn(tx, 'model', projectId, name);
  const known = await tx.modelRevision.findFirst({
    where: { fingerprint, hash, model: { projectId } },
    orderBy: { createdAt: 'desc' },
    select: revisionKey,
  });
  if (known) return known;
  const [own] = await tx.$queryRaw<({ id: string } | undefined)[]>`
    SELECT m.id FROM model m JOIN model_revision r ON r.model_id = m.id AND r.number = m.head
    WHERE m.project_id = ${projectId}::uuid AND m.name = ${name} AND m.kind = ${kind}
      AND r.author_id = ${authorId}
    ORDER BY m.updated_at DESC LIMIT 1`;
  const head = own && (await lockHead(tx, own.id));
  const place = head?.authorId === authorId ? { modelId: head.modelId, base: head.number } : { projectId };
  return addRevision(tx, place, draft, audit);
}
