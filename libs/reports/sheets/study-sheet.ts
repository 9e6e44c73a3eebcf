import type { Outline } from '../../studies/outline.ts';
import { valueOf } from '../../studies/review/columns.ts';
import { isSolved, type Row } from '../../studies/rows.ts';
import type { Sheet } from './sheet.ts';

/** Scripts read these headings and words, so they are not translated. */
export function studySheet(outline: Outline) {
  const { columns } = outline;
  return {
    headings: ['variant', ...columns.map(({ id }) => id), 'status', 'verdict', 'cause'],
    /** One for each heading; empty where there is none. */
    units: ['', ...columns.map(({ unit }) => unit), '', '', ''],
    cells(index: number, row: Row): Sheet['rows'][number] {
      const { state, cause } = row;
      return [
        index,
        ...columns.map(({ labels }, column) => {
          const value = valueOf(outline, row, column);
          if (Number.isNaN(value)) return null;
          if (labels && !(value in labels)) throw new RangeError(`Variant ${index} is newer than the study's outline`);
          return labels ? labels[value] : value;
        }),
        isSolved(state) ? 'completed' : state,
        state === 'passed' || state === 'failed' ? state : null,
        cause ? (cause.field ? `${cause.field}: ${cause.message}` : cause.message) : null,
      ];
    },
  };
}
