import { rangeOf } from './bins.ts';
import { columnOf, figure } from './columns.ts';
import type { Selection } from './filter.ts';
import { CODE_COUNT, type Table } from './table.ts';
import { rowsWhere } from './typed-lists.ts';
import type { Review } from './views.ts';

type Marks = NonNullable<Review['scatter']>;

/** Up to `whole` rows are all shown. Past that, about so many of the selected, of the others, and at least of a state. */
const SCATTER = { whole: 4000, selected: 1500, others: 800, rare: 60 };
const PARALLEL = { whole: 500, selected: 250, others: 120, rare: 12 };
const FINEST_GRID = 48;
const MOST_CELLS = 2000;
/** A stratum is a state, within or without the selection. */
const STRATA = 2 * CODE_COUNT;

/** A variant's fixed lot in [0, 1), by MurmurHash3's finaliser. Every n-th variant would fall in step with a grid. */
function lotOf(index: number) {
  let bits = Math.imul((index + 1) ^ ((index + 1) >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

/** An even sample, which shows where the rows are dense. */
function drawn(rows: Int32Array, strata: Uint8Array, budget: typeof SCATTER) {
  const counts = new Int32Array(STRATA);
  for (let k = 0; k < rows.length; k++) counts[strata[rows[k]]]++;
  const selected = counts.subarray(CODE_COUNT).reduce((sum, count) => sum + count);
  const shares = Float64Array.from(counts, (count, stratum) =>
    Math.max(
      budget.rare / count,
      stratum < CODE_COUNT ? budget.others / (rows.length - selected) : budget.selected / selected,
    ),
  );
  return rowsWhere(rows, (i) => lotOf(i) < shares[strata[i]]);
}

/** The rows with the least and the greatest value in each stratum. */
function extremes(rows: Int32Array, strata: Uint8Array, values: Float64Array) {
  const least = new Float64Array(STRATA).fill(Infinity);
  const greatest = new Float64Array(STRATA).fill(-Infinity);
  const found = new Int32Array(2 * STRATA).fill(-1);
  for (let k = 0; k < rows.length; k++) {
    const i = rows[k];
    const stratum = strata[i];
    if (values[i] < least[stratum]) {
      least[stratum] = values[i];
      found[stratum] = i;
    }
    if (values[i] > greatest[stratum]) {
      greatest[stratum] = values[i];
      found[STRATA + stratum] = i;
    }
  }
  return [...found].filter((i) => i >= 0);
}

/** One row of each stratum from every cell of a grid, so that no outlier and no island of a state is lost. */
function covering(rows: Int32Array, strata: Uint8Array, [xs, ys]: Float64Array[], side = FINEST_GRID): Int32Array {
  const [x, y] = [xs, ys].map((values) => {
    const { min, max } = rangeOf(values);
    return { min, scale: (side - 0.001) / (max - min) };
  });
  const cells = new Int32Array(side * side * STRATA);
  const lots = new Float64Array(cells.length).fill(1);
  for (let k = 0; k < rows.length; k++) {
    const i = rows[k];
    const cell = ((((xs[i] - x.min) * x.scale) | 0) * side + (((ys[i] - y.min) * y.scale) | 0)) * STRATA + strata[i];
    const lot = lotOf(i);
    if (lot >= lots[cell]) continue;
    lots[cell] = lot;
    cells[cell] = i + 1;
  }
  const kept = rowsWhere(cells, (held) => held > 0).map((held) => held - 1);
  // Each cell of the coarser grid is four of this one, so it need only choose among what is kept.
  return kept.length > MOST_CELLS ? covering(kept, strata, [xs, ys], side / 2) : kept;
}

function marks(table: Table, { mask }: Selection, rows: Int32Array, columns: Float64Array[], budget: typeof SCATTER) {
  const thinned = () => {
    const strata = new Uint8Array(table.end);
    for (let i = 0; i < strata.length; i++) strata[i] = table.states[i] + CODE_COUNT * mask[i];
    const kept = new Set([
      ...drawn(rows, strata, budget),
      ...columns.flatMap((values) => extremes(rows, strata, values)),
      ...(budget === SCATTER ? covering(rows, strata, columns) : []),
    ]);
    return Int32Array.from(kept).sort();
  };
  const indices = [...(rows.length > budget.whole ? thinned() : rows)];
  return {
    indices,
    states: indices.map((i) => table.stateOf(i)),
    selected: indices.map((i) => mask[i] === 1),
    values: columns.map((values) => indices.map((i) => figure(values[i]))),
    represents: rows.length,
  };
}

const valuesOf = (table: Table, id: string) => table.columns[columnOf(table.outline, id)].subarray(0, table.end);

/** Of the rows that have both values. */
export function scatter(table: Table, selection: Selection, { x, y }: { x: string; y: string }): Marks {
  const [xs, ys] = [valuesOf(table, x), valuesOf(table, y)];
  const rows = table.cached('scatter', JSON.stringify([x, y]), () =>
    rowsWhere(table.present(), (i) => !Number.isNaN(xs[i]) && !Number.isNaN(ys[i])),
  );
  return marks(table, selection, rows, [xs, ys], SCATTER);
}

/** Of all rows: a line has gaps where its variant has no value. */
export function parallel(table: Table, selection: Selection, ids: string[]): Marks {
  const columns = ids.map((id) => valuesOf(table, id));
  return marks(table, selection, table.present(), columns, PARALLEL);
}
