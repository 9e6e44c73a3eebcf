import { queryOptions } from '@tanstack/react-query';
import type { StoredMapping } from '../../../api/imports/mappings.dto.ts';
import type { RememberedMapping } from '../../../../libs/importing/tables/mapping.ts';
import { requestJson } from '../../api/client.ts';
import { queryString } from '../../api/query-string.ts';
import { send } from '../../api/send.ts';

/** Asked anew for each table, and never waited for: without the server, the mapping is guessed. */
export const mappingsQuery = (projectId: string, pattern: string) =>
  queryOptions({
    queryKey: ['mappings', projectId, pattern],
    queryFn: () => requestJson<StoredMapping[]>(`/projects/${projectId}/mappings${queryString({ pattern })}`),
    gcTime: 0,
    staleTime: 'static',
    networkMode: 'always',
    retry: false,
  });

export const rememberMapping = (projectId: string, entry: RememberedMapping) =>
  send('PUT', `/projects/${projectId}/mappings`, entry);
