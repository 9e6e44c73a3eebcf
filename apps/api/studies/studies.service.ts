import { Inject, Injectable } from '@nestjs/common';
import { SOLVER_VERSION } from '../../../libs/analyses/index.ts';
import { lastPart } from '../../../libs/importing/file-names.ts';
import { Store } from '../../../libs/store/store.ts';
import type { StoredModel } from '../../../libs/studies/definition/schema.ts';
import { estimateOf } from '../../../libs/studies/trial.ts';
import type { Upload } from '../http/upload.ts';
import { ModelReader } from '../models/model-reader.service.ts';
import { type Caller, explainingReuse } from '../runs/caller.ts';
import { DispatchService } from '../runs/dispatch.service.ts';
import type { CheckedStudy, StudyDetail, StudyEstimate, StudyPage } from './studies.dto.ts';
import type { StudiesQuery } from './studies.params.ts';

@Injectable()
export class StudiesService {
  constructor(
    @Inject(Store) private readonly store: Store,
    @Inject(ModelReader) private readonly reader: ModelReader,
    @Inject(DispatchService) private readonly dispatch: DispatchService,
  ) {}

  async check(caller: Caller, upload: Upload): Promise<CheckedStudy> {
    return (await this.read(caller, upload)).checked;
  }

  async estimate(caller: Caller, upload: Upload): Promise<StudyEstimate> {
    const { checked, trial } = await this.read(caller, upload, true);
    return estimateOf(checked, trial!, await this.threadsOf(SOLVER_VERSION));
  }

  async start(caller: Caller, upload: Upload): Promise<{ study: StudyDetail; replayed: boolean }> {
    const { draft } = await this.read(caller, upload);
    const { projectId, actor, key } = caller;
    const order = { projectId, authorId: actor.id, solverVersion: SOLVER_VERSION, idempotencyKey: key };
    const { id, replayed } = await explainingReuse(this.store.studies.create(draft, order));
    this.dispatch.dispatchStudiesNow();
    return { study: await this.detail(id), replayed };
  }

  async list(projectId: string, { limit, cursor }: StudiesQuery): Promise<StudyPage> {
    const { items, next } = await this.store.studies.list(projectId, limit, cursor ? BigInt(cursor) : undefined);
    return { items, nextCursor: next?.toString() ?? null };
  }

  async detail(id: string): Promise<StudyDetail> {
    const study = await this.store.studies.get(id);
    return { ...study, threads: await this.threadsOf(study.solverVersion) };
  }

  private async threadsOf(solverVersion: string): Promise<number> {
    return (await this.store.workers.readyThreads()).get(solverVersion) ?? 0;
  }

  private async read({ actor, projectId }: Caller, { source, files }: Upload, withTrial = false) {
    const { modelFile, storedModel, tableFile } = await this.reader.run(actor, 'referencesOf', source);
    const stored = storedModel && (await this.revisionIn(projectId, storedModel));
    const file = (name?: string) => (name === undefined ? undefined : files.get(lastPart(name)));
    const attachments = { model: stored?.source ?? file(modelFile), table: file(tableFile), files };
    const { draft, model, limit, trial } = await this.reader.run(actor, 'checkStudy', source, attachments, withTrial);
    const { name, outline, warnings } = draft;
    return {
      checked: { name, size: limit, outline, warnings },
      draft: { ...draft, model: stored ? { revisionId: stored.id } : model },
      trial,
    };
  }

  /** A model of another project looks like one that does not exist. */
  private async revisionIn(projectId: string, { id, revision }: StoredModel) {
    const isOurs = (await this.store.models.projectOf(id)) === projectId;
    return isOurs ? this.store.models.revision(id, revision) : null;
  }
}
