import { z } from 'zod';
import { isMeshFormat, isNoteFormat, RUN_FORMATS, RUN_TABLES } from '../../../libs/reports/formats.ts';
import { stepIndexSchema } from '../runs/runs.params.ts';
import { preferenceFields } from './preferences.params.ts';

export const exportQuerySchema = z
  .object({
    format: z
      .enum(RUN_FORMATS)
      .describe('The calculation note, tables or, of a meshed run, one step (vtu) or all (zip) for ParaView.'),
    table: z
      .string()
      .max(100)
      .optional()
      .describe(
        `One of ${RUN_TABLES.join(', ')}, or the id of a table of the result. Without it, XLSX has them all and CSV is the summary.`,
      ),
    step: stepIndexSchema.optional().describe('The step of a VTU file; by default the last.'),
    ...preferenceFields,
  })
  .refine(({ format, table }) => table === undefined || !(isNoteFormat(format) || isMeshFormat(format)), {
    path: ['table'],
    message: 'goes only with xlsx and csv',
  })
  .refine(({ format, step }) => step === undefined || format === 'vtu', {
    path: ['step'],
    message: 'goes only with vtu',
  });

export type ExportQuery = z.infer<typeof exportQuerySchema>;
