import type { SchemaObject } from '@nestjs/swagger';
import { z } from 'zod';

export const COMPONENTS = '#/components/schemas/';

/** Splits a JSON Schema into its body and its definitions, with the references pointed at OpenAPI's components. */
export function splitDefinitions(jsonSchema: object) {
  const text = JSON.stringify(jsonSchema).replaceAll('"#/$defs/', `"${COMPONENTS}`);
  const { $defs, ...schema } = JSON.parse(text) as SchemaObject & {
    $schema?: string;
    $defs?: Record<string, SchemaObject>;
  };
  delete schema.$schema;
  return { schema, components: $defs ?? {} };
}

/** Converting an array of the schema makes a named schema come out as a reference, even at the top. */
export function convertSchema(schema: z.ZodType, io: 'input' | 'output' = 'output') {
  const { schema: array, components } = splitDefinitions(z.toJSONSchema(z.array(schema), { io }));
  return { schema: array.items ?? {}, components };
}

/** The named parts of request bodies. Swagger gathers those of responses only. */
export const bodyComponents: Record<string, SchemaObject> = {};
