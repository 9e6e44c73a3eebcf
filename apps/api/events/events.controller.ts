import { once } from 'node:events';
import { BadRequestException, Controller, Get, Headers, Inject, Query, Req, Res } from '@nestjs/common';
import { ApiHeader, ApiResponse } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { z } from 'zod';
import { type Actor, CurrentActor, SignedIn } from '../access/access.decorators.ts';
import { AccessService } from '../access/access.service.ts';
import { StandingAccess } from '../access/standing-access.ts';
import { SessionsService } from '../auth/sessions.service.ts';
import { apiMessage } from '../http/problem.messages.ts';
import { ApiParameters } from '../openapi/route-docs.decorators.ts';
import { serialSchema } from '../runs/runs.params.ts';
import { RunFeedService } from './run-feed.service.ts';

const HEARTBEAT_MS = 15_000;
const RETRY_MS = 1000;

const querySchema = z.object({ run: z.string().optional().describe('Follow only the run with this id.') });

@Controller('events')
export class EventsController {
  constructor(
    @Inject(RunFeedService) private readonly feed: RunFeedService,
    @Inject(AccessService) private readonly access: AccessService,
    @Inject(SessionsService) private readonly sessions: SessionsService,
  ) {}

  /** Written by hand because `@Sse()` takes an observable, which cannot wait for a slow reader. */
  @Get()
  @SignedIn()
  @ApiParameters('query', querySchema)
  @ApiHeader({ name: 'Last-Event-ID', required: false, description: 'Resume after this event.' })
  @ApiResponse({
    status: 200,
    description: 'Server-sent events named `run`, each with a RunSummary as its data.',
    content: { 'text/event-stream': { schema: { type: 'string' } } },
  })
  async follow(
    @CurrentActor() actor: Actor,
    @Req() request: Request,
    @Res() response: Response,
    @Query({ schema: querySchema }) query: z.infer<typeof querySchema>,
    @Headers('last-event-id') lastId?: string,
  ): Promise<void> {
    const closed = new AbortController();
    response.once('close', () => closed.abort());
    if (lastId && !serialSchema.safeParse(lastId).success) {
      throw new BadRequestException(apiMessage('bad-event-id'));
    }
    const runId = query.run?.toLowerCase();
    const project = runId === undefined ? undefined : await this.access.require(actor, 'read', 'runId', runId);
    const access = new StandingAccess(() => this.readable(request, project?.id));
    const start = await this.feed.startingPoint(lastId ? BigInt(lastId) : undefined, runId);

    response.writeHead(200, { 'Content-Type': 'text/event-stream; charset=utf-8', 'X-Accel-Buffering': 'no' });
    // An id with no event lets a client resume even if it is cut off before the first change.
    response.write(`retry: ${RETRY_MS}\nid: ${start}\n\n`);
    const heartbeat = setInterval(() => {
      response.write(': heartbeat\n\n');
      // A session or a token expires with no change in the database.
      void access.renew().then((readable) => readable ?? closed.abort());
    }, HEARTBEAT_MS);
    try {
      for await (const { id, run } of this.feed.follow(start, runId, closed.signal)) {
        const readable = await access.at(this.feed.accessVersion);
        if (!readable) break;
        if (!readable.has(run.projectId)) continue;
        const flushed = response.write(`event: run\nid: ${id}\ndata: ${JSON.stringify(run)}\n\n`);
        if (!flushed) await once(response, 'drain', { signal: closed.signal });
      }
    } catch (fault) {
      if (!closed.signal.aborted) throw fault;
    } finally {
      clearInterval(heartbeat);
    }
    response.end();
  }

  /** Null if the request's credentials no longer hold, or the one project that it follows is lost. */
  private async readable(request: Request, followed?: string): Promise<string[] | null> {
    const caller = await this.sessions.identify(request);
    const projects = caller && (await this.access.readableProjects(caller.actor));
    return followed === undefined || projects?.includes(followed) ? projects : null;
  }
}
