import { infiniteQueryOptions, queryOptions } from '@tanstack/react-query';
import type { Preferences } from '../../../libs/presentation/words/preferences.ts';
import type {
  StudyDetail,
  StudyEstimate,
  StudyExample,
  StudyPage,
  StudySummary,
  VariantDetail,
} from '../../api/studies/studies.dto.ts';
import type { InputIssue } from '../../../libs/model/input-error.ts';
import type { Filter, Review, ReviewRequest } from '../../../libs/studies/review/views.ts';
import { API_ROOT, hasStatus, requestJson } from './client.ts';
import { queryString } from './query-string.ts';
import type { RunSummary } from './runs.ts';
import { send } from './send.ts';

export type { StudyDetail, StudyEstimate, StudyExample, StudySummary };

export interface StudyFiles {
  study: string;
  files: { name: string; content: string | Blob }[];
}

export type CheckedStudy = Pick<StudyEstimate, 'name' | 'size' | 'outline' | 'warnings'>;
export type StudyCheck = { valid: true; model: CheckedStudy } | { valid: false; issues: InputIssue[] };
export type StudyCommand = 'pause' | 'resume' | 'cancel' | 'retry';
export type Extension = { samples: number } | { column: string; values: (number | string)[] };

const PAGE_SIZE = 25;
const RUNNING_MS = 1000;
/** A colleague may start, resume or extend a study at any time. */
const RESTING_MS = 10_000;

const pathOf = (id: string) => `/studies/${encodeURIComponent(id)}`;
const paceOf = (studies: StudySummary[]) =>
  studies.some(({ status }) => status === 'running') ? RUNNING_MS : RESTING_MS;

export const studyAddress = (id: string) => `/study/${queryString({ id })}`;
export const newStudyAddress = (origin: { copy: string } | { model: string; revision: number }) =>
  `/studies/new/${queryString(origin)}`;
export const exportAddress = (id: string, format: 'csv' | 'xlsx', filter: string, { lang, units }: Preferences) =>
  `${API_ROOT}${pathOf(id)}/export${queryString({ format, filter, lang, units })}`;

export const studyExamplesQuery = queryOptions({
  queryKey: ['study-examples'],
  queryFn: () => requestJson<StudyExample[]>('/study-examples'),
  staleTime: Infinity,
});

export const studyListQuery = (projectId: string) =>
  infiniteQueryOptions({
    queryKey: ['studies', 'list', projectId],
    queryFn: ({ pageParam: cursor }) =>
      requestJson<StudyPage>(`/projects/${projectId}/studies${queryString({ cursor, limit: PAGE_SIZE })}`),
    initialPageParam: '',
    getNextPageParam: (page) => page.nextCursor,
    refetchInterval: ({ state }) => paceOf(state.data?.pages.flatMap(({ items }) => items) ?? []),
  });

export const studyQuery = (id: string) =>
  queryOptions({
    queryKey: ['studies', 'one', id],
    queryFn: ({ signal }) => requestJson<StudyDetail>(pathOf(id), { signal }),
    refetchInterval: ({ state }) => (state.data ? paceOf([state.data]) : false),
  });

export const variantQuery = (id: string, index: number) =>
  queryOptions({
    queryKey: ['studies', 'variant', id, index],
    queryFn: () => requestJson<VariantDetail>(`${pathOf(id)}/variants/${index}`),
  });

function post<T>(path: string, { study, files }: StudyFiles, init?: RequestInit): Promise<T> {
  const body = new FormData();
  body.append('study', new Blob([study]), 'study.yaml');
  for (const { name, content } of files) body.append('files', new Blob([content]), name);
  return requestJson<T>(path, { ...init, method: 'POST', body });
}

export async function checkStudy(projectId: string, input: StudyFiles, signal: AbortSignal): Promise<StudyCheck> {
  try {
    return { valid: true, model: await post(`/projects/${projectId}/studies/check`, input, { signal }) };
  } catch (error) {
    if (hasStatus(error, 422) && error.issues.length > 0) return { valid: false, issues: error.issues };
    throw error;
  }
}

export const estimateStudy = (projectId: string, input: StudyFiles) =>
  post<StudyEstimate>(`/projects/${projectId}/studies/estimate`, input);

export const startStudy = (projectId: string, input: StudyFiles, key: string) =>
  post<StudyDetail>(`/projects/${projectId}/studies`, input, { headers: { 'idempotency-key': key } });

export const commandStudy = (id: string, command: StudyCommand) =>
  requestJson<StudyDetail>(`${pathOf(id)}/${command}`, { method: 'POST' });

export const extendStudy = (id: string, extension: Extension) =>
  send<StudyDetail>('POST', `${pathOf(id)}/extend`, extension);

export const reviewStudy = (id: string, request: ReviewRequest, signal?: AbortSignal) =>
  send<Review>('POST', `${pathOf(id)}/review`, request, signal);

export async function listVariants(id: string, filter: Filter, limit: number): Promise<number[]> {
  const { rows = [] } = await reviewStudy(id, { filter, rows: { limit } });
  return rows.flatMap(({ index, state }) => (state === 'invalid' ? [] : [index]));
}

export const runVariant = (id: string, index: number) =>
  requestJson<RunSummary>(`${pathOf(id)}/variants/${index}/run`, { method: 'POST' });

export const adoptVariant = (id: string, index: number, base?: number) =>
  requestJson<RunSummary>(`${pathOf(id)}/variants/${index}/adopt${queryString({ base })}`, { method: 'POST' });
