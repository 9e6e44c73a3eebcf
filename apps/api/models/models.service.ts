import { BadRequestException, Inject, Injectable, NotFoundException } from '@nestjs/common';
import type { FieldChange } from '../../../libs/model/difference.ts';
import { type ModelFile, RevisionConflict, type RevisionPlace } from '../../../libs/store/revisions.ts';
import { Store } from '../../../libs/store/store.ts';
import type { Actor } from '../access/access.decorators.ts';
import { apiMessage } from '../http/problem.messages.ts';
import { EditConflictException } from './conflict.exception.ts';
import { ModelReader } from './model-reader.service.ts';
import type { Model, ModelPage, Revision, RevisionDetail, RevisionPage } from './models.dto.ts';
import type { ModelsQuery, RevisionsQuery } from './models.params.ts';

@Injectable()
export class ModelsService {
  constructor(
    @Inject(Store) private readonly store: Store,
    @Inject(ModelReader) private readonly reader: ModelReader,
  ) {}

  save(actor: Actor, place: RevisionPlace, file: ModelFile, message?: string): Promise<Revision> {
    return this.explainingConflict(actor, this.store.models.save(place, file, actor.id, message));
  }

  /** Answers a conflict with what was changed meanwhile, and by whom. */
  async explainingConflict<T>(actor: Actor, saving: Promise<T>): Promise<T> {
    try {
      return await saving;
    } catch (fault) {
      if (!(fault instanceof RevisionConflict)) throw fault;
      const { modelId, base } = fault;
      const head = await this.revision(modelId, (await this.find(modelId)).head.number);
      const start = await this.store.models.revision(modelId, base);
      if (!start) throw new BadRequestException(apiMessage('no-base', { base }));
      const changes = await this.reader.run(actor, 'changesBetween', start.source, head.source);
      throw new EditConflictException({ base, head, changes });
    }
  }

  async list(projectId: string, { q = '', limit, cursor }: ModelsQuery): Promise<ModelPage> {
    const [time, id] = cursor?.split('_') ?? [];
    const after = cursor === undefined ? undefined : { updatedAt: new Date(Number(time)), id };
    const { items, next } = await this.store.models.list(projectId, q, limit, after);
    return { items, nextCursor: next && `${next.updatedAt.getTime()}_${next.id}` };
  }

  async find(id: string): Promise<Model> {
    const model = await this.store.models.find(id);
    if (!model) throw new NotFoundException(apiMessage('not-found', { noun: 'model' }));
    return model;
  }

  async revisions(modelId: string, { limit, cursor }: RevisionsQuery): Promise<RevisionPage> {
    const items = await this.store.models.revisions(modelId, limit, cursor);
    const last = items.at(-1)?.number ?? 1;
    return { items, nextCursor: last > 1 ? String(last) : null };
  }

  async revision(modelId: string, number: number): Promise<RevisionDetail> {
    const revision = await this.store.models.revision(modelId, number);
    if (!revision) throw new NotFoundException(apiMessage('no-revision', { number }));
    return revision;
  }

  async changes(actor: Actor, modelId: string, number: number, since = number - 1): Promise<FieldChange[]> {
    const { source } = await this.revision(modelId, number);
    const before = since === 0 ? source : (await this.revision(modelId, since)).source;
    return this.reader.run(actor, 'changesBetween', before, source);
  }
}
