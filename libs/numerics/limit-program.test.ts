import loadHighs from 'highs';
import { expect, it } from 'vitest';
import { solveLimitProgram, type Block, type LimitProgram } from './limit-program.ts';

function solve(program: LimitProgram) {
  const search = solveLimitProgram(program);
  for (;;) {
    const { done, value } = search.next();
    if (done) return value;
  }
}

const CUBE = [0, 1, 2].flatMap((i) => [1, -1].flatMap((sign) => [0, 0, 0, 1].with(i, sign)));

function randomProgram(seed: number): LimitProgram {
  const random = () => (2 * (seed = (seed * 16807) % 2147483647)) / 2147483647 - 1;
  const load = Float64Array.from({ length: 30 }, random);
  const blocks = Array.from({ length: 40 }, (_, k): Block => {
    const cuts = [0, 1, 2].flatMap(() => [random(), random(), random(), Math.abs(random())]);
    return {
      faces: Float64Array.from([...CUBE, ...cuts]),
      terms: [0, 1, 7].slice(k % 2).map((offset) => [(k + offset) % 30, [random(), random(), random()]]),
    };
  });
  return { blocks, load };
}

function inLpFormat({ blocks, load }: LimitProgram): string {
  const sum = (values: ArrayLike<number>, k: number) =>
    [0, 1, 2].map((i) => `${values[i] < 0 ? '-' : '+'} ${Math.abs(values[i])} x${k}_${i}`).join(' ');
  const equations = [...load].map((value, row) => {
    const terms = blocks.flatMap(({ terms: all }, k) => all.filter(([at]) => at === row).map(([, a]) => sum(a, k)));
    return `${terms.join(' ')} ${value < 0 ? '+' : '-'} ${Math.abs(value)} factor = 0`;
  });
  const limits = blocks.flatMap(({ faces }, k) =>
    Array.from({ length: faces.length / 4 }, (_, i) => `${sum(faces.subarray(4 * i), k)} <= ${faces[4 * i + 3]}`),
  );
  const free = blocks.flatMap((_, k) => [0, 1, 2].map((i) => `x${k}_${i} free`));
  return ['Maximize', 'factor', 'Subject To', ...equations, ...limits, 'Bounds', ...free, 'End'].join('\n');
}

it('finds the optimum of HiGHS', async () => {
  const highs = await loadHighs();
  for (const seed of [11111, 222222, 3333333, 44444444]) {
    const program = randomProgram(seed);
    expect(solve(program)!.factor / highs.solve(inLpFormat(program)).ObjectiveValue).toBeCloseTo(1, 4);
  }
});

it('gives nothing for a program that cannot be met', () => {
  // One equation asks for x = 0, and a face for x ≤ −0.5.
  const faces = Float64Array.from([...CUBE, 1, 0, 0, -0.5]);
  const terms: Block['terms'] = [
    [0, [1, 0, 0]],
    [1, [0, 1, 0]],
  ];
  expect(solve({ blocks: [{ faces, terms }], load: Float64Array.of(0, 1) })).toBeUndefined();
});
