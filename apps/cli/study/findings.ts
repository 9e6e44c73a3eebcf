import type { Message } from '../../../libs/model/message.ts';
import { type Conclusion, LIMIT_STATE, type Outline } from '../../../libs/studies/outline.ts';
import type { Review, ReviewRequest } from '../../../libs/studies/review/views.ts';

export interface Reviewed {
  name: string;
  solverVersion: string;
  outline: Outline;
  warnings: Message[];
  conclusion: Conclusion | null;
}

/** What a finished study has shown, by the views that the dashboard would ask for. */
export async function gatherFindings(study: Reviewed, ask: (query: ReviewRequest) => Review | Promise<Review>) {
  const { name, solverVersion, outline, warnings, conclusion } = study;
  const best = conclusion?.type === 'search' ? conclusion.best : null;
  const hasLimitState = outline.columns.some(({ id }) => id === LIMIT_STATE);
  const { counts, causes, notes, histograms, rows, reliability } = await ask({
    histograms: {},
    rows: best === null ? undefined : { offset: best, limit: 1 },
    reliability: outline.random && hasLimitState ? {} : undefined,
  });
  const sensitivity: Record<string, NonNullable<Review['sensitivity']>> = {};
  for (const { id, role } of outline.method === 'saltelli' ? outline.columns : []) {
    if (role === 'output') sensitivity[id] = (await ask({ sensitivity: { output: id } })).sensitivity!;
  }
  const isJudged = outline.random && counts.passed + counts.failed > 0;
  return {
    name,
    solverVersion,
    method: outline.method,
    size: Object.values(counts).reduce((sum, count) => sum + count),
    counts,
    causes,
    columns: outline.columns.map((column, i) => ({ ...column, ...histograms![i].spread })),
    conclusion,
    best: rows?.[0] ?? null,
    sensitivity,
    reliability: reliability ?? (isJudged ? (await ask({ reliability: {} })).reliability! : null),
    // Each column has its own count here.
    warnings: [...warnings, ...notes.filter(({ code }) => code !== 'review.without-value')],
  };
}

export type Findings = Awaited<ReturnType<typeof gatherFindings>>;
