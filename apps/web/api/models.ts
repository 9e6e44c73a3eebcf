import { queryOptions } from '@tanstack/react-query';
import type { CheckedModel, ModelText } from '../../api/models/model-file.ts';
import type { RunSummary } from '../../api/runs/runs.dto.ts';
import type { InputIssue } from '../../../libs/model/input-error.ts';
import { hasStatus, requestJson } from './client.ts';
import { queryString } from './query-string.ts';
import type { RunOrder } from './runs.ts';

export const upload = (body: string | Blob): RequestInit => ({
  method: 'POST',
  headers: { 'content-type': 'application/octet-stream' },
  body,
});

export const examplesQuery = queryOptions({
  queryKey: ['examples'],
  queryFn: () => requestJson<(CheckedModel & { id: string })[]>('/examples'),
  staleTime: Infinity,
});

/** The file's text, or why it has none. The server decodes it, so the editor shows what a script's upload would run. */
export async function decodeFile(file: Blob): Promise<string | InputIssue> {
  try {
    return (await requestJson<ModelText>('/models/decode', upload(file))).source;
  } catch (error) {
    if (hasStatus(error, 422) && error.issues.length > 0) return error.issues[0];
    throw error;
  }
}

export function submitModel(projectId: string, text: string, order: RunOrder): Promise<RunSummary> {
  return requestJson(`/projects/${projectId}/runs${queryString(order)}`, upload(text));
}
