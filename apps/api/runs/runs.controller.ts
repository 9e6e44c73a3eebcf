import { pipeline } from 'node:stream/promises';
import { Body, Controller, Get, HttpCode, Inject, Param, Patch, Post, Query, Res } from '@nestjs/common';
import type { Response } from 'express';
import { resultSchema, stepSchema } from '../../../libs/model/result.ts';
import { PACKED_STEP_TYPE, unpackStep } from '../../../libs/store/packed-step.ts';
import { type Actor, CurrentActor, Requires, SignedIn } from '../access/access.decorators.ts';
import { ApiJson, ApiJsonBody, ApiParameters, ApiProblem } from '../openapi/route-docs.decorators.ts';
import { projectPathSchema } from '../projects/projects.dto.ts';
import * as dto from './runs.dto.ts';
import * as params from './runs.params.ts';
import { RunsService } from './runs.service.ts';

@Controller()
export class RunsController {
  constructor(@Inject(RunsService) private readonly runs: RunsService) {}

  @Get('projects/:projectId/tags')
  @Requires('read', 'projectId')
  @ApiParameters('path', projectPathSchema)
  @ApiJson(200, 'The first 200 of the tags that the project’s runs have.', dto.runSummarySchema.shape.tags)
  tags(@Param('projectId') projectId: string): Promise<string[]> {
    return this.runs.tags(projectId);
  }

  @Get('runs')
  @SignedIn()
  @ApiParameters('query', params.listQuerySchema)
  @ApiJson(200, 'A page of runs.', dto.runPageSchema)
  list(
    @CurrentActor() actor: Actor,
    @Query({ schema: params.listQuerySchema }) query: params.ListQuery,
  ): Promise<dto.RunPage> {
    return this.runs.list(actor, query);
  }

  @Get('runs/:runId')
  @Requires('read', 'runId')
  @ApiParameters('path', params.runPathSchema)
  @ApiParameters('query', params.detailQuerySchema)
  @ApiJson(200, 'The run, with all that is known of it but its steps.', dto.runDetailSchema)
  detail(
    @Param('runId') id: string,
    @Query({ schema: params.detailQuerySchema }) { omit }: params.DetailQuery,
  ): Promise<dto.RunDetail> {
    return this.runs.detail(id, omit);
  }

  @Patch('runs/:runId')
  @Requires('run.manage', 'runId')
  @ApiParameters('path', params.runPathSchema)
  @ApiJsonBody(params.runChangeSchema)
  @ApiJson(200, 'The run with its new priority and tags.', dto.runSummarySchema)
  @ApiProblem(409, 'The run is no longer queued, or would have too many tags.')
  change(
    @Param('runId') id: string,
    @Body({ schema: params.runChangeSchema }) change: params.RunChange,
  ): Promise<dto.RunSummary> {
    return this.runs.change(id, change);
  }

  @Get('runs/:runId/steps')
  @Requires('read', 'runId')
  @ApiParameters('path', params.runPathSchema)
  @ApiParameters('query', params.stepsQuerySchema)
  @ApiJson(200, 'The steps stored so far, without their fields.', dto.stepSummarySchema.array())
  steps(
    @Param('runId') id: string,
    @Query({ schema: params.stepsQuerySchema }) { from }: params.StepsQuery,
  ): Promise<dto.StepSummary[]> {
    return this.runs.steps(id, from);
  }

  @Get('runs/:runId/steps/:index')
  @Requires('read', 'runId')
  @ApiParameters('path', params.stepPathSchema)
  @ApiJson(
    200,
    `One step with its fields. With "Accept: ${PACKED_STEP_TYPE}" it comes packed, as it is stored.`,
    stepSchema,
  )
  async step(
    @Param({ schema: params.stepPathSchema }) { runId, index }: params.StepPath,
    @Res() response: Response,
  ): Promise<void> {
    const step = await this.runs.packedStep(runId, index);
    if (response.req.accepts('json', PACKED_STEP_TYPE) !== PACKED_STEP_TYPE) response.json(unpackStep(step));
    else response.type(PACKED_STEP_TYPE).end(Buffer.concat([Buffer.from(`${step.summary}\n`), step.fields]));
  }

  @Get('runs/:runId/result')
  @Requires('read', 'runId')
  @ApiParameters('path', params.runPathSchema)
  @ApiJson(200, 'The whole result, as `armatura run --json` prints it.', resultSchema)
  @ApiProblem(409, 'The run has not ended, or was cancelled, or failed.')
  async result(@Param('runId') id: string, @Res() response: Response): Promise<void> {
    await pipeline(await this.runs.result(id), response.type('json'));
  }

  @Post('runs/:runId/cancel')
  @Requires('run.manage', 'runId')
  @HttpCode(200)
  @ApiParameters('path', params.runPathSchema)
  @ApiJson(200, 'The run is cancelled, now or earlier.', dto.runSummarySchema)
  @ApiProblem(409, 'The run had already ended in another way.')
  cancel(@Param('runId') id: string): Promise<dto.RunSummary> {
    return this.runs.cancel(id);
  }
}
