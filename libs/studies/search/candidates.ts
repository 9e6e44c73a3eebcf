import { randomBits } from '../sampling/random-bits.ts';
import type { Grid } from './grid.ts';
import type { Candidate, SearchSpace, Trial } from './trial.ts';

const RANDOM_POINTS = 400;
const GENERATIONS = 16;
const PARENTS = 24;
const CHILDREN = 240;

/** The valid variants that are cheaper than `ceiling` and have not been run. Each is costed and rated once. */
export class Candidates {
  readonly found: Candidate[] = [];
  private readonly seen: Map<string, Candidate | undefined>;

  constructor(
    private readonly space: SearchSpace,
    trials: readonly Trial[],
    private readonly ceiling: number,
    private readonly chanceOf: (point: number[], cost: number) => number,
  ) {
    this.seen = new Map(trials.map(({ point }) => [point.join(), undefined]));
  }

  /** Returns those of the points that are candidates. */
  add(points: readonly number[][]): Candidate[] {
    return points.flatMap((point) => {
      const key = point.join();
      if (!this.seen.has(key)) {
        const cost = this.space.cost(point);
        const isCheaper = Number.isFinite(cost) && cost < this.ceiling;
        const candidate = isCheaper ? { point, cost, chance: this.chanceOf(point, cost) } : undefined;
        this.seen.set(key, candidate);
        if (candidate) this.found.push(candidate);
      }
      return this.seen.get(key) ?? [];
    });
  }

  /** Gathers candidates of high `merit` in a grid too large to list, by evolution from `starts` and random points. */
  explore(grid: Grid, starts: readonly number[][], merit: (candidate: Candidate) => number, seed: number): void {
    const { axes } = grid;
    const bits = randomBits(seed, 'random');
    let drawn = 0;
    const random = () => bits(drawn++, 0)[0] / 2 ** 32;
    const below = (count: number) => Math.floor(random() * count);
    const free = axes.flatMap(({ size }, axis) => (size > 1 ? [axis] : []));
    function mutated(parent: readonly number[]): number[] {
      const point = [...parent];
      for (let moves = 1 + below(Math.min(free.length, 4)); moves > 0; moves--) {
        const axis = free[below(free.length)];
        const { size, ordered } = axes[axis];
        // Mostly one step, and now and then any number up to the whole axis.
        const stride = Math.floor(size ** (random() ** 3)) * (random() < 0.5 ? -1 : 1);
        point[axis] = ordered || random() < 0.5 ? Math.min(Math.max(point[axis] + stride, 0), size - 1) : below(size);
      }
      return point;
    }

    this.add(Array.from({ length: RANDOM_POINTS }, () => axes.map(({ size }) => below(size))));
    for (let generation = 0; generation < GENERATIONS; generation++) {
      const fittest = this.found.toSorted((a, b) => merit(b) - merit(a)).slice(0, PARENTS);
      const parents = [...starts, ...fittest.map(({ point }) => point)];
      this.add(Array.from({ length: CHILDREN }, (_, i) => mutated(parents[i % parents.length])));
    }
  }
}
