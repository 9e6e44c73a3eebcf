import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { Review, ReviewRequest } from '../../../libs/studies/review/views.ts';
import { reviewStudy } from '../api/studies.ts';
import { useStudy } from './use-study.ts';

/** The request is kept with its answer, so that an old picture is never drawn with new titles. */
export interface Answer {
  request: ReviewRequest;
  review: Review;
}

const LEAST_PAUSE_MS = 250;
const RETRY_MS = 5000;

/** Follows the study as rows arrive. The last answer stays until the next has come, and a stale request is aborted. */
export function useReview(request: ReviewRequest) {
  const { study } = useStudy();
  const stamp = [study.revision, study.size, study.status].join();
  return useQuery({
    queryKey: ['studies', 'review', study.id, request],
    queryFn: async ({ signal }) => {
      const began = performance.now();
      const review = await reviewStudy(study.id, request, signal);
      return { request, review, stamp, took: performance.now() - began };
    },
    placeholderData: keepPreviousData,
    structuralSharing: false,
    staleTime: Infinity,
    gcTime: 0,
    // A view that is slow to work out is asked for less often, which leaves the server to the study.
    refetchInterval: ({ state: { data, error } }) =>
      data !== undefined && data.stamp !== stamp && (error ? RETRY_MS : Math.max(LEAST_PAUSE_MS, 3 * data.took)),
  });
}
