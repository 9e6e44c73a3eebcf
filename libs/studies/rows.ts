import { z } from 'zod';
import { messageSchema } from '../model/message.ts';

/** Stored by position, so a new state goes at the end. */
export const STATES = ['passed', 'failed', 'unchecked', 'not-converged', 'invalid', 'excluded', 'broken'] as const;

export const stateSchema = z
  .enum(STATES)
  .describe(
    'Solved: `passed` every check and constraint, `failed` one, or is `unchecked`. Without outputs: `not-converged`, `invalid` input, `excluded` by a constraint before solving, or `broken` by a crash or a limit.',
  );

export const causeSchema = messageSchema
  .extend({ field: z.string().describe('The field of the model at fault, or empty.') })
  .meta({ id: 'VariantCause' });

export const countsSchema = z.record(stateSchema, z.number().int()).meta({ id: 'VariantCounts' });

export type State = z.infer<typeof stateSchema>;
export type Cause = z.infer<typeof causeSchema>;
export type Counts = z.infer<typeof countsSchema>;

/** One variant after its run. */
export interface Row {
  state: State;
  /** One for each column; NaN where there is none. */
  values: number[];
  cause?: Cause;
}

/** The rows of the variants from `first` on. */
export interface Block {
  first: number;
  rows: Row[];
}

export const isSolved = (state: State) => state === 'passed' || state === 'failed' || state === 'unchecked';

export const noCounts = () => Object.fromEntries(STATES.map((state) => [state, 0])) as Counts;

export function countStates(rows: Iterable<Pick<Row, 'state'>>, counts = noCounts()): Counts {
  for (const { state } of rows) counts[state]++;
  return counts;
}

export const numbered = ({ first, rows }: Block) => rows.map((row, i) => ({ index: first + i, row }));
