import type { Kind } from '../kind.ts';
import { takeOffOf } from '../section/take-off.ts';
import { STRENGTH_CHECK } from './checks/strength.ts';
import { findFrameFaults } from './faults.ts';
import { membersOf } from './members.ts';
import { runFrame } from './run.ts';
import { frameSchema, type FrameInput } from './schema.ts';
import { FIGURES } from './summary.ts';

export const frame: Kind<FrameInput> = {
  schema: frameSchema,
  outputs: Object.fromEntries(Object.entries(FIGURES).map(([name, [dimension]]) => [name, dimension])),
  checks: [
    STRENGTH_CHECK,
    'crack-width',
    'deflection',
    'sway',
    'shear',
    'inclined-moment',
    'minimum-stirrups',
    'minimum-steel',
    'slenderness',
    'column',
  ],
  findFaults: findFrameFaults,
  run: runFrame,
  // From node to node, so a joint is counted in every member that meets there.
  takeOff: (input) => takeOffOf(membersOf(input).flatMap(({ segments }) => segments)),
};
