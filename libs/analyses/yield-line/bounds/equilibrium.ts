import { solveLimitProgram, type Block, type Triple } from '../../../numerics/limit-program.ts';

/** Of the largest capacity: what a face without bars is given, so that the program has an interior. */
export const LEAST_CAPACITY = 1e-6;

/** The faces of −`top` ≤ x ≤ `bottom` for each of a block's unknowns. */
export const rangeFaces = (bottom: number, top: number): Float64Array =>
  Float64Array.from(
    [0, 1, 2].flatMap((i) => [1, -1].flatMap((sign) => [0, 0, 0, sign > 0 ? bottom : top].with(i, sign))),
  );

/** A term of the equation that a key names. One without a key is taken by a support. */
export type Term = readonly [key: string | undefined, coefficients: Triple];

/** Gathers the equations of equilibrium by name. */
export class Equilibrium {
  private readonly blocks: Block[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly loads: number[] = [];

  /** Returns the place of the block's first unknown. */
  add(faces: Float64Array, terms: readonly Term[]): number {
    const kept = terms.flatMap(([key, coefficients]) => (key ? [[this.numberOf(key), coefficients] as const] : []));
    return 3 * (this.blocks.push({ faces, terms: kept }) - 1);
  }

  load(key: string, value: number): void {
    this.loads[this.numberOf(key)] += value;
  }

  solve() {
    return solveLimitProgram({ blocks: this.blocks, load: Float64Array.from(this.loads) });
  }

  private numberOf(key: string): number {
    if (!this.numbers.has(key)) this.numbers.set(key, this.loads.push(0) - 1);
    return this.numbers.get(key)!;
  }
}
