import {
  applyDecorators,
  BadRequestException,
  createParamDecorator,
  UnprocessableEntityException,
} from '@nestjs/common';
import { ApiHeader } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { KeyReused, type Submission } from '../../../libs/store/submissions.repository.ts';
import type { Actor } from '../access/access.decorators.ts';
import { grantOf } from '../access/grant.ts';
import { API_PREFIX } from '../api.settings.ts';
import { apiMessage } from '../http/problem.messages.ts';
import { ApiJson } from '../openapi/route-docs.decorators.ts';
import { type RunSummary, runSummarySchema } from './runs.dto.ts';

/** Who asks for a run or a study, in which project, and with which `Idempotency-Key`. */
export interface Caller {
  actor: Actor;
  projectId: string;
  key: string | undefined;
}

export const CurrentCaller = createParamDecorator((_: unknown, context): Caller => {
  const request = context.switchToHttp().getRequest<Request>();
  const { actor, project } = grantOf(request);
  if (!project) throw new Error('A route that makes a run must require a role in its project.');
  const key = request.get('idempotency-key');
  if (key !== undefined && !/^[ -~]{1,255}$/.test(key)) {
    throw new BadRequestException(apiMessage('bad-key'));
  }
  return { actor, projectId: project.id, key };
});

export const ApiIdempotent = () =>
  ApiHeader({
    name: 'Idempotency-Key',
    required: false,
    description: 'The same request with the same key gives the same run or study; another request with it gets 422.',
  });

export const ApiMakesRun = () =>
  applyDecorators(
    ApiIdempotent(),
    ApiJson(201, 'The run is queued, or has reused a result; `Location` is its address.', runSummarySchema),
  );

export async function explainingReuse<T>(making: Promise<T>): Promise<T> {
  try {
    return await making;
  } catch (fault) {
    if (!(fault instanceof KeyReused)) throw fault;
    throw new UnprocessableEntityException(apiMessage('key-reused'));
  }
}

export function locate(response: Response, path: string, replayed: boolean): void {
  response.location(API_PREFIX + path);
  if (replayed) response.setHeader('Idempotent-Replayed', 'true');
}

export function answer(response: Response, { run, replayed }: Submission): RunSummary {
  locate(response, `/runs/${run.id}`, replayed);
  return run;
}
