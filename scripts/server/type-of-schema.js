const PRIMITIVES = { string: 'string', number: 'number', integer: 'number', boolean: 'boolean', null: 'null' };

function comment({ description, 'x-unit': unit, default: byDefault }) {
  const parts = [
    description,
    unit && `A bare number is in ${unit}.`,
    byDefault !== undefined && `@default ${JSON.stringify(byDefault)}`,
  ].filter(Boolean);
  return parts.length > 0 ? `/** ${parts.join(' ').replaceAll('*/', '*\\/')} */\n` : '';
}

/**
 * The TypeScript type of a JSON Schema (draft 7) as Zod writes it, with its descriptions as comments. The schema's
 * definitions become the types of `declarations`, under their names after `prefix`.
 */
export function typeOfSchema(whole, { prefix, readonlyLists = false }) {
  const nameOf = (key) => prefix + key.replace(/\W/g, '_');
  const list = readonlyLists ? 'readonly ' : '';

  function objectType({ properties = {}, required = [], additionalProperties }) {
    const fields = Object.entries(properties).map(([key, field]) => {
      const name = /^[a-z]\w*$/i.test(key) ? key : JSON.stringify(key);
      return `${comment(field)}${name}${required.includes(key) ? `: ${typeOf(field)}` : `?: ${typeOf(field)} | undefined`};`;
    });
    if (additionalProperties)
      fields.push(`[key: string]: ${fields.length > 0 ? 'unknown' : typeOf(additionalProperties)};`);
    return `{\n${fields.join('\n').replace(/^/gm, '  ')}\n}`;
  }

  function arrayType({ items = {}, additionalItems, minItems = items.length }) {
    if (!Array.isArray(items)) return `${readonlyLists ? 'ReadonlyArray' : 'Array'}<${typeOf(items)}>`;
    const places = items.map((item, i) => (i < minItems ? typeOf(item) : `(${typeOf(item)})?`));
    if (additionalItems) places.push(`...Array<${typeOf(additionalItems)}>`);
    return `${list}[${places.join(', ')}]`;
  }

  function typeOf(schema) {
    const { $ref, allOf, anyOf = schema.oneOf, type } = schema;
    const union = (types) => [...new Set(types)].join(' | ');
    if ($ref) return nameOf($ref.split('/').at(-1));
    if ('const' in schema) return JSON.stringify(schema.const);
    if (schema.enum) return union(schema.enum.map((value) => JSON.stringify(value)));
    if (anyOf) return union(anyOf.map(typeOf));
    if (allOf) return allOf.map((part) => `(${typeOf(part)})`).join(' & ');
    if (Array.isArray(type)) return union(type.map((one) => typeOf({ ...schema, type: one })));
    if (type === 'object') return objectType(schema);
    return type === 'array' ? arrayType(schema) : (PRIMITIVES[type] ?? 'unknown');
  }

  const declarations = Object.entries(whole.definitions ?? {}).map(
    ([key, schema]) => `${comment(schema)}type ${nameOf(key)} = ${typeOf(schema)};`,
  );
  return { type: typeOf(whole), declarations };
}
