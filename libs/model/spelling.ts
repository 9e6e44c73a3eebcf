import type { z } from 'zod';
import { isBarNotation, NOTATION_KEY, notationOf, readBarNotation } from './bar-notation.ts';
import { type Fault, PARSE_OPTIONS, type Path, toFaults } from './faults.ts';
import { type Forms, formsOf, isKeys, type Keys, keysOf, type Schema, spelledName } from './field-forms.ts';
import { inputMessage } from './messages.ts';
import { foldName } from './tables/fold-name.ts';
import { parseQuantity } from './units.ts';

const YES = ['true', 'yes', 'on', 'да', 'истина'];
const NO = ['false', 'no', 'off', 'нет', 'ложь'];

/** Rewrites data in the spelling of its schema, and leaves what it does not know for the schema to refuse. */
class Speller {
  readonly faults: Fault[] = [];
  isChanged = false;

  spell(schema: Schema, data: unknown, path: Path): unknown {
    const forms = formsOf(schema);
    if (typeof data === 'string') {
      const value = this.text(forms, data, path);
      this.isChanged ||= value !== data;
      return value;
    }
    if (Array.isArray(data)) {
      return data.map((item: unknown, i) => {
        const below = forms.row?.[i] ?? forms.list?.item;
        return below ? this.spell(below, item, [...path, i]) : item;
      });
    }
    if (!isKeys(data)) return data;
    if (forms.objects.length > 0) return this.keys(keysOf(forms, data), data, path, forms);
    const { entry } = forms;
    if (!entry) return data;
    return Object.fromEntries(
      Object.entries(data).map(([key, item]) => [key, this.spell(entry, item, [...path, key])]),
    );
  }

  private text(forms: Forms, text: string, path: Path): unknown {
    const { types, options, objects } = forms;
    const option = spelledName(text, options);
    if (option !== undefined) return option;
    if (types.has('boolean') && spelledName(text, [...YES, ...NO])) return spelledName(text, YES) !== undefined;
    if (objects.length === 1 && notationOf(objects[0]) && isBarNotation(text)) {
      return this.withoutNotation(objects[0], { [NOTATION_KEY]: text }, path);
    }
    if (types.has('text') || !(types.has('number') || types.has('integer'))) return text;
    const number = parseQuantity(text, 'ratio');
    if (!('code' in number)) return number.bare ? number.value : text;
    if (number.code === 'input.ambiguous-comma') this.faults.push({ path, message: number });
    return text;
  }

  private keys(shape: Record<string, Schema>, data: Keys, path: Path, { tag, objects }: Forms): Keys {
    const names = Object.keys(shape);
    if (notationOf(shape)) names.push(NOTATION_KEY);
    const given = new Map<string, unknown>();
    for (const [written, value] of Object.entries(data)) {
      const key = spelledName(written, names) ?? written;
      this.isChanged ||= key !== written;
      if (given.has(key)) this.faults.push({ path: [...path, written], message: inputMessage('repeated-key') });
      given.set(key, value);
    }
    const entries = Object.entries(this.withoutNotation(shape, Object.fromEntries(given), path));
    return Object.fromEntries(
      entries.map(([key, value]) => {
        // An unknown tag chooses no object, and is left as it is.
        const isKnown = Object.hasOwn(shape, key) && (key !== tag || objects.includes(shape));
        return [key, isKnown ? this.spell(shape[key], value, [...path, key]) : value];
      }),
    );
  }

  private withoutNotation(shape: Keys, data: Keys, path: Path): Keys {
    const of = notationOf(shape);
    const key = NOTATION_KEY in data ? NOTATION_KEY : ['count', 'diameter'].find((name) => isBarNotation(data[name]));
    if (!of || !key) return data;
    const { [key]: text, ...rest } = data;
    const read = readBarNotation(String(text), of);
    const refuse = (message: Fault['message']) => void this.faults.push({ path: [...path, key], message });
    if ('code' in read) return refuse(read) ?? rest;
    const clash = Object.keys(read.keys).find(
      (name) => name in rest && foldName(String(rest[name])) !== foldName(String(read.keys[name])),
    );
    if (clash) refuse(inputMessage('bars-twice', { key: clash }));
    this.isChanged = true;
    return Object.fromEntries(
      Object.entries(data).flatMap((entry) => (entry[0] === key ? Object.entries(read.keys) : [entry])),
    );
  }
}

/** The data with its keys, options and bars as the schema spells them. */
export const respell = (schema: Schema, data: unknown): unknown => new Speller().spell(schema, data, []);

/**
 * Parses data as people spell it; `spelled` is the same data as the schema spells it. What the schema takes as it
 * stands is never rewritten, so no spelling can change the meaning of a valid file.
 */
export function parseSpelled<T>(schema: z.ZodType<T>, data: unknown): { value: T; spelled: unknown } | Fault[] {
  const plain = schema.safeParse(data, PARSE_OPTIONS);
  if (plain.success) return { value: plain.data, spelled: data };
  const speller = new Speller();
  const spelled = speller.spell(schema, data, []);
  if (speller.faults.length > 0) return speller.faults;
  const again = speller.isChanged ? schema.safeParse(spelled, PARSE_OPTIONS) : plain;
  return again.success ? { value: again.data, spelled } : toFaults(again.error.issues);
}
