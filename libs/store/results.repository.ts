import type { Layout, Outcome, Result, RunEvent, Step } from '../model/result.ts';
import type { PrismaClient } from './generated/client.ts';
import { type StoredStep, unpackStep, unpackSummary } from './packed-step.ts';
import { recordColumns, type RunRecord, toRunRecord } from './run-record.ts';

export interface RunContents {
  run: RunRecord;
  source: string;
  modelHash: string;
  solverVersion: string | null;
  resultVersion: Result['version'] | null;
  layout: Layout | null;
  events: RunEvent[];
  outcome: Outcome | null;
}

const READ = { steps: 100, bytes: 8 << 20 };

const parse = <T>(json?: string | null) => JSON.parse(json ?? 'null') as T | null;

/** Reads what workers have written, during a run or after it. */
export class ResultsRepository {
  constructor(private readonly prisma: PrismaClient) {}

  async contents(id: string, omit: ('layout' | 'outcome')[] = []): Promise<RunContents | null> {
    const row = await this.prisma.run.findUnique({
      where: { id },
      select: {
        ...recordColumns,
        revision: true,
        solverVersion: true,
        resultVersion: true,
        layout: !omit.includes('layout'),
        outcome: !omit.includes('outcome'),
      },
    });
    const steps = await this.prisma.step.findMany({
      where: { runId: row?.reusedFromId ?? id, events: { not: null } },
      orderBy: { index: 'asc' },
      select: { index: true, events: true },
    });
    return (
      row && {
        run: toRunRecord(row),
        source: row.revision.source,
        modelHash: row.revision.hash,
        solverVersion: row.solverVersion,
        resultVersion: row.resultVersion as Result['version'] | null,
        layout: parse<Layout>(row.layout),
        // The steps are read in a later query, which may see a batch that the run's row does not count yet.
        events: steps.flatMap((step) => (step.index < row.stepCount && parse<RunEvent[]>(step.events)) || []),
        outcome: parse<Outcome>(row.outcome),
      }
    );
  }

  async stepSummaries(runId: string, from: number, take?: number): Promise<Omit<Step, 'fields'>[]> {
    const rows = await this.prisma.step.findMany({
      where: { runId: await this.holderOfSteps(runId), index: { gte: from } },
      orderBy: { index: 'asc' },
      take,
      select: { summary: true },
    });
    return rows.map(unpackSummary);
  }

  async packedStep(id: string, index: number): Promise<StoredStep | null> {
    const runId = await this.holderOfSteps(id);
    return this.prisma.step.findUnique({
      where: { runId_index: { runId, index } },
      select: { summary: true, fields: true },
    });
  }

  /** Every step, read a page at a time, so that a large result is never in memory whole. The first sizes the pages. */
  async *steps(id: string): AsyncGenerator<Step> {
    const runId = await this.holderOfSteps(id);
    for (let after = -1, take = 1; ;) {
      const rows = await this.prisma.step.findMany({
        where: { runId, index: { gt: after } },
        orderBy: { index: 'asc' },
        take,
      });
      for (const row of rows) yield unpackStep(row);
      if (rows.length < take) return;
      const { index, fields } = rows[rows.length - 1];
      after = index;
      take = Math.min(READ.steps, Math.ceil(READ.bytes / fields.length));
    }
  }

  /** A run that reuses a result has no steps of its own. */
  private async holderOfSteps(id: string): Promise<string> {
    const row = await this.prisma.run.findUnique({ where: { id }, select: { reusedFromId: true } });
    return row?.reusedFromId ?? id;
  }
}
