import { Controller, Get, Inject } from '@nestjs/common';
import { SignedIn } from '../access/access.decorators.ts';
import { ApiJson } from '../openapi/route-docs.decorators.ts';
import { type StudyExample, studyExampleSchema } from '../studies/studies.dto.ts';
import { type Example, exampleSchema, ExamplesService } from './examples.service.ts';

@Controller()
export class ExamplesController {
  constructor(@Inject(ExamplesService) private readonly service: ExamplesService) {}

  @Get('examples')
  @SignedIn()
  @ApiJson(200, 'The model files that come with Armatura.', exampleSchema.array())
  list(): Example[] {
    return this.service.examples;
  }

  @Get('study-examples')
  @SignedIn()
  @ApiJson(200, 'The study files that come with Armatura.', studyExampleSchema.array())
  listStudies(): StudyExample[] {
    return this.service.studies;
  }
}
