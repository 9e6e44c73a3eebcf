import type { Kind } from '../kind.ts';
import { findYieldLineFaults } from './faults.ts';
import { OUTPUTS, runYieldLine } from './run.ts';
import { yieldLineSchema, type YieldLineInput } from './schema.ts';
import { yieldLineTakeOff } from './take-off.ts';

export const yieldLine: Kind<YieldLineInput> = {
  schema: yieldLineSchema,
  outputs: OUTPUTS,
  checks: ['strength', 'ductility', 'least-moment'],
  findFaults: findYieldLineFaults,
  run: runYieldLine,
  takeOff: yieldLineTakeOff,
};
