import { expect, it } from 'vitest';
import type { Translator } from '../../../libs/presentation/words/result-texts.ts';
import { wordsOf } from '../../../libs/presentation/words/words.ts';
import { readAmount } from './typed-amount.ts';

const wordless: Translator = Object.assign((key: string) => key, { has: () => false });
const [millimetres, inches] = (['si', 'us'] as const).map((units) =>
  wordsOf(wordless, 'en', units).numbers.scale('mm'),
);

it('takes a typed number to the default unit', () => {
  expect(readAmount('20', 'en', inches)).toBe(508);
  expect(readAmount('−1 000,5', 'ru', millimetres)).toBe(-1000.5);
  expect(readAmount('2.5e-1', 'ru', inches)).toBe(6.35);
});

it('reads a comma before three digits only in Russian', () => {
  expect([readAmount('1,250', 'ru', millimetres), readAmount('1,250', 'en', millimetres)]).toEqual([1.25, undefined]);
});

it.each(['', '-', '12 mm', 'B25', '1.2.3', '0x10', '1e999'])('gives no number for "%s"', (text) => {
  expect(readAmount(text, 'en', inches)).toBeUndefined();
});

it('takes a level as it is shown for that level, and no other number', () => {
  const read = (text: string) => readAmount(text, 'en', inches, [400, 525]);
  expect(['15.75', '15.748', '20.67', '15.7', '15.751'].map(read)).toEqual([400, 400, 525, 398.78, 400.0754]);
});
