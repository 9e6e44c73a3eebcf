import { isAlias, isCollection, isMap, isNode, isScalar, isSeq, LineCounter } from 'yaml';
import type { Alias, Document, Node, Pair, YAMLMap } from 'yaml';
import { Deck } from './deck/cards.ts';
import { outlineOf } from './deck/outline.ts';
import { isDeck } from './deck/recognise.ts';
import type { Fault, Path } from './faults.ts';
import { spelledName } from './field-forms.ts';
import { InputError, type InputIssue } from './input-error.ts';
import type { Message } from './message.ts';
import { inputMessage } from './messages.ts';
import { type SplitNumber, splitNumbersIn } from './split-numbers.ts';
import { checkTree, type Refuse } from './yaml-limits.ts';
import { composeDocument } from './yaml-syntax.ts';

const MAX_ISSUES = 50;

/** With one kind of line end, and without the fence that a text copied from a chat has. Lines keep their numbers. */
export const plainLines = (source: string): string =>
  source
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/^(\s*)```\w*(\n[^]*\n)```\s*$/, '$1$2');

/** The pair of a key, however the file spells it. */
export function pairOf(map: YAMLMap, key: string | number): Pair | undefined {
  const names = map.items.map((pair) => (isScalar(pair.key) ? String(pair.key.value) : ''));
  const name = spelledName(String(key), names);
  return name === undefined ? undefined : map.items[names.indexOf(name)];
}

/** A YAML or JSON text as plain data, which can still tell the line of any field. A deck gives its outline. */
export class ModelDocument {
  readonly data: unknown;
  readonly splitNumbers: SplitNumber[];
  private readonly lines = new LineCounter();
  private readonly document: Document;
  private readonly targets: Map<Alias, Node>;

  constructor(source: string) {
    const text = isDeck(source) ? JSON.stringify(outlineOf(new Deck(source))) : plainLines(source);
    const refuse: Refuse = (offset, message, field = '') => {
      throw new InputError([this.issueAt(offset, field, message)]);
    };
    this.document = composeDocument(text, this.lines, refuse);
    this.targets = checkTree(this.document.contents, refuse);
    try {
      // The library's own count of aliases takes time by their square, and the tree has been measured.
      this.data = this.document.toJS({ maxAliasCount: -1 });
    } catch (cause) {
      refuse(0, inputMessage('syntax', { cause: (cause as Error).message.slice(0, 200) }));
    }
    if (this.data === null) refuse(0, inputMessage('empty'));
    const splits = /\d,\d/.test(text) ? [...splitNumbersIn(this.document.contents, text)] : [];
    // JSON without spaces was written by a program.
    this.splitNumbers = /^\s*\{\s*"/.test(text) ? splits.filter(({ isLikely }) => isLikely) : splits;
  }

  /** The faults as one error, in the order of the file. */
  errorFor(faults: Fault[]): InputError {
    const issues = faults
      .slice(0, MAX_ISSUES)
      .map((fault) => this.issueAt(this.offsetOf(fault), fault.path.join('.').slice(0, 200), fault.message));
    const all = [...this.commasBehind(issues), ...issues];
    return new InputError(all.sort((a, b) => a.line - b.line || a.column - b.column));
  }

  /** For a file whose lists may have any length, where a decimal comma in brackets causes no other fault. */
  refuseSplitNumbers(): void {
    const split = this.splitNumbers.find(({ isLikely }) => isLikely);
    if (!split) return;
    const { offset, text, decimal } = split;
    throw new InputError([this.issueAt(offset, '', inputMessage('comma-in-brackets', { text, decimal }))]);
  }

  /** Whether what lies at a path is written elsewhere, and only named here. */
  isAliased(path: Path): boolean {
    let node: unknown = this.document.contents;
    for (const part of path)
      node = isMap(node) ? pairOf(node, part)?.value : isSeq(node) ? node.items[+part] : undefined;
    return !isCollection(node);
  }

  /** A decimal comma in brackets shows only by the faults that it causes on its line. */
  private commasBehind(issues: InputIssue[]): InputIssue[] {
    const causes = this.splitNumbers.flatMap(({ offset, text, decimal, isLikely }) => {
      const { line, col } = this.lines.linePos(offset);
      const near = issues.filter((issue) => issue.line === line);
      const hit = near.find(({ column }) => column >= col && column < col + text.length);
      const isTold = near.some(({ code }) => code === 'input.split-number');
      const effect = isTold ? undefined : (hit ?? (isLikely ? near.at(0) : undefined));
      return effect ? [this.issueAt(offset, effect.field, inputMessage('comma-in-brackets', { text, decimal }))] : [];
    });
    return causes.slice(0, MAX_ISSUES);
  }

  private issueAt(offset: number, field: string, message: Message): InputIssue {
    const { line, col } = this.lines.linePos(offset);
    return { line: Math.max(line, 1), column: Math.max(col, 1), field, ...message };
  }

  /** A field that is missing is placed at the nearest parent that is there. */
  private offsetOf({ path, inKey }: Fault): number {
    let node: unknown = this.document.contents;
    let offset = 0;
    for (const [depth, part] of path.entries()) {
      if (isAlias(node)) node = this.targets.get(node);
      let marked: unknown;
      if (isMap(node)) {
        const pair = pairOf(node, part);
        node = pair?.value;
        marked = isScalar(node) && !(inKey && depth === path.length - 1) ? node : pair?.key;
      } else {
        node = marked = isSeq(node) ? node.items[Number(part)] : undefined;
      }
      if (!isNode(marked) || !marked.range) break;
      offset = marked.range[0];
    }
    return offset;
  }
}
