import { STATUS_CODES } from 'node:http';
import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException, Inject, Logger } from '@nestjs/common';
import type { Response } from 'express';
import { z } from 'zod';
import { InputError } from '../../../libs/model/input-error.ts';
import { type Message, messageSchema } from '../../../libs/model/message.ts';
import { Store } from '../../../libs/store/store.ts';
import { EditConflictException } from '../models/conflict.exception.ts';
import { type Problem, PROBLEM_TYPE } from './problem.dto.ts';
import { apiMessage } from './problem.messages.ts';

/** The errors of Express and its body parsers. */
const clientErrorSchema = z.object({ status: z.number().min(400).max(499), limit: z.number().optional() });

const stated = (status: number, { code, params, message }: Message) => ({ status, detail: message, code, params });

/** What the framework refuses by itself, in its own words. */
const unnamed = (status: number, { message }: Error) => ({ ...apiMessage('bad-request', { status }), message });

@Catch()
export class ProblemFilter implements ExceptionFilter {
  private readonly logger = new Logger('API');

  constructor(@Inject(Store) private readonly store: Store) {}

  async catch(fault: unknown, host: ArgumentsHost): Promise<void> {
    const response = host.switchToHttp().getResponse<Response>();
    if (response.destroyed) return;
    const { status, ...rest } = await this.describe(fault);
    // Once a stream has begun, only a broken connection tells the client that it is incomplete.
    if (response.headersSent) return void response.destroy();
    if (status === 401) response.setHeader('WWW-Authenticate', 'Bearer');
    const problem: Problem = { type: 'about:blank', title: STATUS_CODES[status] ?? 'Error', status, ...rest };
    response.status(status).type(PROBLEM_TYPE).json(problem);
  }

  private async describe(fault: unknown): Promise<Omit<Problem, 'type' | 'title'>> {
    if (fault instanceof InputError) {
      const { issues, message } = fault;
      return { ...stated(422, { ...apiMessage('invalid-model', { count: issues.length }), message }), issues };
    }
    if (fault instanceof HttpException) {
      const status = fault.getStatus();
      const problem = stated(status, messageSchema.safeParse(fault.getResponse()).data ?? unnamed(status, fault));
      return fault instanceof EditConflictException ? { ...problem, conflict: fault.conflict } : problem;
    }
    const { data } = clientErrorSchema.safeParse(fault);
    if (data && fault instanceof Error) {
      const { status, limit } = data;
      return stated(status, limit === undefined ? unnamed(status, fault) : apiMessage('body-too-large', { limit }));
    }
    if (!(await this.store.isReachable())) return stated(503, apiMessage('no-database'));
    this.logger.error(fault instanceof Error ? fault.stack : fault);
    return stated(500, apiMessage('server-fault'));
  }
}
