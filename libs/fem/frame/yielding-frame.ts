import { dot } from '../../numerics/dot.ts';
import type { Constraint } from '../stepper/control.ts';
import { hasReached, type SteppedSystem, type Stiffness } from '../stepper/system.ts';
import type { Frame } from './frame.ts';
import { NODE_SIZE } from './mesh.ts';
import { CRACKING, CRUSHING, RATIOS, RUPTURE, YIELDING } from './sections.ts';

export type FrameFailureMode =
  'concrete-crushing' | 'steel-rupture' | 'limit-point' | 'buckling' | 'excessive-displacement';

export interface FrameFailure {
  mode: FrameFailureMode;
  /** The station nearest to its limit. */
  station: number;
}

/** How one leg of the path is watched. */
export interface Watch {
  /** Set under displacement control: the weights of the displacement. */
  constraint?: Constraint;
  /** The load factor that is on the frame when the leg's own is 0; a fall is measured against the sum of the two. */
  preload?: number;
  /** Go on when concrete crushes, until the load has fallen to this part of its peak. */
  pastCrushing?: number;
  /** The leg ends where this passes 1. */
  goal?: () => number;
  /** A frame that has moved by this part of its size is no longer one. */
  largestDrift?: number;
}

/** What one step should add, at the most, to the ratios of a section, to the goal, and to the turn of a node. */
const EXHAUSTION_PACE = 0.12;
const YIELDING_PACE = 0.2;
const GOAL_PACE = 0.04;
const TURN_PACE = 0.05;
/** The part of a peak that a step may pass over. */
const MISSED_PEAK = 0.003;
/** Where a capacity is all that is wanted, the path ends once the load has fallen to this part of its peak. */
const FALLEN = 0.95;
/** Multiples of the strain limits at which an iteration has become a collapse. */
const RUNAWAY_CRUSHING = 20;
const RUNAWAY_RUPTURE = 8;
const BEFORE_CRACK = 0.999;
const SHEAR_TOLERANCE = 1e-4;
const MAX_SHEAR_PASSES = 20;

/** A frame as the stepper sees it: it cracks, yields, peaks and fails. */
export class YieldingFrame implements SteppedSystem<FrameFailure> {
  readonly size: number;
  /** The section that cracked first, with its forces before the crack relieved it. */
  firstCrack: { station: number; forces: Float64Array } | undefined;
  /** The highest committed load factor of the leg. */
  peak = 0;
  /** Set if the last attempt at a step went downhill in energy until a section was far past its limit. */
  lastCollapse: FrameFailure | undefined;
  private collapse: FrameFailure | undefined;
  private watch: Watch = {};
  private cracked = false;
  private firstCrackRatio = 0;
  private shearPasses = 0;
  private readonly newCracks = new Set<number>();
  /** At the committed state. */
  private readonly ratios: Float64Array;
  private readonly displacements: Float64Array;
  private last = { yielded: false, crushed: false, cracking: 0, goal: 0, slope: 0, control: 0 };
  private unknowns: Float64Array;
  private readonly work: Float64Array;
  private knownSlope: number | undefined;

  /** A `history` lands on the first crack, yield and crushing and keeps steps short; a `capacity` only wants the end. */
  constructor(
    readonly frame: Frame,
    private readonly purpose: 'history' | 'capacity',
  ) {
    this.size = frame.size;
    this.ratios = frame.sections.ratios.slice();
    this.displacements = frame.displacements.slice();
    [this.unknowns, this.work] = [0, 1].map(() => new Float64Array(frame.size));
  }

  /** Call at the committed state, with the leg's loading set. */
  startLeg(watch: Watch): void {
    this.watch = watch;
    this.peak = 0;
    this.knownSlope = undefined;
    this.remember();
  }

  evaluate(unknowns: Float64Array, load: number, residual: Float64Array): number {
    this.unknowns = unknowns;
    this.knownSlope = undefined;
    return this.collapse ? NaN : this.frame.evaluate(unknowns, load, residual);
  }

  solveTangent(vector: Float64Array): boolean {
    return this.frame.solveTangent(vector);
  }

  loadRate(rate: Float64Array): void {
    this.frame.loadRate(rate);
  }

  useStiffness(stiffness: Stiffness): void {
    this.frame.useStiffness(stiffness);
  }

  makeDescending(constraint: Constraint): void {
    const { sections } = this.frame;
    const crushes = sections.largest(CRUSHING) > RUNAWAY_CRUSHING;
    if (crushes || sections.largest(RUPTURE) > RUNAWAY_RUPTURE) {
      const mode =
        crushes || sections.largest(CRUSHING) > sections.largest(RUPTURE) ? 'concrete-crushing' : 'steel-rupture';
      this.collapse = { mode, station: sections.worst(mode === 'steel-rupture' ? RUPTURE : CRUSHING) };
    }
    this.frame.makeDescending(constraint);
  }

  longestStep(direction: Float64Array): number {
    return this.frame.longestStep(direction);
  }

  stabilise(): boolean {
    return false;
  }

  switchState(): boolean {
    if (this.updateShears()) return true;
    const { sections } = this.frame;
    const worst = sections.worst(CRACKING);
    const ratio = sections.ratio(worst, CRACKING);
    if (!this.firstCrack) this.firstCrackRatio = ratio;
    if (!hasReached(ratio)) return false;
    this.firstCrack ??= { station: worst, forces: sections.forces.slice(3 * worst, 3 * worst + 3) };
    for (const station of sections.crackOverstrained()) this.newCracks.add(station);
    this.shearPasses = 0;
    return true;
  }

  landmark(): number {
    const { sections } = this.frame;
    const { goal, pastCrushing } = this.watch;
    let ratio = goal?.() ?? 0;
    if (this.purpose === 'history') {
      // Under displacement control the load drops as the crack opens, so a step also lands just before it.
      const before = this.watch.constraint && !hasReached(this.last.cracking / BEFORE_CRACK);
      if (!this.cracked) ratio = Math.max(ratio, this.firstCrackRatio / (before ? BEFORE_CRACK : 1));
      if (!this.last.yielded) ratio = Math.max(ratio, sections.largest(YIELDING));
      if (!this.last.crushed && pastCrushing) ratio = Math.max(ratio, sections.largest(CRUSHING));
    }
    return ratio - 1;
  }

  failure(): number {
    return Math.max(...Object.values(this.failureRatios())) - 1;
  }

  failureCause(): FrameFailure {
    const { sections } = this.frame;
    const ratios = Object.entries(this.failureRatios()) as [FrameFailureMode, number][];
    // A strain limit that has been passed says more than the fall or the instability that it brings.
    const [mode] = ratios.find(([, ratio]) => hasReached(ratio)) ?? ratios.reduce((a, b) => (b[1] > a[1] ? b : a));
    const crushed = mode === 'limit-point' && hasReached(sections.largest(CRUSHING));
    const torn =
      mode === 'steel-rupture' ||
      (mode !== 'concrete-crushing' && sections.largest(RUPTURE) > sections.largest(CRUSHING));
    return { mode: crushed ? 'concrete-crushing' : mode, station: sections.worst(torn ? RUPTURE : CRUSHING) };
  }

  pace(): number {
    const { sections, displacements, mesh, load } = this.frame;
    const { goal, constraint, preload = 0 } = this.watch;
    let change = goal ? (goal() - this.last.goal) / GOAL_PACE : 0;
    for (let station = 0; station < sections.laws.length; station++) {
      // A shorter step would not soften the jolt of a new crack.
      if (this.newCracks.has(station)) continue;
      for (let which = YIELDING; which < RATIOS; which++) {
        const rise = Math.min(sections.ratio(station, which), 1) - Math.min(this.ratios[RATIOS * station + which], 1);
        change = Math.max(change, rise / (which === YIELDING ? YIELDING_PACE : EXHAUSTION_PACE));
      }
    }
    for (let slot = 0; slot < displacements.length; slot++) {
      const turn = Math.abs(displacements[slot] - this.displacements[slot]) / (slot % NODE_SIZE < 3 ? mesh.extent : 1);
      change = Math.max(change, turn / TURN_PACE);
    }
    if (this.purpose === 'capacity') change /= 2;
    if (!constraint || this.last.slope <= 0 || this.slope() >= 0) return change;
    const highest = this.peak + (this.last.slope * (dot(constraint, this.unknowns) - this.last.control)) / 2;
    const reached = Math.max(this.peak, load);
    return Math.max(change, (highest - reached) / (preload + reached) / MISSED_PEAK);
  }

  revert(): void {
    this.frame.sections.revert();
    this.lastCollapse = this.collapse;
    this.collapse = undefined;
    this.newCracks.clear();
    this.shearPasses = 0;
    if (!this.cracked) this.firstCrack = undefined;
  }

  commit(): void {
    const { frame } = this;
    frame.commit();
    this.cracked = this.firstCrack !== undefined;
    this.peak = Math.max(this.peak, frame.load);
    this.ratios.set(frame.sections.ratios);
    this.displacements.set(frame.displacements);
    this.remember();
  }

  private remember(): void {
    const { sections } = this.frame;
    const { goal, constraint } = this.watch;
    this.last = {
      yielded: this.last.yielded || hasReached(sections.largest(YIELDING)),
      crushed: this.last.crushed || hasReached(sections.largest(CRUSHING)),
      cracking: sections.largest(CRACKING),
      goal: goal?.() ?? 0,
      slope: this.slope(),
      control: constraint ? dot(constraint, this.unknowns) : 0,
    };
  }

  /** Of the load factor against the controlled displacement. */
  private slope(): number {
    const { constraint } = this.watch;
    if (!constraint) return 1;
    if (this.knownSlope === undefined) {
      this.frame.loadRate(this.work);
      this.frame.solveTangent(this.work);
      this.knownSlope = -1 / dot(constraint, this.work);
    }
    return this.knownSlope;
  }

  /** Each passes 1 when the frame fails in that way. */
  private failureRatios(): Record<FrameFailureMode, number> {
    const { sections, displacements, mesh, load } = this.frame;
    const { constraint, preload = 0, pastCrushing, largestDrift = Infinity } = this.watch;
    const crushing = sections.largest(CRUSHING);
    const fall = 1 - (preload + load) / (preload + this.peak);
    // The load also dips when a crack opens, but then it rises again.
    const falling = constraint && fall > 0 && preload + this.peak > 0 && (crushing >= 1 || this.slope() < 0);
    const drift = displacements.reduce(
      (most, value, slot) => (slot % NODE_SIZE < 3 ? Math.max(most, Math.abs(value)) : most),
      0,
    );
    return {
      'steel-rupture': sections.largest(RUPTURE),
      'concrete-crushing': pastCrushing ? 0 : crushing,
      'limit-point': falling ? fall / (1 - (pastCrushing ?? FALLEN)) : 0,
      'excessive-displacement': drift / mesh.extent / largestDrift,
      buckling: this.frame.isStable(constraint) ? 0 : 2,
    };
  }

  /** True if a section that feels shear has had a wrong one. */
  private updateShears(): boolean {
    const { sections, elements, actions, magnitude } = this.frame;
    let changed = false;
    for (const element of elements) {
      const { firstStation, intervals } = element.piece;
      for (let i = 0; i <= intervals && sections.laws[firstStation].feelsShear; i++) {
        const shear = element.shear(i, 0, actions);
        if (Math.abs(shear - sections.shears[firstStation + i]) <= SHEAR_TOLERANCE * magnitude) continue;
        changed = this.shearPasses < MAX_SHEAR_PASSES;
        if (changed) sections.shears[firstStation + i] = shear;
      }
    }
    if (changed) this.shearPasses++;
    return changed;
  }
}
