import { z } from 'zod';
import { codeSchema } from '../../codes/index.ts';
import { plasticFlowSchema } from '../../fem/plastic-flow/index.ts';
import { label, modelHeader, quantity } from '../../model/fields.ts';
import { loadFactorSchema } from '../beam/load-schema.ts';
import { byName, humiditySchema, ratio, sectionsSchema, selfWeightSchema, widthLimit } from '../shared-fields.ts';
import { axisSchema, forceSchema, frameLoadSchema } from './load-schema.ts';
import { memberSchema, supportSchema } from './member-schema.ts';
import { solverSchema } from './solver-schema.ts';

const coordinate = quantity('length', { min: -1e7, max: 1e7, usual: [20, 1e6] }, 'A coordinate.');
const nodeSchema = z
  .array(coordinate)
  .min(2)
  .max(3)
  .meta({ 'x-parts': ['x', 'y?', 'z'] });

const stageSchema = z.strictObject({
  name: label('Shown with the results, and used by combinations.').optional(),
  loads: z.array(frameLoadSchema).max(5000).default([]).describe('Service values, added to those of earlier stages.'),
  loadFactor: loadFactorSchema.describe('For the loads of this stage that have no factor of their own.'),
  sustained: z.boolean().default(false).describe('All the load then on the frame stays until creep has ended.'),
  creepCoefficient: ratio(0, 10, 'By each class and the humidity if left out.').optional(),
  duration: quantity('time', { min: 0.1, max: 1e5 }, 'The load stays so long, with creep and shrinkage.').optional(),
  steps: z.int().min(1).max(200).default(10).describe('Least number of load steps.'),
});

const combinationSchema = z.strictObject({
  name: label('Shown with the results.'),
  factors: byName(ratio(-10, 10, 'On its service loads.'), 'By the names of the stages that take part.', 'stages'),
  loadFactors: byName(
    ratio(0, 10, 'In strength checks.'),
    'By stage, in place of its loads’ own.',
    'stages',
  ).optional(),
});

const gauge = { node: label('The name of a node.'), direction: axisSchema };

export const frameSchema = z.strictObject({
  ...modelHeader('frame', 'Frame'),
  nodes: byName(nodeSchema, '[x, z] in a plane frame and [x, y, z] in space; z is up.'),
  supports: byName(supportSchema, 'By node.'),
  sections: sectionsSchema,
  members: z.array(memberSchema).min(1).max(5000),
  geometry: z.enum(['first-order', 'p-delta', 'large-rotation']).default('large-rotation'),
  outOfPlumb: z
    .strictObject({ x: ratio(-0.02, 0.02, 'Lean per height.').prefault(0), y: ratio(-0.02, 0.02, 'Lean.').prefault(0) })
    .optional(),
  torsionStiffness: ratio(0.001, 1, 'As a part of the uncracked one.').prefault(0.1),
  selfWeight: selfWeightSchema,
  humidity: humiditySchema,
  age: quantity('time', { min: 7, max: 1e5 }, 'Of the concrete at the first stage.').prefault(28),
  thermalExpansion: quantity('expansion', { min: 1e-6, max: 3e-5 }, 'Of both concrete and steel.').prefault(1e-5),
  stages: z.array(stageSchema).min(1).max(100),
  combinations: z.array(combinationSchema).min(1).max(200).optional().describe('Each is a run of its own.'),
  toFailure: z.boolean().default(false).describe('After the last stage, scale all forces until the frame fails.'),
  pushover: z
    .strictObject({
      loads: z.array(forceSchema).min(1).max(5000).describe('The pattern that is scaled.'),
      ...gauge,
      target: quantity('length', { min: 0.1, max: 1e6, usual: [2, 1e4] }, 'How far the node is pushed.'),
      fallTo: ratio(0.1, 0.99, 'The frame has failed once the load is this part of its peak.').prefault(0.8),
    })
    .optional(),
  buckling: z.int().min(0).max(10).default(0).describe('How many buckling factors to find after the last stage.'),
  gauge: z.strictObject(gauge).optional().describe('What the main curve shows.'),
  solver: solverSchema.prefault({}),
  plasticFlow: plasticFlowSchema.prefault({}),
  checks: z
    .union([
      z.literal(false),
      z.strictObject({
        code: codeSchema.optional(),
        crackWidthLimit: widthLimit('Limit after a short-term stage.'),
        longTermCrackWidthLimit: widthLimit('Limit under sustained load.'),
        spanToDeflection: ratio(20, 5000, 'The deflection limit is the span over this.').prefault(250),
        heightToSway: ratio(20, 5000, 'The limit of a column’s sway is its height over this.').optional(),
      }),
    ])
    .prefault({}),
});

export type FrameInput = z.output<typeof frameSchema>;
export type CheckOptions = Exclude<FrameInput['checks'], false>;
