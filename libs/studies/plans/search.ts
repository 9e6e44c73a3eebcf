import type { Message } from '../../model/message.ts';
import { refuse } from '../definition/refusal.ts';
import { labelOf } from '../definition/values.ts';
import { studyMessage } from '../messages.ts';
import { isSolved, type Row } from '../rows.ts';
import { randomPoints } from '../sampling/points.ts';
import { nextTrials } from '../search/search.ts';
import { invalidityOf, objectiveOf, type Point, type Recipe } from '../variant.ts';
import { gridSize, levelsOf } from './grid.ts';
import { type Course, inRound, type Plan, roundEnd } from './plan.ts';
import { type Sample, totalOf } from './samples.ts';

const KEPT_COSTS = 200_000;
const CHECKED_COSTS = 200;
const MOST_WARNINGS = 3;

/**
 * A search gives no row to a variant that it cannot price, which may be the cheapest: a class that a table of prices
 * lacks, or one with a slip in its name. So a valid one is refused, and an invalid one is warned of.
 */
function checkCosts(recipe: Recipe, points: Point[]): Message[] {
  const describe = ({ factors }: Point) =>
    recipe.factors.map(({ id, scale }, i) => `${id} = ${labelOf(scale.written(factors[i])).slice(0, 40)}`).join(', ');
  const warnings = new Map<string, Message>();
  for (const point of points) {
    const found = objectiveOf(recipe, point);
    if (typeof found !== 'number') {
      refuse(['minimise'], studyMessage('no-objective', { variant: describe(point), cause: found }));
    }
    const fault = Number.isNaN(found) && invalidityOf(recipe, point);
    if (!fault) continue;
    const { field, ...cause } = fault;
    const params = { variant: describe(point), field: field && `${field}: `, cause };
    warnings.set(`${cause.code} ${field}`, studyMessage('invalid-in-search', params));
  }
  return [...warnings.values()].slice(0, MOST_WARNINGS);
}

/** Rounds of the variants that are cheaper than the best so far, and likeliest to pass. */
export function searchPlan(recipe: Recipe, sample: Sample): Plan {
  const { factors, margins } = recipe;
  const axes = factors.map((factor) => levelsOf(factor, 'search').toSorted((a, b) => a - b));
  const valuesAt = (point: number[]) => point.map((level, i) => axes[i][level]);
  // Each round asks again for thousands of the last one's candidates.
  const costs = new Map<string, number>();
  let isAnyUnpriced = false;
  function cost(point: number[]): number {
    const key = point.join();
    if (costs.size >= KEPT_COSTS) costs.clear();
    if (!costs.has(key)) {
      const found = objectiveOf(recipe, { factors: valuesAt(point) });
      isAnyUnpriced ||= typeof found !== 'number';
      costs.set(key, typeof found === 'number' ? found : NaN);
    }
    return costs.get(key)!;
  }
  const space = {
    axes: factors.map(({ scale }, i) => ({ size: axes[i].length, ordered: !scale.choices })),
    budget: Math.min(totalOf(sample), gridSize(axes)),
    cost,
  };
  const points = randomPoints(sample.seed, factors.length);
  const trial = (serial: number) => ({ factors: sample.population.fromUniform(points(serial)) });
  const drawn = Array.from({ length: Math.min(CHECKED_COSTS, 10 * gridSize(axes)) }, (_, serial) => trial(serial));

  function advance(rows: Row[]): Course {
    const trials = rows.map(({ state, values }) => {
      const point = axes.map((axis, i) => axis.indexOf(values[i]));
      const verdict = { passed: state === 'passed', solved: isSolved(state) };
      return { point, cost: cost(point), ...verdict, margins: margins.map(({ column }) => values[column]) };
    });
    const next = nextTrials(space, trials);
    if ('points' in next) return { round: { first: rows.length, points: next.points.map(valuesAt) } };
    const { best } = next;
    // A proof has costed the whole grid, so this does not depend on which rounds were chosen here.
    const ending = next.ending === 'proven' && isAnyUnpriced ? 'settled' : next.ending;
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
    trial,
    advance,
    warnings: checkCosts(recipe, drawn),
  };
}
