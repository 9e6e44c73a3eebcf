import { ConflictException, ForbiddenException, Inject, Injectable } from '@nestjs/common';
import { faultMessage } from '../../../libs/audit/fault.ts';
import { refusalMessage, type ReviewStep } from '../../../libs/audit/ledger.ts';
import type { ProjectLog } from '../../../libs/audit/project-log.ts';
import { allows } from '../../../libs/model/roles.ts';
import { Store } from '../../../libs/store/store.ts';
import type { Actor } from '../../../libs/store/team/actor.ts';
import type { ProjectRecord } from '../../../libs/store/team/projects.repository.ts';
import { apiMessage } from '../http/problem.messages.ts';
import type { Decision, ReviewQueue, RunReview } from './audit.dto.ts';
import { HistoryService } from './history.service.ts';
import { LogsService } from './logs.service.ts';

const MAX_QUEUE = 200;
const MAX_TRIES = 50;

function refusalOf(log: ProjectLog, { role }: ProjectRecord, step: ReviewStep, runId: string, actor: Actor) {
  const byRules = log.chain.ledger.refusal(step, runId, actor.id);
  if (byRules && byRules !== 'own-work') return byRules;
  return allows(role, step === 'submitted' ? 'check.submit' : 'check.review') ? (byRules ?? null) : 'role';
}

@Injectable()
export class ReviewsService {
  constructor(
    @Inject(Store) private readonly store: Store,
    @Inject(LogsService) private readonly logs: LogsService,
    @Inject(HistoryService) private readonly history: HistoryService,
  ) {}

  async ofRun(project: ProjectRecord, runId: string, actor: Actor): Promise<RunReview> {
    const audit = await this.history.ofRun(project.id, runId);
    const log = await this.logs.current(project.id);
    const refusal = (step: ReviewStep) =>
      audit.fault ? 'in-doubt' : refusalOf(log, project, step, runId.toLowerCase(), actor);
    return { ...audit, refusals: { submit: refusal('submitted'), decide: refusal('approved') } };
  }

  /** The rules are applied to the verified log, and the record is written only if the model's part of it is still so. */
  async take(step: ReviewStep, project: ProjectRecord, id: string, actor: Actor, said: Decision): Promise<RunReview> {
    const run = id.toLowerCase();
    const author = { id: actor.id, name: actor.name, email: actor.email };
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const { fault } = await this.history.ofRun(project.id, run);
      const log = await this.logs.current(project.id);
      const doubt = fault ?? log.fault;
      if (doubt) throw new ConflictException(apiMessage('in-doubt', { cause: faultMessage(doubt) }));
      const { ledger, length } = log.chain;
      const refusal = ledger.refusal(step, run, actor.id);
      if (refusal) throw new (refusal === 'own-work' ? ForbiddenException : ConflictException)(refusalMessage(refusal));
      const { hash, model, revision } = ledger.runs.get(run)!;
      if ((said.subject ?? hash) !== hash) throw new ConflictException(apiMessage('other-hash'));
      const draft = { type: step, run, model, revision, subject: hash, author, reason: said.reason };
      // Reading it back also signs the head, so a step that has been answered cannot be cut off unseen.
      if (await this.store.audit.append(project.id, draft, length)) return this.ofRun(project, run, actor);
    }
    throw new ConflictException(apiMessage('history-changing'));
  }

  async queue(actor: Actor): Promise<ReviewQueue> {
    const queue: ReviewQueue = { items: [], total: 0, broken: [] };
    for (const project of await this.store.projects.visibleTo(actor)) {
      const log = await this.logs.current(project.id);
      const items = await this.awaiting(log, project, actor);
      if (log.fault) {
        queue.broken.push({ id: project.id, name: project.name });
      } else {
        queue.items.push(...items);
        queue.total += log.chain.ledger.awaiting.size;
      }
    }
    queue.items.sort((a, b) => a.submittedAt.localeCompare(b.submittedAt));
    return queue;
  }

  private async awaiting(log: ProjectLog, project: ProjectRecord, actor: Actor): Promise<ReviewQueue['items']> {
    const { ledger } = log.chain;
    const places = [...ledger.awaiting]
      .slice(0, MAX_QUEUE)
      .map((run) => [ledger.revisionOf(run)!.seq, run.seqs[0], run.seqs.at(-1)!]);
    const records = new Map((await log.read(places.flat())).map(({ record }) => [record.seq, record]));
    return places.flatMap((seqs) => {
      const [revision, run, submission] = seqs.map((seq) => records.get(seq));
      if (revision?.type !== 'revision' || run?.type !== 'run' || submission?.type !== 'submitted') return [];
      return {
        project: { id: project.id, name: project.name },
        run: run.run,
        model: run.model,
        name: revision.name,
        revision: run.revision,
        verdict: run.verdict,
        utilisation: run.utilisation,
        submitter: submission.author,
        submittedAt: submission.time,
        reason: submission.reason,
        refusal: refusalOf(log, project, 'approved', run.run, actor),
      };
    });
  }
}
