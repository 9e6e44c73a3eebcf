import { constraintFor, type Control } from './control.ts';
import type { Convergence } from './newton.ts';
import type { PathPoint, SteppedSystem } from './system.ts';
import { overshoot, Trials, type Trial, type TrialOptions } from './trials.ts';

/** A stretch of the path. Sizes are in the measure of the control. The load factor may stand for time. */
export interface Leg extends TrialOptions {
  control: Control;
  /** Infinity to go on until the structure fails. */
  length: number;
  firstStep: number;
  maxStep: number;
  /** Give up once a step this short fails. */
  minStep?: number;
}

export interface PathStep<Cause> extends PathPoint, Convergence {
  /** Set on the step at which the structure fails, which is the last. */
  cause?: Cause;
}

/** Only `failed` says something about the structure's capacity. */
export type Ending = 'reached' | 'failed' | 'not-converged';

const MAX_STEPS = 1000;
const MAX_CUTS = 20;
const CUTS_BEFORE_STABILISING = 1;
/** Of the leg's first step. A jump keeps its pace however short the step, so slowing down has to end somewhere. */
const SLOWEST = 0.01;
const PACE_LIMIT = 2;

/** Finds the next step: no longer than `size`, converged, at a fair pace, and ending on any landmark in its way. */
function findStep<Cause>(
  system: SteppedSystem<Cause>,
  trials: Trials<Cause>,
  start: Trial,
  size: number,
  { firstStep, minStep = 0 }: Leg,
) {
  const slowest = SLOWEST * firstStep;
  for (let cuts = 0; cuts <= MAX_CUTS;) {
    const hurried = (trial: Trial) => trial.size > slowest && system.pace() > PACE_LIMIT;
    const first = trials.attempt(size, start);
    const mustLand =
      first && overshoot(first) > trials.tolerance && (first.landmark > trials.tolerance || !hurried(first));
    const found = mustLand ? trials.land(start, first) : first && { trial: first, cause: undefined };
    if (!found) {
      if (size <= minStep) break;
      if (cuts++ !== CUTS_BEFORE_STABILISING || !system.stabilise()) size /= 2;
    } else if (hurried(found.trial)) {
      size = Math.max(found.trial.size / Math.min(system.pace(), 8), slowest);
    } else {
      return { ...found, plannedSize: size };
    }
  }
  return undefined;
}

/** Follows a leg from `start`, yielding each step once the system has committed it. To cancel, stop pulling. */
export function* followPath<Cause>(
  system: SteppedSystem<Cause>,
  start: PathPoint,
  leg: Leg,
): Generator<PathStep<Cause>, Ending, void> {
  const trials = new Trials(system, leg);
  let here = trials.attempt(0, { ...start, size: 0, rate: new Float64Array(system.size) });
  let previous: PathPoint | undefined;
  let size = leg.firstStep;
  const slowest = SLOWEST * size;
  for (let count = 0, covered = 0; here && count < MAX_STEPS; count++) {
    trials.constraint = constraintFor(leg.control, here, here.rate, previous);
    const rest = leg.length - covered;
    const found = findStep(system, trials, here, rest <= size * 1.01 ? rest : size, leg);
    if (!found) break;

    const { trial } = found;
    const cause = found.cause ?? (trial.failure >= -trials.tolerance ? system.failureCause() : undefined);
    // A step that was shortened to land says little about the pace beyond the landmark.
    const growth = trial.size < found.plannedSize ? 1 : Math.min(Math.max(1 / system.pace(), 0.5), 3);
    size = Math.min(Math.max(found.plannedSize * growth, slowest), leg.maxStep);
    system.commit();
    yield { unknowns: trial.unknowns, load: trial.load, iterations: trial.iterations, residual: trial.residual, cause };
    if (cause !== undefined) return 'failed';
    if (trial.size === rest) return 'reached';
    covered += trial.size;
    previous = here;
    here = { ...trial, size: 0, landmark: system.landmark() };
  }
  system.revert();
  return 'not-converged';
}
