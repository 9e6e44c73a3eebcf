import { type QueryClient, queryOptions } from '@tanstack/react-query';
import type { RunDetail, RunPage, RunSummary, StepSummary } from '../../api/runs/runs.dto.ts';
import type { OrderQuery, RunChange } from '../../api/runs/runs.params.ts';
import type { Step } from '../../../libs/model/result.ts';
import { PACKED_STEP_TYPE, readSentStep } from '../../../libs/store/packed-step.ts';
import { API_ROOT, request, requestJson } from './client.ts';
import { queryString, type QueryValues } from './query-string.ts';
import { send } from './send.ts';

export type { RunChange, RunDetail, RunSummary, StepSummary };
export type RunOrder = Required<OrderQuery>;

/** A run with the scalars of all its steps so far. */
export interface RunHistory {
  run: RunDetail;
  steps: StepSummary[];
}

const PAGE_SIZE = 25;
const KEPT_STEPS = { least: 4, bytes: 150e6 };
const pathOf = (id: string) => `/runs/${encodeURIComponent(id)}`;

export const runListKey = ['runs', 'list'];
export const runKey = (id: string) => ['runs', 'one', id];

export const isActive = (run: Pick<RunSummary, 'status'>) => run.status === 'queued' || run.status === 'running';
export const runAddress = (id: string) => `/run/?id=${encodeURIComponent(id)}`;
export const resultAddress = (id: string) => `${API_ROOT}${pathOf(id)}/result`;
export const cancelRun = (id: string) => request(`${pathOf(id)}/cancel`, { method: 'POST' });
export const retryRun = (id: string) => requestJson<RunSummary>(`${pathOf(id)}/retry`, { method: 'POST' });
export const changeRun = (id: string, change: RunChange) => send('PATCH', pathOf(id), change);

export const runPageQuery = (query: QueryValues) =>
  queryOptions({
    queryKey: [...runListKey, query],
    queryFn: () => requestJson<RunPage>(`/runs${queryString({ limit: PAGE_SIZE, ...query })}`),
  });

export const tagsQuery = (projectId: string) =>
  queryOptions({
    queryKey: ['runs', 'tags', projectId],
    queryFn: () => requestJson<string[]>(`/projects/${projectId}/tags`),
  });

/** The layout and the outcome of a large mesh are megabytes, so those of an attempt are fetched once. */
async function fetchRun(id: string, before?: RunDetail): Promise<RunDetail> {
  const omit = (['layout', 'outcome'] as const).filter((part) => before?.[part]);
  const run = await requestJson<RunDetail>(pathOf(id) + queryString({ omit }));
  if (!before || omit.length === 0) return run;
  if (run.attempt !== before.attempt || run.stepCount < before.stepCount) return fetchRun(id);
  return { ...run, layout: run.layout ?? before.layout, outcome: run.outcome ?? before.outcome };
}

/** Each fetch asks only for the steps that the last one did not have. */
export const runQuery = (id: string) =>
  queryOptions({
    queryKey: runKey(id),
    queryFn: async ({ client, queryKey }): Promise<RunHistory> => {
      const before = client.getQueryData<RunHistory>(queryKey);
      const run = await fetchRun(id, before?.run);
      const known = before?.run.attempt === run.attempt ? before.steps : [];
      if (known.length >= run.stepCount) return { run, steps: known };
      const added = await requestJson<StepSummary[]>(`${pathOf(id)}/steps?from=${known.length}`);
      // Steps stored since `run` was read would come without their events.
      return { run, steps: known.concat(added).slice(0, run.stepCount) };
    },
  });

/** Keeps those that are shown, and so many of the others as were fetched last. */
function forgetSteps(client: QueryClient, kept: number): void {
  const cache = client.getQueryCache();
  const idle = cache.findAll({ queryKey: ['steps'], type: 'inactive', fetchStatus: 'idle' });
  idle.sort((a, b) => b.state.dataUpdatedAt - a.state.dataUpdatedAt);
  for (const query of idle.slice(kept)) cache.remove(query);
}

/** A step never changes within an attempt. */
export const stepQuery = (run: Pick<RunSummary, 'id' | 'attempt'>, index: number) =>
  queryOptions({
    queryKey: ['steps', run.id, run.attempt, index],
    queryFn: async ({ client }): Promise<Step> => {
      const response = await request(`${pathOf(run.id)}/steps/${index}`, { headers: { accept: PACKED_STEP_TYPE } });
      const bytes = new Uint8Array(await response.arrayBuffer());
      forgetSteps(client, Math.max(KEPT_STEPS.least, KEPT_STEPS.bytes / bytes.length));
      return readSentStep(bytes);
    },
    structuralSharing: false,
    staleTime: Infinity,
    gcTime: 60_000,
  });
