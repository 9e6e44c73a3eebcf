// Usage: factorise-once.ts <sample> <threads>. A process of its own, so that the solver is as cold as in a run.
import { wholeMachine } from '../../libs/machine/node-machine.ts';
import { useMachine } from '../../libs/numerics/sparse/machine.ts';
import { fill, matrixOf } from '../../libs/numerics/sparse/sample-structures.ts';
import { SAMPLES, type Timing } from './samples.ts';

function timed<T>(work: () => T): [result: T, seconds: number] {
  const start = performance.now();
  return [work(), (performance.now() - start) / 1000];
}

const [name, threads] = process.argv.slice(2);
useMachine(wholeMachine(Number(threads)));
const sample = SAMPLES[name as keyof typeof SAMPLES]();
const [matrix, analysis] = timed(() => matrixOf(sample));
fill(matrix, sample);
const [, factorisation] = timed(() => matrix.factorise());
const x = new Float64Array(sample.size).fill(1);
const work = matrix.solve(x) ? x.reduce((sum, value) => sum + value) : 0;
console.log(JSON.stringify({ analysis, factorisation, flops: matrix.estimate.flops, work } satisfies Timing));
