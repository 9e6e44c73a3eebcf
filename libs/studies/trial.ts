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

/**
 * Solves typical variants for a few seconds, or until that would be out of proportion to the study. If not even one ends
 * by then, its progress tells its cost.
 */
export function tryStudy({ plan, recipe }: Study): Trial {
  const rows: Row[] = [];
  const times: number[] = [];
  const start = performance.now();
  const isLate = () => performance.now() - start > TRIAL_MS;
  while (times.length < Math.min(MOST_TRIALS, Math.ceil(plan.limit * MOST_SHARE)) && !isLate()) {
    const begun = performance.now();
    const solving = solveVariant(recipe, plan.trial(times.length));
    let next = solving.next();
    while (!next.done && !(isLate() && next.value > 0)) next = solving.next();
    const spent = performance.now() - begun;
    if (next.done) rows.push(next.value);
    if (next.done || times.length === 0) times.push(next.done ? spent : spent / next.value);
  }
  // The first variants run before the code is compiled, and take many times as long as the rest.
  const warm = times.slice(Math.floor(times.length * (2 / 3)));
  const causes = rows.flatMap(({ state, cause }) => (cause && state !== 'failed' ? cause : []));
  return {
    trials: countStates(rows),
    causes: distinct(causes).slice(0, MOST_CAUSES),
    secondsPerVariant: warm.reduce((sum, time) => sum + time, 0) / warm.length / 1000,
  };
}

export function estimateOf<Checked extends { size: number }>(study: Checked, trial: Trial, threads: number) {
  const seconds = Math.ceil(study.size / Math.max(threads, 1)) * trial.secondsPerVariant;
  return { ...study, ...trial, threads, seconds };
}
