import { BadRequestException } from '@nestjs/common';
import type { Request } from 'express';
import { type Files, lastPart } from '../../../libs/importing/file-names.ts';
import { decodeText, MAX_MODEL_BYTES } from '../../../libs/model/decode.ts';
import { MAX_TABLE_BYTES } from '../../../libs/model/tables/table.ts';
import { apiMessage } from './problem.messages.ts';

export const MAX_UPLOAD_BYTES = MAX_TABLE_BYTES + 3 * MAX_MODEL_BYTES;

/** A model or a study, with the files that were sent along. The server opens no other. */
export interface Upload {
  source: string;
  /** By the last part of their names, since browsers send no folders. */
  files: Files;
}

const binary = { type: 'string', format: 'binary' };

/** For the OpenAPI document. */
export const uploadSchema = (main: 'model' | 'study') => ({
  type: 'object',
  required: [main],
  properties: { [main]: binary, files: { type: 'array', items: binary } },
});

/** A form with the parts `main` and `files` or, with any other content type, the main file alone. */
export async function readUpload(request: Request, main: 'model' | 'study'): Promise<Upload> {
  const body = (request.body as Buffer<ArrayBuffer> | undefined) ?? Buffer.alloc(0);
  const files = new Map<string, Uint8Array>();
  if (!request.is('multipart/form-data')) return { source: decodeText(body), files };
  const form = await new Response(body, { headers: { 'content-type': request.get('content-type')! } })
    .formData()
    .catch(() => {
      throw new BadRequestException(apiMessage('bad-form'));
    });
  const text = form.get(main);
  if (text === null) throw new BadRequestException(apiMessage(`no-${main}-part`));
  for (const part of form.getAll('files')) {
    if (typeof part === 'string') throw new BadRequestException(apiMessage('unnamed-file'));
    const name = lastPart(part.name);
    if (files.has(name)) throw new BadRequestException(apiMessage('repeated-file', { name }));
    files.set(name, new Uint8Array(await part.arrayBuffer()));
  }
  const bytes = typeof text === 'string' ? Buffer.from(text) : new Uint8Array(await text.arrayBuffer());
  return { source: decodeText(bytes), files };
}
