import type { Message } from '../../model/message.ts';
import type { Outline } from '../outline.ts';
import { isSolved, type Row } from '../rows.ts';
import { reviewMessage } from './messages.ts';

/** A query names a column that the study lacks, or that does not suit the view. */
export class ViewError extends Error {
  constructor(readonly detail: Message) {
    super(detail.message);
    this.name = 'ViewError';
  }
}

export function columnOf({ columns }: Outline, id: string): number {
  const position = columns.findIndex((column) => column.id === id);
  if (position < 0) throw new ViewError(reviewMessage('unknown-column', { column: id }));
  return position;
}

/** For views that do arithmetic, which the indices of labels do not bear. */
export function numericColumnOf(outline: Outline, id: string): number {
  const position = columnOf(outline, id);
  if (outline.columns[position].labels) throw new ViewError(reviewMessage('not-numeric', { column: id }));
  return position;
}

export const factorsOf = ({ columns }: Outline) => columns.flatMap(({ role }, i) => (role === 'factor' ? i : []));

/** NaN if there is none. Whatever a run that was not solved left behind is no output. */
export function valueOf({ columns }: Outline, { state, values }: Row, column: number): number {
  const value = values[column];
  // Adding zero turns −0 into 0, so that the two sort as one.
  return Number.isFinite(value) && (columns[column].role !== 'output' || isSolved(state)) ? value + 0 : NaN;
}

export const figure = (value: number) => (Number.isFinite(value) ? value : null);
