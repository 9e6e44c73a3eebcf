import { type Interval, wilson, Z95 } from './intervals.ts';

/** What became of a sample. */
export type Fate = 'safe' | 'failed' | 'unresolved' | 'excluded';

class Sums {
  count = 0;
  weight = 0;
  squares = 0;
}

const join = (...parts: Sums[]): Sums => ({
  count: parts.reduce((sum, { count }) => sum + count, 0),
  weight: parts.reduce((sum, { weight }) => sum + weight, 0),
  squares: parts.reduce((sum, { squares }) => sum + squares, 0),
});

/** The probability of failure among the samples that the constraints admit. */
export class FailureTally {
  readonly fates = { safe: new Sums(), failed: new Sums(), unresolved: new Sums(), excluded: new Sums() };
  samples = 0;

  /** A weighted sample estimates the side of the limit state that is `rare`: on the other, its weights run wild. */
  constructor(private readonly rare: 'failure' | 'safety' | null) {}

  add(fate: Fate, weight: number) {
    const sums = this.fates[fate];
    sums.count++;
    sums.weight += weight;
    sums.squares += weight ** 2;
    if (fate !== 'excluded') this.samples++;
  }

  /** How many samples of equal weight the estimate is worth, by Kish's formula. */
  get effective() {
    const { safe, failed, unresolved } = this.fates;
    const { weight, squares } = this.rare === 'safety' ? safe : join(failed, unresolved);
    return squares > 0 ? weight ** 2 / squares : 0;
  }

  /**
   * The share of the population that the constraints admit. The weights have a mean of 1, so it can be had from the
   * admitted or from the excluded; the lighter side gives it with less scatter.
   */
  get admitted() {
    const { safe, failed, unresolved, excluded } = this.fates;
    const kept = join(safe, failed, unresolved);
    const n = kept.count + excluded.count;
    const direct = excluded.squares > kept.squares || excluded.weight >= n;
    return { share: direct ? kept.weight / n : 1 - excluded.weight / n, direct };
  }

  estimate(unresolvedFail = true): { probability: number; interval: Interval } {
    const { safe, failed, unresolved } = this.fates;
    const [bad, good] = unresolvedFail ? [join(failed, unresolved), safe] : [failed, join(safe, unresolved)];
    if (this.rare === null) return { probability: bad.count / this.samples, interval: wilson(bad.count, this.samples) };
    if (this.rare === 'failure') return this.weighted(bad, good);
    const { probability, interval } = this.weighted(good, bad);
    return { probability: 1 - probability, interval: [1 - interval[1], 1 - interval[0]] };
  }

  /** A ratio of two means, with its error by the delta method and an interval that is normal in its logarithm. */
  private weighted(event: Sums, rest: Sums): { probability: number; interval: Interval } {
    const { excluded } = this.fates;
    const n = this.samples + excluded.count;
    if (event.weight === 0) return { probability: 0, interval: [0, 1] };
    const { share, direct } = this.admitted;
    const p = event.weight / n / share;
    const squares = direct
      ? (1 - p) ** 2 * event.squares + p ** 2 * rest.squares
      : event.squares + p ** 2 * excluded.squares - n * p ** 2;
    const error = n > 1 ? Math.sqrt(Math.max(0, squares) / (n - 1) / n) / share : Infinity;
    const factor = Math.exp((Z95 * error) / p);
    return { probability: Math.min(1, p), interval: [Math.min(1, p) / factor, Math.min(1, p * factor)] };
  }
}
