import { z } from 'zod';
import { isNoteFormat, NOTE_FORMATS, RUN_TABLES, SHEET_FORMATS } from '../../../libs/reports/formats.ts';
import { preferenceFields } from './preferences.params.ts';

export const exportQuerySchema = z
  .object({
    format: z.enum([...NOTE_FORMATS, ...SHEET_FORMATS]).describe('The calculation note, or tables.'),
    table: z
      .string()
      .max(100)
      .optional()
      .describe(
        `One of ${RUN_TABLES.join(', ')}, or the id of a table of the result. Without it, XLSX has them all and CSV is the summary.`,
      ),
    ...preferenceFields,
  })
  .refine(({ format, table }) => table === undefined || !isNoteFormat(format), {
    path: ['table'],
    message: 'goes only with xlsx and csv',
  });

export type ExportQuery = z.infer<typeof exportQuerySchema>;
