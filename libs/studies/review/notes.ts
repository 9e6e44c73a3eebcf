import type { Message } from '../../model/message.ts';
import type { Conclusion } from '../outline.ts';
import { isSolved, STATES } from '../rows.ts';
import { columnOf } from './columns.ts';
import { conditionsOf, type Selection } from './filter.ts';
import { reviewMessage } from './messages.ts';
import type { Table } from './table.ts';
import type { Review, ReviewQuery } from './views.ts';

export interface Progress {
  /** How many variants are planned. */
  size: number;
  conclusion: Conclusion | null;
}

function countMissing(rows: Int32Array, values: Float64Array) {
  let count = 0;
  for (let k = 0; k < rows.length; k++) if (Number.isNaN(values[rows[k]])) count++;
  return count;
}

const missingIn = (table: Table, column: number) =>
  table.cached(`missing ${column}`, '', () => countMissing(table.present(), table.columns[column]));

function studyNotes({ outline: { method }, count }: Table, { size, conclusion }: Progress): Message[] {
  const notes: Message[] = [];
  // A search may end before it has spent its runs.
  if (count < size && conclusion?.type !== 'search') notes.push(reviewMessage('incomplete', { count, size }));
  if (method === 'search' || method === 'form') notes.push(reviewMessage(`chosen-by-${method}`));
  return notes;
}

function filterNotes(table: Table, { filter }: ReviewQuery): Message[] {
  return [...new Set(conditionsOf(table.outline, filter).map(({ column }) => column))].flatMap((column) => {
    const count = missingIn(table, column);
    return count > 0
      ? reviewMessage('filtered-without-value', { count, column: table.outline.columns[column].id })
      : [];
  });
}

function figureNotes(table: Table, { rows }: Selection, query: ReviewQuery, answer: Review): Message[] {
  const { outline } = table;
  const drawn = new Set([
    ...(query.histograms ? outline.columns.map(({ id }) => id) : []),
    ...Object.values(query.scatter ?? {}),
    ...Object.values(query.heatMap ?? {}),
    ...(query.parallel?.columns ?? []),
    ...(query.pareto?.objectives.map(({ column }) => column) ?? []),
  ]);
  const unsolved = STATES.reduce((sum, state) => sum + (isSolved(state) ? 0 : answer.selected[state]), 0);
  const notes: Message[] = [];
  if (unsolved > 0 && (query.pareto || outline.columns.some(({ id, role }) => role === 'output' && drawn.has(id)))) {
    notes.push(reviewMessage('without-outputs', { count: unsolved, total: rows.length }));
  }
  for (const id of drawn) {
    const column = columnOf(outline, id);
    if (missingIn(table, column) === 0) continue;
    const count = answer.histograms?.[column].missing ?? countMissing(rows, table.columns[column]);
    const told = outline.columns[column].role === 'output' ? unsolved : 0;
    if (count > told) notes.push(reviewMessage('without-value', { count, column: id }));
  }
  if (query.pareto?.passingOnly && answer.selected.unchecked > 0) {
    notes.push(reviewMessage('front-unchecked', { count: answer.selected.unchecked }));
  }
  if ([answer.scatter, answer.parallel].some((marks) => marks && marks.indices.length < marks.represents)) {
    notes.push(reviewMessage('thinned'));
  }
  return notes;
}

/** What a reader of the views must know so as not to be misled by them. */
export function notesOn(table: Table, selection: Selection, query: ReviewQuery, answer: Review, study: Progress) {
  return [...studyNotes(table, study), ...filterNotes(table, query), ...figureNotes(table, selection, query, answer)];
}

/** Estimates stop at the first gap, since the variants that finish first are not a fair sample. */
export const prefixNotes = ({ prefix }: Table, size: number) =>
  prefix < size ? [reviewMessage('prefix', { count: prefix, size })] : [];
