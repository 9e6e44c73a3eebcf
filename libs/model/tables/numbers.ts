import type { Message } from '../message.ts';
import { isUnit } from '../units.ts';
import type { RawCell } from './grid.ts';
import { excerpt, tableMessage } from './messages.ts';

type Mark = '.' | ',';

/** What the cells of a table prove about the way its numbers are written. */
export interface Notation {
  point: boolean;
  comma: boolean;
  pointInThousands: boolean;
}

/** What the mark is in `1,250` and in `1.250`; undefined if that cannot be told. */
export type Readings = Record<Mark, 'decimal' | 'thousands' | undefined>;

const TWO_WAYS = /^[-+−–]?[1-9]\d{0,2}([.,])\d{3}(?![\d.,]|e[-+−–]?\d)/i;
const PLAIN = /^-?(?:0|[1-9]\d{0,14})(?:[.,]\d+)?$/;
const GENERAL =
  /^[-+]?(?:0|[1-9]\d*|[1-9]\d{0,2}(?<group>[ '.,])\d{3}(?:\k<group>\d{3})*|(?=[.,]\d))(?:(?<mark>[.,])\d*)?(?:e[-+]?\d+)?$/i;
/** Such as `2,5 тс/м`. */
export const FRACTION_AND_UNIT = /^[-+−–]?\d+([.,])\d+\s?([^\d\s].{0,30})$/;
const MAX_LENGTH = 64;

/** The value of a number that has one reading, with the marks that it uses. Of `1,250` it gives the decimal one. */
function parse(cell: string): { value: number; mark?: string; group?: string } | undefined {
  if (cell.length > MAX_LENGTH) return undefined;
  if (PLAIN.test(cell)) {
    if (cell.includes(',')) return { value: Number(cell.replace(',', '.')) + 0, mark: ',' };
    return { value: Number(cell) + 0, mark: cell.includes('.') ? '.' : undefined };
  }
  const text = cell
    .replace(/[−–]/g, '-')
    .replace(/\p{Zs}/gu, ' ')
    .replace(/[’ʼ]/g, "'");
  const groups: { mark?: string; group?: string } | undefined = GENERAL.exec(text)?.groups;
  if (!groups) return undefined;
  const { mark, group } = groups;
  if (mark && (mark === group || text.endsWith(','))) return undefined;
  const value = Number((group ? text.replaceAll(group, '') : text).replace(',', '.')) + 0;
  // A long run of digits is a name, which a number would round.
  if (!Number.isFinite(value) || (!/[.,e]/i.test(text) && !Number.isSafeInteger(value))) return undefined;
  // `1.` is as likely to number an item, so it proves nothing.
  return { value, mark: text.endsWith('.') ? undefined : mark, group };
}

export const isNumber = (cell: RawCell): boolean =>
  typeof cell === 'number' || (typeof cell === 'string' && parse(cell) !== undefined);

/** The number in a cell, which adds what it proves to the notation. Text and what can be read in two ways stay. */
export function readPlainNumber(cell: string, notation: Notation): number | string {
  if (!/^[-+−–\d.,]/.test(cell) || TWO_WAYS.test(cell)) return cell;
  const number = parse(cell);
  if (!number) {
    const [, mark, unit] = FRACTION_AND_UNIT.exec(cell) ?? [];
    const proof = mark === ',' ? 'comma' : 'point';
    if (mark) notation[proof] ||= isUnit(unit);
    return cell;
  }
  if (number.mark === '.' || number.group === ',') notation.point = true;
  if (number.mark === ',' || number.group === '.') notation.comma = true;
  if (number.group === '.') notation.pointInThousands = true;
  return number.value;
}

/**
 * Commas between the cells speak for the decimal point. A point among decimal commas may be a slip of the hand, so it
 * parts thousands only in a table that is seen to use it so.
 */
export function readingsOf(notation: Notation, separator: string, decimal?: Mark): Readings {
  const { point, comma } = decimal ? { point: decimal === '.', comma: decimal === ',' } : notation;
  if (point && comma) return { '.': undefined, ',': undefined };
  if (point) return { '.': 'decimal', ',': 'thousands' };
  if (comma) return { '.': notation.pointInThousands ? 'thousands' : undefined, ',': 'decimal' };
  return { '.': separator === ',' ? 'decimal' : undefined, ',': undefined };
}

/** Settles a cell such as `1,250`, or says why it cannot. Other text comes back as it is. */
export function readTwoWayNumber(cell: string, readings: Readings): number | string | Message {
  const match = TWO_WAYS.exec(cell);
  if (!match) return cell;
  const [digits, mark] = [match[0].replace(/[−–]/, '-'), match[1] as Mark];
  const unit = cell.slice(digits.length).trim();
  const [decimal, thousands] = [Number(digits.replace(',', '.')), Number(digits.replace(mark, ''))];
  if (unit === '' && readings[mark]) return readings[mark] === 'decimal' ? decimal : thousands;
  // With a unit the cell goes on to `parseQuantity`, which refuses such a comma but takes any point as decimal.
  if (unit !== '' && (mark === ',' || readings[mark] === 'decimal' || !isUnit(unit))) return cell;
  const shortest = String(decimal);
  return tableMessage('ambiguous-number', {
    text: excerpt(cell),
    decimal: (TWO_WAYS.test(shortest) ? `${shortest}0` : shortest).replace('.', mark),
    thousands: String(thousands),
  });
}
