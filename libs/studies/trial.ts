import { distinct } from '../model/message.ts';
import { type Cause, type Counts, countStates, type Row } from './rows.ts';
import type { Study } from './study.ts';
import { solveVariant } from './variant.ts';

const TRIAL_MS = 2500;
const MOST_TRIALS = 400;
const MOST_SHARE = 0.1;
const MOST_CAUSES = 5;

export interface Trial {
  trials: Counts;
  /** Why variants were not solved, or lack an output. */
  causes: Cause[];
  secondsPerVariant: number;
}

/** The first variants run before the code is compiled, and take many times as long as the rest. */
function warmMean(times: number[]): number {
  const warm = times.slice(Math.floor(times.length * (2 / 3)));
  return warm.reduce((sum, time) => sum + time / warm.length, 0);
}

/**
 * Solves typical variants for a few seconds, or until that would be out of proportion to the study. If not even one ends
 * by then, its progress tells its cost.
 */
export function tryStudy({ plan, recipe, outline }: Study): Trial {
  const rows: Row[] = [];
  const times = { solving: [] as number[], skipping: [] as number[] };
  const start = performance.now();
  const isLate = () => performance.now() - start > TRIAL_MS;
  const wanted = Math.min(MOST_TRIALS, Math.ceil(plan.limit * MOST_SHARE));
  while (times.solving.length < wanted && rows.length < Math.min(plan.limit, MOST_TRIALS) && !isLate()) {
    const begun = performance.now();
    const solving = solveVariant(recipe, plan.trial(rows.length));
    let next = solving.next();
    const isSkipped = next.done === true && recipe.model !== undefined;
    while (!next.done && !(isLate() && next.value > 0)) next = solving.next();
    const spent = performance.now() - begun;
    if (next.done) rows.push(next.value);
    if (next.done) times[isSkipped ? 'skipping' : 'solving'].push(spent);
    else if (times.solving.length === 0) times.solving.push(spent / next.value);
  }
  // A search proposes no variant that is invalid or excluded.
  const skipped =
    outline.method === 'search' ? 0 : times.skipping.length / (times.solving.length + times.skipping.length);
  const causes = rows.flatMap(({ state, cause }) => (cause && state !== 'failed' ? cause : []));
  return {
    trials: countStates(rows),
    causes: distinct(causes).slice(0, MOST_CAUSES),
    secondsPerVariant: ((1 - skipped) * warmMean(times.solving) + skipped * warmMean(times.skipping)) / 1000,
  };
}

export function estimateOf<Checked extends { size: number }>(study: Checked, trial: Trial, threads: number) {
  const seconds = Math.ceil(study.size / Math.max(threads, 1)) * trial.secondsPerVariant;
  return { ...study, ...trial, threads, seconds };
}
