import { z } from 'zod';

export const modelTextSchema = z
  .object({ source: z.string().describe('The text of the file, decoded.') })
  .meta({ id: 'ModelText' });

export const checkedModelSchema = z
  .object({ kind: z.string(), name: z.string(), ...modelTextSchema.shape })
  .meta({ id: 'CheckedModel' });

export type ModelText = z.infer<typeof modelTextSchema>;
export type CheckedModel = z.infer<typeof checkedModelSchema>;
