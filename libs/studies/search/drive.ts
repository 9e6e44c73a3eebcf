import { nextTrials, type SearchResult, type SearchSpace, type Trial } from './search.ts';

/** Runs a search to its end in one thread, for tests and benchmarks. */
export function driveSearch(
  space: SearchSpace,
  solve: (point: number[]) => Omit<Trial, 'point' | 'cost'>,
): SearchResult & { trials: Trial[]; rounds: number } {
  const trials: Trial[] = [];
  for (let rounds = 0; ; rounds++) {
    const next = nextTrials(space, trials);
    if ('ending' in next) return { ...next, trials, rounds };
    trials.push(...next.points.map((point) => ({ ...solve(point), point, cost: space.cost(point) })));
  }
}
