import type { InputError } from '../input-error.ts';
import type { Message } from '../message.ts';
import { shown, type Card } from './cards.ts';
import { deckMessage } from './messages.ts';

const [NEW_LINE, SPACE, STAR, COMMA, ZERO, NO_BREAK_SPACE] = [10, 32, 42, 44, 48, 160];
/** Fortran writes the exponent of a double with D. */
const REAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?$/i;
const LARGEST = 1e30;

/** Steps through the data lines of a card, past comments and empty lines. Values count from 0. Throws `InputError`. */
export class DataLines {
  /** The values in the present line, without the empty ones at its end. */
  count = 0;
  private readonly source: string;
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private position: number;

  constructor(readonly card: Card) {
    this.source = card.deck.text;
    this.position = card.start + 1;
  }

  /** False if there is no more. A line of more than `limit` values is refused. */
  next(limit = Infinity): boolean {
    for (this.count = 0; this.count === 0 && this.position < this.card.end;) this.split();
    this.limit(limit);
    return this.count > 0;
  }

  limit(limit: number): void {
    if (this.count > limit) throw this.error(deckMessage('too-many-values', { limit }), limit);
  }

  has(index: number): boolean {
    return index < this.count && this.ends[index] > this.starts[index];
  }

  text(index: number): string {
    if (!this.has(index)) throw this.error(deckMessage('value-missing', { position: index + 1 }), index);
    return this.source.slice(this.starts[index], this.ends[index]);
  }

  /** The number of a node, an element or a freedom; 0 if the value is anything else. */
  labelOrZero(index: number): number {
    if (index >= this.count) return 0;
    let value = 0;
    for (let at = this.starts[index]; at < this.ends[index]; at++) {
      const digit = this.source.charCodeAt(at) - ZERO;
      if (digit < 0 || digit > 9 || value >= 1e8) return 0;
      value = 10 * value + digit;
    }
    return value;
  }

  label(index: number): number {
    const value = this.labelOrZero(index);
    if (value === 0) throw this.error(deckMessage('not-a-label', { found: shown(this.text(index)) }), index);
    return value;
  }

  /** `fallback` is for a value that may be left out. */
  real(index: number, fallback?: number): number {
    if (fallback !== undefined && !this.has(index)) return fallback;
    const text = this.text(index);
    let value = REAL.test(text) ? Number(text) : Infinity;
    if (Number.isNaN(value)) value = Number(text.replace(/d/i, 'e'));
    if (Math.abs(value) > LARGEST) throw this.error(deckMessage('not-a-number', { found: shown(text) }), index);
    return value;
  }

  /** For a value that may be left out, and so could be the decimals of the one before it. */
  refuseDecimalComma(index: number): void {
    if (!this.has(index) || !this.has(index - 1)) return;
    const text = this.source.slice(this.starts[index - 1], this.ends[index]);
    if (!/^[+-]?\d+,0*[1-9]\d*(?:[ed][+-]?\d+)?$/i.test(text)) return;
    throw this.error(
      deckMessage('decimal-comma', { text: shown(text), decimal: shown(text).replace(',', '.') }),
      index - 1,
    );
  }

  offsetOf(index = 0): number {
    return index < this.count ? this.starts[index] : this.ends[this.count - 1];
  }

  error(message: Message, index = 0): InputError {
    return this.card.error(message, this.count > 0 ? this.offsetOf(index) : undefined);
  }

  private split(): void {
    const { source, starts, ends } = this;
    const limit = this.card.end;
    let at = this.position;
    for (let index = 0, start = -1, end = at; ; at++) {
      const code = at < limit ? source.charCodeAt(at) : NEW_LINE;
      if (code === COMMA || code === NEW_LINE) {
        starts[index] = start < 0 ? at : start;
        ends[index++] = start < 0 ? at : end;
        if (start >= 0) this.count = index;
        if (code === NEW_LINE) break;
        start = -1;
      } else if (code > SPACE && code !== NO_BREAK_SPACE) {
        if (start < 0) start = at;
        end = at + 1;
      }
    }
    this.position = at + 1;
    if (source.charCodeAt(starts[0]) === STAR) this.count = 0;
  }
}
