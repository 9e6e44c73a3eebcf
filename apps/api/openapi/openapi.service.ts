import { type INestApplication, Inject, Injectable } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import type { z } from 'zod';
import { modelJsonSchema } from '../../../libs/analyses/index.ts';
import { withShorthands } from '../../../libs/importing/file-schema.ts';
import { API_SETTINGS, type ApiSettings } from '../api.settings.ts';
import { sessionCookieName } from '../auth/auth-options.ts';
import { PROBLEM_TYPE, problemSchema } from '../http/problem.dto.ts';
import { bodyComponents, convertSchema, splitDefinitions } from './json-schema.ts';

@Injectable()
export class OpenApiService {
  document?: OpenAPIObject;

  constructor(@Inject(API_SETTINGS) private readonly settings: ApiSettings) {}

  describe(app: INestApplication): void {
    const base = new DocumentBuilder()
      .setOpenAPIVersion('3.1.0')
      .setTitle('Armatura')
      .setDescription('Submit reinforced-concrete models, follow their runs, and read the results.')
      .setVersion('1')
      .addSecurity('bearer', { type: 'http', scheme: 'bearer' })
      .addSecurity('session', { type: 'apiKey', in: 'cookie', name: sessionCookieName(this.settings.auth) })
      .addSecurityRequirements('bearer')
      .addSecurityRequirements('session')
      .build();
    const document = SwaggerModule.createDocument(app, base, {
      standardSchemaConverter: (schema) => convertSchema(schema as z.ZodType),
    });

    const model = splitDefinitions(withShorthands(modelJsonSchema()));
    const problem = convertSchema(problemSchema);
    const schemas = { ...bodyComponents, ...model.components, ModelFile: model.schema, ...problem.components };
    document.components = { ...document.components, schemas: { ...schemas, ...document.components?.schemas } };
    for (const { get, post, put, patch, delete: remove } of Object.values(document.paths)) {
      for (const operation of [get, post, put, patch, remove]) {
        if (!operation) continue;
        operation.responses.default = {
          description: 'Any other error, such as 401 without a valid token or session.',
          content: { [PROBLEM_TYPE]: { schema: problem.schema } },
        };
      }
    }
    this.document = document;
  }
}
