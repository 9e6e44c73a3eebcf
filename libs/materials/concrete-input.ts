import { z } from 'zod';
import { quantity } from '../model/fields.ts';
import { CONCRETE_CLASSES } from './concrete-classes.ts';
import { editionField, modulusField, unwanted, verticesField, type FieldFault } from './material-fields.ts';
import { materialMessage } from './messages.ts';

export const concreteClassField = z.string().meta({ examples: [...CONCRETE_CLASSES.keys()] });

const nonlinearity = quantity('ratio', { min: 0, max: 5 }, 'v_c, in place of the table’s.').optional();
const mixFactor = quantity('ratio', { min: 0, max: 5 }, 'For the mix and the curing.').prefault(1);

const stressBlock = z.strictObject({
  alpha: quantity('ratio', { min: 0.3, max: 1 }, 'The block’s stress over the strength.'),
  gamma: quantity('ratio', { min: 0.3, max: 0.99 }, 'The block’s depth over the compression depth.'),
  ultimateStrain: quantity('ratio', { min: 0.001, max: 0.01 }, 'Strain of the extreme fibre.'),
});

const confinement = z.strictObject({
  model: z.enum(['mander', 'eurocode']).default('mander'),
  pressure: quantity('stress', { min: 0.001, max: 200 }, 'Effective lateral pressure.'),
  ultimateStrain: quantity('ratio', { min: 0.002, max: 0.25 }, 'By EN 1992-1-1 (3.27) if left out.').optional(),
});

const isochrone = z.strictObject({
  regime: z.enum(['hard', 'soft']).default('hard').describe('The load comes at once, or grows steadily.'),
  loadingAge: quantity('time', { min: 7, max: 1e5 }, 'Age at which the load starts.').prefault(28),
  age: quantity('time', { min: 7, max: 1e6 }, 'Age of the state sought; the end of creep if left out.').optional(),
  humidity: quantity('percentage', { min: 5, max: 100 }, 'Of the air.').prefault(60),
  surfaceModulus: quantity('surfaceModulus', { min: 0, max: 500 }, 'Drying surface over volume.').prefault(20),
  factor: mixFactor,
  nonlinearity,
});

const heating = z.strictObject({
  // A temperature, not a change: the scales of `quantity` have no offset.
  temperature: z.number().min(20).max(200).describe('The highest reached, in °C.'),
  duration: z.enum(['short', 'long']).default('short'),
});

const creep = z.strictObject({
  model: z
    .enum(['manual', 'eurocode'])
    .optional()
    .describe('Of creep, shrinkage and ageing; by the class if left out.'),
  history: z.enum(['superposition', 'transformed', 'transformed-exact']).default('superposition'),
  ageing: z.boolean().optional().describe('Strength and modulus follow the age; on for a class.'),
  factor: mixFactor,
  cement: z.enum(['S', 'N', 'R']).optional().describe('Class of the cement, for the Eurocode model.'),
  measure: quantity('compliance', { min: 1e-6, max: 1e-3 }, 'Final creep per MPa applied at 28 days.').optional(),
  nonlinearity,
});

const shrinkage = z.strictObject({
  curingEnd: quantity('time', { min: 0, max: 1e4 }, 'Age at which drying starts.').prefault(7),
  factor: mixFactor,
});

export const concreteInput = z.strictObject({
  class: concreteClassField.optional(),
  edition: editionField.optional(),
  fc: quantity('stress', { min: 2, max: 200, usual: [5, 120] }, 'Prism or cylinder strength.').optional(),
  fct: quantity('stress', { min: 0.01, max: 20 }, 'Axial tensile strength.').optional(),
  E: modulusField.optional(),
  diagram: z
    .enum([
      'curvilinear',
      'two-line',
      'three-line',
      'parabola-rectangle',
      'bilinear',
      'sargin',
      'stress-block',
      'table',
      'elastic',
    ])
    .optional(),
  table: z
    .strictObject({
      compression: verticesField([0.1, 400], 'Strains and stresses, both positive, up to crushing.'),
      tension: verticesField([0.005, 20], 'Strains and stresses up to cracking.').optional(),
    })
    .optional(),
  stressBlock: stressBlock.optional(),
  peakStrain: quantity('ratio', { min: 0.0005, max: 0.02 }, 'Shortening at the strength.').optional(),
  density: z.number().min(800).max(2400).optional().describe('Of lightweight concrete, in kg/m³.'),
  cutOff: quantity('ratio', { min: 0.5, max: 1 }, 'Part of the strength at which the falling branch ends.').optional(),
  gradientDepth: quantity(
    'length',
    { min: 20, max: 20000 },
    'Depth of the section, for its strain gradient.',
  ).optional(),
  reloading: z.enum(['linear', 'corrected']).optional(),
  confinement: confinement.optional(),
  isochrone: isochrone.optional(),
  heating: heating.optional(),
  creep: creep.optional(),
  shrinkage: z.union([z.boolean(), shrinkage]).optional(),
});

export type ConcreteInput = z.output<typeof concreteInput>;
export type ConcreteDiagramName = NonNullable<ConcreteInput['diagram']>;

export function diagramOf({ diagram, table, stressBlock }: ConcreteInput): ConcreteDiagramName {
  return diagram ?? (table ? 'table' : stressBlock ? 'stress-block' : 'curvilinear');
}

function sourceFault(input: ConcreteInput): FieldFault | undefined {
  if (input.class !== undefined)
    return unwanted(input, ['fc', 'fct', 'E', 'density'], materialMessage('not-with-class'));
  if (input.fc === undefined) {
    if (input.diagram !== 'elastic') return [materialMessage('needs-strength'), ['fc']];
    if (input.E === undefined) return [materialMessage('needed-by', { key: 'diagram: elastic' }), ['E']];
  }
  // The estimate of E is for heavy concrete.
  if (input.density && input.E === undefined) return [materialMessage('needed-by', { key: 'density' }), ['E']];
  return unwanted(input, ['edition'], materialMessage('edition-of-sp63'));
}

function diagramFault(input: ConcreteInput): FieldFault | undefined {
  const diagram = diagramOf(input);
  const only = (name: ConcreteDiagramName, keys: (keyof ConcreteInput)[]) =>
    diagram === name ? undefined : unwanted(input, keys, materialMessage('only-with-diagram', { name }));
  const needed = materialMessage('needed-by', { key: `diagram: ${diagram}` });
  if (diagram === 'table' && !input.table) return [needed, ['table']];
  if (diagram === 'stress-block' && !input.stressBlock) return [needed, ['stressBlock']];
  return (
    only('table', ['table']) ??
    only('stress-block', ['stressBlock']) ??
    only('curvilinear', ['peakStrain', 'density', 'cutOff', 'gradientDepth', 'isochrone']) ??
    only('curvilinear', input.reloading === 'corrected' ? ['reloading'] : [])
  );
}

function clashFault(input: ConcreteInput): FieldFault | undefined {
  const { isochrone, confinement, reloading } = input;
  const diagram = diagramOf(input);
  if (isochrone) {
    if ((isochrone.age ?? Infinity) < isochrone.loadingAge + 1 / 24 - 1e-9) {
      return [materialMessage('isochrone-too-short'), ['isochrone', 'age']];
    }
    return unwanted(input, ['creep', 'shrinkage', 'confinement'], materialMessage('not-with', { key: 'isochrone' }));
  }
  if (!confinement) return undefined;
  if (reloading === 'corrected') return [materialMessage('not-with', { key: 'confinement' }), ['reloading']];
  return ['elastic', 'table', 'stress-block'].includes(diagram)
    ? [materialMessage('not-with', { key: `diagram: ${diagram}` }), ['confinement']]
    : undefined;
}

/** The first key that is missing, or that the others leave without a meaning. */
export function keyFault(input: ConcreteInput): FieldFault | undefined {
  return sourceFault(input) ?? diagramFault(input) ?? clashFault(input);
}
