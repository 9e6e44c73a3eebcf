import type { z } from 'zod';
import type { Fault } from '../model/faults.ts';
import type { Analysis } from '../model/result.ts';
import type { Dimension } from '../model/units.ts';

/** The materials of a model, for its cost and carbon. */
export interface TakeOff {
  /** In m³. Gross: holes are taken out, and bars are not. */
  concreteVolume: number;
  /**
   * In kg: bars, tendons and stirrups as the model gives them, without laps, anchorage, hooks or waste. NaN where the
   * analysis itself finds the steel.
   */
  steelMass: number;
}

/** One kind of model: what its file holds, what else must be true of it, how it is solved, and what it can give. */
export interface Kind<Input extends { name: string }> {
  schema: z.ZodType<Input>;
  /** Every name that a summary can hold. One run need not report them all. */
  outputs: Record<string, Dimension>;
  /** The id of every check that a run can report. */
  checks: readonly string[];
  /** Faults that lie between fields, looked for once each field is right by itself. */
  findFaults(input: Input): Fault[];
  run(input: Input): Analysis;
  /** Solves nothing. The input must be free of faults. */
  takeOff(input: Input): TakeOff;
}
