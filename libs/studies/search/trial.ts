import type { Axis } from './grid.ts';

export interface SearchSpace {
  axes: Axis[];
  /** The most runs in all. */
  budget: number;
  /** The objective, known without solving. NaN for a variant that is invalid or excluded. */
  cost(point: number[]): number;
}

export interface Trial {
  /** The index of a level for each axis. */
  point: number[];
  cost: number;
  passed: boolean;
  /** False if the run did not converge or broke, and so says nothing. */
  solved: boolean;
  /** The utilisation of each check or constraint: above 1 fails, and NaN is unknown. The same length for all. */
  margins: number[];
}

/** A valid variant that has not been run. */
export interface Candidate {
  point: number[];
  cost: number;
  /** That it passes, by the surrogate. */
  chance: number;
}
