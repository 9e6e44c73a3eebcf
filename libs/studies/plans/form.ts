import { normalCdf, normalQuantile } from '../../numerics/normal.ts';
import { refuse } from '../definition/refusal.ts';
import { studyMessage } from '../messages.ts';
import type { Conclusion } from '../outline.ts';
import { findDesignPoint, mostFormRuns } from '../reliability/form.ts';
import { importanceSample } from '../reliability/importance.ts';
import type { Row } from '../rows.ts';
import { randomPoints } from '../sampling/points.ts';
import type { Recipe } from '../variant.ts';
import { type Course, inRound, type Plan, roundEnd } from './plan.ts';
import { type Sample, totalOf } from './samples.ts';

type Found = Extract<Conclusion, { type: 'form' }>;

const foundIn = ({ conclusion }: Course) => (conclusion?.type === 'form' ? conclusion : undefined);

/** FORM in rounds, then a sample around its design point; around the origin, if it found none. */
export function formPlan({ factors, limitState }: Recipe, sample: Sample): Plan {
  const { population, dimensions, seed } = sample;
  for (const { marginal, place } of factors) if (!marginal) refuse(place, studyMessage('needs-distribution'));
  const { column } = limitState!;
  const points = randomPoints(seed, dimensions);

  function sampled(serial: number, found?: Found) {
    // Where β is negative, failure is likelier than not, and a plain sample finds it best.
    const centre = factors.map((_, i) => -Math.max(found?.index ?? 0, 0) * (found?.designPoint.at(i)?.alpha ?? 0));
    const { u, weight } = importanceSample(centre, points(serial).map(normalQuantile));
    return { factors: population.fromNormal(u), weight };
  }

  /** The iteration is played again from its start, which costs nothing beside one analysis. */
  function advance(rows: Row[]): Course {
    const iteration = findDesignPoint(dimensions);
    let next = iteration.next([]);
    let runs = 0;
    while (!next.done) {
      if (runs === rows.length)
        return { round: { first: runs, points: next.value.map((u) => population.fromNormal(u)) } };
      next = iteration.next(rows.slice(runs, (runs += next.value.length)).map(({ values }) => values[column]));
    }
    const end = next.value;
    if ('code' in end) {
      return { conclusion: { type: 'form', runs, index: null, probability: null, designPoint: [], cause: end } };
    }
    const values = population.fromNormal(end.point);
    const designPoint = factors.map(({ id }, i) => ({ column: id, value: values[i], alpha: end.alphas[i] }));
    const { index } = end;
    return { conclusion: { type: 'form', runs, index, probability: normalCdf(-index), designPoint, cause: null } };
  }

  return {
    limit: mostFormRuns(dimensions) + totalOf(sample),
    size(course) {
      const found = foundIn(course);
      return found ? found.runs + totalOf(sample) : roundEnd(course);
    },
    at(index, course) {
      const found = foundIn(course);
      return found ? sampled(index - found.runs, found) : inRound(index, course);
    },
    trial: (serial) => sampled(serial),
    advance,
  };
}
