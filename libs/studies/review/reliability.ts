import type { Message } from '../../model/message.ts';
import { normalQuantile } from '../../numerics/normal.ts';
import { LIMIT_STATE, UTILISATION, WEIGHT } from '../outline.ts';
import { factorsOf, numericColumnOf } from './columns.ts';
import { FailureTally, type Fate } from './failure-tally.ts';
import { reviewMessage } from './messages.ts';
import { prefixNotes, type Progress } from './notes.ts';
import { CODES, SOLVED, type Table } from './table.ts';
import type { Review, ReviewQuery } from './views.ts';

type Reliability = NonNullable<Review['reliability']>;
type Event = NonNullable<ReviewQuery['reliability']>['event'];

const FEW_FAILURES = 20;
const HISTORY = { from: 10, growth: 1.2 };

const refusal = (...notes: Message[]): Reliability => ({
  estimator: null,
  samples: 0,
  failures: 0,
  unresolved: 0,
  probability: null,
  probabilityInterval: null,
  leastProbability: null,
  index: null,
  indexInterval: null,
  history: [],
  notes,
});

const indexOf = (probability: number) => (probability > 0 && probability < 1 ? 0 - normalQuantile(probability) : null);

const columnNamed = ({ outline, columns }: Table, name: string): Float64Array | undefined =>
  columns[outline.columns.findIndex(({ id }) => id === name)];

/** The fate of a solved row. */
function judgeOf(table: Table, event: Event): (row: number) => Fate {
  const { states } = table;
  const values = event ? table.columns[numericColumnOf(table.outline, event.column)] : columnNamed(table, LIMIT_STATE);
  if (!values)
    return (i) => (states[i] === CODES.passed ? 'safe' : states[i] === CODES.failed ? 'failed' : 'unresolved');
  const fails = (value: number) =>
    event ? (event.fails === 'below' ? value < event.limit : value > event.limit) : value <= 0;
  return (i) => (Number.isNaN(values[i]) ? 'unresolved' : fails(values[i]) ? 'failed' : 'safe');
}

function sampleNotes(tally: FailureTally, weighted: boolean): Message[] {
  const { failed, unresolved, excluded } = tally.fates;
  const failures = failed.count + unresolved.count;
  const count = tally.samples;
  const notes: Message[] = [];
  if (failures === 0) {
    const bound = tally.estimate().interval[1];
    notes.push(
      weighted ? reviewMessage('no-weighted-failures', { count }) : reviewMessage('no-failures', { count, bound }),
    );
  } else if (failures < FEW_FAILURES) {
    notes.push(reviewMessage('few-failures', { count: failures }));
  } else if (weighted && tally.effective < FEW_FAILURES) {
    notes.push(reviewMessage('uneven-weights', { count: Math.round(tally.effective) }));
  }
  if (unresolved.count > 0) notes.push(reviewMessage('unresolved', { count: unresolved.count, total: count }));
  if (excluded.count > 0) {
    notes.push(reviewMessage('conditional', { count: excluded.count }));
    if (weighted)
      notes.push(reviewMessage('conditional-weighted', { percent: Math.min(100, 100 * tally.admitted.share) }));
  }
  return notes;
}

function estimate(table: Table, event: Event, { size, conclusion }: Progress): Reliability {
  const { outline, states, prefix } = table;
  const judge = judgeOf(table, event);
  if (!outline.random || outline.method === 'search') return refusal(reviewMessage('not-random'));
  const form = conclusion?.type === 'form' ? conclusion : null;
  if (outline.method === 'form' && !form) return refusal(reviewMessage('seeking-design-point'));

  const beta = form?.index ?? null;
  const weighted = beta !== null;
  const weights = columnNamed(table, WEIGHT);
  const group = outline.method === 'saltelli' ? factorsOf(outline).length + 2 : 1;
  const tally = new FailureTally(weighted ? (beta < 0 && !event ? 'safety' : 'failure') : null);
  const history: Reliability['history'] = [];
  for (let i = form?.runs ?? 0, next = HISTORY.from; i < prefix; i++) {
    if (i % group > 1) continue;
    const weight = weighted ? (weights?.[i] ?? NaN) : 1;
    if (!(weight >= 0)) return refusal(reviewMessage('no-weight', { index: i }));
    tally.add(states[i] === CODES.excluded ? 'excluded' : SOLVED[states[i]] ? judge(i) : 'unresolved', weight);
    if (tally.samples < next) continue;
    history.push({ samples: tally.samples, ...tally.estimate() });
    next = Math.ceil(next * HISTORY.growth);
  }
  const { samples, fates } = tally;
  if (samples === 0) return refusal(reviewMessage('no-samples'), ...prefixNotes(table, size));

  const { probability, interval } = tally.estimate();
  const notes = [...sampleNotes(tally, weighted), ...prefixNotes(table, size)];
  if (event ? event.column === UTILISATION : !columnNamed(table, LIMIT_STATE))
    notes.push(reviewMessage('design-check'));
  if (weighted) notes.push(reviewMessage(event ? 'other-event' : 'one-design-point'));
  if (form && !weighted) notes.push(reviewMessage('no-design-point'));
  if (group > 1) notes.push(reviewMessage('base-samples'));
  return {
    estimator: weighted ? 'importance-sampling' : 'monte-carlo',
    samples,
    failures: fates.failed.count + fates.unresolved.count,
    unresolved: fates.unresolved.count,
    probability,
    probabilityInterval: interval,
    leastProbability: tally.estimate(false).probability,
    index: indexOf(probability),
    indexInterval: [indexOf(interval[1]), indexOf(interval[0])],
    history: [...history.filter((point) => point.samples < samples), { samples, probability, interval }],
    notes,
  };
}

/** The probability of failure and the reliability index, by Monte Carlo or by importance sampling. */
export const reliability = (table: Table, event: Event, { size, conclusion }: Progress) =>
  table.cached('reliability', JSON.stringify([event, size, conclusion]), () =>
    estimate(table, event, { size, conclusion }),
  );
