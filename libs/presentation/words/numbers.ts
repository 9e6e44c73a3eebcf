import type { Quantity, Table } from '../../model/result.ts';
import { displayUnit } from './display-units.ts';
import type { UnitSystem } from './preferences.ts';
import type { ResultTexts } from './result-texts.ts';

export type Numbers = ReturnType<typeof numbersIn>;

/**
 * One default unit as the reader sees it. An axis or a column takes its label and its values from the same scale, so
 * the two cannot disagree. Every function takes a stored value, in the default unit.
 */
export interface Scale {
  /** The symbol of the display unit, in the reader's language; empty for a pure number. */
  unit: string;
  /** Shown = stored × factor. */
  factor: number;
  /** For the data of a chart or a spreadsheet. Write its ticks with `numbers.number`, which converts nothing. */
  convert: (stored: number) => number;
  /** Back, for what the reader types or picks on a chart. */
  toStored: (shown: number) => number;
  /** Converted and written, without the unit. */
  number: (stored: number) => string;
  /** As `number`, but with four digits of a value however small it is. */
  exact: (stored: number) => string;
  /** `digits` suit the default unit; a larger display unit gets more of them. */
  fixed: (stored: number, digits: number) => string;
  /** The name of a result's quantity with the display unit: `Moment, tf·m`. */
  heading: (quantity: string) => string;
  /** Any text with the display unit. */
  label: (text: string) => string;
}

/** Four significant digits as on the command line, but all of the whole part and none of the round-off noise. */
function precisionOf(value: number, extraDigits = 0): Intl.NumberFormatOptions {
  if (Math.abs(value) >= 1000) return { maximumFractionDigits: 0 };
  const small = Math.abs(value) < 0.001 / 10 ** extraDigits;
  return small ? { maximumFractionDigits: 6 + extraDigits } : { maximumSignificantDigits: 4 };
}

/** Every number on a page is written here, in the reader's locale and units. */
export function numbersIn(locale: string, texts: ResultTexts, system: UnitSystem) {
  const formats = new Map<string, Intl.NumberFormat>();
  const write = (value: number, options: Intl.NumberFormatOptions) => {
    const key = JSON.stringify(options);
    const format =
      formats.get(key) ?? new Intl.NumberFormat(locale, { signDisplay: 'negative', useGrouping: 'min2', ...options });
    formats.set(key, format);
    return format.format(value).replaceAll('-', '−');
  };
  const number = (value: number) => write(value, precisionOf(value));
  const fixed = (value: number, digits: number) =>
    write(value, { minimumFractionDigits: digits, maximumFractionDigits: digits });
  const exact = (value: number) => {
    if (value === 0 || Math.abs(value) >= 0.001) return number(value);
    return write(value, { maximumSignificantDigits: 4, notation: Math.abs(value) < 1e-5 ? 'scientific' : 'standard' });
  };

  function scale(defaultUnit: string): Scale {
    const { unit, factor } = displayUnit(defaultUnit, system);
    const extraDigits = Math.round(-Math.log10(factor));
    const label = (text: string) => texts.withUnit(text, unit);
    return {
      unit: texts.unit(unit),
      factor,
      convert: (stored) => stored * factor,
      toStored: (shown) => shown / factor,
      number: (stored) => write(stored * factor, precisionOf(stored * factor, Math.max(extraDigits, 0))),
      exact: (stored) => exact(stored * factor),
      fixed: (stored, digits) => fixed(stored * factor, Math.max(digits + extraDigits, 0)),
      heading: (quantity) => label(texts.name(quantity)),
      label,
    };
  }
  const withUnit = (form: 'number' | 'exact') => (quantity: Quantity) => {
    const shown = scale(quantity.unit);
    const text = shown[form](quantity.value);
    return shown.unit ? `${text}\u00a0${shown.unit}` : text;
  };

  return {
    system,
    /** A pure number, or one that is in its display unit already. Converts nothing, and neither does `fixed`. */
    number,
    fixed,
    scale,
    /** The scale of a column of a result's table, with its heading. */
    column: (column: Table['columns'][number]) => {
      const shown = scale(column.unit);
      return { ...shown, title: shown.label(texts.columnName(column)) };
    },
    /** Converted, with its unit. */
    quantity: withUnit('number'),
    /** Keeps four digits of a value however small it is, for a calculation that goes on from it. */
    exact: withUnit('exact'),
    /** The result of a trace's line: in the default unit, as its formula gives it, and then in the reader's. */
    traced: (quantity: Quantity) => {
      const shown = withUnit('exact')(quantity);
      if (scale(quantity.unit).factor === 1) return shown;
      return `${exact(quantity.value)}\u00a0${texts.unit(quantity.unit)} = ${shown}`;
    },
    /** What follows `Ø`. Sizes in mm go without their unit, as on a drawing; inches need theirs. */
    diameter: (value: number) => (scale('mm').factor === 1 ? number(value) : withUnit('number')({ value, unit: 'mm' })),
    percent: (value: number) => write(value, { style: 'percent', roundingMode: 'floor' }),
    /** A utilisation just over the limit must not read as 1.00. */
    utilisation: (value: number) => fixed(value > 1 ? Math.max(value, 1.01) : value, 2),
  };
}
