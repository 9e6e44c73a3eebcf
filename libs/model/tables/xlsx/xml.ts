// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- the dashboard's compiler finds the types only so
/// <reference path="./saxen.d.ts" />
import { decode, Parser } from 'saxen';
import type { Archive } from './archive.ts';

export type Attributes = Partial<Record<string, string>>;

/** Elements are named without their prefixes. Values of attributes keep their entities. */
export interface XmlHandlers {
  open?: (name: string, attributes: () => Attributes) => void;
  /** `text` is what stands between the previous tag and this one. */
  close?: (name: string, text: string) => void;
}

// Far beyond any workbook. The parser holds every open element, and scans an unfinished tag anew with each piece.
const MAX_DEPTH = 100;
const MAX_BETWEEN_TAGS = 2 ** 20;

const localName = (name: string) => name.slice(name.indexOf(':') + 1);

/** Streams a part of the archive. Entities that a document declares are never expanded. */
export function readXml(archive: Archive, path: string, { open, close }: XmlHandlers): void {
  let [text, depth, sinceTag] = ['', 0, 0];
  const parser = new Parser()
    .on('openTag', (name, attributes) => {
      if (++depth > MAX_DEPTH) throw new Error(`${path} is nested too deeply`);
      text = '';
      sinceTag = 0;
      open?.(localName(name), attributes);
    })
    .on('text', (more) => (text += decode(more)))
    .on('cdata', (more) => (text += more))
    .on('closeTag', (name) => {
      depth--;
      close?.(localName(name), text);
      text = '';
    });
  const decoder = new TextDecoder('utf-8', { fatal: true });
  archive.read(path, (piece) => {
    sinceTag += piece.length;
    parser.write(decoder.decode(piece, { stream: true }));
    if (sinceTag > MAX_BETWEEN_TAGS) throw new Error(`${path} has an endless tag or text`);
  });
  parser.end();
}

const MAX_ELEMENTS = 100_000;

/** The attributes of the elements with one name, decoded and without prefixes; with `parent`, only of those in it. */
export function listElements(archive: Archive, path: string, name: string, parent?: string): Attributes[] {
  const found: Attributes[] = [];
  let isInside = parent === undefined;
  readXml(archive, path, {
    open(element, attributes) {
      if (element === parent) isInside = true;
      if (element !== name || !isInside) return;
      const pairs = Object.entries(attributes()).map(([key, value = '']) => [localName(key), decode(value)] as const);
      if (found.push(Object.fromEntries(pairs)) > MAX_ELEMENTS) throw new Error(`${path} has too many of ${name}`);
    },
    close(element) {
      if (element === parent) isInside = false;
    },
  });
  return found;
}
