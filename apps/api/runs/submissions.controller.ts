import { Controller, Inject, Param, Post, Query, Res } from '@nestjs/common';
import type { Response } from 'express';
import type { z } from 'zod';
import type { ModelFile } from '../../../libs/store/revisions.ts';
import { Requires } from '../access/access.decorators.ts';
import { CheckedBody } from '../models/checked-body.decorator.ts';
import * as models from '../models/models.params.ts';
import { ApiModelBody, ApiParameters, ApiProblem } from '../openapi/route-docs.decorators.ts';
import { projectPathSchema } from '../projects/projects.dto.ts';
import { answer, ApiMakesRun, type Caller, CurrentCaller } from './caller.ts';
import type { RunSummary } from './runs.dto.ts';
import { type OrderQuery, orderQuerySchema, runPathSchema } from './runs.params.ts';
import { SubmissionsService } from './submissions.service.ts';

const fileQuerySchema = orderQuerySchema.extend(models.messageQuerySchema.shape);
const editQuerySchema = orderQuerySchema.extend(models.saveQuerySchema.shape);

/** Every way to make a run. */
@Controller()
export class SubmissionsController {
  constructor(@Inject(SubmissionsService) private readonly submissions: SubmissionsService) {}

  @Post('projects/:projectId/runs')
  @Requires('run.submit', 'projectId')
  @ApiParameters('path', projectPathSchema)
  @ApiParameters('query', fileQuerySchema)
  @ApiModelBody()
  @ApiMakesRun()
  async submit(
    @CurrentCaller() caller: Caller,
    @Query({ schema: fileQuerySchema }) { message, ...order }: z.infer<typeof fileQuerySchema>,
    @Res({ passthrough: true }) response: Response,
    @CheckedBody() file: ModelFile,
  ): Promise<RunSummary> {
    return answer(response, await this.submissions.submit(caller, { file, message }, order));
  }

  @Post('models/:modelId/runs')
  @Requires('run.submit', 'modelId')
  @ApiParameters('path', models.modelPathSchema)
  @ApiParameters('query', editQuerySchema)
  @ApiModelBody()
  @ApiMakesRun()
  @ApiProblem(409, '`base` is not the latest revision; `conflict` has what was changed since.')
  async saveAndRun(
    @CurrentCaller() caller: Caller,
    @Param('modelId') modelId: string,
    @Query({ schema: editQuerySchema }) { message, base, ...order }: z.infer<typeof editQuerySchema>,
    @Res({ passthrough: true }) response: Response,
    @CheckedBody() file: ModelFile,
  ): Promise<RunSummary> {
    const subject = { file, message, onto: { modelId, base } };
    return answer(response, await this.submissions.submit(caller, subject, order));
  }

  @Post('models/:modelId/revisions/:number/runs')
  @Requires('run.submit', 'modelId')
  @ApiParameters('path', models.revisionPathSchema)
  @ApiParameters('query', orderQuerySchema)
  @ApiMakesRun()
  async runRevision(
    @CurrentCaller() caller: Caller,
    @Param({ schema: models.revisionPathSchema }) { modelId, number }: models.RevisionPath,
    @Query({ schema: orderQuerySchema }) order: OrderQuery,
    @Res({ passthrough: true }) response: Response,
  ): Promise<RunSummary> {
    return answer(response, await this.submissions.runRevision(caller, modelId, number, order));
  }

  @Post('runs/:runId/retry')
  @Requires('run.submit', 'runId')
  @ApiParameters('path', runPathSchema)
  @ApiMakesRun()
  @ApiProblem(409, 'The run has not ended.')
  async retry(
    @CurrentCaller() caller: Caller,
    @Param('runId') runId: string,
    @Res({ passthrough: true }) response: Response,
  ): Promise<RunSummary> {
    return answer(response, await this.submissions.retry(caller, runId));
  }
}
