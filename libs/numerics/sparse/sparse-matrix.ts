import { columnsOf, type Estimate, outline, type SparseOptions, tablesOf } from './analysis.ts';
import { Entries } from './entries.ts';
import { findFreeColumn } from './free-movement.ts';
import { requireRoom, TooLarge } from './memory-limit.ts';
import type { Coupling } from './node-graph.ts';
import { solveRefined } from './refinement.ts';
import { dismissHelpers, helpersFor, Team } from './team.ts';
import { Workspace } from './workspace.ts';

export { type Coupling, type Estimate, type SparseOptions, TooLarge };

export interface Factorisation {
  /** Negative pivots. Of a symmetric matrix, that is its negative eigenvalues; of any, it is odd if det A < 0. */
  negatives: number;
  /** An equation that takes part in a movement whose stiffness is lost in rounding; −1 if there is none. */
  lost: number;
}

/** What a `SparseMatrix` of these arguments would take. It orders the equations, so it is not free. */
export function estimate(size: number, couplings: readonly Coupling[], options: SparseOptions = {}): Estimate {
  const { bytes, flops } = outline(size, couplings, options);
  return { bytes, flops };
}

/** A square matrix of fixed pattern, which is analysed once and may be filled and factorised many times. */
export class SparseMatrix {
  readonly estimate: Estimate;
  /** The place of each equation in the order of elimination. */
  private readonly columns: Int32Array;
  private readonly workspace: Workspace;
  private readonly entries: Entries;
  private readonly team: Team;
  private factorisations = 0;
  /** Only a positive definite matrix is sure to be factorised stably without pivoting. */
  private solution: 'none' | 'direct' | 'refined' = 'none';

  /** Throws `TooLarge`. */
  constructor(
    readonly size: number,
    couplings: readonly Coupling[],
    readonly options: SparseOptions = {},
  ) {
    const plan = outline(size, couplings, options);
    const { bytes, flops } = plan;
    this.estimate = { bytes, flops };
    const helpers = helpersFor(size, this.estimate);
    if (helpers) dismissHelpers();
    requireRoom(size, bytes);
    this.columns = columnsOf(plan);
    this.workspace = new Workspace(size, tablesOf(plan), options.symmetric ?? true, helpers?.most ?? 1, flops);
    this.entries = new Entries(this.workspace, couplings, this.columns);
    this.team = new Team(this.workspace, flops, helpers);
  }

  /** Ends the use of the present factorisation. */
  clear(): void {
    if (this.factorisations > 1) this.entries.keepPlaces();
    this.workspace.entries.fill(0);
    this.solution = 'none';
  }

  /** `block` is row-major. Of a symmetric matrix only the block's lower triangle is read. */
  addBlock(coupling: number, group: number, block: Float64Array): void {
    this.entries.addBlock(coupling, group, block);
  }

  addDiagonal(equation: number, value: number): void {
    this.entries.addDiagonal(equation, value);
  }

  /** The entries stay, and solutions are checked against them: change none before the last `solve`. */
  factorise(): Factorisation {
    const { workspace } = this;
    const { pivots, replaced, isSymmetric } = workspace;
    this.entries.measureScales();
    this.team.factorise();
    this.factorisations++;
    let negatives = 0;
    for (let i = 0; i < pivots.length; i++) if (pivots[i] < 0) negatives++;
    const free = findFreeColumn(workspace);
    const isDefinite = isSymmetric && negatives === 0 && !replaced.includes(1);
    this.solution = isDefinite || free >= 0 ? 'direct' : 'refined';
    return { negatives, lost: free < 0 ? -1 : this.columns.indexOf(free) };
  }

  /**
   * Replaces the first `size` numbers of `x` by the solution. False if it was not found, and then `x` is unchanged.
   * If an equation was lost, the free movements in the solution are arbitrary.
   */
  solve(x: Float64Array): boolean {
    const { size, columns, workspace, solution } = this;
    if (solution === 'none') return false;
    const [ordered] = workspace.vectors;
    for (let i = 0; i < size; i++) ordered[columns[i]] = x[i];
    if (solution === 'direct') workspace.substitute(ordered);
    else if (!solveRefined(workspace)) return false;
    for (let i = 0; i < size; i++) if (!Number.isFinite(ordered[i])) return false;
    for (let i = 0; i < size; i++) x[i] = ordered[columns[i]];
    return true;
  }
}
