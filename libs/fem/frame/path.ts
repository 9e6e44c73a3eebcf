import { dot } from '../../numerics/dot.ts';
import { followPath, type Ending, type Leg, type PathStep } from '../stepper/stepper.ts';
import { hasReached, type Stiffness } from '../stepper/system.ts';
import type { Frame, FrameLoading } from './frame.ts';
import { FrameActions } from './loads.ts';
import { YieldingFrame, type FrameFailure, type Watch } from './yielding-frame.ts';

export type FrameStep = PathStep<FrameFailure>;
export type Steps = Generator<FrameStep, Ending, void>;

/** Load control gives way to displacement control when this part of a step fails. */
const HAND_OVER = 1 / 16;
/** Where there is nothing to give way to, this part of the first step is the shortest. */
const LEAST_STEP = 1 / 1024;
/** Each try at a snap costs many iterations, so one is placed only to this part of a step. */
const JUMP_WIDTH = 1e-3;
export const LARGEST_DRIFT = 0.25;

/** Takes a frame along one leg of its life after another. Each step is yielded with the frame in that state. */
export class FramePath {
  readonly system: YieldingFrame;
  /** The last step, with its leg's own load factor. */
  private last: FrameStep;

  constructor(
    readonly frame: Frame,
    purpose: 'history' | 'capacity',
    private readonly stiffness: Stiffness = 'tangent',
  ) {
    this.system = new YieldingFrame(frame, purpose);
    this.last = { unknowns: new Float64Array(frame.size), load: 0, iterations: 0, residual: 0 };
    this.restore();
  }

  get unknowns(): Float64Array {
    return this.last.unknowns;
  }

  /** Set once a leg has ended as `failed`. */
  get failure(): FrameFailure | undefined {
    return this.last.cause;
  }

  /**
   * Takes the load factor from 0 to 1. Load control cannot pass a peak, and its failing proves nothing; so where forces
   * stop it, displacement control either goes on or shows the peak.
   */
  *apply(loading: FrameLoading, steps: number): Steps {
    const { base, added, imposes, creep, age } = loading;
    const onlyForces = !imposes && !age && (!creep || creep.atOnce !== undefined);
    const step = 1 / steps;
    this.start(loading);
    const minStep = step * (onlyForces ? HAND_OVER : LEAST_STEP);
    const ending = yield* this.follow(
      { control: { type: 'load' }, length: 1, firstStep: step, maxStep: step, minStep },
      {},
    );
    if (ending !== 'not-converged') return ending;
    if (!onlyForces) return yield* this.collapse();

    const reached = this.last.load;
    const rest = { base: new FrameActions(this.frame.mesh).combine(base, reached, added), added, creep };
    const watch = { goal: () => reached + this.frame.load, preload: reached, largestDrift: LARGEST_DRIFT };
    const onward = this.push(rest, () => step / 2, watch);
    for (let next = onward.next(); ; next = onward.next()) {
      if (next.done) return next.value;
      yield { ...next.value, load: reached + next.value.load };
    }
  }

  /**
   * Raises the displacement on which the added forces do work, until the watch's goal or failure. A unit of it is what
   * a unit of the load factor gives at the start, and `firstStep` is told −du/dλ there. `reached`, with no step, if the
   * forces move nothing.
   */
  *push(loading: FrameLoading, firstStep: (rate: Float64Array) => number, watch: Watch): Steps {
    const { frame } = this;
    this.start(loading);
    const pattern = new Float64Array(frame.size);
    frame.loadRate(pattern);
    if (pattern.every((value) => value === 0)) return 'reached';
    const rate = pattern.slice();
    if (!frame.solveTangent(rate)) return 'not-converged';
    const scale = -1 / Math.abs(dot(pattern, rate));
    const weights = pattern.map((value) => scale * value);
    const first = firstStep(rate);
    const sizes = { length: Infinity, firstStep: first, maxStep: Infinity, minStep: LEAST_STEP * first };
    const ending = yield* this.follow(
      { control: { type: 'weighted', weights }, ...sizes },
      { ...watch, constraint: weights },
    );
    return ending === 'not-converged' ? yield* this.collapse() : ending;
  }

  /** A failure if the shortest step sets off a collapse, as when a crushed column drops its gravity load. */
  private *collapse(): Steps {
    const cause = this.system.lastCollapse;
    if (!cause) return 'not-converged';
    this.restore();
    yield (this.last = { ...this.last, iterations: 0, cause });
    return 'failed';
  }

  private *follow(leg: Leg, watch: Watch): Steps {
    this.system.startLeg(watch);
    const path = followPath(this.system, this.last, { ...leg, stiffness: this.stiffness, jumpWidth: JUMP_WIDTH });
    for (let next = path.next(); ; next = path.next()) {
      if (next.done) return next.value;
      yield (this.last = next.value);
      if (!this.failure && watch.goal && hasReached(watch.goal())) return 'reached';
    }
  }

  private start(loading: FrameLoading): void {
    this.frame.setLoading(loading);
    this.last = { ...this.last, load: 0 };
    this.restore();
  }

  /** Brings the frame back to its committed state. */
  private restore(): void {
    this.system.revert();
    this.system.evaluate(this.last.unknowns, this.last.load, new Float64Array(this.frame.size));
  }
}
