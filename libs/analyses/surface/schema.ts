import { z } from 'zod';
import { importedMeshSchema } from '../../fem/meshing/mesh-schema.ts';
import type { ImportedMesh } from '../../fem/meshing/mesh.ts';
import { label, quantity } from '../../model/fields.ts';
import type { Point } from '../../sections/cross-section.ts';
import { loadFactorSchema } from '../beam/load-schema.ts';
import { humiditySchema, ratio, selfWeightSchema, widthLimit } from '../shared-fields.ts';
import type { loadSchemas } from './load-schema.ts';
import type { MemberInputs } from './member-schema.ts';
import { planShapeSchema, type Place, type PlaceKeys, type planePoint } from './place-schema.ts';
import { meshSizeSchema, type sectionKeys } from './section-schema.ts';

export const outlineKeys = {
  outline: planShapeSchema.optional(),
  openings: z.array(planShapeSchema).max(200).default([]),
  meshSize: meshSizeSchema,
  mesh: importedMeshSchema.optional(),
};

export type SupportType =
  'fixed' | 'pin' | 'roller' | 'hinged' | 'pinned' | 'clamped' | 'resting' | 'diaphragm' | 'symmetry';
export const FREEDOM_NAMES = ['x', 'y', 'z', 'rx', 'ry', 'rz'] as const;

export function supportsSchema(places: PlaceKeys, types: readonly SupportType[], meanings: string, freedoms: number) {
  const support = z.strictObject({
    type: z.enum(types).optional().describe(meanings),
    hold: z
      .array(z.enum(FREEDOM_NAMES.slice(0, freedoms)))
      .min(1)
      .max(freedoms)
      .optional()
      .describe('In place of `type`: the freedoms that are held at every node.'),
    ...places.point,
    ...places.line,
  });
  return z.array(support).max(500).default([]);
}

const solverSchema = z.strictObject({
  scheme: z.enum(['newton', 'secant', 'chord-increments']).default('newton'),
  passes: z
    .enum(['to-balance', 'one', 'one-with-carry'])
    .default('to-balance')
    .describe('One pass a step is for study of the schemes: it leaves the forces out of balance.'),
  cracks: z
    .enum(['turning', 'fixed'])
    .default('turning')
    .describe('`fixed` cracks keep their first direction, as published, and can overstate the strength.'),
  layers: z.int().min(6).max(60).default(12).describe('Of concrete, in a slab or shell.'),
});

const checksSchema = z
  .union([
    z.literal(false),
    z.strictObject({
      crackWidthLimit: widthLimit('Limit after a short-term stage.'),
      longTermCrackWidthLimit: widthLimit('Limit under sustained load.'),
      spanToDeflection: ratio(20, 5000, 'A slab’s deflection limit is the span over this.').prefault(250),
    }),
  ])
  .prefault({});

export function analysisKeys(loads: ReturnType<typeof loadSchemas>, point: typeof planePoint) {
  const gauge = { at: point('The node nearest to this point.'), direction: loads.direction };
  const stage = z.strictObject({
    name: label('Shown with the results.').optional(),
    loads: z.array(loads.any).max(500).default([]).describe('Service values, added to those of earlier stages.'),
    loadFactor: loadFactorSchema.describe('For the loads of this stage that have no factor of their own.'),
    sustained: z.boolean().default(false).describe('All the load then on the structure stays until creep has ended.'),
    creepCoefficient: ratio(0, 10, 'By the class and the humidity if left out.').optional(),
    steps: z.int().min(1).max(200).default(4).describe('Least number of load steps.'),
  });
  return {
    selfWeight: selfWeightSchema,
    humidity: humiditySchema,
    stages: z.array(stage).min(1).max(20),
    toFailure: z.boolean().default(false).describe('After the last stage, scale all forces until the structure fails.'),
    pushover: z
      .strictObject({
        loads: z.array(loads.force).min(1).max(500).describe('The pattern that is scaled.'),
        ...gauge,
        target: quantity('length', { min: 0.1, max: 1e6, usual: [2, 1e4] }, 'How far the node is pushed.'),
        fallTo: ratio(0.1, 0.99, 'The structure has failed once the load is this part of its peak.').prefault(0.8),
      })
      .optional(),
    gauge: z.strictObject(gauge).optional().describe('What the main curve shows.'),
    solver: solverSchema.prefault({}),
    checks: checksSchema,
  };
}

type Outputs<Keys extends z.ZodRawShape> = z.output<z.ZodObject<Keys>>;

export interface SupportInput extends Place {
  type?: SupportType;
  hold?: (typeof FREEDOM_NAMES)[number][];
}

/** What the models of a wall, a slab and a shell have in common. */
export type SurfaceInput = Outputs<ReturnType<typeof sectionKeys>> &
  Outputs<ReturnType<typeof analysisKeys>> &
  Partial<MemberInputs> & {
    kind: 'wall' | 'slab' | 'shell';
    name: string;
    outline?: Point[];
    openings?: Point[][];
    meshSize?: number;
    mesh?: ImportedMesh;
    supports: SupportInput[];
  };
