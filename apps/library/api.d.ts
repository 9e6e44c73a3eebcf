import type { InputIssue, Models, Result } from './types.ts';

export type { InputIssue, Result };

/** What a model file holds, as an object: of any kind, or of one, as in `ModelInput<'beam'>`. */
export type ModelInput<Kind extends keyof Models = keyof Models> = Models[Kind];

export interface AnalyseOptions {
  /** Gets the share of the work that is done, from 0 to 1. What it throws ends the analysis, and is thrown on. */
  onProgress?: ((fraction: number) => void) | undefined;
}

/** A model that cannot be analysed. */
export declare class InputError extends Error {
  constructor(issues: InputIssue[]);
  /** The faults that were found. `line` and `column` are 0 for a model that was given as an object. */
  readonly issues: InputIssue[];
}

/**
 * Solves a model on the calling thread, and returns what `armatura run --json` prints.
 *
 * Neither a failed check nor a run that did not converge throws: read `status` and `checks`.
 *
 * @param model The text of a YAML or JSON model, or its values.
 * @throws {InputError} If the model has faults.
 */
export declare function analyse(model: string | ModelInput, options?: AnalyseOptions): Result;
