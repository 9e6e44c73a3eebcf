import { binnedIndices } from './binned-indices.ts';
import { factorsOf, numericColumnOf, ViewError } from './columns.ts';
import { factorialIndices } from './factorial-indices.ts';
import { noIndices, type Sensitivity } from './indices.ts';
import { reviewMessage } from './messages.ts';
import { prefixNotes } from './notes.ts';
import { saltelliIndices } from './saltelli-indices.ts';
import type { Table } from './table.ts';

/** Sobol indices, by the estimator that the study's sampling allows. */
export function sensitivity(table: Table, id: string, size: number): Sensitivity {
  const { method, columns } = table.outline;
  const output = numericColumnOf(table.outline, id);
  if (!['output', 'derived'].includes(columns[output].role)) {
    throw new ViewError(reviewMessage('not-a-response', { column: id }));
  }
  if (method === 'table' || method === 'form' || method === 'search') {
    return noIndices(reviewMessage('chosen-variants', { method }));
  }
  if (factorsOf(table.outline).length === 0) return noIndices(reviewMessage('no-factors'));
  return table.cached(`sensitivity ${output}`, String(size), () => {
    if (method === 'grid') return factorialIndices(table, output, size);
    const found = (method === 'saltelli' ? saltelliIndices : binnedIndices)(table, output);
    return { ...found, notes: [...found.notes, ...prefixNotes(table, size)] };
  });
}
