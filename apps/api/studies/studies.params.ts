import { z } from 'zod';
import { SHEET_FORMATS } from '../../../libs/reports/formats.ts';
import { MAX_VARIANTS } from '../../../libs/studies/outline.ts';
import { filterSchema } from '../../../libs/studies/review/views.ts';
import { preferenceFields } from '../exports/preferences.params.ts';
import { saveQuerySchema } from '../models/models.params.ts';
import { limitSchema, serialSchema } from '../runs/runs.params.ts';

export const studyPathSchema = z.object({ studyId: z.string().describe('The id of a study.') });
export const variantPathSchema = studyPathSchema.extend({
  index: z.coerce.number().int().min(0).max(MAX_VARIANTS).describe('The number of the variant, from 0.'),
});

export const studiesQuerySchema = z.object({
  limit: limitSchema,
  cursor: serialSchema.optional().describe('The `nextCursor` of the page before.'),
});

export const studyExportSchema = z.object({
  format: z.enum(SHEET_FORMATS).default('csv').describe('CSV is for scripts: it ignores `lang` and `units`.'),
  filter: z
    .string()
    .describe('A StudyFilter as JSON. Without it, every variant that has a row.')
    .transform((text, context): unknown => {
      try {
        return JSON.parse(text);
      } catch {
        context.issues.push({ code: 'custom', input: text, message: 'must be JSON' });
        return z.NEVER;
      }
    })
    .pipe(filterSchema)
    .optional(),
  ...preferenceFields,
});

export const adoptionSchema = z.object({
  base: saveQuerySchema.shape.base.optional().describe('The revision to follow; by default the one that was varied.'),
});

export type VariantPath = z.infer<typeof variantPathSchema>;
export type StudiesQuery = z.infer<typeof studiesQuerySchema>;
export type StudyExport = z.infer<typeof studyExportSchema>;
export type Adoption = z.infer<typeof adoptionSchema>;
