import { type Counts, STATES } from '../rows.ts';
import { select } from './filter.ts';
import { heatMap } from './heat-map.ts';
import { histograms } from './histograms.ts';
import { parallel, scatter } from './marks.ts';
import { notesOn, type Progress } from './notes.ts';
import { page } from './page.ts';
import { pareto } from './pareto.ts';
import { reliability } from './reliability.ts';
import { sensitivity } from './sensitivity.ts';
import { CODE_COUNT, CODES, type Table } from './table.ts';
import type { Review, ReviewQuery } from './views.ts';

export { ViewError } from './columns.ts';

const MOST_CAUSES = 12;

function countsOf({ states }: Table, rows: Int32Array): Counts {
  const counts = new Int32Array(CODE_COUNT);
  for (let k = 0; k < rows.length; k++) counts[states[rows[k]]]++;
  return Object.fromEntries(STATES.map((state) => [state, counts[CODES[state]]])) as Counts;
}

function commonestCauses(table: Table, rows: Int32Array): Review['causes'] {
  const { groups, groupCount } = table.causes;
  const [counts, firsts] = [new Int32Array(groupCount + 1), new Int32Array(groupCount + 1)];
  for (let k = 0; k < rows.length; k++) if (counts[groups[rows[k]]]++ === 0) firsts[groups[rows[k]]] = rows[k];
  return [...counts.keys()]
    .filter((group) => group > 0 && counts[group] > 0)
    .sort((a, b) => counts[b] - counts[a] || firsts[a] - firsts[b])
    .slice(0, MOST_CAUSES)
    .map((group) => {
      const index = firsts[group];
      return { state: table.stateOf(index), example: table.causes.get(index)!, index, count: counts[group] };
    });
}

/** The views that the query asks for. Throws a `ViewError` for a column that is unknown or does not suit its view. */
export function review(table: Table, query: ReviewQuery, study: Progress & { revision: number }): Review {
  const selection = select(table, query.filter);
  const answer: Review = {
    revision: study.revision,
    counts: table.cached('counts', '', () => countsOf(table, table.present())),
    selected: countsOf(table, selection.rows),
    causes: commonestCauses(table, selection.rows),
    notes: [],
  };
  if (query.rows) answer.rows = page(table, selection, query.rows);
  if (query.histograms) answer.histograms = histograms(table, selection, query.histograms.bins);
  if (query.scatter) answer.scatter = scatter(table, selection, query.scatter);
  if (query.heatMap) answer.heatMap = heatMap(table, selection, query.heatMap);
  if (query.parallel) answer.parallel = parallel(table, selection, query.parallel.columns);
  if (query.pareto) answer.pareto = pareto(table, selection, query.pareto);
  if (query.sensitivity) answer.sensitivity = sensitivity(table, query.sensitivity.output, study.size);
  if (query.reliability) answer.reliability = reliability(table, query.reliability.event, study);
  return { ...answer, notes: notesOn(table, selection, query, answer, study) };
}
