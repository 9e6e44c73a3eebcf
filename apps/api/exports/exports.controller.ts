import { Controller, Get, Inject, Param, Query, Res } from '@nestjs/common';
import type { Response } from 'express';
import { isMeshFormat, RUN_FORMATS } from '../../../libs/reports/formats.ts';
import type { ProjectRecord } from '../../../libs/store/team/projects.repository.ts';
import { CurrentProject, Requires } from '../access/access.decorators.ts';
import { ApiParameters, ApiProblem } from '../openapi/route-docs.decorators.ts';
import { runPathSchema } from '../runs/runs.params.ts';
import { ApiDownload, sendDownload } from './download.ts';
import { type ExportQuery, exportQuerySchema } from './exports.params.ts';
import { ExportsService } from './exports.service.ts';
import { MeshExportsService } from './mesh-exports.service.ts';

@Controller('runs/:runId/export')
export class ExportsController {
  constructor(
    @Inject(ExportsService) private readonly exports: ExportsService,
    @Inject(MeshExportsService) private readonly meshes: MeshExportsService,
  ) {}

  @Get()
  @Requires('read', 'runId')
  @ApiParameters('path', runPathSchema)
  @ApiParameters('query', exportQuerySchema)
  @ApiDownload('The calculation note, tables of the result, or its mesh and fields.', RUN_FORMATS)
  @ApiProblem(409, 'The run has no result, or no mesh.')
  async export(
    @CurrentProject() project: ProjectRecord,
    @Param('runId') runId: string,
    @Query({ schema: exportQuerySchema }) query: ExportQuery,
    @Res() response: Response,
  ): Promise<void> {
    const { format } = query;
    if (!isMeshFormat(format)) sendDownload(response, await this.exports.export(project, runId, { ...query, format }));
    else if (format === 'vtu') sendDownload(response, await this.meshes.step(runId, query.step));
    else await this.meshes.series(runId, response);
  }
}
