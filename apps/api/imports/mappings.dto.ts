import { z } from 'zod';
import { rememberedMappingSchema } from '../../../libs/importing/tables/mapping.ts';
import { personSchema } from '../models/models.dto.ts';
import { projectPathSchema } from '../projects/projects.dto.ts';

export const mappingPathSchema = projectPathSchema.extend({ mappingId: z.uuid() });

export const mappingQuerySchema = z.object({
  pattern: rememberedMappingSchema.shape.pattern
    .optional()
    .describe('Only those of this place, such as `section:combinations`.'),
});

export const storedMappingSchema = rememberedMappingSchema
  .extend({ id: z.uuid(), author: personSchema.describe('Who confirmed it last.'), updatedAt: z.iso.datetime() })
  .meta({ id: 'StoredMapping' });

export type MappingPath = z.infer<typeof mappingPathSchema>;
export type MappingQuery = z.infer<typeof mappingQuerySchema>;
export type StoredMapping = z.infer<typeof storedMappingSchema>;
