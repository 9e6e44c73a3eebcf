import { queryOptions } from '@tanstack/react-query';
import { fieldOf } from '../schema/field.ts';
import { ask } from './ask.ts';

/** What the worker answers depends on the question alone, and needs no network. */
export const LOCAL = {
  staleTime: 'static',
  gcTime: 10_000,
  networkMode: 'always',
  retry: false,
  structuralSharing: false,
} as const;

const LONGEST_PREVIEW_MS = 30_000;

/** By kind. */
export const fieldsQuery = queryOptions({
  ...LOCAL,
  gcTime: Infinity,
  queryKey: ['solver', 'fields'],
  queryFn: async () =>
    new Map(Object.entries(await ask('schemas', [])).map(([kind, schema]) => [kind, fieldOf(schema)])),
});

/** A size that is half typed can ask for a very fine mesh, so the check of an earlier text is given up. */
export const checkQuery = (text: string) =>
  queryOptions({
    ...LOCAL,
    queryKey: ['solver', 'check', text],
    queryFn: ({ signal }) => ask('check', [text], signal),
  });

export const solveQuery = (text: string) =>
  queryOptions({
    ...LOCAL,
    queryKey: ['solver', 'solve', text],
    queryFn: async ({ signal }) => {
      const limit = AbortSignal.timeout(LONGEST_PREVIEW_MS);
      try {
        return await ask('solve', [text], AbortSignal.any([signal, limit]));
      } catch (fault) {
        if (limit.aborted) return 'too-long' as const;
        throw fault;
      }
    },
  });
