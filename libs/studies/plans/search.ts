import { isSolved, type Row } from '../rows.ts';
import { randomPoints } from '../sampling/points.ts';
import { nextTrials } from '../search/search.ts';
import { objectiveOf, type Recipe } from '../variant.ts';
import { gridSize, levelsOf } from './grid.ts';
import { type Course, inRound, type Plan, roundEnd } from './plan.ts';
import { type Sample, totalOf } from './samples.ts';

const KEPT_COSTS = 200_000;

/** Rounds of the variants that are cheaper than the best so far, and likeliest to pass. */
export function searchPlan(recipe: Recipe, sample: Sample): Plan {
  const { factors, margins } = recipe;
  const axes = factors.map((factor) => levelsOf(factor, 'search').toSorted((a, b) => a - b));
  const valuesAt = (point: number[]) => point.map((level, i) => axes[i][level]);
  // Each round asks again for thousands of the last one's candidates.
  const costs = new Map<string, number>();
  function cost(point: number[]): number {
    const key = point.join();
    if (costs.size >= KEPT_COSTS) costs.clear();
    if (!costs.has(key)) costs.set(key, objectiveOf(recipe, { factors: valuesAt(point) }));
    return costs.get(key)!;
  }
  const space = {
    axes: factors.map(({ scale }, i) => ({ size: axes[i].length, ordered: !scale.choices })),
    budget: Math.min(totalOf(sample), gridSize(axes)),
    cost,
  };
  const points = randomPoints(sample.seed, factors.length);

  function advance(rows: Row[]): Course {
    const trials = rows.map(({ state, values }) => {
      const point = axes.map((axis, i) => axis.indexOf(values[i]));
      const verdict = { passed: state === 'passed', solved: isSolved(state) };
      return { point, cost: cost(point), ...verdict, margins: margins.map(({ column }) => values[column]) };
    });
    const next = nextTrials(space, trials);
    if ('points' in next) return { round: { first: rows.length, points: next.points.map(valuesAt) } };
    const { best, ending } = next;
    const objective = best === null ? null : trials[best].cost;
    return {
      round: { first: rows.length, points: [] },
      conclusion: { type: 'search', best, objective, gridSize: gridSize(axes), ending },
    };
  }

  return {
    limit: space.budget,
    size: roundEnd,
    at: inRound,
    trial: (serial) => ({ factors: sample.population.fromUniform(points(serial)) }),
    advance,
  };
}
