import { applyDecorators, Body, Controller, HttpCode, Inject, Param, Post } from '@nestjs/common';
import { type Extension, extensionSchema } from '../../../libs/studies/definition/schema.ts';
import { type Actor, CurrentActor, Requires } from '../access/access.decorators.ts';
import { ApiJson, ApiJsonBody, ApiParameters, ApiProblem } from '../openapi/route-docs.decorators.ts';
import { type StudyDetail, studyDetailSchema } from './studies.dto.ts';
import { studyPathSchema } from './studies.params.ts';
import { StudyControlsService } from './study-controls.service.ts';

const Control = (action: string, effect: string, refusal: string) =>
  applyDecorators(
    Post(action),
    Requires('run.manage', 'studyId'),
    HttpCode(200),
    ApiParameters('path', studyPathSchema),
    ApiJson(200, effect, studyDetailSchema),
    ApiProblem(409, refusal),
  );

@Controller('studies/:studyId')
export class StudyControlsController {
  constructor(@Inject(StudyControlsService) private readonly controls: StudyControlsService) {}

  @Control('pause', 'The chunks in hand are finished, and no more are begun.', 'The study has ended.')
  pause(@Param('studyId') id: string): Promise<StudyDetail> {
    return this.controls.pause(id);
  }

  @Control('resume', 'A paused, cancelled or failed study goes on.', 'It is completed, or of another solver.')
  resume(@Param('studyId') id: string): Promise<StudyDetail> {
    return this.controls.resume(id);
  }

  @Control('cancel', 'The chunks in hand are dropped. The rows so far stay.', 'The study had ended in another way.')
  cancel(@Param('studyId') id: string): Promise<StudyDetail> {
    return this.controls.cancel(id);
  }

  @Control('retry', 'The broken variants are solved again.', 'None is broken, or the study is still choosing variants.')
  retry(@Param('studyId') id: string): Promise<StudyDetail> {
    return this.controls.retry(id);
  }

  @Control(
    'extend',
    'The study has more variants. The earlier ones keep their numbers.',
    'It is still choosing variants.',
  )
  @ApiJsonBody(extensionSchema)
  @ApiProblem(422, 'The study cannot be extended so; see `issues`.')
  extend(
    @CurrentActor() actor: Actor,
    @Param('studyId') id: string,
    @Body({ schema: extensionSchema }) extension: Extension,
  ): Promise<StudyDetail> {
    return this.controls.extend(actor, id, extension);
  }
}
