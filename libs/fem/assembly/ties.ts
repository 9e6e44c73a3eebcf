import type { ElementSet, Evaluation, MatrixRules } from './element-set.ts';

/** A spring on a weighted sum of slots, which it holds at zero. */
export interface Tie {
  terms: readonly (readonly [slot: number, weight: number])[];
  stiffness: number;
}

/** What a tie that has let go keeps of its stiffness in the matrix, so that a body on such ties stays placed. */
const SLACK = 1e-9;

/** Springs between slots. With `onlyPushing`, each lets go when its sum is positive, as a support does under a lifting slab. */
export class Ties implements ElementSet {
  readonly count: number;
  readonly size: number;
  readonly slots: Int32Array;
  readonly isLinear: boolean;
  private readonly isSlack: Uint8Array;

  constructor(
    private readonly ties: readonly Tie[],
    onlyPushing = false,
  ) {
    this.count = ties.length;
    this.size = ties.reduce((most, { terms }) => Math.max(most, terms.length), 0);
    this.slots = new Int32Array(this.count * this.size).fill(-1);
    ties.forEach(({ terms }, tie) => terms.forEach(([slot], i) => (this.slots[tie * this.size + i] = slot)));
    this.isLinear = !onlyPushing;
    this.isSlack = new Uint8Array(this.count);
  }

  evaluate({ displacements, forces }: Evaluation): number {
    this.ties.forEach(({ terms, stiffness }, tie) => {
      const gap = terms.reduce((sum, [slot, weight]) => sum + weight * displacements[slot], 0);
      this.isSlack[tie] = Number(!this.isLinear && gap > 0);
      if (!this.isSlack[tie]) for (const [slot, weight] of terms) forces[slot] += stiffness * weight * gap;
    });
    return 0;
  }

  matrix(tie: number, _rules: Readonly<MatrixRules>, block: Float64Array): number {
    const { terms, stiffness } = this.ties[tie];
    const taken = this.isSlack[tie] ? SLACK * stiffness : stiffness;
    block.fill(0, 0, this.size * this.size);
    terms.forEach(([, row], i) => terms.forEach(([, column], j) => (block[i * this.size + j] = taken * row * column)));
    return 0;
  }
}
