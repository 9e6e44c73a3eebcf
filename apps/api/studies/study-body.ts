import { applyDecorators, createParamDecorator } from '@nestjs/common';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import type { Request } from 'express';
import { ReadsBody } from '../http/body.interceptor.ts';
import { MAX_UPLOAD_BYTES, readUpload, uploadSchema } from '../http/upload.ts';
import { ApiProblem } from '../openapi/route-docs.decorators.ts';

/** The body as an `Upload`. */
export const StudyBody = createParamDecorator((_: unknown, context) =>
  readUpload(context.switchToHttp().getRequest<Request>(), 'study'),
);

export const ApiStudyBody = () =>
  applyDecorators(
    ReadsBody('raw', MAX_UPLOAD_BYTES),
    ApiConsumes('multipart/form-data'),
    ApiBody({
      description:
        'The study file, the model and table that it names, and the files that the model names. With any other content type, the body is the study file alone.',
      schema: uploadSchema('study'),
    }),
    ApiProblem(413, `The body is larger than ${MAX_UPLOAD_BYTES} bytes.`),
    ApiProblem(422, 'The study cannot be run; see `issues`.'),
  );
