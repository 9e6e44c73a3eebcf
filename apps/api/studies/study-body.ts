import { applyDecorators, BadRequestException, createParamDecorator } from '@nestjs/common';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import type { Request } from 'express';
import { decodeText, MAX_MODEL_BYTES } from '../../../libs/model/decode.ts';
import { MAX_TABLE_BYTES } from '../../../libs/model/tables/table.ts';
import { ReadsBody } from '../http/body.interceptor.ts';
import { ApiProblem } from '../openapi/route-docs.decorators.ts';

const MAX_BYTES = MAX_TABLE_BYTES + 3 * MAX_MODEL_BYTES;

export interface StudyUpload {
  source: string;
  /** The file of this name among those sent along. Browsers send no folders, so only the last part of a name counts. */
  file: (name: string | undefined) => Uint8Array | undefined;
}

const lastPart = (path: string) => path.normalize().split(/[\\/]/).at(-1);

async function readUpload(request: Request): Promise<StudyUpload> {
  const body = (request.body as Buffer<ArrayBuffer> | undefined) ?? Buffer.alloc(0);
  if (!request.is('multipart/form-data')) return { source: decodeText(body), file: () => undefined };
  const form = await new Response(body, { headers: { 'content-type': request.get('content-type')! } })
    .formData()
    .catch(() => {
      throw new BadRequestException('The body is not valid multipart/form-data.');
    });
  const study = form.get('study');
  if (study === null) throw new BadRequestException('The form has no part named `study`.');
  const files = new Map<string | undefined, Uint8Array>();
  for (const part of form.getAll('files')) {
    if (typeof part === 'string') throw new BadRequestException('Each part named `files` needs a file name.');
    if (files.has(lastPart(part.name))) throw new BadRequestException(`Two files are named "${lastPart(part.name)}".`);
    files.set(lastPart(part.name), new Uint8Array(await part.arrayBuffer()));
  }
  const bytes = typeof study === 'string' ? Buffer.from(study) : new Uint8Array(await study.arrayBuffer());
  return { source: decodeText(bytes), file: (name) => files.get(name && lastPart(name)) };
}

/** The body as a `StudyUpload`. */
export const StudyBody = createParamDecorator((_: unknown, context) =>
  readUpload(context.switchToHttp().getRequest<Request>()),
);

const file = { type: 'string', format: 'binary' };

export const ApiStudyBody = () =>
  applyDecorators(
    ReadsBody('raw', MAX_BYTES),
    ApiConsumes('multipart/form-data'),
    ApiBody({
      description:
        'The study file, and the model and table that it names. With any other content type, the body is the study file alone.',
      schema: {
        type: 'object',
        required: ['study'],
        properties: { study: file, files: { type: 'array', items: file } },
      },
    }),
    ApiProblem(413, `The body is larger than ${MAX_BYTES} bytes.`),
    ApiProblem(422, 'The study cannot be run; see `issues`.'),
  );
