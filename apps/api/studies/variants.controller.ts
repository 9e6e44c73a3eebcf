import { Body, Controller, Get, HttpCode, Inject, Param, Post, Query, Res } from '@nestjs/common';
import type { Response } from 'express';
import { SHEET_FORMATS } from '../../../libs/reports/formats.ts';
import { type Review, type ReviewQuery, reviewQuerySchema, reviewSchema } from '../../../libs/studies/review/views.ts';
import { type Actor, CurrentActor, Requires } from '../access/access.decorators.ts';
import { ApiDownload } from '../exports/download.ts';
import { ApiJson, ApiJsonBody, ApiParameters, ApiProblem } from '../openapi/route-docs.decorators.ts';
import { answer, ApiMakesRun, type Caller, CurrentCaller } from '../runs/caller.ts';
import type { RunSummary } from '../runs/runs.dto.ts';
import { type VariantDetail, variantDetailSchema } from './studies.dto.ts';
import * as params from './studies.params.ts';
import { StudyReviewer } from './study-reviewer.service.ts';
import { VariantsService } from './variants.service.ts';

/** The rows of a study: together, and one at a time. */
@Controller('studies/:studyId')
export class VariantsController {
  constructor(
    @Inject(VariantsService) private readonly variants: VariantsService,
    @Inject(StudyReviewer) private readonly reviewer: StudyReviewer,
  ) {}

  @Post('review')
  @Requires('read', 'studyId')
  @HttpCode(200)
  @ApiParameters('path', params.studyPathSchema)
  @ApiJsonBody(reviewQuerySchema)
  @ApiJson(200, 'The views asked for, all of the same rows. Nothing is changed.', reviewSchema)
  review(
    @CurrentActor() actor: Actor,
    @Param('studyId') id: string,
    @Body({ schema: reviewQuerySchema.prefault({}) }) query: ReviewQuery,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Review | undefined> {
    return this.reviewer.review(actor, id.toLowerCase(), query, () => response.destroyed);
  }

  @Get('export')
  @Requires('read', 'studyId')
  @ApiParameters('path', params.studyPathSchema)
  @ApiParameters('query', params.studyExportSchema)
  @ApiDownload('The rows so far, streamed in the order of their variants.', SHEET_FORMATS)
  export(
    @Param('studyId') id: string,
    @Query({ schema: params.studyExportSchema }) query: params.StudyExport,
    @Res() response: Response,
  ): Promise<void> {
    return this.variants.export(id, query, response);
  }

  @Get('variants/:index')
  @Requires('read', 'studyId')
  @ApiParameters('path', params.variantPathSchema)
  @ApiJson(200, 'The row, and the variant as a model file.', variantDetailSchema)
  detail(
    @CurrentActor() actor: Actor,
    @Param({ schema: params.variantPathSchema }) path: params.VariantPath,
  ): Promise<VariantDetail> {
    return this.variants.detail(actor, path);
  }

  @Post('variants/:index/run')
  @Requires('run.submit', 'studyId')
  @ApiParameters('path', params.variantPathSchema)
  @ApiMakesRun()
  @ApiProblem(409, 'The study has no model.')
  @ApiProblem(422, 'The variant is invalid; see `issues`.')
  async open(
    @CurrentCaller() caller: Caller,
    @Param({ schema: params.variantPathSchema }) path: params.VariantPath,
    @Res({ passthrough: true }) response: Response,
  ): Promise<RunSummary> {
    return answer(response, await this.variants.open(caller, path));
  }

  @Post('variants/:index/adopt')
  @Requires('model.write', 'studyId')
  @ApiParameters('path', params.variantPathSchema)
  @ApiParameters('query', params.adoptionSchema)
  @ApiMakesRun()
  @ApiProblem(409, 'The study has no model, or that has a newer revision; `conflict` has what was changed since.')
  @ApiProblem(422, 'The variant is invalid; see `issues`.')
  async adopt(
    @CurrentCaller() caller: Caller,
    @Param({ schema: params.variantPathSchema }) path: params.VariantPath,
    @Query({ schema: params.adoptionSchema }) { base }: params.Adoption,
    @Res({ passthrough: true }) response: Response,
  ): Promise<RunSummary> {
    return answer(response, await this.variants.adopt(caller, path, base));
  }
}
