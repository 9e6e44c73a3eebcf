import { Controller, Get, Inject, ServiceUnavailableException } from '@nestjs/common';
import { z } from 'zod';
import { Store } from '../../../libs/store/store.ts';
import { Open, Unlimited } from '../access/access.decorators.ts';
import { Drain } from '../http/drain.ts';
import { apiMessage } from '../http/problem.messages.ts';
import { ApiJson, ApiProblem } from '../openapi/route-docs.decorators.ts';

const healthSchema = z.object({ status: z.literal('ok') });

@Controller('health')
export class HealthController {
  constructor(
    @Inject(Store) private readonly store: Store,
    @Inject(Drain) private readonly drain: Drain,
  ) {}

  /** The queue is not asked: while it is away, submissions are still accepted, and wait in the outbox. */
  @Get()
  @Open()
  @Unlimited()
  @ApiJson(200, 'The API and its database answer.', healthSchema)
  @ApiProblem(503, 'The server is stopping, or the database does not answer.')
  async get(): Promise<z.infer<typeof healthSchema>> {
    if (this.drain.isStopping) throw new ServiceUnavailableException(apiMessage('stopping'));
    if (!(await this.store.isReachable())) throw new ServiceUnavailableException(apiMessage('no-database'));
    return { status: 'ok' };
  }
}
