import { DEFORMATION_CHECK } from '../../codes/deformation-model.ts';
import type { Kind } from '../kind.ts';
import { findSectionFaults } from './faults.ts';
import { runSection } from './run.ts';
import { sectionSchema, type SectionInput } from './schema.ts';
import { sectionTakeOff } from './take-off.ts';

export const section: Kind<SectionInput> = {
  schema: sectionSchema,
  outputs: {
    crackingMoment: 'moment',
    ultimateMoment: 'moment',
    ultimateCurvature: 'curvature',
    peakMoment: 'moment',
    designMoment: 'moment',
    ultimateLoadFactor: 'ratio',
    compressionCapacity: 'force',
    tensionCapacity: 'force',
    requiredArea: 'area',
    requiredAreaForStrength: 'area',
    givenArea: 'area',
    steelRatio: 'percentage',
  },
  checks: [
    'section-capacity',
    DEFORMATION_CHECK,
    'limit-forces',
    'near-axial',
    'slenderness',
    'shear',
    'minimum-stirrups',
    'minimum-steel',
    'cracking',
    'crack-width',
    'deflection',
  ],
  findFaults: findSectionFaults,
  run: runSection,
  takeOff: sectionTakeOff,
};
