import {
  Document,
  isCollection,
  isMap,
  isNode,
  isScalar,
  isSeq,
  type Node,
  type Pair,
  parseDocument,
  visit,
} from 'yaml';
import type { YAMLMap } from 'yaml';
import { ModelDocument, pairOf, plainLines } from '../model/document.ts';
import type { Path } from '../model/faults.ts';
import type { Keys } from '../model/field-forms.ts';
import { importMessage } from './messages.ts';

/** One change to a model's text. */
export interface Edit {
  path: Path;
  value: unknown[] | Keys;
  /** Keep what is there: a list gets more items, and a set more keys, or new values for those that it has. */
  keep?: boolean;
  /** Keys to take out of a set that is kept. */
  without?: readonly string[];
  /** Written above the data, except in JSON. */
  comment: string;
}

const PARSING = { merge: true, uniqueKeys: false };
const LAYOUT = { lineWidth: 0, verifyAliasOrder: false, aliasDuplicateObjects: false };

const hasList = (node: unknown): boolean =>
  isCollection(node) && node.items.some((item) => isCollection(isMap(node) ? (item as Pair).value : item));

/** Each row or point on a line of its own. */
function nodeOf(document: Document, value: unknown): Node {
  const root = document.createNode(value, LAYOUT) as Node;
  visit(root, {
    Collection(_, node, ancestors) {
      const isRow = isSeq(ancestors.at(-1)) && isMap(node) && !node.has('at');
      node.flow = node !== root && (isRow || !hasList(node));
    },
  });
  return root;
}

function changed(
  document: Document,
  old: unknown,
  { value, keep, without = [], comment }: Edit,
  isJson: boolean,
): Node {
  let node = nodeOf(document, value);
  const note = isJson ? [] : comment.split('\n').map((line) => ` ${line.replace(/[\p{Cc}\u2028\u2029]/gu, ' ')}`);
  const before = (target: Node, ...lines: (string | null | undefined)[]) =>
    (target.commentBefore = lines.filter(Boolean).join('\n') || undefined);
  if (keep && isSeq(old) && isSeq(node)) {
    before(node.items[0] as Node, ...note.splice(0));
    old.items = old.items.concat(node.items);
    node = Object.assign(old, { flow: false });
  } else if (keep && isMap(old) && isMap(node)) {
    const gone = new Set(without.map((key) => pairOf(old, key)));
    const given = new Set(Object.keys(value));
    const isGone = (pair: Pair) => gone.has(pair) || (isScalar(pair.key) && given.has(String(pair.key.value)));
    const remarks = old.items
      .filter(isGone)
      .flatMap(({ key, value }) => [key, value].filter(isNode).flatMap((one) => [one.commentBefore, one.comment]));
    before(node.items[0].key as Node, ...remarks, ...note.splice(0));
    old.items = old.items.filter((pair) => !isGone(pair)).concat(node.items);
    node = Object.assign(old, { flow: false });
  }
  if (isNode(old)) {
    before(node, old.commentBefore, old.comment, ...note);
    Object.assign(node, { anchor: old.anchor, comment: undefined });
  } else before(node, ...note);
  return node;
}

/** Where a pair's value, or a new last pair, goes in the text. */
interface Splice {
  from: number;
  to: number;
  text: string;
}

const marginAt = (source: string, offset: number) => ' '.repeat(offset - source.lastIndexOf('\n', offset - 1) - 1);

/** The start of the line after a node, whose range may take in the blank lines and the indentation that follow it. */
const endOf = (source: string, node: Node) =>
  source.indexOf('\n', source.slice(0, node.range![2]).trimEnd().length) + 1;

function blockOf(node: Node, margin: string): string {
  const alone = Object.assign(new Document(), { contents: node });
  const hasRows = isSeq(node) && isMap(node.items[0]);
  return alone.toString({ ...LAYOUT, flowCollectionPadding: hasRows }).replace(/^(?=.)/gm, margin);
}

function spliceOf(source: string, map: YAMLMap, pair: Pair, node: Node, isNew: boolean): Splice {
  const margin = marginAt(source, (map.items[0].key as Node).range![0]);
  const text = `:\n${blockOf(node, `${margin}  `)}`;
  const to = endOf(source, isNew ? map : node);
  return isNew
    ? { from: to, to, text: margin + String(pair.key) + text }
    : { from: (pair.key as Node).range![1], to, text };
}

/** New items after those of a block, which stay as they are written. */
function appended(source: string, old: Node, added: Node): Splice {
  const to = endOf(source, old);
  return { from: to, to, text: blockOf(added, marginAt(source, old.range![0])) };
}

/** Changes the document, and returns the same change to its text if that can be made in place. */
function apply(document: Document, source: string, edit: Edit, isJson: boolean): Splice | 'whole' | 'blocked' {
  let parent: unknown = document.contents;
  let isInBlocks = true;
  for (const [depth, key] of edit.path.entries()) {
    if (!isCollection(parent)) return 'blocked';
    isInBlocks &&= !parent.flow;
    const pair = isMap(parent) ? pairOf(parent, key) : undefined;
    const old = isMap(parent) ? pair?.value : parent.items[Number(key)];
    const rest = edit.path.slice(depth + 1);
    const isEmpty = !isNode(old) || (isScalar(old) && old.value === null);
    if (rest.length > 0 && !isEmpty) {
      // Comments and rows need lines of their own.
      if (!isJson && isCollection(old) && old.flow) [old.flow, isInBlocks] = [false, false];
      parent = old;
      continue;
    }
    if (!isMap(parent) || (edit.keep && !isEmpty && !(Array.isArray(edit.value) ? isSeq(old) : isMap(old))))
      return 'blocked';
    const value = rest.reduceRight<Edit['value']>((inner, name) => ({ [name]: inner }), edit.value);
    const range = isNode(old) ? old.range : undefined;
    const isAdded = edit.keep && !edit.without && isCollection(old) && !old.flow;
    const added = isAdded && appended(source, old, changed(document, undefined, edit, isJson));
    const node = Object.assign(changed(document, old, { ...edit, value }, isJson), { range });
    const target = Object.assign(pair ?? document.createPair(key, null), { value: node });
    const splice = isInBlocks && (!pair || range) ? added || spliceOf(source, parent, target, node, !pair) : 'whole';
    if (!pair) parent.items.push(target);
    return splice;
  }
  return 'blocked';
}

function isJsonText(source: string): boolean {
  try {
    return typeof JSON.parse(source) === 'object';
  } catch {
    return false;
  }
}

/** With each innermost list or object on one line. */
const jsonOf = (data: unknown) =>
  `${JSON.stringify(data, null, 2).replace(/(?<=[[{])\n[^[\]{}]*\n *(?=[\]}])/g, (flat) => flat.replace(/\n */g, ' '))}\n`;

function holds(text: string, data: unknown): boolean {
  const document = parseDocument(text, PARSING);
  return document.errors.length === 0 && JSON.stringify(document.toJS({ maxAliasCount: -1 })) === JSON.stringify(data);
}

/**
 * A model's text with data written into it. The rest of the text stays as it is; where brackets are in the way, it is
 * laid out anew with its comments. JSON stays JSON. Throws `InputError`.
 */
export function writeInto(original: string, edits: Edit[]): string {
  const checked = new ModelDocument(original);
  const source = `${plainLines(original).trimEnd()}\n`;
  const isJson = isJsonText(source);
  const document = parseDocument(source, PARSING);
  if (!isJson && isCollection(document.contents) && document.contents.flow) {
    document.contents.flow = false;
    return writeInto(document.toString(LAYOUT), edits);
  }
  const splices = edits.map((edit) => {
    const splice = apply(document, source, edit, isJson);
    if (splice === 'blocked') throw checked.errorFor([{ path: edit.path, message: importMessage('cannot-write') }]);
    return splice;
  });
  const data: unknown = document.toJS({ maxAliasCount: -1 });
  if (isJson) return jsonOf(data);
  const inPlace = splices.filter((splice) => splice !== 'whole').sort((a, b) => b.from - a.from);
  const spliced = inPlace.reduce(
    (text, { from, to, text: part }) => text.slice(0, from) + part + text.slice(to),
    source,
  );
  const text = inPlace.length === edits.length && holds(spliced, data) ? spliced : document.toString(LAYOUT);
  return original.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text;
}
