import { z } from 'zod';
import { codeSchema } from '../../codes/index.ts';
import { concreteSchema } from '../../materials/concrete.ts';
import { steelSchema } from '../../materials/steel.ts';
import { modelHeader, quantity } from '../../model/fields.ts';
import { loadFactorSchema } from '../beam/load-schema.ts';
import { selfWeightSchema } from '../shared-fields.ts';
import { EDGE_NAMES, FACES } from './plan.ts';

const span = (description: string) => quantity('length', { min: 200, max: 1e5, usual: [500, 1e5] }, description);
const size = (description: string) => quantity('length', { min: 20, max: 1e5, usual: [100, 1e5] }, description);
const place = (description: string) =>
  quantity('length', { min: 0, max: 2e6, usual: [50, 2e6] }, description).optional();

const held = z.enum(['hinged', 'clamped']);
const support = z.enum(['hinged', 'clamped', 'free']);
const edgeName = z.enum(EDGE_NAMES).describe('`left` is at x = 0, and `front` at y = 0.');
const ribMoment = (description: string) => quantity('moment', { min: 0, max: 1e6 }, description);

const strip = z.strictObject({
  type: z.literal('strip'),
  spans: z.array(span('Along x.')).min(1).max(20),
  ends: z.union([held, z.strictObject({ left: held, right: held })]).default('hinged'),
});

const rectangle = z.strictObject({
  type: z.literal('rectangle'),
  spanX: span('Along x.'),
  spanY: span('Along y.'),
  edges: z
    .union([held, z.strictObject({ left: support, right: support, front: support, back: support })])
    .default('hinged')
    .describe('One support for all, or one for each. `left` is at x = 0, and `front` at y = 0.'),
  ribs: z
    .array(
      z.strictObject({
        edge: edgeName,
        sagging: ribMoment('Plastic moment, used as given.'),
        hogging: ribMoment('Plastic moment, used as given.').prefault(0),
      }),
    )
    .max(4)
    .default([])
    .describe('Beams under free edges, propped at the panel’s corners.'),
  openings: z
    .array(
      z.strictObject({
        sizeX: size('Along x.'),
        sizeY: size('Along y.'),
        x: place('Of the centre; the panel’s if left out.'),
        y: place('Of the centre; the panel’s if left out.'),
      }),
    )
    .max(8)
    .default([]),
});

const circle = z.strictObject({
  type: z.literal('circle'),
  radius: span('To the support.'),
  holeRadius: size('Of a central hole.').optional(),
  edge: held.default('hinged'),
});

const foundation = z.strictObject({
  type: z.literal('foundation'),
  radius: span('Of the slab.'),
  shaftRadius: span('To the outer face of the tower.'),
  force: quantity('force', { min: 0.001, max: 1e8 }, 'From the tower, downward. A service value.').optional(),
  moment: quantity('moment', { min: 0, max: 1e9 }, 'At the underside of the slab. A service value.').optional(),
  loadFactor: loadFactorSchema,
});

const layerKeys = {
  face: z.enum(FACES),
  from: place('Along the bars: where they start, fully anchored.'),
  to: place('Along the bars: where they end, fully anchored.'),
  band: z
    .strictObject({ from: place('Across the bars.'), to: place('Across the bars.') })
    .optional()
    .describe('The width that they cover; all of it if left out.'),
};

const barsSchema = z.strictObject({
  ...layerKeys,
  direction: z.enum(['x', 'y']),
  diameter: quantity('length', { min: 2, max: 80 }, 'Of one bar.').optional(),
  spacing: quantity('length', { min: 20, max: 2000 }, 'Between the bars’ axes.').optional(),
  area: quantity('areaPerLength', { min: 5, max: 1e5, usual: [50, 1e5] }, 'In place of `spacing`.').optional(),
  axisDistance: quantity('length', { min: 5, max: 1000 }, 'From the face to the bars’ axis.'),
  steel: steelSchema,
});

const momentsSchema = z.strictObject({
  ...layerKeys,
  direction: z.enum(['x', 'y']).optional().describe('Of the bars that it stands for; both if left out.'),
  value: quantity('lineMoment', { min: 0.001, max: 1e6 }, 'Plastic moment, used as given.'),
});

const gainSchema = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('framed'),
    outerEdge: edgeName.optional().describe('Of an edge panel: the one that lies on the floor’s edge.'),
  }),
  z.strictObject({
    type: z.literal('arch'),
    flexibility: quantity('ratio', { min: 0, max: 1 }, 'λ of the surround: 0 is rigid, and 1 is none.').optional(),
    surroundStiffness: quantity(
      'stiffness',
      { min: 1, max: 1e12 },
      'Of a strip: E·A of the ties that take the thrust, per width of slab.',
    ).optional(),
  }),
  z.strictObject({ type: z.literal('deflected-shape') }),
]);

export const yieldLineSchema = z.strictObject({
  ...modelHeader('yield-line', 'Slab'),
  code: codeSchema.optional(),
  slab: z.discriminatedUnion('type', [rectangle, strip, circle, foundation]),
  thickness: quantity('length', { min: 20, max: 10000, usual: [40, 10000] }, 'Of the slab.').optional(),
  concrete: concreteSchema.optional(),
  bars: z.array(barsSchema).max(40).default([]).describe('Layers that overlap add up.'),
  moments: z.array(momentsSchema).max(40).default([]).describe('In place of `bars`. Those that overlap add up.'),
  loads: z
    .array(
      z.strictObject({
        value: quantity('areaLoad', { min: 0, max: 1e4, usual: [0.05, 500] }, 'Uniform and downward. A service value.'),
        loadFactor: loadFactorSchema,
      }),
    )
    .max(50)
    .default([]),
  selfWeight: selfWeightSchema.describe('Added to the loads, unless false.'),
  sustained: z.boolean().default(true).describe('The design strength of the concrete is that under sustained load.'),
  gain: gainSchema.optional().describe('Counts on membrane forces, by one of the manual’s rules.'),
  lowerBound: z
    .union([
      z.boolean(),
      z.strictObject({
        divisions: z.int().min(2).max(32).optional().describe('Cells across the shorter span; 8 if left out.'),
        facets: z.literal([4, 8, 16, 32, 64]).optional().describe('Planes in each yield cone; 16 if left out.'),
      }),
    ])
    .default(true)
    .describe('If false, the collapse load is that of a mechanism, which may be too high.'),
});

export type YieldLineInput = z.output<typeof yieldLineSchema>;
export type SlabInput<Type = YieldLineInput['slab']['type']> = Extract<YieldLineInput['slab'], { type: Type }>;
export type Gain = NonNullable<YieldLineInput['gain']>;
