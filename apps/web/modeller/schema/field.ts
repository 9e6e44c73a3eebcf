import { DIMENSIONS, type Dimension } from '../../../../libs/model/units.ts';

/** As much of JSON Schema as a form needs. */
export interface JsonSchema {
  $ref?: string;
  $defs?: Record<string, JsonSchema>;
  type?: string | string[];
  description?: string;
  default?: unknown;
  examples?: unknown[];
  const?: unknown;
  enum?: unknown[];
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  properties?: Record<string, JsonSchema>;
  required?: string[];
  additionalProperties?: JsonSchema | boolean;
  items?: JsonSchema | boolean;
  prefixItems?: JsonSchema[];
  minItems?: number;
  maxItems?: number;
  'x-dimension'?: string;
}

export type Option = string | number | boolean;

interface Described {
  description?: string;
  /** What holds if the field is left out. */
  fallback?: unknown;
}

/** One input: a choice among `options`, something typed, or either. */
export interface Scalar extends Described {
  type: 'scalar';
  options: Option[];
  suggestions: string[];
  takesText: boolean;
  takesNumber: boolean;
  dimension?: Dimension;
}

export interface Group extends Described {
  type: 'group';
  fields: Record<string, Field>;
  required: string[];
  /** It may also be written as a list of its first fields. */
  positional?: boolean;
}

/** Groups that are told apart by the value of one key. */
export interface Tagged extends Described {
  type: 'tagged';
  key: string;
  variants: { tags: Option[]; group: Group }[];
}

export interface Tuple extends Described {
  type: 'tuple';
  parts: Field[];
  least: number;
}

export interface List extends Described {
  type: 'list';
  item: Field;
  least: number;
  /** A single item may stand without the list. */
  orSingle?: boolean;
}

/** Items under names of the user's. */
export interface Named extends Described {
  type: 'named';
  item: Field;
}

export interface Either extends Described {
  type: 'either';
  variants: Field[];
}

export type Field = Scalar | Group | Tagged | Tuple | List | Named | Either;

const LONGEST_TUPLE = 3;
const isOption = (value: unknown): value is Option => ['string', 'number', 'boolean'].includes(typeof value);

function scalarOf(schema: JsonSchema): Scalar {
  const types = [schema.type ?? ['string', 'number']].flat();
  const listed = schema.enum ?? ('const' in schema ? [schema.const] : undefined);
  const dimension = schema['x-dimension'];
  return {
    type: 'scalar',
    options: listed?.filter(isOption) ?? (types.includes('boolean') ? [true, false] : []),
    suggestions: schema.examples?.filter((example) => typeof example === 'string') ?? [],
    takesText: !listed && types.includes('string'),
    takesNumber: !listed && (types.includes('number') || types.includes('integer')),
    ...(dimension && Object.hasOwn(DIMENSIONS, dimension) && { dimension: dimension as Dimension }),
  };
}

const merged = (a: Scalar, b: Scalar): Scalar => ({
  ...b,
  ...a,
  options: [...new Set([...a.options, ...b.options])],
  suggestions: [...a.suggestions, ...b.suggestions],
  takesText: a.takesText || b.takesText,
  takesNumber: a.takesNumber || b.takesNumber,
});

function taggedOf(groups: Group[]): Tagged | undefined {
  const tagsOf = ({ fields, required }: Group, key: string) =>
    required.includes(key) && fields[key].type === 'scalar' ? fields[key].options : [];
  const key = groups[0].required.find((name) => {
    const tags = groups.map((group) => tagsOf(group, name));
    return tags.every(({ length }) => length > 0) && new Set(tags.flat()).size === tags.flat().length;
  });
  return key
    ? { type: 'tagged', key, variants: groups.map((group) => ({ tags: tagsOf(group, key), group })) }
    : undefined;
}

const dimensionOf = (field?: Field) => (field?.type === 'scalar' ? (field.dimension ?? 'none') : undefined);
const keysOf = (field: Field) => (field.type === 'group' ? Object.keys(field.fields).join() : dimensionOf(field));

function unionOf(branches: Field[]): Field {
  const all = branches.flatMap((branch) => (branch.type === 'either' ? branch.variants : [branch]));
  const scalars = all.filter((field) => field.type === 'scalar');
  const groups = all.filter((field) => field.type === 'group');
  const tagged = groups.length > 1 && taggedOf(groups);
  const variants: Field[] = [
    ...(scalars.length > 0 ? [scalars.reduce(merged)] : []),
    ...(tagged ? [tagged] : groups),
    ...all.filter(({ type }) => type !== 'scalar' && type !== 'group'),
  ];
  const [first, second] = variants;
  if (variants.length === 1) return first;
  if (variants.length === 2 && second.type === 'list' && keysOf(first) && keysOf(first) === keysOf(second.item)) {
    return { ...second, orSingle: true };
  }
  if (variants.length === 2 && first.type === 'group' && second.type === 'tuple') {
    const fields = Object.values(first.fields);
    if (second.parts.every((part, i) => dimensionOf(part) === dimensionOf(fields[i])))
      return { ...first, positional: true };
  }
  return { type: 'either', variants };
}

/** The fields of a schema. One that refers to itself gives fields that do so too. */
export function fieldOf(root: JsonSchema): Field {
  const known = new Map<JsonSchema, Field>();

  function shapeOf(schema: JsonSchema): Field {
    const { $ref, properties, prefixItems, minItems = 0, maxItems = Infinity } = schema;
    const inner = (given?: JsonSchema | boolean) => read(typeof given === 'object' ? given : {});
    const branches = schema.anyOf ?? schema.oneOf;
    if ($ref) return inner($ref === '#' ? root : root.$defs?.[$ref.replace('#/$defs/', '')]);
    if (schema['x-dimension']) return scalarOf({ ...schema, type: undefined });
    if (branches) return unionOf(branches.filter(({ type }) => type !== 'null').map(read));
    if (properties) {
      // Read when first wanted, which ends a circle of references.
      let fields: Group['fields'] | undefined;
      return {
        type: 'group',
        required: schema.required ?? [],
        get fields() {
          return (fields ??= Object.fromEntries(Object.entries(properties).map(([key, one]) => [key, read(one)])));
        },
      };
    }
    if (schema.type === 'object') return { type: 'named', item: inner(schema.additionalProperties) };
    if (prefixItems)
      return { type: 'tuple', parts: prefixItems.map(read), least: schema.minItems ?? prefixItems.length };
    if (schema.type !== 'array') return scalarOf(schema);
    const item = inner(schema.items);
    return item.type === 'scalar' && minItems > 1 && maxItems <= LONGEST_TUPLE
      ? { type: 'tuple', parts: Array<Field>(maxItems).fill(item), least: minItems }
      : { type: 'list', item, least: minItems };
  }

  function read(schema: JsonSchema): Field {
    const shape = known.get(schema) ?? shapeOf(schema);
    known.set(schema, shape);
    // Copied by descriptors, so that a group's fields stay unread.
    const field = Object.defineProperties({}, Object.getOwnPropertyDescriptors(shape)) as Field;
    return Object.assign(field, {
      description: schema.description ?? shape.description,
      fallback: schema.default ?? shape.fallback,
    });
  }
  return read(root);
}
