import { driveSearch } from '../libs/studies/search/drive.ts';
import type { SearchSpace } from '../libs/studies/search/search.ts';
import { enumerate, OBJECTIVES } from './search-cases.ts';

const MOST_RUNS = 1 / 5;
const BUDGET = 2000;

/** Families and their loads. The search's constants were chosen at other loads, and without the last three families. */
const GRIDS: [family: string, loads: number[]][] = [
  ['example beam', [1.25]],
  ['width and count', [0.8]],
  ['two spans', [1.2]],
  ['column', [1.8]],
  ['Eurocode cantilever', [0.75, 1.8, 2.7]],
  ['lists out of order', [1.3, 2.5]],
  ['stirrups', [1.25, 2.6]],
  ['T-section', [0.8, 1.9, 3]],
  ['slab strip', [1, 2.5]],
  ['round column', [0.8, 1.7]],
  ['prestressed section', [0.7, 1.3]],
];

function searchGrid(family: string, load: number): { isOptimal: boolean; share: number }[] {
  const { axes, variants } = enumerate(family, load);
  const at = (point: number[]) => variants[point.reduce((index, level, axis) => index * axes[axis].size + level, 0)];
  const passing = variants.flatMap((variant) => (variant?.passed ? [variant] : []));
  const searches = Object.values(OBJECTIVES).map((objective) => {
    const cost = (point: number[]) => (at(point) ? objective(at(point)!) : NaN);
    const { best, trials } = driveSearch({ axes, budget: Math.min(variants.length, BUDGET), cost }, (point) =>
      at(point)!,
    );
    const isOptimal = (best === null ? Infinity : trials[best].cost) === Math.min(...passing.map(objective));
    return { isOptimal, runs: trials.length, share: trials.length / variants.length };
  });
  const cells = [load, variants.length, variants.filter(Boolean).length, passing.length].map(String);
  const runs = searches.map(({ isOptimal, runs }) => (isOptimal ? `${runs}` : `${runs} MISSED`));
  console.log(line(family, [...cells, ...runs]));
  return searches;
}

const line = (title: string, cells: string[]) =>
  `  ${title.padEnd(20)}${cells.map((cell, i) => cell.padStart(i < 4 ? 9 : 15)).join('')}`;

/** Members of ten sizes each, with a limit on their summed flexibility. Whole prices make the optimum a knapsack's. */
function searchLarge(members: number): void {
  const prices = Array.from({ length: members }, (_, i) => 3 + ((7 * i) % 11));
  const flexibility = (member: number, level: number) => (1 + ((5 * member) % 7) / 4) / (1 + level / 5) ** 2;
  const limit = 0.47 * members;
  // Each group of members has a check that bars the two smallest sizes.
  const allowed = [2, 3, 4, 5, 6, 7, 8, 9];
  // The least flexibility that each cost can buy.
  let stiffest = [0];
  for (const [member, price] of prices.entries()) {
    const before = stiffest;
    stiffest = Array.from({ length: before.length + 9 * price }, (_, cost) =>
      Math.min(...allowed.map((level) => (before[cost - level * price] ?? Infinity) + flexibility(member, level))),
    );
  }
  const space: SearchSpace = {
    axes: prices.map(() => ({ size: 10, ordered: true })),
    budget: BUDGET,
    cost: (point) => point.reduce((sum, level, member) => sum + level * prices[member], 0),
  };
  const start = process.cpuUsage();
  const { best, trials, rounds, ending } = driveSearch(space, (point) => {
    const total = point.reduce((sum, level, member) => sum + flexibility(member, level), 0);
    const groups = [0, 1, 2].map((group) =>
      Math.max(...point.map((level, i) => (i % 3 === group ? 3 / (level + 1) : 0))),
    );
    return {
      solved: true,
      passed: total <= limit && groups.every((one) => one <= 1),
      margins: [total / limit, ...groups],
    };
  });
  const each = process.cpuUsage(start).user / 1000 / (rounds + 1);
  const [found, least] = [best === null ? 'none' : trials[best].cost, stiffest.findIndex((total) => total <= limit)];
  console.log(
    `  1e${members} variants: cost ${found} against ${least}, ${ending} after ${trials.length} runs, ${each.toFixed(0)} ms a round`,
  );
}

export function benchmarkSearch(): boolean {
  console.log('Design search against enumeration: runs for each objective (the optimum, in under a fifth of the grid)');
  console.log(line('', ['load', 'variants', 'valid', 'passing', ...Object.keys(OBJECTIVES)]));
  const searches = GRIDS.flatMap(([family, loads]) => loads.flatMap((load) => searchGrid(family, load)));
  const hits = searches.filter(({ isOptimal }) => isOptimal).length;
  const shares = searches.map(({ share }) => share);
  const [mean, most] = [shares.reduce((sum, share) => sum + share) / shares.length, Math.max(...shares)];
  const met = hits === searches.length && most < MOST_RUNS;
  const percent = (share: number) => `${(100 * share).toFixed(1)} %`;
  console.log(
    `  ${hits} of ${searches.length} optimal, in ${percent(mean)} of the runs on average and ${percent(most)} at most  ${met ? 'met' : 'NOT MET'}`,
  );
  console.log('\nGrids too large to list, against dynamic programming (no limit)');
  for (const members of [6, 12]) searchLarge(members);
  return met;
}
