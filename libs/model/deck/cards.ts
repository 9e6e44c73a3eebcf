import { InputError, type InputIssue } from '../input-error.ts';
import type { Message } from '../message.ts';
import { deckMessage } from './messages.ts';

/** Names and keywords are told apart neither by case nor by blanks. */
export const nameOf = (written: string): string => written.replace(/[\s"]+/g, '').toUpperCase();

/** A user's text, short enough for a message. */
export const shown = (written: string): string => written.trim().slice(0, 80);

/** Says where the next line came from, in a deck whose included files have been written into it. */
export const lineMark = (line: number, file?: string): string => `**#line ${line}${file ? ` ${file}` : ''}\n`;
const LINE_MARK = /^\*\*#line (\d{1,9})(?: (.{1,500}))?$/;

export function lineEnd(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

/** A keyword's line, and the place of its data lines in the deck's text. */
export class Card {
  /** Without its star and blanks, in capitals. */
  readonly keyword: string;
  /** As a message names it. */
  readonly title: string;
  /** The values are as they were written. */
  readonly parameters = new Map<string, string>();
  end: number;

  constructor(
    readonly deck: Deck,
    readonly at: number,
    readonly start: number,
  ) {
    const [keyword, ...parts] = deck.text.slice(at + 1, start).split(',');
    this.keyword = nameOf(keyword);
    this.title = `*${shown(keyword).toUpperCase()}`;
    this.end = deck.text.length;
    for (const part of parts.filter((one) => one.trim())) {
      const [name, ...value] = part.split('=');
      if (this.parameters.has(nameOf(name))) throw this.error(deckMessage('parameter-twice', { name: shown(name) }));
      this.parameters.set(nameOf(name), value.join('=').trim());
    }
  }

  required(name: string): string {
    const value = this.parameters.get(name);
    if (!value) throw this.error(deckMessage('parameter-missing', { name }));
    return value;
  }

  /** A parameter's value, in capitals and without blanks. */
  option(name: string): string | undefined {
    const value = this.parameters.get(name);
    return value === undefined ? value : nameOf(value);
  }

  error(message: Message, at = this.at): InputError {
    return new InputError([this.deck.issueAt(at, this.title, message)]);
  }
}

/** A deck's text as a list of cards. Their data lines are read only on demand, since they may be millions. */
export class Deck {
  readonly text: string;
  readonly cards: Card[] = [];

  /** Throws `InputError`. */
  constructor(source: string) {
    const text = (this.text = source.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'));
    for (let at = text.indexOf('*'), end; at >= 0; at = text.indexOf('*', end)) {
      end = lineEnd(text, at);
      if (text[at + 1] === '*' || text.slice(text.lastIndexOf('\n', at) + 1, at).trim()) continue;
      // After a closing comma, the parameters may go on in the next line.
      for (let from = at; text.slice(from, end).trimEnd().endsWith(','); end = lineEnd(text, from)) {
        if (!/^[ \t]*[a-z][\w ]*=/i.test(text.slice((from = end + 1), from + 80))) break;
      }
      if (this.cards.length > 0) this.cards[this.cards.length - 1].end = at;
      this.cards.push(new Card(this, at, end));
    }
  }

  issueAt(offset: number, field: string, message: Message): InputIssue {
    const { text } = this;
    let [line, start] = [1, 0];
    let file: string | undefined;
    for (let end = lineEnd(text, 0); end < offset; end = lineEnd(text, (start = end + 1))) {
      const mark = text[start] === '*' && LINE_MARK.exec(text.slice(start, end));
      if (mark) [line, file] = [Number(mark[1]), mark.at(2)];
      else line++;
    }
    return { ...(file !== undefined && { file }), line, column: offset - start + 1, field, ...message };
  }
}
