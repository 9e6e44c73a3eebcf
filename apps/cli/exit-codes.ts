import type { Outcome } from '../../libs/model/result.ts';
import type { Conclusion } from '../../libs/studies/outline.ts';

export const EXIT = { done: 0, checkFailed: 1, badInput: 2, notConverged: 3, fault: 70 } as const;

export function exitCodeOf({ status, checks }: Outcome): number {
  if (status === 'not-converged') return EXIT.notConverged;
  return checks.every(({ pass }) => pass) ? EXIT.done : EXIT.checkFailed;
}

/** Variants that fail are what a study is there to find, so only a question left without its answer counts. */
export function exitCodeOfStudy(conclusion: Conclusion | null): number {
  if (conclusion?.type === 'search' && conclusion.best === null) return EXIT.checkFailed;
  return conclusion?.type === 'form' && conclusion.index === null ? EXIT.notConverged : EXIT.done;
}
