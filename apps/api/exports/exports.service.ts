import { ConflictException, Inject, Injectable, NotFoundException } from '@nestjs/common';
import { isNoteFormat, type NoteFormat, RUN_TABLES, type SheetFormat } from '../../../libs/reports/formats.ts';
import { statesOf } from '../../../libs/reports/note/states.ts';
import type { StepSummary, Subject } from '../../../libs/reports/subject.ts';
import { Store } from '../../../libs/store/store.ts';
import type { ProjectRecord } from '../../../libs/store/team/projects.repository.ts';
import { HistoryService } from '../audit/history.service.ts';
import { apiMessage } from '../http/problem.messages.ts';
import { RunsService } from '../runs/runs.service.ts';
import type { Download } from './download.ts';
import type { ExportQuery } from './exports.params.ts';
import { provenanceOf } from './provenance.ts';
import { ReportThreads } from './report-threads.service.ts';

const STEPS_PER_READ = 2000;

@Injectable()
export class ExportsService {
  constructor(
    @Inject(Store) private readonly store: Store,
    @Inject(RunsService) private readonly runs: RunsService,
    @Inject(HistoryService) private readonly history: HistoryService,
    @Inject(ReportThreads) private readonly threads: ReportThreads,
  ) {}

  async export(
    project: ProjectRecord,
    id: string,
    { format, lang, units, ...query }: ExportQuery & { format: NoteFormat | SheetFormat },
  ): Promise<Download> {
    const { name, status } = await this.runs.summary(id);
    const table = query.table ?? (format === 'csv' ? 'summary' : undefined);
    const bytes = await this.threads.produce(async () => {
      const subject = await this.subject(project, id);
      if (isNoteFormat(format)) {
        const { states } = statesOf(subject.result, subject.steps);
        const drawn = await Promise.all(states.map(({ index }) => this.runs.step(id, index)));
        return { type: 'note', format, lang, units, subject: { ...subject, drawn } };
      }
      const tables = [...RUN_TABLES, ...subject.result.tables.map((one) => one.id)];
      if (table !== undefined && !tables.includes(table)) {
        throw new NotFoundException(apiMessage('no-table', { tables: tables.join(', ') }));
      }
      return { type: 'tables', format, lang, units, table, subject };
    });
    const content = isNoteFormat(format) ? 'note' : (table ?? 'tables');
    return { name, suffixes: status === 'completed' ? [content] : [content, status], format, bytes };
  }

  private async subject(project: ProjectRecord, id: string): Promise<Subject> {
    const run = await this.runs.detail(id);
    const { kind, name, solverVersion, layout, events, outcome, source, modelHash } = run;
    if (!outcome || !layout || solverVersion === null) {
      throw new ConflictException(apiMessage('no-result', { status: run.status }));
    }
    return {
      result: { solverVersion, kind, name, ...outcome, events, layout },
      steps: await this.steps(id),
      drawn: [],
      source,
      modelHash,
      solvedAt: run.finishedAt ?? run.createdAt,
      writtenAt: new Date().toISOString(),
      provenance: provenanceOf(project.name, run, await this.history.ofRun(project.id, id)),
    };
  }

  /** A page at a time, so that other requests are served in between. */
  private async steps(id: string): Promise<StepSummary[]> {
    const steps: StepSummary[] = [];
    for (;;) {
      const page = await this.store.results.stepSummaries(id, steps.length, STEPS_PER_READ);
      steps.push(...page);
      if (page.length < STEPS_PER_READ) return steps;
    }
  }
}
