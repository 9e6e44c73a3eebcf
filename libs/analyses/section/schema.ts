import { z } from 'zod';
import { codeSchema } from '../../codes/index.ts';
import { label, modelHeader, quantity, refuse } from '../../model/fields.ts';
import { crossSectionSchema } from '../../sections/section-schema.ts';
import { sectionMessage } from './messages.ts';
import { widthLimit } from '../shared-fields.ts';

const force = (description: string) => quantity('force', { min: -1e7, max: 1e7 }, description).optional();
const moment = (description: string) => quantity('moment', { min: -1e8, max: 1e8 }, description).optional();
const length = (description: string) =>
  quantity('length', { min: 100, max: 300000, usual: [1000, 300000] }, description);
const angle = (description: string) => quantity('angle', { min: -360, max: 360 }, description);

const loadKeys = {
  axialForce: force('A service value, at the centroid of the gross concrete. Tension is positive.'),
  momentX: moment('A service value. Positive compresses the top.'),
  momentY: moment('A service value. Positive compresses the right side.'),
  shearY: force('A service value: the shear along y, which goes with `momentX`.'),
  shearX: force('A service value: the shear along x, which goes with `momentY`.'),
  loadFactor: quantity('ratio', { min: 0.01, max: 10 }, 'Turns service forces into design forces.').optional(),
  sustainedShare: quantity('ratio', { min: 0, max: 1 }, 'The part of the forces that is sustained.').optional(),
  limitState: z
    .enum(['both', 'ultimate', 'service'])
    .optional()
    .describe('Which checks the forces are for; both, if left out.'),
};

const ROW_KEYS = ['name', 'axialForce', 'momentX', 'momentY', 'shearY', 'shearX'] as const;
const name = label('Shown with the results.');
const { axialForce, momentX, momentY, shearY, shearX } = loadKeys;

const fullCombinationSchema = z.strictObject({ name: name.optional(), ...loadKeys });
type Combination = z.output<typeof fullCombinationSchema>;

// A row that lacked its name would have every force in the wrong column, so a bare number is not taken for one.
const rowName = z
  .union([z.string(), z.number()])
  .transform((text, context) =>
    typeof text === 'number' ? refuse(context, sectionMessage('row-name', { found: text })) : text,
  )
  .pipe(
    z
      .string()
      .trim()
      .min(1)
      .max(200)
      .regex(/^[^\p{Cc}\p{Cs}]*$/u),
  );

const rowSchema = z
  .tuple([rowName, axialForce.unwrap(), momentX.unwrap(), momentY, shearY, shearX])
  .describe('[name, N, Mx, My, Qy, Qx]; the last three may be left out.')
  .transform((row) => Object.fromEntries(row.map((cell, i) => [ROW_KEYS[i], cell])) as Combination);

export const SPAN_SHAPES = {
  uniform: 5 / 48,
  'midspan-point': 1 / 12,
  'constant-moment': 1 / 8,
  'cantilever-uniform': 1 / 4,
  'cantilever-point': 1 / 3,
};

const memberSchema = z.strictObject({
  length: length('Between the points where the member is held.'),
  effectiveLength: length('For buckling both ways.').optional(),
  effectiveLengthX: length('For buckling with `momentX`.').optional(),
  effectiveLengthY: length('For buckling with `momentY`.').optional(),
  determinate: z.boolean().default(false).describe('The member is statically determinate.'),
  span: z
    .enum(Object.keys(SPAN_SHAPES) as (keyof typeof SPAN_SHAPES)[])
    .optional()
    .describe('How a simple span or cantilever is loaded, for its deflection.'),
});

const checksSchema = z.strictObject({
  cracksAllowed: z.boolean().default(true).describe('If false, cracking is checked in place of crack width.'),
  crackWidthLimit: widthLimit('Under all the load.'),
  longTermCrackWidthLimit: widthLimit('Under the sustained load.'),
  spanToDeflection: quantity('ratio', { min: 20, max: 5000 }, 'The deflection limit is the span over this.').prefault(
    250,
  ),
});

export const sectionSchema = z.strictObject({
  ...modelHeader('section', 'Section'),
  analysis: z.enum(['state', 'moment-curvature', 'capacity', 'interaction', 'required-steel']).default('capacity'),
  method: z.enum(['deformation', 'two-chord']).default('deformation'),
  code: codeSchema.optional(),
  section: crossSectionSchema,
  ...loadKeys,
  moment: moment('A service value, in the direction `angle`; in place of `momentX` and `momentY`.'),
  angle: angle('The direction of bending: 0 compresses the top, 90 the right side.').optional(),
  combinations: z
    .array(z.union([fullCombinationSchema, rowSchema]))
    .max(50000)
    .default([])
    .describe('Sets of forces, each checked by itself.'),
  member: memberSchema.optional(),
  checks: checksSchema.prefault({}),
  humidity: quantity('percentage', { min: 5, max: 100 }, 'Relative humidity of the air, for creep.').prefault(60),
  creepCoefficient: quantity('ratio', { min: 0, max: 10 }, 'By class and humidity if left out.').optional(),
  tensionStiffening: z.boolean().default(true).describe('Concrete between cracks relieves the bars.'),
  twoChord: z
    .strictObject({ sustained: z.boolean().default(false).describe('Take the long-term stiffness.') })
    .prefault({}),
  interaction: z
    .strictObject({
      angles: z.array(angle('Of a plane of bending.')).min(1).max(12).optional().describe('One N-M curve for each.'),
      levels: z.int().min(4).max(100).default(20).describe('Steps of N on the surface; a curve has twice as many.'),
      directions: z.int().min(4).max(72).default(24).describe('Points on each contour of the surface.'),
      surface: z.boolean().default(true),
    })
    .prefault({}),
  requiredSteel: z
    .strictObject({
      bars: z
        .array(z.int().min(1))
        .min(1)
        .max(500)
        .optional()
        .describe('The items of `section.bars` to scale, from 1; all that are not prestressed if left out.'),
      maxRatio: quantity('percentage', { min: 0.1, max: 20 }, 'The most steel, of the gross area.').prefault(5),
    })
    .prefault({}),
});

export type SectionInput = z.output<typeof sectionSchema>;
