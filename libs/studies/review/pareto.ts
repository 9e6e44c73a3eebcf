import { numericColumnOf } from './columns.ts';
import type { Selection } from './filter.ts';
import { sortRows } from './order.ts';
import { CODES, SOLVED, type Table } from './table.ts';
import { rowsWhere } from './typed-lists.ts';
import type { Review, ReviewQuery } from './views.ts';

type Query = NonNullable<ReviewQuery['pareto']>;
type Objective = { values: Float64Array; maximise: boolean };

const MOST_SHOWN = 500;

/**
 * The rows in lexicographic order, best first, so that only an earlier one can dominate. It does if it is another
 * point, and no worse in `ranks` (the middle objective of three, from 1) and in `costs` (the last objective).
 */
function lineUp(table: Table, objectives: Objective[], passingOnly: boolean) {
  const candidates = rowsWhere(
    table.present(),
    (i) =>
      (passingOnly ? table.states[i] === CODES.passed : SOLVED[table.states[i]] === 1) &&
      objectives.every(({ values }) => !Number.isNaN(values[i])),
  );
  const rankOf = new Int32Array(table.end).fill(1);
  let rankCount = 1;
  const rows = objectives.reduceRight((unsorted, { values, maximise }, position) => {
    const sorted = sortRows(unsorted, values, maximise);
    if (position === 1 && objectives.length === 3) {
      for (let k = 1; k < sorted.length; k++) {
        rankOf[sorted[k]] = values[sorted[k]] === values[sorted[k - 1]] ? rankCount : ++rankCount;
      }
    }
    return sorted;
  }, candidates);
  const last = objectives[objectives.length - 1];
  const ranks = new Int32Array(rows.length);
  const costs = new Float64Array(rows.length);
  const points = new Int32Array(rows.length);
  const first = objectives[0].values;
  for (let k = 0; k < rows.length; k++) {
    ranks[k] = rankOf[rows[k]];
    costs[k] = last.maximise ? -last.values[rows[k]] : last.values[rows[k]];
    const same = k > 0 && costs[k] === costs[k - 1] && ranks[k] === ranks[k - 1];
    points[k] = same && first[rows[k]] === first[rows[k - 1]] ? points[k - 1] : k;
  }
  return { rows, ranks, costs, points, rankCount };
}

/** One sweep, with a Fenwick tree of the least cost up to each rank: O(n log n). */
function sweep({ rows, ranks, costs, points, rankCount }: ReturnType<typeof lineUp>, mask: Uint8Array) {
  const least = new Float64Array(rankCount + 1).fill(Infinity);
  const front: number[] = [];
  for (let k = 0, lastPoint = -1; k < rows.length; k++) {
    if (!mask[rows[k]]) continue;
    let rank = ranks[k];
    while (rank > 0 && least[rank] > costs[k]) rank -= rank & -rank;
    if (rank > 0 && points[k] !== lastPoint) continue;
    for (rank = ranks[k]; rank <= rankCount; rank += rank & -rank) least[rank] = Math.min(least[rank], costs[k]);
    front.push(rows[k]);
    lastPoint = points[k];
  }
  return front;
}

/** Evenly along the front, with the best in each objective. */
function thin(front: number[], objectives: Objective[]) {
  const kept = new Set(
    objectives.map(({ values, maximise }) =>
      front.reduce((best, i) => ((maximise ? values[i] > values[best] : values[i] < values[best]) ? i : best)),
    ),
  );
  const steps = MOST_SHOWN - objectives.length;
  for (let k = 0; k <= steps; k++) kept.add(front[Math.round((k * (front.length - 1)) / steps)]);
  return front.filter((i) => kept.has(i));
}

/** Variants that tie in every objective are all on the front. */
export function pareto(table: Table, { mask }: Selection, query: Query): NonNullable<Review['pareto']> {
  const objectives = query.objectives.map(({ column, maximise }) => ({
    values: table.columns[numericColumnOf(table.outline, column)],
    maximise,
  }));
  const line = table.cached('pareto', JSON.stringify(query), () => lineUp(table, objectives, query.passingOnly));
  const front = sweep(line, mask);
  const shown = front.length > MOST_SHOWN ? thin(front, objectives) : front;
  return { size: front.length, front: shown.map((i) => table.variant(i)) };
}
