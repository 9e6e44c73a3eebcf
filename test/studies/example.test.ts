import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { armatura } from '../cli/armatura.ts';
import { Client, example } from '../harness/client.ts';
import { temporaryFolder, until } from '../harness/processes.ts';
import { query } from '../harness/services.ts';
import { BACKENDS, startStack } from '../stack.ts';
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

it.each(BACKENDS)(
  'gives the same rows through the %s queue, though a worker and the API are killed',
  async (backend) => {
    const stack = await startStack({ backend, worker: false, settings: { ARMATURA_LEASE_SECONDS: '2' } });
    onTestFinished(() => stack.stop());
    const api = new Client(stack);
    const victim = await stack.startWorker();
    const { id } = await api.startStudy(example('study'));
    await api.awaitStudy(id, ({ done }) => done > 50);

    // Frozen first, to be sure that it dies with a chunk in hand.
    const chunks = (condition) => query(stack.databaseUrl, `SELECT FROM study_chunk WHERE ${condition}`);
    await until('a chunk in the hands of the frozen worker', async () => {
      victim.child.kill('SIGSTOP');
      await new Promise((resolve) => setTimeout(resolve, 200));
      const isHeld = (await chunks(`state = 'held'`)).length > 0;
      if (!isHeld) victim.child.kill('SIGCONT');
      return isHeld;
    });
    expect((await api.get(`/studies/${id}`)).done).toBeLessThan(1040);
    await victim.stop('SIGKILL');
    await stack.program.stop('SIGKILL');
    await stack.restart();
    await Promise.all([stack.startWorker(), stack.startWorker()]);

    expect(await api.awaitStudy(id)).toMatchObject({ status: 'completed', size: 1040, done: 1040 });
    expect(await chunks('lost_attempts > 0')).not.toHaveLength(0);
    expectRowsOf(runs, await (await api.fetch(`/studies/${id}/export?format=csv`)).text());
  },
);
