import { GaussianProcess, type Feature, type Observation } from './gaussian-process.ts';
import type { Axis } from './grid.ts';
import type { Trial } from './trial.ts';

const LEVEL: Feature = { isLabel: false, median: 1, deviation: 2 };
/** What is peculiar to one level: little between numbers, and perhaps everything in a list. */
const ORDERED_LABEL: Feature = { isLabel: true, median: 1e-3, deviation: 2 };
const LIST_LABEL: Feature = { isLabel: true, median: 0.03, deviation: 2.5 };
/** The cost tells how much material a variant has, even where its levels are in no order. */
const COST: Feature = { isLabel: false, median: 0.2, deviation: 2 };

const MOST_OBSERVED = 128;
/** Of those, the latest trials, so that a wrong forecast is not made again. */
const LATEST = 48;
/** Below this a margin is no longer taken by its logarithm, since it may be zero or negative. */
const KNEE = 0.25;
const LARGEST_MARGIN = 1e3;
/** Log margins further than this from the limit count for less: their kinks and jumps do not move the limit. */
const FOCUS = 0.3;
/** A margin that was never above this cannot be told from one that never governs. */
const IDLE = 0.2;
const NO_CHANCE = 1e-9;

/** Zero at the limit. */
function logMargin(margin: number): number {
  if (margin >= KNEE) return Math.log(Math.min(margin, LARGEST_MARGIN));
  return Math.log(KNEE) - Math.log1p(Math.min(1 - margin / KNEE, LARGEST_MARGIN));
}

/** Student's distribution with four degrees of freedom. Its tails allow for jumps that a smooth model cannot foresee. */
function studentCdf(t: number): number {
  const u = t / Math.sqrt(4 + t * t);
  return ((1 + u) ** 2 * (2 - u)) / 4;
}

const worstMargin = ({ margins }: Trial) => Math.max(0, ...margins.filter((margin) => !Number.isNaN(margin)));

/** Trials by how much they say of the optimum: near the limit, and near the best cost. */
export function byPromise(trials: readonly Trial[], ceiling: number): Trial[] {
  const remoteness = (trial: Trial) =>
    Math.max(logMargin(worstMargin(trial)), trial.passed ? 0 : 0.01) +
    (ceiling < Infinity ? Math.abs(trial.cost - ceiling) / (Math.abs(ceiling) || 1) : 0);
  return trials
    .map((trial) => ({ trial, key: remoteness(trial) }))
    .sort((a, b) => a.key - b.key)
    .map(({ trial }) => trial);
}

/** The chance that a variant passes, from the solved trials. `ceiling` is the best cost so far, or Infinity. */
export function fitSurrogate(
  axes: readonly Axis[],
  solved: readonly Trial[],
  ceiling: number,
): (point: readonly number[], cost: number) => number {
  const earlier = byPromise(solved.slice(0, -LATEST), ceiling).slice(0, MOST_OBSERVED - LATEST);
  const trials = [...earlier, ...solved.slice(-LATEST)];

  const sizes = solved.map(({ cost }) => Math.abs(cost)).sort((a, b) => a - b);
  // A logarithm that also takes zero and negative costs.
  const logCost = (cost: number) => Math.asinh((10 * cost) / (sizes[sizes.length >> 1] || 1));
  const logCosts = solved.map(({ cost }) => logCost(cost));
  const [low, high] = [Math.min(...logCosts), Math.max(...logCosts)];
  const features = [...axes.flatMap(({ ordered }) => [LEVEL, ordered ? ORDERED_LABEL : LIST_LABEL]), COST];
  function featuresOf(point: readonly number[], cost: number): Float64Array {
    const values = new Float64Array(features.length);
    axes.forEach(({ size }, axis) => values.fill((point[axis] + 0.5) / size - 0.5, 2 * axis, 2 * axis + 2));
    values[2 * axes.length] = high > low ? (logCost(cost) - (low + high) / 2) / (high - low) : 0;
    return values;
  }

  const placed = trials.map((trial) => ({ ...trial, features: featuresOf(trial.point, trial.cost) }));
  const series = trials[0].margins.map((_, check) =>
    placed.flatMap(({ features, margins }): Observation[] => {
      const value = logMargin(margins[check]);
      return Number.isNaN(value) ? [] : [{ features, value, noise: 1 + (value / FOCUS) ** 2 }];
    }),
  );
  const failures = (observations: Observation[]) => observations.filter(({ value }) => value > 0).length;
  const modelled = series
    .filter((observations) => observations.some(({ value }) => value > logMargin(IDLE)))
    .sort((a, b) => failures(b) - failures(a));

  // A run can fail with no margin above 1. That is one more check, of which only the verdict is known.
  const verdicts = placed
    .filter((trial) => trial.passed || worstMargin(trial) <= 1)
    .map(({ features, passed }) => ({ features, value: passed ? -0.5 : 0.5, noise: 1 }));
  if (failures(verdicts) > 0) modelled.push(verdicts);

  const models = modelled.map((observations) => new GaussianProcess(features, observations));
  return (point, cost) => {
    const values = featuresOf(point, cost);
    let chance = 1;
    for (const model of models) {
      const { mean, deviation } = model.predict(values);
      chance *= studentCdf(-mean / deviation);
      if (chance < NO_CHANCE) break;
    }
    return chance;
  };
}
