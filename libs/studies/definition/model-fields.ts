import { z } from 'zod';
import { KINDS } from '../../analyses/registry.ts';
import { nearestName } from '../../model/faults.ts';
import type { Message } from '../../model/message.ts';
import type { Dimension } from '../../model/units.ts';
import { studyMessage } from '../messages.ts';

type Schema = z.core.JSONSchema.JSONSchema;
type Keys = Record<string, unknown>;

/** What a kind's schema and a model's own values say of one field. */
export interface Field {
  /** Of a field that takes a number. */
  dimension?: Dimension;
  whole: boolean;
  /** It takes a word, a list or keys, perhaps besides a number. */
  takesMore: boolean;
  /** As written in the model, or else the default. */
  value: unknown;
}

export const isKeys = (value: unknown): value is Keys =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const childOf = (data: unknown, key: string): unknown =>
  typeof data === 'object' && data !== null && Object.hasOwn(data, key) ? (data as Keys)[key] : undefined;

const schemas = new Map<string, Schema>();

function schemaOf(kind: string): Schema {
  if (!schemas.has(kind)) schemas.set(kind, z.toJSONSchema(KINDS[kind].schema, { io: 'input' }));
  return schemas.get(kind)!;
}

/** Of a union that a key tells apart, only the branch that the data has chosen. */
function branchesOf(schema: Schema, data: unknown): Schema[] {
  const chosen = (branch: Schema) =>
    Object.entries(branch.properties ?? {}).every(([key, field]) => {
      const options = isKeys(field) && branch.required?.includes(key) && (field.enum ?? [field.const]);
      const given = childOf(data, key);
      return !options || options[0] === undefined || given === undefined || options.some((one) => one === given);
    });
  const branches = schema.oneOf?.filter(chosen) ?? schema.anyOf ?? [];
  return [schema, ...branches.flatMap((branch) => branchesOf(branch, data))];
}

function schemaBelow(schema: Schema, key: string): Schema[] {
  const found =
    schema.type === 'array'
      ? /^(0|[1-9]\d*)$/.test(key) && (schema.prefixItems?.[Number(key)] ?? schema.items)
      : (childOf(schema.properties, key) ?? schema.additionalProperties);
  return isKeys(found) ? [found] : [];
}

/** Finds a dotted path in a model, or says why it leads nowhere. */
export function findField(kind: string, model: unknown, path: string): Field | Message {
  const keys = path.split('.');
  let data = model;
  let candidates = branchesOf(schemaOf(kind), data);
  for (const [depth, key] of keys.entries()) {
    const parent = keys.slice(0, depth).join('.');
    const below = candidates
      .filter(({ type }) => !(Array.isArray(data) && type === 'object') && !(isKeys(data) && type === 'array'))
      .flatMap((schema) => schemaBelow(schema, key));
    if (below.length === 0) {
      const near = nearestName(
        key,
        candidates.flatMap(({ properties = {} }) => Object.keys(properties)),
      );
      return near === undefined
        ? studyMessage('not-a-field', { kind, path })
        : studyMessage('misspelt-field', { kind, path, suggestion: keys.with(depth, near).join('.') });
    }
    if (data !== undefined && typeof data !== 'object') {
      return studyMessage('not-keys', { path: parent, found: JSON.stringify(data), key });
    }
    const count = Array.isArray(data) ? data.length : 0;
    if (!isKeys(data) && /^\d+$/.test(key) && Number(key) >= count) {
      return studyMessage('no-such-item', { path: parent, count });
    }
    data = childOf(data, key);
    candidates = below.flatMap((schema) => branchesOf(schema, data));
  }
  const types = candidates.map(({ type }) => type);
  const dimension = candidates.find((schema) => 'x-dimension' in schema)?.['x-dimension'] as Dimension | undefined;
  // A name may be a number too, but it is no amount.
  const isNumber = (types.includes('number') || types.includes('integer')) && !types.includes('string');
  return {
    dimension: dimension ?? (isNumber ? 'ratio' : undefined),
    whole: types.includes('integer'),
    takesMore: candidates.some(({ type, ...schema }) =>
      type === 'string' ? 'enum' in schema || 'const' in schema : ['object', 'array', 'boolean'].includes(String(type)),
    ),
    value: data ?? candidates[0].default,
  };
}

/** A copy with one field set. What is not on the way to it is shared, and an alias of it keeps its value. */
export function withField(data: unknown, keys: string[], value: unknown, depth = 0): unknown {
  if (depth === keys.length) return value;
  const key = keys[depth];
  const child = withField(childOf(data, key), keys, value, depth + 1);
  if (!Array.isArray(data)) return { ...(isKeys(data) && data), [key]: child };
  // Another parameter may have made the list shorter; the model's own check then finds the gap.
  return Object.assign([...(data as unknown[])], { [key]: child });
}
