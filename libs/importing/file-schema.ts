import { z } from 'zod';
import { MESH_MARK } from '../fem/meshing/mesh-schema.ts';
import { GIVEN_BY_NOTATION, NOTATION_KEY, notationOf } from '../model/bar-notation.ts';
import { isKeys } from '../model/field-forms.ts';
import { LEAST_LIST } from './places.ts';
import { drawingReferenceSchema, meshReferenceSchema, tableReferenceSchema } from './references.ts';

type JsonSchema = z.core.JSONSchema.JSONSchema;

const BARS: JsonSchema = { type: 'string', description: 'As on a drawing: 3Ø20 A500, or 2Ø8/150 A240 for stirrups.' };

function describe(schema: z.ZodType): JsonSchema {
  const described = z.toJSONSchema(schema, { io: 'input', target: 'draft-7' });
  delete described.$schema;
  return described;
}

/** Any of the keys that may hold the notation stands in for those that it gives. */
function withNotation(schema: JsonSchema): JsonSchema {
  const { properties = {}, required = [] } = schema;
  const holders = [NOTATION_KEY, 'count', 'diameter'].filter((key) => key === NOTATION_KEY || key in properties);
  const count = properties.count as JsonSchema | undefined;
  const inNotation = holders.map((key) => ({ required: [key], properties: { [key]: BARS } }));
  const object = {
    ...schema,
    properties: { ...properties, ...(count && { count: { anyOf: [count, BARS] } }), [NOTATION_KEY]: BARS },
    required: required.filter((key) => !GIVEN_BY_NOTATION.includes(key)),
    if: { anyOf: inNotation },
    else: { required },
  };
  return notationOf(properties) === 'stirrups' ? { anyOf: [object, BARS] } : object;
}

/**
 * Widens the JSON Schema of the kinds to what a file may say besides: bars as on a drawing, and a named file in place
 * of a list, a keyed set, a section or a mesh.
 */
export function withShorthands(root: JsonSchema): JsonSchema {
  const [table, drawing] = [{ $ref: '#/$defs/TableFile' }, describe(drawingReferenceSchema)];
  function widen(given: unknown): unknown {
    if (Array.isArray(given)) return given.map(widen);
    if (!isKeys(given)) return given;
    const isData = (key: string) => key === 'default' || key === 'examples';
    const entries = Object.entries(given).map(([key, value]) => [key, isData(key) ? value : widen(value)]);
    const schema = Object.fromEntries(entries) as JsonSchema;
    const { type, description, properties = {}, maxItems = Infinity, propertyNames } = schema;
    if (MESH_MARK in schema) return { description, anyOf: [schema, describe(meshReferenceSchema)] };
    if (notationOf(properties)) return withNotation(schema);
    const isList = type === 'array' && isKeys(schema.items) && maxItems >= LEAST_LIST;
    if (isList || (type === 'object' && propertyNames)) return { description, anyOf: [schema, table] };
    if (!('bars' in properties && JSON.stringify(properties.shape ?? {}).includes('"polygon"'))) return schema;
    const own = Object.entries(properties).filter(([key]) => key !== 'shape' && key !== 'parts');
    return {
      description,
      anyOf: [schema, { ...drawing, properties: { ...drawing.properties, ...Object.fromEntries(own) } }],
    };
  }
  const widened = widen(root) as JsonSchema;
  return { ...widened, $defs: { ...widened.$defs, TableFile: describe(tableReferenceSchema) } };
}
