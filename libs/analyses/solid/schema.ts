import { z } from 'zod';
import { importedMeshSchema } from '../../fem/meshing/mesh-schema.ts';
import { concreteSchema } from '../../materials/concrete.ts';
import { label, modelHeader, quantity, signed } from '../../model/fields.ts';
import { axisSchema } from '../frame/load-schema.ts';
import { AXES } from './structure.ts';

const coordinate = quantity('length', { ...signed(1e11), usual: [5, 1e11] }, 'A coordinate.');
const extent = z
  .union([coordinate, z.array(coordinate).length(2)])
  .describe('One value, or [from, to]; any if left out.')
  .transform((given): [number, number] => (Array.isArray(given) ? [given[0], given[1]] : [given, given]))
  .optional();

const placeSchema = z
  .union([label('The name of a group.'), z.strictObject({ x: extent, y: extent, z: extent })])
  .describe(
    'A group of the mesh, a face of the block (left, right, front, back, bottom, top), or a box of coordinates.',
  );

const side = quantity('length', { min: 1, max: 1e6, usual: [20, 1e6] }, 'A side.');

const blockSchema = z.strictObject({
  size: z
    .array(side)
    .length(3)
    .meta({ description: 'From the origin; z is up.', 'x-parts': [...AXES] }),
  elementSize: quantity('length', { min: 0.1, max: 1e6, usual: [5, 1e6] }, 'The largest side of an element.'),
  element: z
    .enum(['hex20', 'hex8', 'tet10', 'tet4'])
    .default('hex20')
    .describe('Bricks or tetrahedra, by their nodes.'),
});

const materialSchema = z.strictObject({
  name: label('Shown with the results.').optional(),
  at: placeSchema.optional(),
  concrete: concreteSchema.optional(),
  E: quantity('stress', { min: 0.01, max: 1e8, usual: [500, 1e8] }, 'The modulus of any other material.').optional(),
  poisson: quantity('ratio', { min: 0, max: 0.499 }, 'Poisson’s ratio; 0.2 for a concrete if left out.').optional(),
  unitWeight: quantity('unitWeight', { min: 0, max: 250 }, '25 kN/m³ for a concrete if left out.').optional(),
});

const supportSchema = z.strictObject({
  name: label('Shown with its reactions.').optional(),
  at: placeSchema,
  hold: z
    .array(z.enum(AXES))
    .min(1)
    .max(3)
    .default([...AXES])
    .describe('The axes along which its nodes cannot move.'),
});

const direction = axisSchema.default('down');
const load = <const Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) =>
  z.strictObject({ type: z.literal(type), ...shape });

const loadSchema = z.discriminatedUnion('type', [
  load('force', {
    value: quantity('force', signed(1e8), 'The total, spread evenly over the faces, edges or nodes.'),
    direction,
    at: placeSchema,
  }),
  load('nodal', { value: quantity('force', signed(1e8), 'On each node.'), direction, at: placeSchema }),
  load('pressure', {
    value: quantity('areaLoad', signed(1e7), 'Normal to the surface; positive presses on it.'),
    at: placeSchema,
  }),
  load('gravity', {
    factor: quantity('ratio', signed(100), 'On the weight.').prefault(1),
    direction,
    at: placeSchema.optional(),
  }),
  load('settlement', {
    value: quantity('length', signed(2000), 'The movement of held nodes.'),
    direction,
    at: placeSchema,
  }),
]);

const stageSchema = z.strictObject({
  name: label('Shown with the results.').optional(),
  loads: z.array(loadSchema).max(200).default([]).describe('Service values, added to those of earlier stages.'),
});

export const solidSchema = z.strictObject({
  ...modelHeader('solid', 'Solid'),
  block: blockSchema.optional().describe('A box that is meshed here, with planes of nodes through every place named.'),
  mesh: importedMeshSchema.optional(),
  integration: z.enum(['full', 'reduced']).default('full').describe('Of bricks of 20 nodes: 27 points, or 8.'),
  materials: z
    .array(materialSchema)
    .min(1)
    .max(100)
    .describe('Each fills its place, or the whole mesh; a later one wins.'),
  supports: z.array(supportSchema).min(1).max(200),
  selfWeight: z
    .boolean()
    .optional()
    .describe('Added to the first stage, unless false or a stage has downward gravity.'),
  stages: z.array(stageSchema).min(1).max(100),
});

export type SolidInput = z.output<typeof solidSchema>;
export type Place = z.output<typeof placeSchema>;
export type Box = Exclude<Place, string>;
export type LoadInput = z.output<typeof loadSchema>;
