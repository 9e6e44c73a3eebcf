import type { Words } from '../../presentation/words/words.ts';
import { remark, type Block, type Column, type Text } from './blocks.ts';

export const MOST_ROWS = 150;

/** A table that says so where it is cut short. */
export function longTable<T>(
  { t }: Words,
  columns: (string | Column)[],
  items: T[],
  rowOf: (item: T, i: number) => Text[],
): Block[] {
  if (items.length === 0) return [];
  return [
    {
      type: 'table',
      columns: columns.map((column) => (typeof column === 'string' ? { heading: column } : column)),
      rows: items.slice(0, MOST_ROWS).map(rowOf),
    },
    ...(items.length > MOST_ROWS ? [remark(t('note.firstRows', { shown: MOST_ROWS, count: items.length }))] : []),
  ];
}
