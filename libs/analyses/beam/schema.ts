import { z } from 'zod';
import { codeSchema } from '../../codes/index.ts';
import { concreteSchema } from '../../materials/concrete.ts';
import { steelSchema } from '../../materials/steel.ts';
import { label, modelHeader, quantity } from '../../model/fields.ts';
import { stirrupsSchema } from '../../sections/section-schema.ts';
import { shapeSchema } from '../../sections/shape.ts';
import { solverSchema } from '../frame/solver-schema.ts';
import { loadFactorSchema, loadSchema, position } from './load-schema.ts';
import { selfWeightSchema, widthLimit } from '../shared-fields.ts';

export const DEFAULT_STEPS = 10;

const barLayerSchema = z.strictObject({
  face: z.enum(['bottom', 'top']),
  count: z.int().min(1).max(1000).optional().describe('Number of bars; or give `area`.'),
  area: quantity(
    'area',
    { min: 1, max: 1e6, usual: [25, 1e6] },
    'Area of all bars of the layer; or give `count`.',
  ).optional(),
  diameter: quantity('length', { min: 1, max: 100, usual: [3, 100] }, 'Diameter of a bar.').optional(),
  axisDistance: quantity('length', { min: 1, max: 20000 }, 'From the face to the bars’ axis.'),
  steel: steelSchema,
  surface: z.enum(['ribbed', 'plain']).optional().describe('Plain for A240 and ribbed otherwise, if left out.'),
  from: position('Where the bars start').optional(),
  to: position('Where the bars end').optional(),
});

const stirrupSetSchema = stirrupsSchema.in.extend({
  from: position('Where these stirrups start').optional(),
  to: position('Where these stirrups end').optional(),
});

const stageSchema = z.strictObject({
  name: label('Shown with the results.').optional(),
  loads: z.array(loadSchema).max(200).default([]).describe('Service values, added to those of earlier stages.'),
  loadFactor: loadFactorSchema.describe('For the loads of this stage that have no factor of their own.'),
  sustained: z.boolean().default(false).describe('All the load then on the beam stays until creep has ended.'),
  creepCoefficient: quantity('ratio', { min: 0, max: 10 }, 'By class and humidity if left out.').optional(),
  steps: z.int().min(1).max(200).default(DEFAULT_STEPS).describe('Least number of load steps.'),
});

const blockRodSchema = z.strictObject({
  rodLengths: z.enum(['bond', 'published']).default('bond'),
  kinematics: z.enum(['crack-face', 'constant-depth', 'published']).default('crack-face'),
  crackPitch: quantity('length', { min: 5, max: 2000 }, 'From the SP 63 base length if left out.').optional(),
});

const checksSchema = z.strictObject({
  code: codeSchema.optional(),
  strengthCriterion: z
    .enum(['peak', 'first-yield'])
    .default('peak')
    .describe('What ends the strength check: a strain limit, or yield in a span.'),
  crackWidthLimit: widthLimit('Limit after a short-term stage.'),
  longTermCrackWidthLimit: widthLimit('Limit after a sustained stage.'),
  spanToDeflection: quantity('ratio', { min: 20, max: 5000 }, 'The deflection limit is the span over this.').prefault(
    250,
  ),
});

export const beamSchema = z.strictObject({
  ...modelHeader('beam', 'Beam'),
  method: z.enum(['block-rod', 'diagram']).default('block-rod'),
  spans: z
    .array(quantity('length', { min: 100, max: 100000 }, 'Length of a span or overhang.'))
    .min(1)
    .max(100),
  supports: z
    .array(z.enum(['pin', 'roller', 'fixed', 'free']))
    .max(101)
    .describe('One for each span end, from the left.'),
  axialRestraint: z
    .enum(['none', 'rigid'])
    .optional()
    .describe('Whether pins and fixed supports keep the beam from lengthening; none if left out.'),
  section: z.strictObject({
    shape: shapeSchema,
    concrete: concreteSchema,
    bars: z.array(barLayerSchema).max(100),
    stirrups: z
      .union([stirrupSetSchema, z.array(stirrupSetSchema).max(300)])
      .optional()
      .describe('One set, or several that do not overlap. Only the design checks use them.'),
  }),
  selfWeight: selfWeightSchema,
  humidity: quantity('percentage', { min: 5, max: 100 }, 'Relative humidity of the air, for creep.').prefault(60),
  thermalExpansion: quantity('expansion', { min: 1e-6, max: 3e-5 }, 'Of both concrete and steel.').prefault(1e-5),
  stages: z.array(stageSchema).min(1).max(100),
  toFailure: z.boolean().default(false).describe('After the last stage, scale all forces until the beam fails.'),
  blockRod: blockRodSchema.prefault({}),
  solver: solverSchema.prefault({}),
  checks: checksSchema.prefault({}),
});

export type BeamInput = z.output<typeof beamSchema>;
export type BarLayerInput = z.output<typeof barLayerSchema>;
