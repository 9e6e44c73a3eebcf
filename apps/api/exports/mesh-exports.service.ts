import { pipeline } from 'node:stream/promises';
import { ConflictException, Inject, Injectable } from '@nestjs/common';
import type { Response } from 'express';
import type { MeshedResult } from '../../../libs/reports/vtu/grid.ts';
import { streamVtuSeries } from '../../../libs/reports/vtu/index.ts';
import { Store } from '../../../libs/store/store.ts';
import { apiMessage } from '../http/problem.messages.ts';
import type { RunSummary } from '../runs/runs.dto.ts';
import { RunsService } from '../runs/runs.service.ts';
import { type Download, startDownload } from './download.ts';
import { ReportThreads } from './report-threads.service.ts';

const named = ({ name, status }: RunSummary, content: string) => ({
  name,
  suffixes: status === 'completed' ? [content] : [content, status],
});

/** A meshed run's files for ParaView. */
@Injectable()
export class MeshExportsService {
  constructor(
    @Inject(Store) private readonly store: Store,
    @Inject(RunsService) private readonly runs: RunsService,
    @Inject(ReportThreads) private readonly threads: ReportThreads,
  ) {}

  async step(id: string, wanted?: number): Promise<Download> {
    const run = await this.runs.summary(id);
    const index = wanted ?? run.stepCount - 1;
    const bytes = await this.threads.produce(async () => ({
      type: 'vtu',
      result: { ...(await this.meshed(id)), steps: [await this.runs.step(id, index)] },
    }));
    return { ...named(run, `step-${index}`), format: 'vtu', bytes };
  }

  async series(id: string, response: Response): Promise<void> {
    const run = await this.runs.summary(id);
    const archive = streamVtuSeries(await this.meshed(id), this.store.results.steps(id));
    await pipeline(archive, startDownload(response, { ...named(run, 'steps'), format: 'zip' }));
  }

  private async meshed(id: string): Promise<MeshedResult> {
    const { layout, outcome, status } = await this.runs.detail(id);
    if (!outcome || !layout) throw new ConflictException(apiMessage('no-result', { status }));
    if (layout.geometry.type !== 'mesh') throw new ConflictException(apiMessage('no-mesh'));
    return { layout, tables: outcome.tables };
  }
}
