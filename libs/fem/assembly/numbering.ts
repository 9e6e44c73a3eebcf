import type { ElementSet } from './element-set.ts';

/** All by slot. */
export interface Freedoms {
  /** 0 if free, Infinity if held, or else a spring's stiffness. */
  supports: Float64Array;
  /** What its force is divided by to compare with others: 1 for a force, a length for a moment. All 1 if left out. */
  levers?: Float64Array;
  /** x, y, z of its node. */
  positions: Float64Array;
}

/** The unknowns are the slots that some element uses and no support holds, and then the elements' own. */
export class Numbering {
  /** By slot; −1 if it is no unknown. */
  readonly equations: Int32Array;
  /** By equation. */
  readonly slots: Int32Array;
  readonly size: number;
  private readonly ownStarts: number[];

  constructor({ supports }: Freedoms, sets: readonly ElementSet[]) {
    const used = new Uint8Array(supports.length);
    for (const { slots } of sets) for (let i = 0; i < slots.length; i++) if (slots[i] >= 0) used[slots[i]] = 1;
    const equations = (this.equations = new Int32Array(supports.length).fill(-1));
    const slots = new Int32Array(supports.length);
    let count = 0;
    for (let slot = 0; slot < supports.length; slot++) {
      if (used[slot] && supports[slot] < Infinity) slots[(equations[slot] = count++)] = slot;
    }
    this.slots = slots.subarray(0, count);
    this.ownStarts = [count, ...sets.map(({ own }) => (count += own?.count ?? 0))];
    this.size = count;
  }

  /** The part of a vector of unknowns that is one set's own. */
  ownPart(set: number, vector: Float64Array): Float64Array {
    return vector.subarray(this.ownStarts[set], this.ownStarts[set + 1]);
  }
}
