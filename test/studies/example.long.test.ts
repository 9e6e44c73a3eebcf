import { expect, it, onTestFinished } from 'vitest';
import { Client, example } from '../harness/client.ts';
import { until } from '../harness/processes.ts';
import { query } from '../harness/services.ts';
import { BACKENDS, startStack } from '../stack.ts';
import { expectRowsOf, singleRuns } from './example-grid.ts';

const runs = singleRuns();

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
