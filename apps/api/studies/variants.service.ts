import { BadRequestException, ConflictException, Inject, Injectable, NotFoundException } from '@nestjs/common';
import type { Response } from 'express';
import { writeStudy } from '../../../libs/reports/sheets/study-export.ts';
import type { ModelFile } from '../../../libs/store/revisions.ts';
import { Store } from '../../../libs/store/store.ts';
import type { Submission } from '../../../libs/store/submissions.repository.ts';
import { figure, ViewError } from '../../../libs/studies/review/columns.ts';
import { rowFilter } from '../../../libs/studies/review/filter.ts';
import { numbered, type Row } from '../../../libs/studies/rows.ts';
import type { Actor } from '../access/access.decorators.ts';
import { startDownload } from '../exports/download.ts';
import { apiMessage } from '../http/problem.messages.ts';
import { ModelReader } from '../models/model-reader.service.ts';
import type { Caller } from '../runs/caller.ts';
import { SubmissionsService } from '../runs/submissions.service.ts';
import type { VariantDetail } from './studies.dto.ts';
import type { StudyExport, VariantPath } from './studies.params.ts';

/** A model's name may have 200 characters, and a revision's message 500. */
const shortened = (name: string) => name.slice(0, 180).replace(/\p{Cs}$/u, '');

@Injectable()
export class VariantsService {
  constructor(
    @Inject(Store) private readonly store: Store,
    @Inject(ModelReader) private readonly reader: ModelReader,
    @Inject(SubmissionsService) private readonly submissions: SubmissionsService,
  ) {}

  async detail(actor: Actor, path: VariantPath): Promise<VariantDetail> {
    const { state, values, cause = null } = await this.row(path);
    const source = await this.source(actor, path, values);
    return { index: path.index, state, values: values.map(figure), cause, source };
  }

  /** The variant as a model of its own, so that the one that was varied is left as it is. */
  async open(caller: Caller, path: VariantPath): Promise<Submission> {
    const { id, name } = await this.store.studies.get(path.studyId);
    const file = await this.file(caller.actor, path, `${shortened(name)} #${path.index}`);
    const key = caller.key ?? `variant ${id} ${path.index}`;
    return this.submissions.submit({ ...caller, key }, { file }, { priority: 'normal', tag: ['variant'], reuse: true });
  }

  async adopt(caller: Caller, path: VariantPath, base?: number): Promise<Submission> {
    const { id, name, model } = await this.store.studies.get(path.studyId);
    const file = await this.file(caller.actor, path);
    const onto = { modelId: model!.id, base: base ?? model!.revision };
    const message = `Variant ${path.index} of the study “${name}”`;
    const key = caller.key ?? `adoption ${id} ${path.index} ${onto.base}`;
    return this.submissions.submit({ ...caller, key }, { file, message, onto }, { priority: 'normal', reuse: true });
  }

  async export(id: string, { format, filter, lang, units }: StudyExport, response: Response): Promise<void> {
    const { name, outline, status, size } = await this.store.studies.get(id);
    let isWanted: (row: Row) => boolean;
    try {
      isWanted = rowFilter(outline, filter);
    } catch (fault) {
      throw fault instanceof ViewError ? new BadRequestException(fault.detail) : fault;
    }
    const blocks = this.store.studyRows.blocks(id);
    async function* rows() {
      // An extension made meanwhile may have classes that this outline lacks.
      for await (const block of blocks) yield numbered(block).filter(({ index, row }) => index < size && isWanted(row));
    }
    const suffixes = [...(filter ? ['selection'] : []), ...(status === 'completed' ? [] : ['incomplete'])];
    await writeStudy(format, outline, rows(), startDownload(response, { name, suffixes, format }), { lang, units });
  }

  private async row({ studyId, index }: VariantPath): Promise<Row> {
    const row = await this.store.studyRows.row(studyId, index);
    if (!row) throw new NotFoundException(apiMessage('no-row', { index }));
    return row;
  }

  private async source(actor: Actor, { studyId }: VariantPath, values: number[], name?: string) {
    const { definition } = await this.store.studies.definition(studyId);
    return this.reader.run(actor, 'variantSource', definition, values, name);
  }

  private async file(actor: Actor, path: VariantPath, name?: string): Promise<ModelFile> {
    const source = await this.source(actor, path, (await this.row(path)).values, name);
    if (source === null) throw new ConflictException(apiMessage('no-variant-model'));
    return this.reader.run(actor, 'check', source);
  }
}
