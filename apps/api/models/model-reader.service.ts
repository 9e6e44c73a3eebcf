import { HttpException, HttpStatus, Inject, Injectable, type OnModuleDestroy } from '@nestjs/common';
import { InputError } from '../../../libs/model/input-error.ts';
import { inputMessage } from '../../../libs/model/messages.ts';
import { Sandbox, SandboxFault } from '../../../libs/sandbox/sandbox.ts';
import { Turns } from '../../../libs/sandbox/turns.ts';
import type { Actor } from '../access/access.decorators.ts';
import { API_SETTINGS, type ApiSettings } from '../api.settings.ts';
import { apiMessage } from '../http/problem.messages.ts';
import type { ReaderReply, ReaderRequest, Tasks } from './reader-entry.ts';

const PLACES = 3;
const MEMORY_MIB = 1024;
const MAX_BACKLOG = 500;

/** Parses models away from the event loop: a large one takes seconds, in which the API would answer nobody. */
@Injectable()
export class ModelReader implements OnModuleDestroy {
  private readonly turns = new Turns(PLACES);
  private readonly idle: Sandbox<ReaderRequest, ReaderReply>[] = [];
  private readonly busy = new Set<Sandbox<ReaderRequest, ReaderReply>>();

  constructor(@Inject(API_SETTINGS) private readonly settings: ApiSettings) {}

  /** Throws `InputError` for a model that has faults, or costs too much to read. */
  async run<Task extends keyof Tasks>(
    actor: Actor,
    task: Task,
    ...args: Parameters<Tasks[Task]>
  ): Promise<ReturnType<Tasks[Task]>> {
    if (this.turns.backlogOf(actor.id) >= MAX_BACKLOG) {
      throw new HttpException(apiMessage('models-waiting', { count: MAX_BACKLOG }), HttpStatus.TOO_MANY_REQUESTS);
    }
    const reply = await this.turns.take(actor.id, () => this.ask({ task, args }));
    if (reply instanceof SandboxFault) throw this.explain(reply);
    if ('issues' in reply) throw new InputError(reply.issues);
    return reply.value as ReturnType<Tasks[Task]>;
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all([...this.idle, ...this.busy].map((reader) => reader.close()));
  }

  private async ask(request: ReaderRequest): Promise<ReaderReply | SandboxFault> {
    let reader = this.idle.pop();
    if (!reader?.isReusable) reader = new Sandbox(this.settings.reader.script, MEMORY_MIB);
    this.busy.add(reader);
    const reply = await reader.request(request, this.settings.reader.seconds * 1000);
    this.busy.delete(reader);
    if (reader.isReusable) this.idle.push(reader);
    else await reader.close();
    return reply;
  }

  private explain({ reason, message, trace }: SandboxFault): Error {
    if (reason !== 'time' && reason !== 'memory') return new Error(`The model reader stopped: ${trace ?? message}`);
    const limits = { seconds: this.settings.reader.seconds, memory: MEMORY_MIB };
    return new InputError([{ line: 1, column: 1, field: '', ...inputMessage('too-costly', limits) }]);
  }
}
