import type { Vector } from '../frame/vector.ts';
import type { Freedoms } from './numbering.ts';
import type { Tie } from './ties.ts';

/** The slots of a structure while it is being put together: a mesh's own, and those that supports and members add. */
export class Slots {
  readonly held = new Set<number>();
  readonly ties: Tie[] = [];
  /** Ties that only push. */
  readonly contacts: Tie[] = [];
  private readonly added: { position: Vector; lever: number }[] = [];

  constructor(private readonly first: Freedoms) {}

  get count(): number {
    return this.first.supports.length + this.added.length;
  }

  add(position: Vector, lever = 1): number {
    this.added.push({ position, lever });
    return this.count - 1;
  }

  /** Adds a held slot, and ties a sum of others to it. Its reaction is then the force that holds that sum. */
  anchor(terms: Tie['terms'], position: Vector, stiffness: number, ties = this.ties): number {
    const slot = this.add(position);
    this.held.add(slot);
    ties.push({ terms: [...terms, [slot, -1]], stiffness });
    return slot;
  }

  freedoms(): Freedoms {
    const { first, added, count } = this;
    const [supports, levers, positions] = [count, count, 3 * count].map((size) => new Float64Array(size));
    for (const slot of this.held) supports[slot] = Infinity;
    levers.fill(1).set(first.levers ?? []);
    positions.set(first.positions);
    added.forEach(({ position, lever }, i) => {
      levers[first.supports.length + i] = lever;
      positions.set(position, first.positions.length + 3 * i);
    });
    return { supports, levers, positions };
  }
}
