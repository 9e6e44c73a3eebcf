import { ConflictException, Inject, Injectable } from '@nestjs/common';
import { SOLVER_VERSION } from '../../../libs/analyses/index.ts';
import { Store } from '../../../libs/store/store.ts';
import type { RunSubject, Submission } from '../../../libs/store/submissions.repository.ts';
import { apiMessage } from '../http/problem.messages.ts';
import { ModelsService } from '../models/models.service.ts';
import { type Caller, explainingReuse } from './caller.ts';
import { DispatchService } from './dispatch.service.ts';
import type { OrderQuery } from './runs.params.ts';
import { RunsService } from './runs.service.ts';

@Injectable()
export class SubmissionsService {
  constructor(
    @Inject(Store) private readonly store: Store,
    @Inject(DispatchService) private readonly dispatch: DispatchService,
    @Inject(ModelsService) private readonly models: ModelsService,
    @Inject(RunsService) private readonly runs: RunsService,
  ) {}

  submit(caller: Caller, subject: RunSubject, { priority, tag, reuse }: OrderQuery): Promise<Submission> {
    const tags = [...new Set(tag)];
    return this.place(caller, subject, { priority, tags, reuse }, [subject, priority, tags, reuse]);
  }

  async runRevision(caller: Caller, modelId: string, number: number, order: OrderQuery): Promise<Submission> {
    return this.submit(caller, { revisionId: (await this.models.revision(modelId, number)).id }, order);
  }

  /** A new run, so that the record of the old one stands. */
  async retry(caller: Caller, runId: string): Promise<Submission> {
    const { id, modelId, revision, priority, tags, finishedAt } = await this.runs.summary(runId);
    if (finishedAt === null) throw new ConflictException(apiMessage('run-not-ended'));
    const subject = { revisionId: (await this.models.revision(modelId, revision)).id };
    return this.place(caller, subject, { priority, tags, reuse: false, retryOfId: id }, ['retry', id]);
  }

  private async place(
    { actor, projectId, key }: Caller,
    subject: RunSubject,
    { reuse, ...order }: Pick<OrderQuery, 'priority' | 'reuse'> & { tags: string[]; retryOfId?: string },
    request: unknown[],
  ): Promise<Submission> {
    const submitting = this.store.submissions.submit(subject, {
      ...order,
      projectId,
      authorId: actor.id,
      reuseVersion: reuse ? SOLVER_VERSION : undefined,
      idempotency: key === undefined ? undefined : { key, request: JSON.stringify(request) },
    });
    const submission = await explainingReuse(this.models.explainingConflict(actor, submitting));
    this.dispatch.relayNow();
    return submission;
  }
}
