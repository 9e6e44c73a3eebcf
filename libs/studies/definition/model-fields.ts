import { KINDS } from '../../analyses/registry.ts';
import { nearestName } from '../../model/faults.ts';
import { childOf, formsOf, isKeys, keysOf, type Schema, schemaBelow, spelledName } from '../../model/field-forms.ts';
import type { Message } from '../../model/message.ts';
import type { Dimension } from '../../model/units.ts';
import { studyMessage } from '../messages.ts';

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

/** A dotted path with its keys as the schema spells them. The user's own names stay as they are. */
export function spelledPath(kind: string, model: unknown, path: string): string {
  let [schema, data]: [Schema | undefined, unknown] = [KINDS[kind].schema, model];
  const keys = path.split('.').map((written) => {
    const key = (schema && spelledName(written, Object.keys(keysOf(formsOf(schema), data)))) ?? written;
    [schema, data] = [schema && schemaBelow(schema, data, key), childOf(data, key)];
    return key;
  });
  return keys.join('.');
}

/** Finds a dotted path in a model, or says why it leads nowhere. */
export function findField(kind: string, model: unknown, path: string): Field | Message {
  const keys = path.split('.');
  let data = model;
  let schema: Schema = KINDS[kind].schema;
  for (const [depth, key] of keys.entries()) {
    const parent = keys.slice(0, depth).join('.');
    const below = schemaBelow(schema, data, key);
    if (!below) {
      const near = nearestName(key, Object.keys(keysOf(formsOf(schema), data)));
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
    schema = below;
  }
  const { notes, types, options, objects, list, row, entry, fallback } = formsOf(schema);
  const takesNumber = types.has('number') || types.has('integer') || typeof options[0] === 'number';
  return {
    // A name may be a number too, but it is no amount.
    dimension: notes['x-dimension'] ?? (takesNumber && !types.has('text') ? 'ratio' : undefined),
    whole: types.has('integer'),
    takesMore: typeof options[0] === 'string' || types.has('boolean') || Boolean(objects.at(0) ?? list ?? row ?? entry),
    value: data ?? fallback,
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
