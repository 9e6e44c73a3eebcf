import { tooLarge } from '../definition/factor.ts';
import { refuse } from '../definition/refusal.ts';
import type { Extension, StudyInput } from '../definition/schema.ts';
import { studyMessage } from '../messages.ts';
import { MAX_VARIANTS, type Method } from '../outline.ts';
import type { Recipe } from '../variant.ts';
import { formPlan } from './form.ts';
import { gridPlan } from './grid.ts';
import { fixedPlan, type Plan } from './plan.ts';
import { populationOf } from './population.ts';
import { hypercubePlan, type Sample, saltelliPlan, sequencePlan } from './samples.ts';
import { searchPlan } from './search.ts';

/** A search fits a model to all its runs in every round. */
const MOST_SEARCH_RUNS = 20_000;

/** Each method that takes `samples`, with their default. */
const SAMPLED: Record<Exclude<Method, 'grid' | 'table'>, [number, (sample: Sample, recipe: Recipe) => Plan]> = {
  'monte-carlo': [1000, (sample) => sequencePlan(sample, 'monte-carlo')],
  'latin-hypercube': [1000, hypercubePlan],
  sobol: [1024, (sample) => sequencePlan(sample, 'sobol')],
  saltelli: [1024, saltelliPlan],
  form: [1000, (sample, recipe) => formPlan(recipe, sample)],
  search: [2000, (sample, recipe) => searchPlan(recipe, sample)],
};

function planOf(input: StudyInput, recipe: Recipe, extensions: Extension[]): Plan {
  const { sampling, seed } = input;
  const { factors, table } = recipe;
  if (sampling === 'grid') return gridPlan(factors, extensions);
  if (sampling === 'table') {
    if (extensions.length > 0) refuse(['extensions', 0], studyMessage('extend-table'));
    return fixedPlan(table![0].length, (index) => table!.map((column) => column[index]));
  }
  const [samples, plan] = SAMPLED[sampling];
  const more = extensions.map((one, i) =>
    'samples' in one ? one.samples : refuse(['extensions', i], studyMessage('extend-samples')),
  );
  const batches = [input.samples ?? samples, ...more];
  const population = populationOf(factors, input.correlations);
  return plan({ population, dimensions: factors.length, seed, batches }, recipe);
}

export function choosePlan(input: StudyInput, recipe: Recipe, extensions: Extension[]): Plan {
  const plan = planOf(input, recipe, extensions);
  const key = input.samples === undefined ? 'parameters' : 'samples';
  const place = extensions.length > 0 ? ['extensions', extensions.length - 1] : [key];
  if (plan.limit > MAX_VARIANTS) refuse(place, tooLarge(plan.limit));
  if (input.sampling === 'search' && plan.limit > MOST_SEARCH_RUNS) {
    refuse(place, studyMessage('too-long-search', { limit: MOST_SEARCH_RUNS }));
  }
  return plan;
}
