import { isBlank } from '../document/values.ts';
import { ITEM } from '../schema/look-up.ts';
import { arranged, fieldsOf, nameOf, type Place } from '../schema/place.ts';
import { hasInput } from './line-input.tsx';

/** Beyond these, what an item has besides its common fields is shown under its row. */
const MOST_COLUMNS = 7;

/** The places of an item that can stand in a row. An item that is one value is its own cell. */
export const cellsOf = (item: Place): Place[] => (hasInput(item) ? [item] : fieldsOf(item).filter(hasInput));

/** Whether a row can hold all that such an item usually has. */
export const isFlat = (item: Place) =>
  hasInput(item) || (fieldsOf(item).length > 0 && arranged(item).first.every(hasInput));

export const firstCells = (item: Place) => (hasInput(item) ? [item] : arranged(item).first.filter(hasInput));

/** The names of a table's columns: the common fields of its items, and then those that any of them is given. */
export function columnsOf(items: Place[], given: string[]): string[] {
  const columns: string[] = [];
  for (const item of items) {
    const names = firstCells(item).map(nameOf);
    for (const [i, name] of names.entries()) {
      const next = names.slice(i).find((later) => columns.includes(later));
      if (!columns.includes(name)) columns.splice(next ? columns.indexOf(next) : columns.length, 0, name);
    }
  }
  const present = new Set(items.flatMap(cellsOf).map(nameOf));
  const extra = given.filter((name) => present.has(name) && !columns.includes(name));
  return [...columns, ...extra.slice(0, Math.max(MOST_COLUMNS - columns.length, 0))];
}

export const givenNames = (items: Place[]) => [
  ...new Set(
    items.flatMap(cellsOf).flatMap((cell) => (isBlank(cell.value) || nameOf(cell) === ITEM ? [] : nameOf(cell))),
  ),
];
