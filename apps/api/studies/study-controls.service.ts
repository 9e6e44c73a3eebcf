import { ConflictException, Inject, Injectable } from '@nestjs/common';
import { SOLVER_VERSION } from '../../../libs/analyses/index.ts';
import { otherSolver } from '../../../libs/queue/study-dispatcher.ts';
import { Store } from '../../../libs/store/store.ts';
import type { ControlRefusal } from '../../../libs/store/studies/controls.repository.ts';
import type { Extension } from '../../../libs/studies/definition/schema.ts';
import type { Actor } from '../access/access.decorators.ts';
import { apiMessage } from '../http/problem.messages.ts';
import { ModelReader } from '../models/model-reader.service.ts';
import { DispatchService } from '../runs/dispatch.service.ts';
import type { StudyDetail } from './studies.dto.ts';
import { StudiesService } from './studies.service.ts';

@Injectable()
export class StudyControlsService {
  constructor(
    @Inject(Store) private readonly store: Store,
    @Inject(StudiesService) private readonly studies: StudiesService,
    @Inject(ModelReader) private readonly reader: ModelReader,
    @Inject(DispatchService) private readonly dispatch: DispatchService,
  ) {}

  async pause(id: string): Promise<StudyDetail> {
    return this.conclude(id, await this.store.studyControls.pause(id));
  }

  async cancel(id: string): Promise<StudyDetail> {
    return this.conclude(id, await this.store.studyControls.stop(id, 'cancelled'));
  }

  async resume(id: string): Promise<StudyDetail> {
    await this.requireSolver(id);
    return this.conclude(id, await this.store.studyControls.resume(id));
  }

  async retry(id: string): Promise<StudyDetail> {
    await this.requireSolver(id);
    return this.conclude(id, await this.store.studyControls.retry(id));
  }

  async extend(actor: Actor, id: string, extension: Extension): Promise<StudyDetail> {
    await this.requireSolver(id);
    const { definition, course } = await this.store.studies.definition(id);
    const extended = await this.reader.run(actor, 'extendStudy', definition, course, extension);
    return this.conclude(id, await this.store.studyControls.extend(id, extended, course));
  }

  private async requireSolver(id: string): Promise<void> {
    const { solverVersion, threads } = await this.studies.detail(id);
    if (solverVersion === SOLVER_VERSION || threads > 0) return;
    throw new ConflictException(otherSolver(solverVersion, SOLVER_VERSION));
  }

  private conclude(id: string, refusal: ControlRefusal | undefined): Promise<StudyDetail> {
    if (refusal) throw new ConflictException(apiMessage(`study-${refusal}`));
    this.dispatch.dispatchStudiesNow();
    return this.studies.detail(id);
  }
}
