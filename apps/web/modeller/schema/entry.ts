import { DIMENSIONS, parseQuantity, unitSize } from '../../../../libs/model/units.ts';
import { displayUnit } from '../../../../libs/presentation/words/display-units.ts';
import type { UnitSystem } from '../../../../libs/presentation/words/preferences.ts';
import { isBlank } from '../document/values.ts';
import { inline } from '../document/writing.ts';
import type { Scalar } from './field.ts';

export interface Reader {
  system: UnitSystem;
  decimalComma: boolean;
}

const BARE = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
/** `1,250`: a model refuses it, and says why. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2},\d{3}$/;
/** What is written in a system's own units is left so: 20 ft reads better than 240 in. */
const NATIVE: Record<UnitSystem, RegExp> = {
  si: /./,
  'tonne-force': /tf|kgf|тс|кгс|cm|см/i,
  us: /ft|in|kip|lb|[pk]si|[pk]lf|pcf|°F/i,
};

const defaultUnit = ({ dimension }: Scalar) => (dimension ? DIMENSIONS[dimension].unit : '');

/** The unit of a number that the reader types without one. */
export const typedUnit = (field: Scalar, { system }: Reader) => displayUnit(defaultUnit(field), system).unit;

/** Whether the text is a number alone, in any spelling that a model accepts or explains. */
export const isBare = (text: string) => /\d/.test(text) && /^[+−–-]?[\d\s.,'’ʼ]+(e[+-]?\d+)?$/i.test(text.trim());

function numberText(value: number, { decimalComma }: Reader): string {
  const withComma = String(value).replace('.', ',');
  return decimalComma && !AMBIGUOUS.test(withComma) ? withComma : String(value);
}

/** A value of the file as its input shows it. If that is a bare number, it is in the `typedUnit`. */
export function shownText(field: Scalar, value: unknown, reader: Reader): string {
  if (isBlank(value)) return '';
  if (typeof value !== 'string' && typeof value !== 'number') return inline(value);
  const { unit, factor } = displayUnit(defaultUnit(field), reader.system);
  const asWritten =
    typeof value === 'number' && (field.dimension || !field.takesText) ? numberText(value, reader) : String(value);
  if (!field.dimension || unit === defaultUnit(field)) return asWritten;

  const parsed = parseQuantity(String(value), field.dimension);
  // A faulty number alone is in the default unit, and must not seem to be in the reader's.
  if ('code' in parsed) return isBare(asWritten) ? `${asWritten} ${defaultUnit(field)}` : asWritten;
  const isOwn = asWritten.endsWith(` ${unit}`);
  if (!parsed.bare && !isOwn && NATIVE[reader.system].test(asWritten)) return asWritten;
  const converted = (parsed.value / unitSize(field.dimension)) * factor;
  return numberText(Number(converted.toPrecision(isOwn ? 12 : 5)), reader);
}

/** What to write for a typed text. A bare number gets the reader's unit spelt out, unless that is the default one. */
export function typedValue(field: Scalar, typed: string, reader: Reader): string | number | undefined {
  const text = typed.trim();
  if (text === '') return undefined;
  if (field.takesText && !field.dimension)
    return field.takesNumber && String(Number(text)) === text && isBare(text) ? Number(text) : text;
  const signed = text.replace(/^[−–]/, '-');
  const number = BARE.test(signed) && !AMBIGUOUS.test(signed) ? Number(signed.replace(',', '.')) : NaN;
  const value = Number.isFinite(number) ? number : text;
  const unit = typedUnit(field, reader);
  return unit !== defaultUnit(field) && isBare(text) ? `${value} ${unit}` : value;
}
