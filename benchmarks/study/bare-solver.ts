// Prints how many beams a second one process solves. They are read beforehand, and no result is kept.
import { parseModel } from '../../libs/analyses/index.ts';
import { variantSource } from '../../libs/studies/variant-source.ts';
import { beams } from './beams.ts';

const WARM_UP_MS = 10_000;
const MEASURE_MS = 20_000;

const study = beams(500);
const models = Array.from({ length: study.plan.limit }, (_, i) =>
  parseModel(variantSource(study, study.plan.at(i, {}).factors)!),
);

function rateOver(milliseconds: number): number {
  const start = performance.now();
  let count = 0;
  while (performance.now() - start < milliseconds) {
    for (const analysis = models[count++ % models.length].start(); !analysis.next().done;);
  }
  return (1000 * count) / (performance.now() - start);
}

rateOver(WARM_UP_MS);
console.log(rateOver(MEASURE_MS));
