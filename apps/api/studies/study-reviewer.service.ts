import {
  BadRequestException,
  HttpException,
  HttpStatus,
  Inject,
  Injectable,
  type OnModuleDestroy,
  ServiceUnavailableException,
} from '@nestjs/common';
import { Sandbox, SandboxFault } from '../../../libs/sandbox/sandbox.ts';
import { Turns } from '../../../libs/sandbox/turns.ts';
import { Store } from '../../../libs/store/store.ts';
import { CHUNKS_PER_PAGE } from '../../../libs/store/studies/rows.repository.ts';
import type { Review, ReviewQuery } from '../../../libs/studies/review/views.ts';
import type { Actor } from '../access/access.decorators.ts';
import { API_SETTINGS, type ApiSettings } from '../api.settings.ts';
import { apiMessage } from '../http/problem.messages.ts';
import type { ReviewerReply, ReviewerRequest } from './review-entry.ts';

const LIMITS = { memoryMiB: 4096, seconds: 60, backlog: 50, idleSeconds: 600 };

/** Keeps the rows of studies by column in a side process, so that a million of them never hold up the API. */
@Injectable()
export class StudyReviewer implements OnModuleDestroy {
  private readonly turns = new Turns(1);
  private reviewer?: Sandbox<ReviewerRequest, ReviewerReply>;
  private readonly idle = setTimeout(() => void this.reviewer?.close(), LIMITS.idleSeconds * 1000).unref();

  constructor(
    @Inject(Store) private readonly store: Store,
    @Inject(API_SETTINGS) private readonly settings: ApiSettings,
  ) {}

  /** Undefined if the caller has gone meanwhile, as a browser does at each move of a brush. */
  async review(actor: Actor, id: string, query: ReviewQuery, isGone: () => boolean): Promise<Review | undefined> {
    if (this.turns.backlogOf(actor.id) >= LIMITS.backlog) {
      throw new HttpException(apiMessage('views-waiting', { count: LIMITS.backlog }), HttpStatus.TOO_MANY_REQUESTS);
    }
    // A large study is read a page to a turn, so that others are answered in between.
    while (!isGone()) {
      const reply = await this.turns.take(actor.id, async () => (isGone() ? undefined : this.catchUp(id, query)));
      if (reply?.refusal !== undefined) throw new BadRequestException(reply.refusal);
      if (reply?.review) return reply.review;
    }
    return undefined;
  }

  async onModuleDestroy(): Promise<void> {
    clearTimeout(this.idle);
    await this.reviewer?.close();
  }

  private async catchUp(id: string, query: ReviewQuery): Promise<ReviewerReply> {
    this.idle.refresh();
    if (!this.reviewer?.isReusable) {
      await this.reviewer?.close();
      this.reviewer = new Sandbox(this.settings.reviewScript, LIMITS.memoryMiB);
    }
    const known = await this.ask({ id });
    // With the study read first and no later block taken, the two are of one moment.
    const { outline, size, conclusion, revision } = await this.store.studies.get(id);
    const blocks = await this.store.studyRows.between(id, known.revision, revision);
    const study = { outline, size, conclusion, revision };
    return this.ask({ id, update: { study, blocks, query: blocks.length < CHUNKS_PER_PAGE ? query : undefined } });
  }

  private async ask(request: ReviewerRequest): Promise<ReviewerReply> {
    const reply = await this.reviewer!.request(request, LIMITS.seconds * 1000);
    if (!(reply instanceof SandboxFault)) return reply;
    if (reply.reason !== 'time' && reply.reason !== 'memory') throw new Error(reply.trace ?? reply.message);
    throw new ServiceUnavailableException(
      apiMessage('view-too-costly', { seconds: LIMITS.seconds, memory: LIMITS.memoryMiB }),
    );
  }
}
