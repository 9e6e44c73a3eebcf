import { randomPoints, sobolPoints } from '../sampling/points.ts';
import { MOST_SOBOL_DIMENSIONS } from '../sampling/sobol.ts';
import { Candidates } from './candidates.ts';
import { Grid } from './grid.ts';
import { byPromise, fitSurrogate } from './surrogate.ts';
import type { Candidate, SearchSpace, Trial } from './trial.ts';

export type { SearchSpace, Trial } from './trial.ts';

export interface SearchResult {
  /** Index into the trials. */
  best: number | null;
  /**
   * `proven`: every cheaper valid variant was solved and failed. `settled`: none of them is expected to pass.
   * `budget`: the runs ran out before either.
   */
  ending: 'proven' | 'settled' | 'budget';
}

/** Up to this size a grid is listed in every round, and up to the next before the search ends. */
const ALWAYS_LISTED = 4000;
const EVER_LISTED = 20_000;
const MOST_DRAWS = 10_000;
const ROUND = { least: 4, most: 32 };
/**
 * The search goes on while a cheaper variant has the `least` chance to pass. Among millions some always has, so the bar
 * doubles with every so many runs that bring nothing better.
 */
const WORTH_A_RUN = { least: 0.005, doubling: 64, most: 0.5 };
/** The same for a variant that differs from the best by a step along two axes. */
const WORTH_A_TRADE = 0.001;
/** How many trials a large grid is explored from. */
const STARTS = 8;

/** What a round is chosen from. */
interface Position {
  grid: Grid;
  candidates: Candidates;
  best: Trial | undefined;
  /** The most points in a round. */
  size: number;
  /** The runs solved since the best was, and how many there must be before the search may end. */
  waited: number;
  patience: number;
}

function bestOf(trials: readonly Trial[]): number | null {
  let best: number | null = null;
  for (const [i, { solved, passed, cost }] of trials.entries()) {
    if (solved && passed && (best === null || cost < trials[best].cost)) best = i;
  }
  return best;
}

/** Untried valid points, spread evenly over the grid. */
function spread(grid: Grid, candidates: Candidates, count: number): Candidate[] {
  const { axes } = grid;
  const unit = (axes.length > MOST_SOBOL_DIMENSIONS ? randomPoints : sobolPoints)(0, axes.length);
  const draws = Math.min(MOST_DRAWS, 4 * grid.size);
  for (let i = 0; i < draws && candidates.found.length < count; i++) {
    candidates.add([unit(i).map((share, axis) => Math.floor(share * axes[axis].size))]);
  }
  if (candidates.found.length < count && grid.size <= EVER_LISTED) candidates.add(grid.points());
  return candidates.found.slice(0, count);
}

/** One by one, the candidate with the largest expected saving over the best that those before it may give. */
function mostSaving(candidates: readonly Candidate[], ceiling: number, count: number): Candidate[] {
  const left = new Set(candidates);
  const chosen: Candidate[] = [];
  while (chosen.length < count && left.size > 0) {
    const rivals = [...chosen.toSorted((a, b) => a.cost - b.cost), { cost: ceiling, chance: 1 }];
    let top = { candidate: candidates[0], saving: -1 };
    for (const candidate of left) {
      let [saving, open] = [0, candidate.chance];
      for (const { cost, chance } of rivals) {
        saving += open * chance * Math.max(cost - candidate.cost, 0);
        open *= 1 - chance;
      }
      if (saving > top.saving) top = { candidate, saving };
    }
    chosen.push(top.candidate);
    left.delete(top.candidate);
  }
  return chosen;
}

const likeliest = (candidates: readonly Candidate[]) => candidates.toSorted((a, b) => b.chance - a.chance);

/** Empty once no candidate deserves a run. */
function choose({ grid, candidates, best, size, waited, patience }: Position): Candidate[] {
  const neighbours = best ? candidates.add(grid.neighbours(best.point)) : [];
  const trades = best ? candidates.add(grid.trades(best.point)) : [];
  const { found } = candidates;
  // So few are left that a proof costs one round.
  if (found.length <= size) return found;

  const bar = Math.min(WORTH_A_RUN.least * 2 ** (waited / WORTH_A_RUN.doubling), WORTH_A_RUN.most);
  const hopeful = found.filter(({ chance }) => chance >= bar);
  const dearest = found.reduce((most, { cost }) => Math.max(most, cost), -Infinity);
  const round = new Set(mostSaving(hopeful, best?.cost ?? dearest + Math.abs(dearest), size));
  const fill = (among: readonly Candidate[], upTo: number) => {
    for (const candidate of likeliest(among)) if (round.size < upTo) round.add(candidate);
  };
  fill([...neighbours, ...trades.filter(({ chance }) => chance >= WORTH_A_TRADE)], size);
  fill(found, Math.min(size, patience - waited));
  return [...round];
}

function planRound(space: SearchSpace, grid: Grid, trials: readonly Trial[], best: Trial | undefined) {
  const size = Math.max(Math.round(Math.min(Math.sqrt(grid.size) / 4, space.budget / 8, ROUND.most)), ROUND.least);
  const opening = Math.max(size, 2 * grid.axes.filter((axis) => axis.size > 1).length + 2);
  const ceiling = best?.cost ?? Infinity;
  const solved = trials.filter((trial) => trial.solved);
  if (solved.length < opening / 2) {
    const round = spread(grid, new Candidates(space, trials, ceiling, () => 1), opening);
    if (round.length > 0 || solved.length === 0) return { round, isAnyLeft: round.length > 0 };
  }

  const candidates = new Candidates(space, trials, ceiling, fitSurrogate(grid.axes, solved, ceiling));
  const waited = solved.length - (best ? solved.indexOf(best) + 1 : 0);
  const patience = Math.max(2 * size, best ? Math.min(grid.size / 20, 4 * size) : Math.min(grid.size / 8, 8 * opening));
  const position = { grid, candidates, best, size, waited, patience };
  let round: Candidate[] = [];
  if (grid.size > ALWAYS_LISTED) {
    const starts = byPromise(solved, ceiling)
      .slice(0, STARTS)
      .map(({ point }) => point);
    candidates.explore(grid, starts, ({ chance, cost }) => chance * (best ? ceiling - cost : 1), trials.length);
    round = choose(position);
  }
  if (round.length === 0 && grid.size <= EVER_LISTED) {
    candidates.add(grid.points());
    round = choose(position);
  }
  return { round, isAnyLeft: candidates.found.length > 0 };
}

/**
 * The next round of a search for the cheapest variant that passes, or its result. `trials` are in the order proposed.
 * The answer depends on the arguments alone.
 */
export function nextTrials(space: SearchSpace, trials: Trial[]): { points: number[][] } | SearchResult {
  const grid = new Grid(space.axes);
  const best = bestOf(trials);
  const winner = best === null ? undefined : trials[best];
  const { round, isAnyLeft } = planRound(space, grid, trials, winner);
  if (round.length > 0) {
    const room = space.budget - trials.length;
    return room > 0 ? { points: round.slice(0, room).map(({ point }) => point) } : { best, ending: 'budget' };
  }
  const isInDoubt = trials.some(({ solved, cost }) => !solved && !(winner && cost >= winner.cost));
  return { best, ending: grid.size <= EVER_LISTED && !isAnyLeft && !isInDoubt ? 'proven' : 'settled' };
}
