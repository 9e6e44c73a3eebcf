import { keepPreviousData, useQuery, useQueryClient } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { stepQuery, type RunSummary } from '../api/runs.ts';

const NEIGHBOURS = [1, -1, 2, -2];
const REST_MS = 150;

/** A step's fields. The step before stays until they arrive, and a resting slider fetches those nearer than `reach`. */
export function useStep({ id, attempt }: RunSummary, index: number, count: number, reach: number) {
  const client = useQueryClient();
  useEffect(() => {
    const timer = setTimeout(() => {
      for (const near of NEIGHBOURS.filter((offset) => Math.abs(offset) < reach).map((offset) => index + offset)) {
        if (near >= 0 && near < count) void client.prefetchQuery(stepQuery({ id, attempt }, near));
      }
    }, REST_MS);
    return () => clearTimeout(timer);
  }, [client, id, attempt, index, count, reach]);
  // With a reach of 1 the steps that a dragged slider passes during a fetch are never asked for.
  const [asked, ask] = useState(index);
  const query = useQuery({
    ...stepQuery({ id, attempt }, reach > 1 ? index : asked),
    placeholderData: keepPreviousData,
  });
  if (reach === 1 && asked !== index && !query.isFetching) ask(index);
  return query;
}
