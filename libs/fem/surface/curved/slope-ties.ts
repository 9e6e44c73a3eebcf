import type { ElementSet, Evaluation, MatrixRules } from '../../assembly/element-set.ts';

/** Once a pass takes off less than half, what is left of the jumps lies in constraints that nearly repeat others. */
const STALL = 0.5;

/** The constraints G·U = 0, each with `size` slots and weights. */
export interface SlopeJumps {
  size: number;
  slots: Int32Array;
  weights: Float64Array;
  penalties: Float64Array;
  /** The multipliers are left alone once no jump is more than this part of the largest slope. */
  tolerance: number;
  /** The slots below this are those of nodes. */
  nodalSlots: number;
}

/**
 * Closes the jump of the slope at the middle of each side by an augmented Lagrangian: the force is Gᵀ(λ + ρ·GU), and
 * each balanced state adds ρ·GU to λ. The rows of G are dependent, which a system with λ among its unknowns cannot bear.
 */
export class SlopeTies implements ElementSet {
  readonly count: number;
  readonly size: number;
  readonly slots: Int32Array;
  readonly isLinear = true;
  /** At the last evaluation, in radians. */
  largestJump = 0;
  largestSlope = 0;
  private readonly jumps: Float64Array;
  private readonly multipliers: Float64Array;
  private readonly committed: Float64Array;
  private jumpBefore = Infinity;

  constructor(private readonly rows: SlopeJumps) {
    ({ size: this.size, slots: this.slots } = rows);
    this.count = rows.penalties.length;
    [this.jumps, this.multipliers, this.committed] = [0, 1, 2].map(() => new Float64Array(this.count));
  }

  evaluate({ displacements, forces }: Evaluation): number {
    const { size, slots, weights, penalties, nodalSlots } = this.rows;
    this.largestJump = this.largestSlope = 0;
    for (let tie = 0, first = 0; tie < this.count; tie++, first += size) {
      let jump = 0;
      for (let i = first; i < first + size; i++) if (slots[i] >= 0) jump += weights[i] * displacements[slots[i]];
      const moment = this.multipliers[tie] + penalties[tie] * jump;
      for (let i = first; i < first + size; i++) if (slots[i] >= 0) forces[slots[i]] += weights[i] * moment;
      this.jumps[tie] = jump;
      this.largestJump = Math.max(this.largestJump, Math.abs(jump));
    }
    for (let slot = 0; slot < nodalSlots; slot++) {
      if (slot % 9 >= 3) this.largestSlope = Math.max(this.largestSlope, Math.abs(displacements[slot]));
    }
    return 0;
  }

  matrix(tie: number, _rules: Readonly<MatrixRules>, block: Float64Array): number {
    const { size, weights, penalties } = this.rows;
    for (let i = 0; i < size; i++) {
      const entry = penalties[tie] * weights[tie * size + i];
      for (let j = 0; j <= i; j++) block[i * size + j] = entry * weights[tie * size + j];
    }
    return 0;
  }

  switchState(): boolean {
    const { largestJump, multipliers, jumps } = this;
    const goesOn = largestJump > this.rows.tolerance * this.largestSlope && largestJump < STALL * this.jumpBefore;
    this.jumpBefore = goesOn ? largestJump : Infinity;
    for (let tie = 0; goesOn && tie < this.count; tie++) multipliers[tie] += this.rows.penalties[tie] * jumps[tie];
    return goesOn;
  }

  revert(): void {
    this.multipliers.set(this.committed);
    this.jumpBefore = Infinity;
  }

  commit(): void {
    this.committed.set(this.multipliers);
  }
}
