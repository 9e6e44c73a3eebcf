/**
 * Changes to a model's text that leave every other character as it is. Each is read back, and where a rare way of
 * writing YAML defeats it, the collection around the value is written anew instead.
 */
import { isCollection, isMap, isSeq, type Node } from 'yaml';
import { follow, keyOf, readSource, type Source } from './source.ts';
import { endOf, inserting, removing, replacing, spliced, startOf, swapping } from './splices.ts';
import { isKeyed, isList, isSame, type Keyed, type Path, valueAt, without, withValue } from './values.ts';
import { block, inline } from './writing.ts';

export type Edit = (text: string) => string;

export const inTurn =
  (...edits: Edit[]): Edit =>
  (text) =>
    edits.reduce((now, edit) => edit(now), text);

/** A text that does not parse is never changed. */
const editing =
  (change: (source: Source) => string): Edit =>
  (text) => {
    const source = readSource(text);
    return source ? change(source) : text;
  };

const nodeAt = (source: Source, path: Path): Node | undefined => follow(source, path)[path.length]?.node;

/** The order of keys is left out, since a new key need not be the last. */
const canonical = (value: unknown): unknown => {
  if (isList(value)) return value.map(canonical);
  if (!isKeyed(value)) return value;
  return {
    keyed: Object.keys(value)
      .sort()
      .map((key) => [key, canonical(value[key])]),
  };
};

function holds(text: string | undefined, path: Path, value: unknown): text is string {
  const source = text === undefined ? undefined : readSource(text);
  return source !== undefined && isSame(canonical(valueAt(source.data, path)), canonical(value));
}

/** Writes out the aliases of the anchors in a value that is about to go. */
function released(source: Source, path: Path): Source {
  const { text, aliases } = source;
  const node = nodeAt(source, path);
  const within = (inner: Node) => startOf(inner) >= startOf(node) && startOf(inner) < endOf(text, node);
  const orphans = [...aliases].filter(([alias, target]) => node && within(target) && !within(alias));
  if (orphans.length === 0) return source;
  const copies = orphans.map(([alias, target]) => ({
    from: startOf(alias),
    to: endOf(text, alias),
    text: inline(source.plain(target)),
  }));
  return readSource(spliced(text, ...copies)) ?? source;
}

/** `order` lists the keys beside the last one of the path; a new key is put in its place among them. */
export function setValue(path: Path, value: unknown, order: string[] = []): Edit {
  return editing((given) => {
    if (isSame(valueAt(given.data, path), value)) return given.text;
    const source = isCollection(nodeAt(given, path)) ? released(given, path) : given;
    const { text, data } = source;
    const wanted = withValue(data, path, value);
    const slots = follow(source, path);
    const depth = slots.length - 1;
    const slot = slots.at(-1);
    if (!slot) return `${text}${block(wanted)}\n`;

    const { node } = slot;
    const key = path[depth];
    const added = valueAt(wanted, path.slice(0, depth + 1));
    let splice = replacing(text, slot, valueAt(wanted, path.slice(0, depth)));
    if (isMap(node) && node.items.length > 0 && typeof key === 'string') {
      const later = depth === path.length - 1 && order.includes(key) ? order.slice(order.indexOf(key)) : [];
      const index = node.items.findLastIndex((pair) => !later.includes(keyOf(pair))) + 1;
      splice = inserting(text, node, index, { [key]: added });
    } else if (isSeq(node) && node.items.length > 0 && key === node.items.length) {
      splice = inserting(text, node, key, [added]);
    }
    const changed = spliced(text, splice);
    if (holds(changed, path, value)) return changed;
    const parent = path.slice(0, -1);
    return path.length > 0 ? setValue(parent, valueAt(wanted, parent))(text) : `${block(wanted)}\n`;
  });
}

/** Makes the collection at a path into `wanted`, by the given change of its text if that does it. */
function reshape(source: Source, path: Path, wanted: unknown, changed: string | undefined): string {
  return holds(changed, path, wanted) ? changed : setValue(path, wanted)(source.text);
}

export function removeValue(path: Path): Edit {
  return editing((given) => {
    if (valueAt(given.data, path) === undefined) return given.text;
    const source = released(given, path);
    const [around, key] = [path.slice(0, -1), path[path.length - 1]];
    const parent = nodeAt(source, around);
    const index = isMap(parent) ? parent.items.findIndex((pair) => keyOf(pair) === key) : Number(key);
    const changed =
      isCollection(parent) && parent.items.length > 1 && index >= 0
        ? spliced(source.text, removing(source.text, parent, index))
        : undefined;
    return reshape(source, around, without(valueAt(source.data, around), key), changed);
  });
}

/** Adds items to the end of a list, or new keys to a map. */
export function append(path: Path, entries: Keyed | unknown[]): Edit {
  return editing((source) => {
    const [parent, now] = [nodeAt(source, path), valueAt(source.data, path)];
    const wanted = isList(entries)
      ? [...(isList(now) ? now : []), ...entries]
      : { ...(isKeyed(now) && now), ...entries };
    const changed =
      isCollection(parent) && parent.items.length > 0
        ? spliced(source.text, inserting(source.text, parent, parent.items.length, entries))
        : undefined;
    return reshape(source, path, wanted, changed);
  });
}

/** An item of a list changes places with the next. */
export function swapItems(path: Path, index: number): Edit {
  return editing((source) => {
    const [parent, now] = [nodeAt(source, path), valueAt(source.data, path)];
    if (!isList(now) || index < 0 || index + 1 >= now.length) return source.text;
    const changed = isSeq(parent) ? spliced(source.text, ...swapping(source.text, parent, index)) : undefined;
    return reshape(source, path, now.toSpliced(index, 2, now[index + 1], now[index]), changed);
  });
}

/** A name that is taken is refused. */
export function renameKey(path: Path, name: string): Edit {
  return editing((source) => {
    const { text } = source;
    const [around, old] = [path.slice(0, -1), path[path.length - 1]];
    const now = valueAt(source.data, around);
    if (!isKeyed(now) || Object.hasOwn(now, name)) return text;
    const wanted = Object.fromEntries(Object.entries(now).map(([key, value]) => [key === old ? name : key, value]));
    const key = follow(source, path)[path.length]?.pair?.key;
    const written = text[startOf(key)] === '"' ? JSON.stringify(name) : inline(name);
    const changed = key ? spliced(text, { from: startOf(key), to: endOf(text, key), text: written }) : undefined;
    return reshape(source, around, wanted, changed);
  });
}

/** Says over an entry where it came from, if the entry begins a line. JSON has no comments. */
export function commentAbove(path: Path, comment: string): Edit {
  return editing((source) => {
    const { text, data } = source;
    const slot = follow(source, path)[path.length];
    if (!slot || comment === '' || !isCollection(slot.parent) || slot.parent.flow) return text;
    const at = text.lastIndexOf('\n', startOf(slot.pair ?? slot.node)) + 1;
    const [indent] = /^ */.exec(text.slice(at)) ?? [''];
    const lines = comment.split('\n').map((line) => `${indent}# ${line.replace(/[\p{Cc}\u2028\u2029]/gu, ' ')}\n`);
    const changed = spliced(text, { from: at, to: at, text: lines.join('') });
    return holds(changed, [], data) ? changed : text;
  });
}
