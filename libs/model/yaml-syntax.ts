import { Composer, CST, type Document, Lexer, type LineCounter, Parser, type YAMLError } from 'yaml';
import { foreignMessage } from './message.ts';
import { inputMessage } from './messages.ts';
import { type Refuse, YAML_LIMITS } from './yaml-limits.ts';

/** Each of these begins a value, and no value has more than two. */
const MARKS = new Set([CST.SCALAR, '[', '{', '-', '?']);

/** What the composer passes as the place of a fault. */
type Place = number | readonly number[] | { offset: number };

function syntaxFault(text: string, { pos, code, message }: YAMLError, refuse: Refuse): never {
  // JSON may be indented with tabs. In YAML the parser stumbles at the tab, or at the line before it.
  const tab = /^\s*[[{]/.test(text) ? null : /^[ -]*\t[ \t]*[^\s#]/m.exec(text);
  if (tab && text.slice(pos[0], tab.index).split('\n').length <= 2) refuse(tab.index, inputMessage('tab-indent'));
  const slashes = /^[ \t]*\/\//m.exec(text);
  if (slashes) refuse(slashes.index, inputMessage('slash-comment'));
  // Text pasted from a page looks right, and the parser's own words do not lead to the cause.
  const pasted = /^[ -]*(?:\w+:)?\u00a0/m.exec(text);
  return pasted
    ? refuse(pasted.index + pasted[0].length - 1, inputMessage('no-break-space'))
    : refuse(pos[0], inputMessage('syntax', { cause: foreignMessage(`yaml.${code}`, message.slice(0, 200)) }));
}

/** Stops where a limit is passed: parsing the rest of a hostile file would take seconds and a gigabyte. */
function* tokensOf(text: string, lines: LineCounter, refuse: Refuse): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  let marks = 0;
  let commas = 0;
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === 'error') return;
    }
    // The stack also holds the document and the scalar in hand.
    if (parser.stack.length > YAML_LIMITS.depth + 2) {
      refuse(parser.offset, inputMessage('too-deep', { limit: YAML_LIMITS.depth }));
    }
    if (MARKS.has(lexeme) ? ++marks > 2 * YAML_LIMITS.values : lexeme === ',' && ++commas > YAML_LIMITS.values) {
      refuse(parser.offset, inputMessage('too-many-values', { limit: YAML_LIMITS.values }));
    }
  }
  yield* parser.end();
}

/** The one document of a text. Only the first fault of syntax is reported, since it causes those that follow. */
export function composeDocument(text: string, lines: LineCounter, refuse: Refuse): Document {
  // The library's own test of keys takes time by their square.
  const composer = new Composer({ merge: true, uniqueKeys: false, logLevel: 'error' });
  // It has no option to stop at a fault, and would make an Error with a stack trace for each of a million.
  const record = composer['onError'] as (place: Place, ...rest: unknown[]) => void;
  let faults = 0;
  composer['onError'] = (place: Place, ...rest: unknown[]) => faults++ === 0 && record(place, ...rest);

  const [document, another] = composer.compose(tokensOf(text, lines, refuse), true, text.length);
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) syntaxFault(text, fault, refuse);
  if (another) refuse(another.range[0], inputMessage('several-documents'));
  return document;
}
