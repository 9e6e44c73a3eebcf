import { useFormatter, useNow } from 'use-intl';
import type { RunSummary } from '../api/runs.ts';

export function SubmittedAt({ run }: { run: Pick<RunSummary, 'createdAt'> }) {
  const format = useFormatter();
  return <time dateTime={run.createdAt}>{format.dateTime(new Date(run.createdAt), 'second')}</time>;
}

/** The time since a worker took the run; it ticks until the run ends. */
export function Duration({ run }: { run: RunSummary }) {
  const format = useFormatter();
  const now = useNow({ updateInterval: run.status === 'running' ? 1000 : undefined });
  if (run.startedAt === null) return null;
  const end = run.finishedAt === null ? now.getTime() : Date.parse(run.finishedAt);
  const seconds = Math.max(0, end - Date.parse(run.startedAt)) / 1000;
  const [value, unit] = seconds < 120 ? [seconds, 'second'] : [seconds / 60, 'minute'];
  return format.number(value, { style: 'unit', unit, maximumFractionDigits: value < 1 ? 2 : 1 });
}
