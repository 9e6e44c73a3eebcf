import { Controller, HttpCode, Post, Req } from '@nestjs/common';
import type { Request } from 'express';
import { SignedIn } from '../access/access.decorators.ts';
import { readUpload } from '../http/upload.ts';
import { ApiJson, ApiModelBody } from '../openapi/route-docs.decorators.ts';
import { CheckedBody } from './checked-body.decorator.ts';
import { type CheckedModel, checkedModelSchema, type ModelText, modelTextSchema } from './model-file.ts';

@Controller('models')
export class ModelsController {
  @Post('decode')
  @SignedIn()
  @HttpCode(200)
  @ApiModelBody()
  @ApiJson(200, 'The text of the file, even if the model in it has faults. Nothing is stored.', modelTextSchema)
  async decode(@Req() request: Request): Promise<ModelText> {
    const { source } = await readUpload(request, 'model');
    return { source };
  }

  @Post('check')
  @SignedIn()
  @HttpCode(200)
  @ApiModelBody()
  @ApiJson(200, 'The model can be run. Nothing is stored.', checkedModelSchema)
  check(@CheckedBody() { kind, name, source }: CheckedModel): CheckedModel {
    return { kind, name, source };
  }
}
