import type { Scale } from '../../../libs/presentation/words/numbers.ts';
import type { Locale } from '../../../libs/presentation/words/preferences.ts';

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** In English this may as well be thousands. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2},\d{3}$/;
/** A level that reads as the typed number to this many digits is the one that was meant. */
const LEAST_DIGITS = 4;

/**
 * A bare number that was typed in the reader's unit, in the default one; undefined for any other text. 400 mm is shown
 * as 15.75 in, and so typing that gives the `known` value 400, and not 400.05, which would leave it out of a range.
 */
export function readAmount(text: string, lang: Locale, scale: Scale, known: number[] = []): number | undefined {
  const plain = text.replace(/[\s'’ʼ]/g, '').replace(/[−–]/g, '-');
  const digits = plain.replace(',', '.');
  if (!NUMBER.test(digits) || (lang === 'en' && AMBIGUOUS.test(plain))) return undefined;
  const typed = Number(digits);
  if (!Number.isFinite(typed)) return undefined;
  if (scale.factor === 1) return typed;

  const precision = Math.min(Math.max(digits.replace(/e.*|\D/gi, '').replace(/^0+/, '').length, LEAST_DIGITS), 15);
  const meant = new Set(known.filter((value) => Number(scale.convert(value).toPrecision(precision)) === typed));
  return meant.size === 1 ? [...meant][0] : Number(scale.toStored(typed).toPrecision(14));
}
