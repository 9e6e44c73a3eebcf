import { z } from 'zod';
import { label, modelHeader } from '../../model/fields.ts';
import { MAX_VARIANTS, METHODS } from '../outline.ts';

const amount = z.union([z.number(), z.string().max(100)]);
const name = z.string().trim().min(1).max(200);
const expression = z.union([z.string().max(2000), z.number()]).transform(String);
const keys = z.record(z.string(), z.unknown());
const unit = label('Shown beside the values; nothing is converted.');

const parameterSchema = z.strictObject({
  name: name.optional().describe('For expressions, and the heading of its column.'),
  path: z
    .union([name, z.array(name).min(1).max(1000)])
    .optional()
    .describe('The field of the model that it sets, such as `section.bars.0.diameter`; or several.'),
  unit: unit.optional(),
  values: z.array(z.unknown()).min(1).max(10_000).optional().describe('Numbers with units, classes or lists.'),
  from: amount.optional(),
  to: amount.optional(),
  count: z.int().min(2).max(MAX_VARIANTS).optional().describe('Evenly spaced values, with both ends.'),
  step: amount.optional(),
  distribution: z.enum(['normal', 'lognormal', 'gumbel', 'uniform']).optional(),
  mean: amount.optional().describe('The model’s own value if left out.'),
  deviation: amount.optional().describe('Standard deviation.'),
  cov: amount.optional().describe('Coefficient of variation, such as 0.15 or 15 %.'),
  expression: expression.optional().describe('Derives the value from other parameters.'),
});

export const storedModelSchema = z.strictObject({
  id: z.uuid().toLowerCase(),
  revision: z.int().min(1).max(0x7fffffff),
});

export const studySchema = z.strictObject({
  ...modelHeader('study', 'Study'),
  model: z
    .union([z.string().trim().min(1).max(1000), keys])
    .optional()
    .describe('A file beside this one, the model inline, or the `id` and `revision` of a model on the server.'),
  sampling: z.enum(METHODS).default('grid'),
  samples: z
    .int()
    .min(1)
    .max(Number.MAX_SAFE_INTEGER)
    .optional()
    .describe('The size of the sample; for a search, the most runs.'),
  seed: z.int().min(0).max(0xffffffff).default(1),
  table: z
    .union([z.string().trim().min(1).max(1000), z.array(keys)])
    .optional()
    .describe('A CSV or XLSX file with a row for each variant, or the rows inline.'),
  constants: keys.default({}).describe('Numbers, and tables such as prices by class, for expressions.'),
  parameters: z.array(parameterSchema).max(50).default([]),
  correlations: z
    .array(z.strictObject({ between: z.array(name).length(2), coefficient: z.number().min(-1).max(1) }))
    .max(1225)
    .default([]),
  constraints: z.array(expression).max(50).default([]).describe('Conditions that a variant must meet.'),
  outputs: z
    .array(z.union([name, z.strictObject({ name, expression, unit: unit.optional() })]))
    .max(50)
    .optional()
    .describe('Names from the summary, or expressions. All of the summary if left out.'),
  limitState: expression.optional().describe('For reliability: the variant fails where this is 0 or less.'),
  minimise: name.optional().describe('For a search: an output that is known before solving, such as a cost.'),
});

export const extensionSchema = z
  .union([
    z.strictObject({ samples: z.int().min(1).max(Number.MAX_SAFE_INTEGER) }),
    z.strictObject({ column: name, values: z.array(z.unknown()).min(1).max(10_000) }),
  ])
  .meta({ id: 'StudyExtension' });

export type StudyInput = z.output<typeof studySchema>;
export type ParameterInput = z.output<typeof parameterSchema>;
export type StoredModel = z.output<typeof storedModelSchema>;
/** More samples, or more values of one parameter of a grid. */
export type Extension = z.output<typeof extensionSchema>;
