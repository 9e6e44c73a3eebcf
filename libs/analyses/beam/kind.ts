import type { Kind } from '../kind.ts';
import { takeOffOf } from '../section/take-off.ts';
import { zonesOf } from './checks/force-lines.ts';
import { MEMBER_CHECKS } from './checks/member.ts';
import { SERVICE_CHECKS } from './checks/service.ts';
import { STRENGTH_CHECK } from './checks/strength.ts';
import { findBeamFaults } from './faults.ts';
import { runBeam } from './run.ts';
import { beamSchema, type BeamInput } from './schema.ts';

export const beam: Kind<BeamInput> = {
  schema: beamSchema,
  outputs: {
    maxDeflection: 'length',
    maxCrackWidth: 'length',
    maxSteelStress: 'stress',
    crackingMoment: 'moment',
    ultimateLoadFactor: 'ratio',
    ultimateMoment: 'moment',
  },
  checks: [STRENGTH_CHECK, ...SERVICE_CHECKS, ...MEMBER_CHECKS, 'minimum-stirrups', 'inclined-moment', 'limit-forces'],
  findFaults: findBeamFaults,
  run: runBeam,
  // All spans and overhangs, with each layer of bars and set of stirrups from its start to its end.
  takeOff: (input) => takeOffOf(zonesOf(input)),
};
