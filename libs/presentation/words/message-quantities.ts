import { REPLACED_UNITS } from './display-units.ts';
import type { Numbers } from './numbers.ts';
import type { ResultTexts } from './result-texts.ts';

/** Parameters that never have a unit, so a message may be converted although they stay as they are. */
export const PURE_PARAMS = new Set('count total percent ratio factor item layer strain'.split(' '));

const UNITS = REPLACED_UNITS.toSorted((a, b) => b.length - a.length);

/** A whole number in a text, not a part of a name or of a longer number. */
const NUMBER = /(?<![\p{L}\d.,])-?\d+(?:[.,]\d+)?(?:e[+-]\d+)?(?![\p{L}\d])/gu;

/**
 * Shows the quantities of a finished sentence in the reader's units. `values` maps each parameter, as it is written
 * there, to its number. It is all or nothing: if one of them stands anywhere without its own unit, as the first in
 * "from 20 to 60 mm" does, the sentence keeps the default units.
 */
export function convertQuantities(text: string, values: Map<string, number>, texts: ResultTexts, numbers: Numbers) {
  if (numbers.system === 'si' || values.size === 0) return text;
  let converted = '';
  let done = 0;
  for (const { 0: written, index } of text.matchAll(NUMBER)) {
    const value = values.get(written);
    if (value === undefined) continue;
    const rest = text.slice(index + written.length);
    const follows = (symbol: string) =>
      rest.startsWith(` ${symbol}`) && !/^[\p{L}\p{N}/·]/u.test(rest.slice(symbol.length + 1));
    const unit = UNITS.find((one) => follows(texts.unit(one)));
    if (unit === undefined) return text;
    if (numbers.scale(unit).factor === 1) continue;
    converted += text.slice(done, index) + numbers.quantity({ value, unit });
    done = index + written.length + 1 + texts.unit(unit).length;
  }
  return converted + text.slice(done);
}
