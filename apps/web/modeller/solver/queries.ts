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

async function inTime<T>(signal: AbortSignal, work: (signal: AbortSignal) => Promise<T>): Promise<T | 'too-long'> {
  const limit = AbortSignal.timeout(LONGEST_PREVIEW_MS);
  try {
    return await work(AbortSignal.any([signal, limit]));
  } catch (fault) {
    if (limit.aborted) return 'too-long';
    throw fault;
  }
}

/** A half-typed size can ask for a very fine mesh, so a check ends with its text, and one that is too slow draws nothing. */
export const checkQuery = (text: string) =>
  queryOptions({
    ...LOCAL,
    queryKey: ['solver', 'check', text],
    queryFn: async ({ signal }) => {
      const checked = await inTime(signal, (limited) => ask('check', [text, true], limited));
      return checked === 'too-long' ? ask('check', [text, false], signal) : checked;
    },
  });

export const solveQuery = (text: string) =>
  queryOptions({
    ...LOCAL,
    queryKey: ['solver', 'solve', text],
    queryFn: ({ signal }) => inTime(signal, (limited) => ask('solve', [text], limited)),
  });
