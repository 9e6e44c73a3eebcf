import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import type { Preferences } from '../../../libs/presentation/words/preferences.ts';
import type { ComparedCurves, Comparison } from '../../../libs/reports/compare/comparison.ts';
import { requestJson } from './client.ts';

const REFRESH_MS = 2000;

const listOf = (runs: string[]) => `runs=${runs.map(encodeURIComponent).join(',')}`;
const queryOf = (runs: string[], baseline: string) => `${listOf(runs)}&baseline=${encodeURIComponent(baseline)}`;

export const comparisonExportPath = (runs: string[], baseline: string, { lang, units }: Preferences) =>
  `/comparison/export?${queryOf(runs, baseline)}&lang=${lang}&units=${units}`;

/** Asked for again while any of the runs has yet to end. */
export const comparisonQuery = (runs: string[], baseline: string) =>
  queryOptions({
    queryKey: ['comparison', runs, baseline],
    queryFn: ({ signal }) => requestJson<Comparison>(`/comparison?${queryOf(runs, baseline)}`, { signal }),
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) =>
      !state.error && state.data?.runs.some(({ status }) => status === 'queued' || status === 'running') && REFRESH_MS,
  });

/** Of runs that have a result, which never changes. */
export const curvesQuery = (runs: string[], x: string, y: string) =>
  queryOptions({
    queryKey: ['curves', runs, x, y],
    queryFn: ({ signal }) =>
      requestJson<ComparedCurves>(`/comparison/curves?${listOf(runs)}&${new URLSearchParams({ x, y })}`, { signal }),
    staleTime: Infinity,
  });
