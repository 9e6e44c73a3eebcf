import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { armatura } from '../cli/armatura.ts';
import { example } from '../harness/client.ts';
import { temporaryFolder } from '../harness/processes.ts';
import { expectRowsOf, singleRuns } from './example-grid.ts';
import { studyText } from './in-process.ts';

let runs: ReturnType<typeof singleRuns>;
beforeAll(() => void (runs = singleRuns()));

it('gives 1,040 rows on the command line, each equal to a single run', () => {
  const { status, stdout, stderr } = armatura(['study', 'examples/study.yaml', '--csv']);
  expectRowsOf(runs, stdout);
  expect(stderr).toMatch(/^1,040 variants, in about .*\nDepth against reinforcement: 1,040 variants; \d+ passed/);
  expect(status).toBe(0);
});

it('finds the cheapest of them that passes in under a fifth of the runs', () => {
  const price = { B20: 100, B25: 106, B30: 115, B35: 127, B40: 140 };
  const cost = ({ height, diameter, concrete }) =>
    0.3 * (height / 1000) * 6 * price[concrete] + 3 * (Math.PI / 4) * (diameter / 1000) ** 2 * 6 * 7850 * 1.5;
  const [cheapest] = runs.filter(({ passes }) => passes).sort((a, b) => cost(a) - cost(b));
  const folder = temporaryFolder();
  onTestFinished(folder.remove);
  const best = join(folder.path, 'best.yaml');
  const search = studyText({
    ...parse(example('study')),
    model: 'examples/beam.yaml',
    sampling: 'search',
    constants: { price },
    outputs: [{ name: 'cost', expression: 'concreteVolume * price[concrete] + 1.5 * steelMass' }],
    minimise: 'cost',
  });
  const { size, conclusion } = JSON.parse(armatura(['study', '-', '--json', '--best', best], search).stdout);
  expect(conclusion.objective).toBeCloseTo(cost(cheapest), 9);
  expect(size).toBeLessThan(runs.length / 5);
  const { height, diameter, concrete } = cheapest;
  expect(parse(readFileSync(best, 'utf8')).section).toMatchObject({
    shape: { height },
    bars: [{ diameter }],
    concrete,
  });
});
