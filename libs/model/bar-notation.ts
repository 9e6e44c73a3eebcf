import type { Keys } from './field-forms.ts';
import type { Message } from './message.ts';
import { inputMessage } from './messages.ts';

/** The key under which a model gives bars as a drawing does. */
export const NOTATION_KEY = 'bars';
export const GIVEN_BY_NOTATION = ['count', 'legs', 'diameter', 'spacing', 'steel'];

const SIGN = '(?:[Øø⌀∅ФфΦφϕDd]|%%[cC])';
const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
const BARS = new RegExp(String.raw`^(?:(\d+) ?[x×х*-]? ?)?${SIGN} ?(${NUMBER})(?: ?(?:mm|мм))?(.*)$`, 'u');
const SPACING = new RegExp(String.raw`(?:[/@]|(?:с )?шаг(?:ом)?|\bs ?=) ?(${NUMBER})(?: ?(mm|мм|cm|см))?`, 'iu');
const ANOTHER = new RegExp(String.raw`\+|${SIGN} ?\d`, 'u');
/** Under this, a bare spacing is in centimetres, as some countries write it. */
const LEAST_SPACING = 40;

/** What a schema with these keys describes, if it is something that the notation can give. */
export function notationOf(keys: Keys): 'bars' | 'stirrups' | undefined {
  if (!('diameter' in keys && 'steel' in keys) || NOTATION_KEY in keys) return undefined;
  return 'legs' in keys && 'spacing' in keys ? 'stirrups' : 'count' in keys ? 'bars' : undefined;
}

const tidy = (text: string) => text.replace(/\s+/g, ' ').trim();
const toNumber = (digits: string) => Number(digits.replace(',', '.'));

export const isBarNotation = (value: unknown): value is string => typeof value === 'string' && BARS.test(tidy(value));

/** The keys that `3Ø20 А500С` or `2Ø8/150 А240` stands for. A stirrup's count is that of its legs. */
export function readBarNotation(input: string, of: 'bars' | 'stirrups'): { keys: Keys } | Message {
  const found = input.slice(0, 40);
  const [, count, diameter, rest] = BARS.exec(tidy(input.slice(0, 100))) ?? [];
  if (!diameter) return inputMessage('not-bars', { found, example: of === 'bars' ? '3Ø20 A500' : '2Ø8/150 A240' });
  if (ANOTHER.test(rest)) return inputMessage('mixed-bars', { found });
  const [step = '', spacing, unit] = SPACING.exec(rest) ?? [];
  if (spacing && of === 'bars') return inputMessage('spaced-bars', { found });
  if (spacing && !unit && toNumber(spacing) < LEAST_SPACING) return inputMessage('spacing-unit', { spacing });
  const steel = rest.replace(step, '').replace(/^[ ,-]+|[ ,]+$/g, '');
  return {
    keys: {
      ...(count && { [of === 'bars' ? 'count' : 'legs']: Number(count) }),
      diameter: toNumber(diameter),
      ...(spacing && { spacing: unit ? `${toNumber(spacing)} ${unit}` : toNumber(spacing) }),
      ...(steel && { steel }),
    },
  };
}
