import { isCollection, isMap, isNode, isPair, isScalar, type Node, type YAMLMap, type YAMLSeq } from 'yaml';
import type { Slot } from './source.ts';
import { isList, type Keyed } from './values.ts';
import { afterDash, afterKey, block, fitsLine, inline } from './writing.ts';

export type Collection = YAMLMap | YAMLSeq;

/** Puts `text` in the place of a stretch of the source. */
export interface Splice {
  from: number;
  to: number;
  text: string;
}

export const spliced = (source: string, ...splices: Splice[]) =>
  splices
    .toSorted((a, b) => b.from - a.from)
    .reduce((now, { from, to, text }) => now.slice(0, from) + text + now.slice(to), source);

const lineStart = (text: string, at: number) => (at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1);
const lineEnd = (text: string, at: number) => `${text}\n`.indexOf('\n', at);
const indentAt = (text: string, at: number) => ' '.repeat(at - lineStart(text, at));
const isBlock = (node: unknown): node is Collection => isCollection(node) && !node.flow;

export const startOf = (item: unknown): number =>
  isPair(item) ? startOf(item.key) : (isNode(item) && item.range?.[0]) || 0;

/** The parser counts the comments and empty lines after a block as part of it. */
export function endOf(text: string, item: unknown): number {
  if (isPair(item)) return endOf(text, item.value ?? item.key);
  if (isBlock(item)) return endOf(text, item.items.at(-1));
  let end = (isNode(item) && item.range?.[1]) || 0;
  while (/\s/.test(text.charAt(end - 1))) end--;
  return end;
}

/** A file that is JSON stays JSON. */
const flow = (text: string, value: unknown) => (/^\s*\{\s*"/.test(text) ? JSON.stringify(value) : inline(value));

/** An entry of a block from its key or dash to the end of its last line, so with its comment. */
function extentOf(text: string, parent: Collection, index: number) {
  const item = parent.items[index];
  if (parent.flow) return { from: startOf(item), to: endOf(text, item) };
  const column = indentAt(text, startOf(parent)).length;
  let from = isMap(parent) ? startOf(item) : lineStart(text, startOf(item)) + column;
  while (!isMap(parent) && text[from] !== '-' && from > column)
    from = lineStart(text, lineStart(text, from) - 1) + column;
  return { from, to: lineEnd(text, endOf(text, item)) };
}

export function replacing(text: string, { node, parent, pair }: Slot, value: unknown): Splice {
  const [from, to] = [startOf(node), endOf(text, node)];
  if (!parent) return { from, to, text: isBlock(node) ? block(value) : flow(text, value) };
  const isEmpty = isScalar(node) && to <= from;
  if (!isBlock(parent) || (fitsLine(value, !pair) && !isBlock(node))) {
    const written = flow(text, value);
    return isEmpty ? { from: to, to, text: ` ${written}` } : { from, to, text: written };
  }
  if (pair) {
    const colon = text.indexOf(':', endOf(text, pair.key)) + 1;
    return { from: colon, to, text: afterKey(value, indentAt(text, startOf(pair))) };
  }
  const dash = extentOf(text, parent, (parent.items as Node[]).indexOf(node)).from;
  return { from: dash + 1, to, text: ` ${afterDash(value, indentAt(text, dash))}` };
}

/** Adds entries so that the first of them gets `index`. The collection must not be empty. */
export function inserting(text: string, parent: Collection, index: number, entries: Keyed | unknown[]): Splice {
  const neighbour = extentOf(text, parent, Math.max(index - 1, 0));
  const indent = indentAt(text, neighbour.from);
  const ownLine = !parent.flow || text.slice(lineStart(text, neighbour.from), neighbour.from).trim() === '';
  const gap = `${parent.flow ? ',' : ''}${ownLine ? `\n${indent}` : ' '}`;
  const singly = isList(entries)
    ? entries.map((item) => [item])
    : Object.entries(entries).map(([k, v]) => ({ [k]: v }));
  const written = singly
    .map((one) => (parent.flow ? flow(text, one).slice(1, -1).trim() : block(one, indent)))
    .join(gap);
  const at = index === 0 ? neighbour.from : neighbour.to;
  return { from: at, to: at, text: index === 0 ? written + gap : gap + written };
}

/** The collection must keep another entry. */
export function removing(text: string, parent: Collection, index: number): Splice {
  const { from, to } = extentOf(text, parent, index);
  if (parent.flow) {
    return index + 1 < parent.items.length
      ? { from, to: startOf(parent.items[index + 1]), text: '' }
      : { from: endOf(text, parent.items[index - 1]), to, text: '' };
  }
  const start = lineStart(text, from);
  if (text.slice(start, from).trim() === '') return { from: start, to: to + 1, text: '' };
  // It shares its line with the dash of an item, which the next entry moves up to.
  return { from, to: to + text.slice(to).search(/\S/), text: '' };
}

/** An entry and the next change places. */
export function swapping(text: string, parent: Collection, index: number): Splice[] {
  const [first, second] = [index, index + 1].map((i) => extentOf(text, parent, i));
  return [
    { ...first, text: text.slice(second.from, second.to) },
    { ...second, text: text.slice(first.from, first.to) },
  ];
}
