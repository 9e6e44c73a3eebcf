import { ConflictException, Inject, Injectable, NotFoundException } from '@nestjs/common';
import type { Result, Step } from '../../../libs/model/result.ts';
import { type StoredStep, unpackStep } from '../../../libs/store/packed-step.ts';
import { Store } from '../../../libs/store/store.ts';
import type { Actor } from '../access/access.decorators.ts';
import { AccessService } from '../access/access.service.ts';
import { apiMessage } from '../http/problem.messages.ts';
import { DispatchService } from './dispatch.service.ts';
import { type RunDetail, type RunPage, type RunSummary, runSummarySchema, type StepSummary } from './runs.dto.ts';
import { type DetailQuery, type ListQuery, MAX_TAGS, type RunChange } from './runs.params.ts';

const DAY_MS = 86_400_000;

/** An id that is no UUID names no run; the database would take it for an error. */
async function lookUp<T>(id: string, find: (id: string) => Promise<T | null>): Promise<T> {
  const found = runSummarySchema.shape.id.safeParse(id).success ? await find(id) : null;
  if (found === null) throw new NotFoundException(apiMessage('not-found', { noun: 'run' }));
  return found;
}

async function* resultText(head: Omit<Result, 'steps'>, steps: AsyncIterable<Step>): AsyncGenerator<string> {
  yield `${JSON.stringify(head).slice(0, -1)},"steps":[`;
  let separator = '';
  for await (const step of steps) {
    yield separator + JSON.stringify(step);
    separator = ',';
  }
  yield ']}';
}

@Injectable()
export class RunsService {
  constructor(
    @Inject(Store) private readonly store: Store,
    @Inject(AccessService) private readonly access: AccessService,
    @Inject(DispatchService) private readonly dispatch: DispatchService,
  ) {}

  async list(actor: Actor, query: ListQuery): Promise<RunPage> {
    const { project, q, status, verdict, kind, author, model, tag, from, to, limit, cursor } = query;
    const projectIds =
      project === undefined
        ? await this.access.readableProjects(actor)
        : [(await this.access.require(actor, 'read', 'projectId', project)).id];
    const filter = {
      projectIds,
      search: q,
      status,
      verdict,
      kind,
      authorId: author === 'me' ? actor.id : author,
      modelId: model,
      tags: tag,
      from: from === undefined ? undefined : new Date(from),
      until: to === undefined ? undefined : new Date(Date.parse(to) + (to.includes('T') ? 0 : DAY_MS)),
    };
    const after = cursor === undefined ? undefined : BigInt(cursor);
    const { items, next } = await this.store.search.list(filter, limit, after);
    return { items, nextCursor: next?.toString() ?? null };
  }

  tags(projectId: string): Promise<string[]> {
    return this.store.search.tags(projectId);
  }

  async change(id: string, change: RunChange): Promise<RunSummary> {
    const refusal = await this.store.runs.change(id, change, MAX_TAGS);
    if (refusal === 'not-queued') throw new ConflictException(apiMessage('not-queued'));
    if (refusal === 'too-many-tags') throw new ConflictException(apiMessage('too-many-tags', { limit: MAX_TAGS }));
    if (change.priority) this.dispatch.relayNow();
    return this.summary(id);
  }

  summary(id: string): Promise<RunSummary> {
    return lookUp(id, () => this.store.runs.find(id));
  }

  async detail(id: string, omit?: DetailQuery['omit']): Promise<RunDetail> {
    const { run, ...contents } = await this.contents(id, omit);
    return { ...run, ...contents };
  }

  async steps(id: string, from: number): Promise<StepSummary[]> {
    await this.summary(id);
    return this.store.results.stepSummaries(id, from);
  }

  async step(id: string, index: number): Promise<Step> {
    return unpackStep(await this.packedStep(id, index));
  }

  async packedStep(id: string, index: number): Promise<StoredStep> {
    await this.summary(id);
    const step = await this.store.results.packedStep(id, index);
    if (!step) throw new NotFoundException(apiMessage('no-step', { index }));
    return step;
  }

  /** The JSON text of the whole result, in pieces. */
  async result(id: string): Promise<AsyncIterable<string>> {
    const { run, resultVersion: version, solverVersion, layout, events, outcome } = await this.contents(id);
    if (!outcome || !layout || version === null || solverVersion === null) {
      throw new ConflictException(apiMessage('no-result', { status: run.status }));
    }
    const head = { version, solverVersion, kind: run.kind, name: run.name, ...outcome, events, layout };
    return resultText(head, this.store.results.steps(id));
  }

  async cancel(id: string): Promise<RunSummary> {
    const run = await lookUp(id, () => this.store.runs.cancel(id).then(() => this.store.runs.find(id)));
    if (run.status !== 'cancelled') throw new ConflictException(apiMessage('run-ended', { status: run.status }));
    return run;
  }

  private contents(id: string, omit?: DetailQuery['omit']) {
    return lookUp(id, () => this.store.results.contents(id, omit));
  }
}
