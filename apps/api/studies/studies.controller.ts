import { Controller, Get, HttpCode, Inject, Param, Post, Query, Res } from '@nestjs/common';
import type { Response } from 'express';
import { Requires } from '../access/access.decorators.ts';
import type { Upload } from '../http/upload.ts';
import { ApiJson, ApiParameters } from '../openapi/route-docs.decorators.ts';
import { projectPathSchema } from '../projects/projects.dto.ts';
import { ApiIdempotent, type Caller, CurrentCaller, locate } from '../runs/caller.ts';
import * as dto from './studies.dto.ts';
import { type StudiesQuery, studiesQuerySchema, studyPathSchema } from './studies.params.ts';
import { StudiesService } from './studies.service.ts';
import { ApiStudyBody, StudyBody } from './study-body.ts';

@Controller()
export class StudiesController {
  constructor(@Inject(StudiesService) private readonly studies: StudiesService) {}

  @Post('projects/:projectId/studies/check')
  @Requires('run.submit', 'projectId')
  @HttpCode(200)
  @ApiParameters('path', projectPathSchema)
  @ApiStudyBody()
  @ApiJson(200, 'The study can be run. Nothing is solved or stored.', dto.checkedStudySchema)
  check(@CurrentCaller() caller: Caller, @StudyBody() upload: Upload): Promise<dto.CheckedStudy> {
    return this.studies.check(caller, upload);
  }

  @Post('projects/:projectId/studies/estimate')
  @Requires('run.submit', 'projectId')
  @HttpCode(200)
  @ApiParameters('path', projectPathSchema)
  @ApiStudyBody()
  @ApiJson(200, 'Its size, and its time by some trial variants. Nothing is stored.', dto.studyEstimateSchema)
  estimate(@CurrentCaller() caller: Caller, @StudyBody() upload: Upload): Promise<dto.StudyEstimate> {
    return this.studies.estimate(caller, upload);
  }

  @Post('projects/:projectId/studies')
  @Requires('run.submit', 'projectId')
  @ApiParameters('path', projectPathSchema)
  @ApiIdempotent()
  @ApiStudyBody()
  @ApiJson(201, 'The study has started; `Location` is its address.', dto.studyDetailSchema)
  async start(
    @CurrentCaller() caller: Caller,
    @StudyBody() upload: Upload,
    @Res({ passthrough: true }) response: Response,
  ): Promise<dto.StudyDetail> {
    const { study, replayed } = await this.studies.start(caller, upload);
    locate(response, `/studies/${study.id}`, replayed);
    return study;
  }

  @Get('projects/:projectId/studies')
  @Requires('read', 'projectId')
  @ApiParameters('path', projectPathSchema)
  @ApiParameters('query', studiesQuerySchema)
  @ApiJson(200, 'A page of the project’s studies.', dto.studyPageSchema)
  list(
    @Param('projectId') projectId: string,
    @Query({ schema: studiesQuerySchema }) query: StudiesQuery,
  ): Promise<dto.StudyPage> {
    return this.studies.list(projectId, query);
  }

  @Get('studies/:studyId')
  @Requires('read', 'studyId')
  @ApiParameters('path', studyPathSchema)
  @ApiJson(200, 'The study, without its rows.', dto.studyDetailSchema)
  detail(@Param('studyId') id: string): Promise<dto.StudyDetail> {
    return this.studies.detail(id);
  }
}
