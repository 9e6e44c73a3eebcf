import { isScalar, isSeq, type Node, type Pair, isPair, parseDocument, visit } from 'yaml';
import { keyOf } from '../document/source.ts';
import { isCollection, type Path, valueAt } from '../document/values.ts';
import { inline } from '../document/writing.ts';
import { adviceFor } from '../schema/advice.ts';
import type { Field, Option } from '../schema/field.ts';
import { ITEM } from '../schema/look-up.ts';
import { as, fieldsOf, itemAt, nameOf, type Place, placeAt } from '../schema/place.ts';
import { type Kinds, rootOf } from '../schema/root.ts';

export interface Suggestion {
  text: string;
  isKey: boolean;
  /** The field that it names, or is a value of. */
  place?: Place;
  option?: Option;
}

/** Stands in for the word being typed, so that the parser tells where that is. */
const MARK = 'here0f0cursor';

function locate(text: string): { data: unknown; path: Path; inKey: boolean } | undefined {
  const document = parseDocument(text, { merge: true, uniqueKeys: false, logLevel: 'silent' });
  let found: { path: Path; inKey: boolean } | undefined;
  visit(document, {
    Scalar(role, node, ancestors) {
      if (node.value !== MARK) return;
      const chain = [...ancestors, node] as (Node | Pair)[];
      const path = chain.flatMap((one, i): Path => {
        if (isSeq(one)) return [one.items.indexOf(chain[i + 1])];
        return isPair(one) && !(isScalar(one.key) && one.key === node) ? [keyOf(one)] : [];
      });
      found = { path, inKey: role === 'key' };
      return visit.BREAK;
    },
  });
  try {
    return found && { ...found, data: document.toJS() };
  } catch {
    // An alias without its anchor, or too many of them.
    return undefined;
  }
}

const formsOf = (field: Field) => (field.type === 'either' ? field.variants : [field]);

function valuesAt(place: Place, model: unknown): Suggestion[] {
  const { options = [], names } = adviceFor(place.names);
  const listed = formsOf(place.field).flatMap((form) =>
    form.type === 'scalar' ? [...form.options, ...form.suggestions] : [],
  );
  const own = place.field.type === 'named' ? [] : names?.(model);
  const ofList =
    nameOf(place) === ITEM && typeof place.path.at(-1) === 'number'
      ? adviceFor(place.names.slice(0, -1)).names?.(model)
      : [];
  const all = new Set([...listed, ...options, ...(own ?? []), ...(ofList ?? [])]);
  return [...all].map((option) => ({ text: inline(option), isKey: false, place, option }));
}

function keysAt(place: Place, model: unknown): Suggestion[] {
  const { field, value, names } = place;
  if (field.type === 'list') return field.orSingle ? keysAt({ ...itemAt(as(place, field), 0), value }, model) : [];
  const offered = field.type === 'named' ? (adviceFor(names).names?.(model) ?? []) : [];
  return [
    ...fieldsOf(place).flatMap((one) =>
      one.value === undefined ? { text: nameOf(one), isKey: true, place: one } : [],
    ),
    ...offered.flatMap((name) => (valueAt(value, [name]) === undefined ? { text: inline(name), isKey: true } : [])),
  ];
}

/** What can stand in place of the stretch of a model's text from `from` to `to`. */
export function suggestionsAt(kinds: Kinds, text: string, from: number, to: number): Suggestion[] {
  const [before, after] = [text.slice(0, from), text.slice(to)];
  const startsEntry = /^ *(- +)*$/.test(before.slice(before.lastIndexOf('\n') + 1)) && /^ *(#|\n|$)/.test(after);
  const found = locate(`${before}${MARK}${startsEntry ? ': ' : ''}${after}`);
  if (!found) return [];
  const { data, path, inKey } = found;
  const root = rootOf(kinds, data);
  if (!root) {
    if (inKey)
      return path.length === 0 && isCollection(data) && !('kind' in data) ? [{ text: 'kind', isKey: true }] : [];
    return path.join() === 'kind' ? [...kinds.keys()].map((kind) => ({ text: kind, isKey: false })) : [];
  }
  const place = placeAt(root, path);
  if (!place) return [];
  return inKey && place.field.type !== 'scalar' ? keysAt(place, data) : valuesAt(place, data);
}
