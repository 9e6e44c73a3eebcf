import { Body, Controller, Delete, Get, Inject, NotFoundException, Param, Put, Query } from '@nestjs/common';
import { type RememberedMapping, rememberedMappingSchema } from '../../../libs/importing/tables/mapping.ts';
import { Store } from '../../../libs/store/store.ts';
import { type Actor, CurrentActor, Requires } from '../access/access.decorators.ts';
import { apiMessage } from '../http/problem.messages.ts';
import { ApiJson, ApiJsonBody, ApiNoContent, ApiParameters } from '../openapi/route-docs.decorators.ts';
import { projectPathSchema } from '../projects/projects.dto.ts';
import * as dto from './mappings.dto.ts';

/** The column mappings that a project's members have confirmed. */
@Controller('projects/:projectId/mappings')
export class MappingsController {
  constructor(@Inject(Store) private readonly store: Store) {}

  @Get()
  @Requires('read', 'projectId')
  @ApiParameters('path', projectPathSchema)
  @ApiParameters('query', dto.mappingQuerySchema)
  @ApiJson(200, 'The project’s mappings, the latest first.', dto.storedMappingSchema.array())
  list(
    @Param('projectId') projectId: string,
    @Query({ schema: dto.mappingQuerySchema }) { pattern }: dto.MappingQuery,
  ): Promise<dto.StoredMapping[]> {
    return this.store.mappings.list(projectId, pattern);
  }

  @Put()
  @Requires('model.write', 'projectId')
  @ApiParameters('path', projectPathSchema)
  @ApiJsonBody(rememberedMappingSchema)
  @ApiJson(200, 'The mapping, which replaces any with this pattern and signature.', dto.storedMappingSchema)
  save(
    @CurrentActor() actor: Actor,
    @Param('projectId') projectId: string,
    @Body({ schema: rememberedMappingSchema }) entry: RememberedMapping,
  ): Promise<dto.StoredMapping> {
    return this.store.mappings.save(projectId, actor.id, entry);
  }

  @Delete(':mappingId')
  @Requires('model.write', 'projectId')
  @ApiParameters('path', dto.mappingPathSchema)
  @ApiNoContent('The mapping is forgotten. No model changes.')
  async remove(@Param({ schema: dto.mappingPathSchema }) { projectId, mappingId }: dto.MappingPath): Promise<void> {
    if (!(await this.store.mappings.remove(projectId, mappingId)))
      throw new NotFoundException(apiMessage('no-mapping'));
  }
}
