import type { Message } from '../../model/message.ts';
import { gmshError, gmshMessage } from './messages.ts';

/** The numbers of a section, as text or in binary. Every method throws `InputError`. */
export interface Numbers {
  int(): number;
  /** A count or a tag of the format 4.1. */
  size(): number;
  real(): number;
  /** In text, a record must fill its line. */
  endRecord(): void;
}

const [NEWLINE, SPACE] = [10, 32];
const WHOLE = /^[+-]?\d+$/;
const REAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** A place in a file, which reads it as text. A binary file has lines of text too. */
export class Cursor implements Numbers {
  at = 0;
  private isInRecord = false;

  constructor(readonly bytes: Uint8Array) {}

  /** At the line that an editor shows for an offset. */
  error(message: Message, at = this.at): Error {
    return gmshError(
      message,
      1 + this.bytes.subarray(0, at).reduce((count, byte) => count + Number(byte === NEWLINE), 0),
    );
  }

  /** False at the end of the file. */
  skipBlanks(): boolean {
    while (this.bytes[this.at] <= SPACE) this.at++;
    return this.at < this.bytes.length;
  }

  /** The rest of the line, without blanks at its ends. The cursor stays at its end. */
  rest(): string {
    const end = this.bytes.indexOf(NEWLINE, this.at);
    const line = this.bytes.subarray(this.at, (this.at = end < 0 ? this.bytes.length : end));
    this.isInRecord = false;
    try {
      return new TextDecoder('utf-8', { fatal: true }).decode(line).trim();
    } catch {
      return new TextDecoder('windows-1251').decode(line).trim();
    }
  }

  line(): string {
    if (!this.skipBlanks()) throw this.error(gmshMessage('cut'));
    return this.rest();
  }

  int(): number {
    return this.number(WHOLE);
  }

  size(): number {
    const value = this.int();
    if (value < 0) throw this.error(gmshMessage('not-a-number', { found: String(value) }));
    return value;
  }

  real(): number {
    return this.number(REAL);
  }

  endRecord(): void {
    if (!this.isAtEndOfLine()) throw this.error(gmshMessage('long-line'));
    this.isInRecord = false;
  }

  private isAtEndOfLine(): boolean {
    const { bytes } = this;
    while (bytes[this.at] <= SPACE && bytes[this.at] !== NEWLINE) this.at++;
    return !(bytes[this.at] > SPACE);
  }

  private number(form: RegExp): number {
    const { bytes } = this;
    if (this.isInRecord && this.isAtEndOfLine() && this.at < bytes.length) throw this.error(gmshMessage('short-line'));
    if (!this.skipBlanks()) throw this.error(gmshMessage('cut'));
    this.isInRecord = true;
    const start = this.at;
    let word = '';
    while (bytes[this.at] > SPACE && word.length <= 100) word += String.fromCharCode(bytes[this.at++]);
    const value = Number(word);
    if (form.test(word) && Number.isFinite(value) && word.length <= 100) return value;
    throw this.error(
      gmshMessage('not-a-number', { found: new TextDecoder().decode(bytes.subarray(start, this.at)).slice(0, 40) }),
    );
  }
}

export class BinaryNumbers implements Numbers {
  private readonly view: DataView;
  private readonly isLittleEndian: boolean;

  /** The cursor is at the integer 1 that tells the order of bytes. */
  constructor(
    private readonly cursor: Cursor,
    private readonly sizeBytes: number,
  ) {
    const { buffer, byteOffset, length } = cursor.bytes;
    this.view = new DataView(buffer, byteOffset, length);
    this.isLittleEndian = cursor.bytes[cursor.at] === 1;
    if (this.int() !== 1) throw cursor.error(gmshMessage('damaged'));
  }

  int(): number {
    return this.view.getInt32(this.take(4), this.isLittleEndian);
  }

  size(): number {
    const at = this.take(this.sizeBytes);
    return this.sizeBytes === 4
      ? this.view.getUint32(at, this.isLittleEndian)
      : Number(this.view.getBigUint64(at, this.isLittleEndian));
  }

  real(): number {
    const value = this.view.getFloat64(this.take(8), this.isLittleEndian);
    if (!Number.isFinite(value)) throw this.cursor.error(gmshMessage('not-a-number', { found: String(value) }));
    return value;
  }

  endRecord(): void {}

  private take(count: number): number {
    const { cursor } = this;
    if (cursor.at + count > cursor.bytes.length) throw cursor.error(gmshMessage('cut'));
    return (cursor.at += count) - count;
  }
}
