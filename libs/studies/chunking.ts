/** Bounds a stored block, and what one lost worker can cost. */
const MOST_VARIANTS = 5000;

export interface Stretch {
  first: number;
  count: number;
}

/** A study stores at most about 50 chunks a second, however many threads solve it; each takes its row's lock. */
const chunkSeconds = (threads: number) => Math.min(Math.max(1, threads / 50), 20);

/** A shorter chunk costs more to hand out than to solve, or keeps many threads waiting for that lock. */
const leastSeconds = (threads: number) => Math.max(0.05, threads / 100);

/** A chunk is one variant until a cost has been measured. Toward the end they shrink, so that all threads end together. */
export function chunkSize(secondsPerVariant: number | null, left: number, threads: number): number {
  if (!secondsPerVariant) return 1;
  const share = Math.max(left / (2 * threads), leastSeconds(threads) / secondsPerVariant);
  const size = Math.min(chunkSeconds(threads) / secondsPerVariant, share, MOST_VARIANTS, left);
  return Math.max(1, Math.floor(size));
}

/** Follows the cost as the solver warms up, and as a grid moves to other variants. */
export function nextCost(secondsPerVariant: number | null, seconds: number, variants: number): number {
  const measured = Math.max(seconds, 1e-6) / variants;
  return secondsPerVariant ? Math.sqrt(secondsPerVariant * measured) : measured;
}

/** A chunk that takes far longer than was meant is stored as far as it has come. */
export const isOverrun = (seconds: number, threads: number) => seconds > 3 * chunkSeconds(threads);

/** What is left of such a chunk, in halves, so that it soon spreads over every thread. */
export function remainder({ first, count }: Stretch, solved: number): Stretch[] {
  const half = Math.ceil((count - solved) / 2);
  return [
    { first: first + solved, count: half },
    { first: first + solved + half, count: count - solved - half },
  ].filter((stretch) => stretch.count > 0);
}

export const variantsOf = ({ first, count }: Stretch) => Array.from({ length: count }, (_, i) => first + i);
