import { isDeck } from './deck/recognise.ts';
import { InputError } from './input-error.ts';
import type { Message } from './message.ts';
import { inputMessage } from './messages.ts';

export const MAX_MODEL_BYTES = 1024 * 1024;

function fileError(message: Message, line = 1): InputError {
  return new InputError([{ line, column: 1, field: '', ...message }]);
}

export function refuseIfTooLarge(size: number, limit: number): void {
  if (size > limit) throw fileError(inputMessage('too-large', { limit }));
}

/**
 * By the byte-order mark or, failing that, by the high halves of the first characters. In UTF-16 these are 0 for
 * ASCII and 4 for Cyrillic, and no other text holds such bytes.
 */
function unicodeEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'UTF-16LE';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'UTF-16BE';
  const start = bytes.subarray(0, 256);
  const isHighHalf = (side: number) =>
    start.filter((byte, i) => i % 2 === side && (byte === 0 || byte === 4)).length > start.length / 4;
  if (isHighHalf(0) === isHighHalf(1)) return 'UTF-8';
  return isHighHalf(1) ? 'UTF-16LE' : 'UTF-16BE';
}

function isValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

// Other code pages, read as Windows-1251, give signs and pairs that no one types, or Cyrillic letters inside Latin words.
const STRANGE_SIGN = /[^\p{ASCII}А-яЁёІіЇїЄєҐґЎў\u00a0°·•±‰§№«»„“”‘’–—…]|[а-яёіїєґў][ЁЄҐЇЎ]|[їєґ]ў|ў[їєґ]/u;
const MIXED_WORD = /[A-Za-z]\p{sc=Cyrillic}|\p{sc=Cyrillic}[A-Za-z]/u;
/** Beside such a word, a mixed one is a symbol like `Nпр`. */
const RUSSIAN_WORD = /(?<!\p{L})[А-яЁё]{2,40}(?!\p{L})/u;

function refuseAt(text: string, index: number, message: Message): void {
  if (index >= 0) throw fileError(message, text.slice(0, index).split(/\r\n?|\n/).length);
}

export function refuseIfNotText(text: string): void {
  refuseAt(text, text.search(/[^\P{Cc}\t\n\r\x7f-\x9f]/u), inputMessage('not-text'));
}

/** By the first bytes of a file. */
export const startsAsDeck = (bytes: Uint8Array): boolean =>
  isDeck(new TextDecoder(unicodeEncoding(bytes)).decode(bytes.subarray(0, 2 ** 17)));

/** The text of a file in UTF-8, UTF-16 or Windows-1251. */
export function decodeText(bytes: Uint8Array, limit = MAX_MODEL_BYTES): string {
  refuseIfTooLarge(bytes.length, limit);
  const encoding = unicodeEncoding(bytes);
  const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  refuseIfNotText(text);
  if (isValid(bytes, encoding)) return text.replace(/^\uFEFF/, '');

  // Windows-1251 hardly ever forms a valid UTF-8 sequence, so a file with mostly valid ones is damaged Unicode.
  let [lost, kept] = [0, 0];
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === 0xfffd) lost++;
    else if (code > 0x7f) kept++;
  }
  if (encoding !== 'UTF-8' || text.startsWith('\uFEFF') || kept > lost) {
    refuseAt(text, text.indexOf('\uFFFD'), inputMessage('damaged', { encoding }));
  }
  const cyrillic = new TextDecoder('windows-1251').decode(bytes);
  const unknown = inputMessage('unknown-encoding');
  // A deck's numbers and keywords are ASCII, so a wrong guess can only garble its names and comments.
  if (isDeck(text)) return RUSSIAN_WORD.test(cyrillic) ? cyrillic : new TextDecoder('windows-1252').decode(bytes);
  if (!RUSSIAN_WORD.test(cyrillic)) refuseAt(cyrillic, cyrillic.search(MIXED_WORD), unknown);
  refuseAt(cyrillic, cyrillic.search(STRANGE_SIGN), unknown);
  return cyrillic;
}
