import { factorsOf } from './columns.ts';
import { noIndices, type Sensitivity } from './indices.ts';
import { reviewMessage } from './messages.ts';
import { Moments } from './moments.ts';
import type { Table } from './table.ts';

/**
 * The place of each row in an array with an axis for each factor, found from its values because an extended grid has
 * another order. Null unless every place is taken once.
 */
function arrange(factors: Float64Array[], size: number) {
  const places = new Int32Array(size);
  const axes: { stride: number; levels: number }[] = [];
  let stride = 1;
  for (const values of factors) {
    const levels = new Map<number, number>();
    for (let i = 0; i < size; i++) {
      if (Number.isNaN(values[i])) return null;
      if (!levels.has(values[i])) levels.set(values[i], levels.size);
      places[i] += stride * levels.get(values[i])!;
    }
    axes.push({ stride, levels: levels.size });
    stride *= levels.size;
  }
  if (stride !== size) return null;
  const taken = new Uint8Array(size);
  for (let i = 0; i < size; i++) if (taken[places[i]]++) return null;
  return { places, axes };
}

/** Sums of squares of a centred array: between the levels of one axis, and within the lines along it. */
function squaresAlong(y: Float64Array, stride: number, levels: number) {
  const sums = new Float64Array(levels);
  let within = 0;
  for (let slab = 0; slab < y.length; slab += stride * levels) {
    for (let start = slab; start < slab + stride; start++) {
      const line = new Moments();
      for (let level = 0; level < levels; level++) {
        line.add(y[start + level * stride]);
        sums[level] += y[start + level * stride];
      }
      within += line.squares;
    }
  }
  const means = new Moments();
  for (const sum of sums) means.add((sum * levels) / y.length);
  return { between: (means.squares * y.length) / levels, within };
}

/** The analysis of variance of a full factorial, which is exact for factors that are uniform over their levels. */
export function factorialIndices(table: Table, output: number, size: number): Sensitivity {
  const { outline, prefix, count } = table;
  if (prefix < size || count > prefix) return noIndices(reviewMessage('grid-incomplete', { count, size }));
  const column = outline.columns[output].id;
  const values = table.columns[output];
  const all = new Moments();
  for (let i = 0; i < count; i++) if (!Number.isNaN(values[i])) all.add(values[i]);
  if (all.count < count) return noIndices(reviewMessage('grid-gaps', { column, count: count - all.count }));
  if (!all.varies) return noIndices(reviewMessage('constant-output', { column }));
  const factors = factorsOf(outline);
  const grid = arrange(
    factors.map((factor) => table.columns[factor]),
    count,
  );
  if (!grid) return noIndices(reviewMessage('grid-not-factorial'));
  const y = new Float64Array(count);
  for (let i = 0; i < count; i++) y[grid.places[i]] = values[i] - all.mean;
  return {
    estimator: 'factorial',
    used: count,
    factors: grid.axes.map(({ stride, levels }, i) => {
      const { between, within } = squaresAlong(y, stride, levels);
      const [first, total] = [between, within].map((squares) => ({ value: squares / all.squares, interval: null }));
      return { column: outline.columns[factors[i]].id, first, total };
    }),
    notes: [reviewMessage('equal-levels')],
  };
}
