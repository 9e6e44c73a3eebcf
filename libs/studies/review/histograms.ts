import { binsOf, NO_BIN } from './bins.ts';
import type { Selection } from './filter.ts';
import { Moments } from './moments.ts';
import { CODES, type Table } from './table.ts';
import { rowsWhere } from './typed-lists.ts';
import type { Review } from './views.ts';

function tally(rows: Int32Array, values: Float64Array, of: Uint16Array, size: number) {
  const counts = new Int32Array(size);
  const moments = new Moments();
  for (let k = 0; k < rows.length; k++) {
    const bin = of[rows[k]];
    if (bin === NO_BIN) continue;
    counts[bin]++;
    moments.add(values[rows[k]]);
  }
  return { counts: [...counts], spread: moments.spread() };
}

export function histograms(table: Table, { rows }: Selection, bins: number): NonNullable<Review['histograms']> {
  const passingRows = rowsWhere(rows, (i) => table.states[i] === CODES.passed);
  return table.outline.columns.map(({ id, labels }, column) => {
    const { axis, of, all } = binsOf(table, column, bins);
    const [selected, passing] = [rows, passingRows].map((some) => tally(some, table.columns[column], of, all.length));
    // Classes have no mean.
    const blank = labels && { mean: null, deviation: null };
    return {
      column: id,
      ...axis,
      all,
      selected: selected.counts,
      passed: passing.counts,
      missing: rows.length - selected.spread.count,
      spread: { ...selected.spread, ...blank },
      passing: { ...passing.spread, ...blank },
    };
  });
}
