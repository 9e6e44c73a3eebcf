import { describe, expect, it } from 'vitest';
import { driveSearch } from './drive.ts';
import { Grid } from './grid.ts';
import { nextTrials, type SearchSpace } from './search.ts';

type Solve = Parameters<typeof driveSearch>[1];

const numbers = (...sizes: number[]) => sizes.map((size) => ({ size, ordered: true }));
const verdict = (...margins: number[]) => ({ solved: true, passed: !margins.some((margin) => margin > 1), margins });
const sum = (point: number[]) => point.reduce((total, level) => total + level, 0);

/** A beam by hand: depth, steel and strength, against bending, stiffness and the least steel. */
function beam(areas = [400, 600, 760, 940, 1140, 1470, 1850, 2400], strengths = [12, 15, 17, 20, 22], moment = 190e6) {
  const valuesOf = ([depth, area, strength]: number[]) => [300 + 15 * depth, areas[area], strengths[strength]];
  const space: SearchSpace = {
    axes: [...numbers(26), ...[areas, strengths].map(({ length }) => ({ size: length, ordered: false }))],
    budget: 1040,
    cost(point) {
      const [depth, area, strength] = valuesOf(point);
      return 300 * depth * (80 + 1.7 * strength) + 9000 * area;
    },
  };
  const solve: Solve = (point) => {
    const [depth, area, strength] = valuesOf(point);
    const block = Math.min((435 * area) / (300 * strength), 0.5 * depth);
    const capacity = 300 * strength * block * (depth - block / 2);
    return verdict(moment / capacity, 6e7 / (depth ** 2.2 * area ** 0.6 * strength ** 0.1), (0.9 * depth) / area);
  };
  return { space, solve };
}

function expectOptimum(space: SearchSpace, solve: Solve) {
  const grid = new Grid(space.axes);
  const passing = grid.points().filter((point) => solve(point).passed);
  const least = Math.min(...passing.map((point) => space.cost(point)).filter(Number.isFinite));
  const { best, trials, ending } = driveSearch(space, solve);
  expect(trials[best!].cost).toBe(least);
  expect(ending).not.toBe('budget');
  expect(trials.length).toBeLessThan(grid.size / 5);
  expect(new Set(trials.map(({ point }) => point.join())).size).toBe(trials.length);
  return trials;
}

describe('finds the optimum of an enumerated grid in under a fifth of the runs', () => {
  const { space, solve } = beam();

  it.each([120e6, 190e6, 330e6, 550e6])('under a moment of %d', (moment) => {
    expectOptimum(space, beam(undefined, undefined, moment).solve);
  });

  it('with lists in no order', () => {
    const mixed = beam([1140, 400, 2400, 760, 1470, 600, 1850, 940], [20, 12, 22, 15, 17]);
    expectOptimum(mixed.space, mixed.solve);
  });

  it('when a failure has no margin to show for it', () => {
    expectOptimum(space, (point) => ({ ...solve(point), passed: solve(point).passed && point[1] >= 5 }));
  });

  it('with margins that are zero, negative, infinite or unknown', () => {
    expectOptimum(space, (point) => {
      const [bending, ...rest] = solve(point).margins;
      return verdict(
        bending > 2 ? Infinity : bending,
        ...rest.map((one) => (bending > 1.3 ? NaN : one)),
        0,
        point[0] - 11,
        NaN,
      );
    });
  });

  it('with costs that are negative', () => {
    expectOptimum({ ...space, cost: (point) => space.cost(point) - 3e7 }, solve);
  });

  it('and never proposes an invalid variant', () => {
    const cost = (point: number[]) => (sum(point) % 3 === 0 ? NaN : space.cost(point));
    expect(expectOptimum({ ...space, cost }, solve).filter((trial) => Number.isNaN(trial.cost))).toEqual([]);
  });

  it('where only a narrow band passes', () => {
    const band: Solve = ([x, y]) => verdict(400 / ((x + 5) * (y + 5)), ((x + 5) * (y + 5)) / 410, (y + 5) / 17);
    expectOptimum({ axes: numbers(30, 30), budget: 900, cost: ([x, y]) => 3.1 * x + 2 * y }, band);
  });
});

it('finds the optimum among a million variants', () => {
  // With Π xᵢ ≥ 40³, the mean of the xᵢ is at least 40, and equals it only where every xᵢ is 40.
  const space = { axes: numbers(100, 100, 100), budget: 2000, cost: sum };
  const { best, trials, ending } = driveSearch(space, (point) =>
    verdict(40 ** 3 / point.reduce((all, x) => all * (x + 1), 1)),
  );
  expect([trials[best!].point, ending]).toEqual([[39, 39, 39], 'settled']);
});

describe('the ending', () => {
  const line = (size: number) => ({ axes: numbers(size), budget: size, cost: sum });

  it('is proven when every cheaper variant has failed', () => {
    const { best, trials, ending } = driveSearch(line(40), ([x]) => verdict(4 / (x + 1)));
    expect([trials[best!].point, ending]).toEqual([[3], 'proven']);
    expect(trials.map(({ cost }) => cost)).toEqual(expect.arrayContaining([0, 1, 2]));
  });

  it('is not proven when a cheaper variant was not solved', () => {
    const solve: Solve = ([x]) => (x === 1 ? { solved: false, passed: false, margins: [NaN] } : verdict(4 / (x + 1)));
    expect(driveSearch(line(40), solve).ending).toBe('settled');
  });

  it('has no best when nothing passes', () => {
    const hopeless = beam(undefined, undefined, 900e6);
    expect(driveSearch(hopeless.space, hopeless.solve)).toMatchObject({ best: null, ending: 'settled' });
    expect(driveSearch(line(6), () => verdict(2))).toMatchObject({
      best: null,
      ending: 'proven',
      trials: { length: 6 },
    });
  });

  it('is reached with one variant, and with no valid one', () => {
    expect(driveSearch(line(1), () => verdict())).toMatchObject({ best: 0, ending: 'proven' });
    expect(nextTrials({ ...line(50), cost: () => NaN }, [])).toEqual({ best: null, ending: 'proven' });
  });

  it.each([0, 3, 13])('is the budget when %d runs are too few', (budget) => {
    const { space, solve } = beam();
    expect(driveSearch({ ...space, budget }, solve)).toMatchObject({ ending: 'budget', trials: { length: budget } });
  });

  it('is the budget when no run is solved', () => {
    const broken = () => ({ solved: false, passed: false, margins: [NaN] });
    expect(driveSearch({ ...line(1e6), budget: 70 }, broken)).toMatchObject({ best: null, ending: 'budget' });
  });
});

it('gives the same round again, and keeps to 20,000 costs in a grid of 10¹²', () => {
  let calls = 0;
  const cost = (point: number[]) => (calls++, sum(point));
  const space = { axes: numbers(...Array<number>(12).fill(10)), budget: 2000, cost };
  const { trials } = driveSearch({ ...space, budget: 26 }, (point) => verdict(50 / sum(point)));
  calls = 0;
  const round = nextTrials(space, trials);
  expect(calls).toBeLessThan(20_000);
  expect(round).toHaveProperty('points.length', 32);
  expect(nextTrials(space, structuredClone(trials))).toEqual(round);
});
