import { createParamDecorator, Inject, Injectable, type PipeTransform } from '@nestjs/common';
import type { Request } from 'express';
import type { ModelFile } from '../../../libs/store/revisions.ts';
import { grantOf } from '../access/grant.ts';
import { readUpload } from '../http/upload.ts';
import { ModelReader } from './model-reader.service.ts';

@Injectable()
class CheckModelPipe implements PipeTransform {
  constructor(@Inject(ModelReader) private readonly reader: ModelReader) {}

  async transform(request: Request): Promise<ModelFile> {
    const { source, files } = await readUpload(request, 'model');
    return this.reader.run(grantOf(request).actor, 'check', source, files);
  }
}

const WholeRequest = createParamDecorator((_: unknown, context) => context.switchToHttp().getRequest<Request>());

/** The body as a `ModelFile`, with the files that it names written in. A model that cannot be analysed never reaches the route. */
export const CheckedBody = () => WholeRequest(CheckModelPipe);
