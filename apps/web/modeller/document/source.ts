import { type Alias, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, type Node, type Pair } from 'yaml';
import { checkTree, type Refuse } from '../../../../libs/model/yaml-limits.ts';
import { composeDocument } from '../../../../libs/model/yaml-syntax.ts';
import type { Path } from './values.ts';

/** A text that parses, with the place of each of its values. */
export interface Source {
  text: string;
  root: Node | null;
  data: unknown;
  aliases: Map<Alias, Node>;
  plain: (node: Node) => unknown;
}

const refuse: Refuse = (_, { message }) => {
  throw new SyntaxError(message);
};

function parse(text: string): Source | undefined {
  try {
    const document = composeDocument(text, new LineCounter(), refuse);
    const aliases = checkTree(document.contents, refuse);
    // The tree has been measured, so the aliases need no count.
    const options = { maxAliasCount: -1 };
    const plain = (node: Node): unknown => node.toJS(document, options);
    return { text, root: document.contents, aliases, plain, data: document.toJS(options) };
  } catch {
    // The check of the model says why, with the line.
    return undefined;
  }
}

/** Every keystroke reads the text before it and the text after it, several times each. */
const recent = new Map<string, Source | undefined>();

export function readSource(text: string): Source | undefined {
  const source = recent.has(text) ? recent.get(text) : parse(text);
  recent.delete(text);
  recent.set(text, source);
  if (recent.size > 4) recent.delete([...recent.keys()][0]);
  return source;
}

export const keyOf = ({ key }: Pair) => (isScalar(key) ? String(key.value) : '');

/** A value that is written out in the text. */
export interface Slot {
  node: Node;
  parent?: Node;
  pair?: Pair;
}

/** Follows a path as far as it is written out: not into an alias, nor to a key that `<<` brings. */
export function follow({ root }: Source, path: Path): Slot[] {
  const slots: Slot[] = root ? [{ node: root }] : [];
  for (const key of path) {
    const parent = slots.at(-1)?.node;
    const pair = isMap(parent) ? parent.items.find((item) => keyOf(item) === key) : undefined;
    const node = isSeq(parent) && typeof key === 'number' ? parent.items[key] : pair?.value;
    if (!isNode(node)) break;
    slots.push({ node, parent, pair });
  }
  return slots;
}

/** Whether other places repeat the value at a path, or it repeats another, and under which anchor. */
export function sharingAt(source: Source, path: Path): { role: 'anchor' | 'alias'; name: string } | undefined {
  if (source.aliases.size === 0) return undefined;
  const node = follow(source, path)[path.length]?.node;
  if (isAlias(node)) return { role: 'alias', name: node.source };
  return node?.anchor && [...source.aliases.values()].includes(node)
    ? { role: 'anchor', name: node.anchor }
    : undefined;
}
