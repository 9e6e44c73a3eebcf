import { z } from 'zod';
import { MOST_COMPARED } from '../../../libs/presentation/comparison-view.ts';
import { COMPARISON_TABLES, SHEET_FORMATS } from '../../../libs/reports/formats.ts';
import { preferenceFields } from '../exports/preferences.params.ts';

const id = z.uuid().toLowerCase();

const runs = z
  .string()
  .describe(`The ids of up to ${MOST_COMPARED} runs, with commas between them.`)
  .transform((text) => [...new Set(text.toLowerCase().split(','))])
  .pipe(z.array(id).max(MOST_COMPARED));

const axis = z
  .string()
  .regex(/^\w{1,60}:[^:\p{C}]{0,20}$/u, 'must be a name and a unit, such as "deflection:mm"')
  .describe('A step value and its unit, such as `deflection:mm` or `loadFactor:`.');

export const comparisonQuerySchema = z.object({
  runs,
  baseline: id.optional().describe('One of `runs`; the first by default.'),
});
export const curvesQuerySchema = z.object({ runs, x: axis, y: axis });
export const comparisonExportSchema = comparisonQuerySchema.extend({
  format: z.enum(SHEET_FORMATS),
  table: z.enum(COMPARISON_TABLES).optional().describe('Without it, XLSX has them all and CSV has the quantities.'),
  ...preferenceFields,
});

export type ComparisonQuery = z.infer<typeof comparisonQuerySchema>;
export type CurvesQuery = z.infer<typeof curvesQuerySchema>;
export type ComparisonExport = z.infer<typeof comparisonExportSchema>;
