import { BadRequestException, Inject, Injectable, NotFoundException } from '@nestjs/common';
import { axisOf } from '../../../libs/presentation/comparison-view.ts';
import type { Preferences } from '../../../libs/presentation/words/preferences.ts';
import type { ComparedCurves } from '../../../libs/reports/compare/comparison.ts';
import { curvesOf, type Readings } from '../../../libs/reports/compare/curves.ts';
import type { SheetFormat } from '../../../libs/reports/formats.ts';
import { Store } from '../../../libs/store/store.ts';
import type { Actor } from '../access/access.decorators.ts';
import { AccessService } from '../access/access.service.ts';
import type { Download } from '../exports/download.ts';
import { ReportThreads } from '../exports/report-threads.service.ts';
import { apiMessage } from '../http/problem.messages.ts';
import type { ComparisonExport, ComparisonQuery, CurvesQuery } from './compare.params.ts';

const RUNS_PER_READ = 25;

@Injectable()
export class CompareService {
  constructor(
    @Inject(Store) private readonly store: Store,
    @Inject(AccessService) private readonly access: AccessService,
    @Inject(ReportThreads) private readonly threads: ReportThreads,
  ) {}

  /** The JSON text of a `Comparison`. */
  compare(actor: Actor, query: ComparisonQuery): Promise<Buffer> {
    return this.produce(actor, query, 'json');
  }

  async export(actor: Actor, { format, ...query }: ComparisonExport): Promise<Download> {
    const table = query.table ?? (format === 'csv' ? 'quantities' : undefined);
    const bytes = await this.produce(actor, query, format, table);
    return { name: 'comparison', suffixes: table ? [table] : [], format, bytes };
  }

  async curves(actor: Actor, { runs, x, y }: CurvesQuery): Promise<ComparedCurves> {
    await this.requireAll(actor, runs);
    const readings: Readings[] = [];
    for (let i = 0; i < runs.length; i += RUNS_PER_READ) {
      readings.push(...(await this.store.comparisons.readings(runs.slice(i, i + RUNS_PER_READ), axisOf(x), axisOf(y))));
    }
    return curvesOf(runs, readings);
  }

  private async produce(
    actor: Actor,
    query: ComparisonQuery & Partial<Preferences>,
    format: SheetFormat | 'json',
    table?: string,
  ) {
    const { runs: ids, baseline = ids[0], lang, units } = query;
    if (!ids.includes(baseline)) throw new BadRequestException(apiMessage('bad-baseline'));
    await this.requireAll(actor, ids);
    return this.threads.produce(async () => ({
      type: 'comparison',
      format,
      table,
      lang,
      units,
      baseline,
      runs: await this.store.comparisons.runs(ids),
    }));
  }

  /** To someone outside its project, a run that exists looks like one that does not. */
  private async requireAll(actor: Actor, ids: string[]): Promise<void> {
    const readable = await this.store.comparisons.within(ids, await this.access.readableProjects(actor));
    const missing = ids.filter((id) => !readable.has(id));
    if (missing.length > 0) throw new NotFoundException(apiMessage('no-runs', { ids: missing.join(', ') }));
  }
}
