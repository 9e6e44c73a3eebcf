import { latinHypercube, type Points, randomPoints, sobolPoints } from '../sampling/points.ts';
import { fixedPlan, locate, type Plan } from './plan.ts';
import type { Population } from './population.ts';

export interface Sample {
  population: Population;
  dimensions: number;
  seed: number;
  /** The first size, and that of each extension. */
  batches: number[];
}

export const totalOf = ({ batches }: Sample) => batches.reduce((sum, size) => sum + size, 0);

/** An extension continues the sequence. */
export function sequencePlan(sample: Sample, method: 'monte-carlo' | 'sobol'): Plan {
  const points = (method === 'sobol' ? sobolPoints : randomPoints)(sample.seed, sample.dimensions);
  return fixedPlan(totalOf(sample), (index) => sample.population.fromUniform(points(index)));
}

/** An extension is a hypercube of its own, with a seed that no study file can have. */
export function hypercubePlan(sample: Sample): Plan {
  const { population, dimensions, seed, batches } = sample;
  const cubes: Points[] = [];
  return fixedPlan(totalOf(sample), (index) => {
    const [cube, within] = locate(batches, index);
    cubes[cube] ??= latinHypercube(seed + cube * 2 ** 32, dimensions, batches[cube]);
    return population.fromUniform(cubes[cube](within));
  });
}

/** For each sample, the points A and B, and then A with each factor in turn taken from B. */
export function saltelliPlan(sample: Sample): Plan {
  const { population, dimensions, seed } = sample;
  const points = sobolPoints(seed, 2 * dimensions);
  const group = dimensions + 2;
  return fixedPlan(totalOf(sample) * group, (index) => {
    const pair = points(Math.floor(index / group));
    const member = index % group;
    const isFromB = (i: number) => member === 1 || member === i + 2;
    return population.fromUniform(pair.slice(0, dimensions).map((p, i) => (isFromB(i) ? pair[dimensions + i] : p)));
  });
}
