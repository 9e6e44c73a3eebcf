import { expect, it } from 'vitest';
import { decodeText, MAX_MODEL_BYTES } from './decode.ts';

const TEXT = 'name: Балка\nload: 2 тс/м\n';
const bytes = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');

it.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16LE', utf16(TEXT)],
  ['UTF-16LE with a mark', utf16(`\uFEFF${TEXT}`)],
  ['UTF-16BE', utf16(TEXT).swap16()],
  ['UTF-16BE with a mark', utf16(`\uFEFF${TEXT}`).swap16()],
  ['Windows-1251', bytes('name: \xc1\xe0\xeb\xea\xe0\nload: 2 \xf2\xf1/\xec\n')],
])('reads %s', (_, file) => expect(decodeText(file)).toBe(TEXT));

it.each(['Балка', 'Пролёт\tНагрузка\n', '№\tУсилие\n1\t2', '“a”: 1'])('reads %j in UTF-16 without a mark', (text) => {
  expect([decodeText(utf16(text)), decodeText(utf16(text).swap16())]).toEqual([text, text]);
});

it('reads a symbol of two alphabets in Russian text', () => {
  expect(decodeText(bytes('N\xef\xf0, \xea\xcd'))).toBe('Nпр, кН');
});

it('takes another limit', () => expect(() => decodeText(Buffer.from('abc'), 2)).toThrow('2 bytes'));

it('keeps a replacement character that the file really holds', () => {
  expect(decodeText(Buffer.from('# \uFFFD\n'))).toBe('# \uFFFD\n');
});

it.each([
  ['a ZIP archive', bytes('PK\x03\x04\x14\x00'), 'not-text', 1],
  ['a zero byte', bytes('a: 1\nb: 2\nc: \x00'), 'not-text', 3],
  ['a zero byte among old Mac line ends', bytes('a: 1\rb: 2\rc: \x00'), 'not-text', 3],
  ['UTF-8 with a stray byte', Buffer.concat([Buffer.from(TEXT), bytes('\xff')]), 'damaged', 3],
  ['marked UTF-8 with a stray byte', bytes('\xef\xbb\xbfa: 1\nb: \xff'), 'damaged', 2],
  ['UTF-16 cut short', utf16(TEXT).subarray(0, -1), 'damaged', 2],
  ['Windows-1252', bytes('kind: beam\nname: Tr\xe4ger \xfcber T\xfcr'), 'unknown-encoding', 2],
  ['a Korean code page', bytes('name: \xbb\xe3\xb8\xfc\xb8\xaa'), 'unknown-encoding', 1],
  ['GBK', bytes('name: \xb6\xe2\xb1\xe2'), 'unknown-encoding', 1],
  ['a file over the limit', Buffer.alloc(MAX_MODEL_BYTES + 1, ' '), 'too-large', 1],
])('refuses %s', (_, file, code, line) => {
  const issues = [expect.objectContaining({ code: `input.${code}`, line })];
  expect(() => decodeText(file)).toThrow(expect.objectContaining({ issues }));
});
