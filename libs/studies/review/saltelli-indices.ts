import { factorsOf } from './columns.ts';
import { MOST_LEFT_OUT, noIndices, type Sensitivity, sizeNotes } from './indices.ts';
import { around } from './intervals.ts';
import { reviewMessage } from './messages.ts';
import { Moments } from './moments.ts';
import type { Table } from './table.ts';

const FEWEST_GROUPS = 16;

/** The ratio of two means over the same groups, with its interval by the delta method. */
function ratio(parts: Float64Array, wholes: Float64Array) {
  let [part, whole] = [0, 0];
  for (let g = 0; g < parts.length; g++) {
    part += parts[g];
    whole += wholes[g];
  }
  const value = part / whole;
  const influence = new Moments();
  for (let g = 0; g < parts.length; g++) influence.add(((parts[g] - value * wholes[g]) * parts.length) / whole);
  return { value, interval: around(value, influence.standardError) };
}

/** A group is A, B, and then for each factor A with that factor from B. */
export function saltelliIndices(table: Table, output: number): Sensitivity {
  const { outline } = table;
  if (outline.correlated) return noIndices(reviewMessage('saltelli-correlated'));
  const factors = factorsOf(outline);
  const y = table.columns[output];
  const width = factors.length + 2;
  const total = Math.floor(table.prefix / width);
  const starts: number[] = [];
  const base = new Moments();
  for (let start = 0; start < total * width; start += width) {
    if (y.subarray(start, start + width).includes(NaN)) continue;
    starts.push(start);
    base.add(y[start]);
    base.add(y[start + 1]);
  }
  const lost = { count: total - starts.length, total, column: outline.columns[output].id };
  if (lost.count > MOST_LEFT_OUT * total) return noIndices(reviewMessage('too-many-groups-left-out', lost));
  if (starts.length < FEWEST_GROUPS) {
    return noIndices(reviewMessage('few-groups', { count: starts.length, least: FEWEST_GROUPS }));
  }
  if (!base.varies) return noIndices(reviewMessage('constant-output', { column: lost.column }));

  const terms = (term: (a: number) => number) => new Float64Array(starts.length).map((_, g) => term(starts[g]));
  const variances = terms((a) => ((y[a] - base.mean) ** 2 + (y[a + 1] - base.mean) ** 2) / 2);
  return {
    estimator: 'saltelli',
    used: starts.length * width,
    factors: factors.map((column, i) => {
      // Saltelli's estimator of 2010, centred so that a large mean adds no noise; and Jansen's.
      const first = terms((a) => (y[a + 1] - base.mean) * (y[a + 2 + i] - y[a]));
      const all = terms((a) => (y[a + 2 + i] - y[a]) ** 2 / 2);
      return { column: outline.columns[column].id, first: ratio(first, variances), total: ratio(all, variances) };
    }),
    notes: [...(lost.count > 0 ? [reviewMessage('groups-left-out', lost)] : []), ...sizeNotes(starts.length)],
  };
}
