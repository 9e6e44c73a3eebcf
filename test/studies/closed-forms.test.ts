import { expect, it } from 'vitest';
import { compile, solve } from './in-process.ts';

it('gives the Sobol indices of the Ishigami function', () => {
  const [a, b, p4] = [7, 0.1, Math.PI ** 4];
  const [v1, v2, v13] = [(1 + (b * p4) / 5) ** 2 / 2, a ** 2 / 8, (8 * b ** 2 * p4 ** 2) / 225];
  const variance = v1 + v2 + v13;
  const exact = { first: [v1, v2, 0], total: [v1 + v13, v2, v13] };
  const { review } = solve(
    compile({
      sampling: 'saltelli',
      samples: 8192,
      constants: { a, b },
      parameters: ['x1', 'x2', 'x3'].map((name) => ({ name, from: -Math.PI, to: Math.PI })),
      outputs: [{ name: 'y', expression: 'sin(x1) + a * sin(x2)^2 + b * x3^4 * sin(x1)' }],
    }),
  );
  for (const [i, factor] of review({ sensitivity: { output: 'y' } }).sensitivity.factors.entries()) {
    for (const order of ['first', 'total']) {
      const { value, interval } = factor[order];
      const index = exact[order][i] / variance;
      expect(Math.abs(value - index)).toBeLessThan(0.01);
      expect(interval[0] < index && index < interval[1]).toBe(true);
    }
  }
});

/** ln R − ln S is normal, so β is exact, with correlation too. */
function lognormalPair(resistance, correlation) {
  const [r, s] = [0.1, 0.2];
  const [lr, ls, joint] = [r * r, s * s, correlation * r * s].map(Math.log1p);
  const study = {
    parameters: [
      { name: 'R', distribution: 'lognormal', mean: `${resistance} kN`, cov: r },
      { name: 'S', distribution: 'lognormal', mean: '100 kN', deviation: '0.02 MN' },
    ],
    correlations: correlation ? [{ between: ['R', 'S'], coefficient: correlation }] : [],
    limitState: 'R - S',
  };
  return { study, beta: (Math.log(resistance / 100) - lr / 2 + ls / 2) / Math.sqrt(lr + ls - 2 * joint) };
}

it.each([
  [250, 0],
  [220, 0.5],
  [90, 0],
])('gives the exact β by FORM and importance sampling, for a mean resistance of %d and ρ = %d', (mean, correlation) => {
  const { study, beta } = lognormalPair(mean, correlation);
  const { conclusion, review } = solve(compile({ ...study, sampling: 'form', samples: 10_000 }));
  expect(conclusion.index).toBeCloseTo(beta, 2);
  expect(conclusion.designPoint[0].value / conclusion.designPoint[1].value).toBeCloseTo(1, 2);
  expect(conclusion.designPoint.map(({ alpha }) => Math.sign(alpha)).at(-1)).toBe(-1);
  const { samples, index } = review({ reliability: {} }).reliability;
  expect(samples).toBe(10_000);
  expect(Math.abs(index - beta)).toBeLessThan(0.04);
});

it.each(['monte-carlo', 'latin-hypercube', 'sobol'])('gives the exact β by %s', (sampling) => {
  const { study, beta } = lognormalPair(140, 0.4);
  const { index, indexInterval } = solve(compile({ ...study, sampling, samples: 32_768 })).review({
    reliability: {},
  }).reliability;
  expect(indexInterval[1] - indexInterval[0]).toBeLessThan(0.07);
  expect(Math.abs(index - beta)).toBeLessThan(0.04);
});

it('says so when FORM finds no design point, and gives no β for it', () => {
  const parameters = [{ name: 'x', distribution: 'normal', mean: 0, deviation: 1 }];
  const { conclusion } = solve(compile({ sampling: 'form', samples: 10, parameters, limitState: '1 + 0 * x' }));
  expect(conclusion).toMatchObject({ index: null, probability: null, cause: { code: 'form.flat' } });
});
