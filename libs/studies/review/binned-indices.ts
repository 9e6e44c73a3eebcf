import { factorsOf } from './columns.ts';
import { MOST_LEFT_OUT, noIndices, type Sensitivity, sizeNotes } from './indices.ts';
import { around } from './intervals.ts';
import { reviewMessage } from './messages.ts';
import { Moments } from './moments.ts';
import { sortRows } from './order.ts';
import { CODES, type Table } from './table.ts';
import { rowsWhere } from './typed-lists.ts';

const FEWEST_VARIANTS = 50;

/** Takes the least-squares line out of `y`, and returns how many parameters it had. `x` ascends. */
function removeLine(x: Float64Array, y: Float64Array) {
  const [along, across] = [new Moments(), new Moments()];
  for (let k = 0; k < x.length; k++) {
    along.add(x[k]);
    across.add(y[k]);
  }
  let product = 0;
  for (let k = 0; k < x.length; k++) product += (x[k] - along.mean) * (y[k] - across.mean);
  const slope = along.varies ? product / along.squares : 0;
  for (let k = 0; k < x.length; k++) y[k] -= across.mean + slope * (x[k] - along.mean);
  return along.varies ? 2 : 1;
}

/**
 * S = 1 − E[Var(y|x)]/Var(y). A line in each bin, not a mean, keeps the trend within a bin from counting as scatter;
 * dividing by the degrees of freedom keeps the scatter from counting as trend. Null if too few of them remain.
 */
function firstOrder(rows: Int32Array, factor: Float64Array, output: Float64Array, all: Moments, binSize: number) {
  const n = rows.length;
  const order = sortRows(rows, factor);
  const [x, y] = [new Float64Array(n), new Float64Array(n)];
  for (let k = 0; k < n; k++) {
    x[k] = factor[order[k]];
    y[k] = output[order[k]] - all.mean;
  }
  const residuals = y.slice();
  let freedom = n;
  for (let start = 0, end; start < n; start = end) {
    end = start + 2 * binSize > n + 1 ? n : start + binSize;
    while (end < n && x[end] === x[end - 1]) end++;
    freedom -= removeLine(x.subarray(start, end), residuals.subarray(start, end));
  }
  if (freedom < n / 2) return null;
  const unexplained = residuals.reduce((sum, residual) => sum + residual ** 2, 0) / freedom / all.variance;
  const influence = new Moments();
  for (let k = 0; k < n; k++)
    influence.add(((residuals[k] ** 2 * n) / freedom - unexplained * y[k] ** 2) / all.variance);
  return { value: 1 - unexplained, interval: around(1 - unexplained, influence.standardError) };
}

/** First-order indices from any sample. */
export function binnedIndices(table: Table, output: number): Sensitivity {
  const { outline, states, prefix } = table;
  const y = table.columns[output];
  const factors = factorsOf(outline);
  const admitted = rowsWhere(table.present().subarray(0, prefix), (i) => states[i] !== CODES.excluded);
  const rows = rowsWhere(
    admitted,
    (i) => !Number.isNaN(y[i]) && !factors.some((c) => Number.isNaN(table.columns[c][i])),
  );
  const count = rows.length;
  const lost = { count: admitted.length - count, total: admitted.length, column: outline.columns[output].id };
  if (lost.count > MOST_LEFT_OUT * lost.total) return noIndices(reviewMessage('too-many-variants-left-out', lost));
  if (count < FEWEST_VARIANTS) return noIndices(reviewMessage('few-variants', { count, least: FEWEST_VARIANTS }));
  const all = new Moments();
  for (const i of rows) all.add(y[i]);
  if (!all.varies) return noIndices(reviewMessage('constant-output', { column: lost.column }));

  const found: Sensitivity['factors'] = [];
  for (const factor of factors) {
    const { id, labels } = outline.columns[factor];
    // Classes have no order, so each is a bin of its own.
    const first = firstOrder(rows, table.columns[factor], y, all, labels ? 1 : Math.floor(2 * Math.sqrt(count)));
    if (!first) return noIndices(reviewMessage('many-classes', { column: id, count }));
    found.push({ column: id, first, total: null });
  }
  const notes = [reviewMessage(outline.correlated ? 'correlated-factors' : 'first-order-only'), ...sizeNotes(count)];
  if (lost.count > 0) notes.push(reviewMessage('variants-left-out', lost));
  if (lost.total < prefix) notes.push(reviewMessage('constrained-factors', { count: prefix - lost.total }));
  return { estimator: 'binned', used: count, factors: found, notes };
}
