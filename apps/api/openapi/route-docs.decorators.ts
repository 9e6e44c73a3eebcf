import { applyDecorators, HttpCode } from '@nestjs/common';
import { ApiBody, ApiParam, ApiQuery, ApiResponse } from '@nestjs/swagger';
import type { z } from 'zod';
import { MAX_MODEL_BYTES } from '../../../libs/model/decode.ts';
import { ReadsFileOrForm } from '../http/body.interceptor.ts';
import { PROBLEM_TYPE } from '../http/problem.dto.ts';
import { MAX_UPLOAD_BYTES } from '../http/upload.ts';
import { bodyComponents, COMPONENTS, convertSchema } from './json-schema.ts';

export const ApiJson = (status: number, description: string, standardSchema: z.ZodType) =>
  ApiResponse({ status, description, standardSchema });

export const ApiNoContent = (description: string) =>
  applyDecorators(HttpCode(204), ApiResponse({ status: 204, description }));

export const ApiProblem = (status: number, description: string) =>
  ApiResponse({ status, description, content: { [PROBLEM_TYPE]: { schema: { $ref: `${COMPONENTS}Problem` } } } });

export function ApiJsonBody(body: z.ZodType) {
  const { schema, components } = convertSchema(body, 'input');
  Object.assign(bodyComponents, components);
  return ApiBody({ schema });
}

export const ApiModelBody = () =>
  applyDecorators(
    ReadsFileOrForm(MAX_MODEL_BYTES, MAX_UPLOAD_BYTES),
    ApiBody({
      description:
        'The bytes of a model file, YAML or JSON, under any content type. A model that names files goes as multipart/form-data instead, in the part `model`, with a part `files` for each; their data is written into its text.',
      schema: { $ref: `${COMPONENTS}ModelFile` },
    }),
    ApiProblem(413, `The file is larger than ${MAX_MODEL_BYTES} bytes, or the form than ${MAX_UPLOAD_BYTES}.`),
    ApiProblem(422, 'The model cannot be analysed; see `issues`.'),
  );

/** Swagger finds parameters through decorator metadata, which esbuild does not emit, so they are declared here. */
export const ApiParameters = (place: 'path' | 'query', { shape }: z.ZodObject<Record<string, z.ZodType>>) =>
  applyDecorators(
    ...Object.entries(shape).map(([name, field]) =>
      (place === 'path' ? ApiParam : ApiQuery)({
        name,
        required: !field.safeParse(undefined).success,
        schema: convertSchema(field).schema,
      }),
    ),
  );
