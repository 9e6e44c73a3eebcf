import { expect, it, onTestFinished } from 'vitest';
import { until } from '../harness/processes.ts';
import { BACKENDS } from '../stack.ts';
import { findBreaches } from './breaches.ts';
import { shortJob } from './jobs.ts';
import { Rig } from './rig.ts';
import { LEAST_WAVE, runFaultSuite } from './suite.ts';

// Each single fault strikes once, on one of the back ends. `npm run faults` has them all on both.
const SHARES = {
  postgres: ['kill a worker', 'crash PostgreSQL'],
  redis: ['freeze a worker', 'kill the API', 'empty Redis'],
};

it.each(BACKENDS)('loses no job to the faults on the %s queue', { timeout: 300_000 }, async (backend) => {
  const faults = SHARES[backend];
  const { breaches } = await runFaultSuite(backend, { jobs: LEAST_WAVE * faults.length, faults });
  expect(breaches).toEqual([]);
});

it('would notice a lost job, a doubled one, a second ending and a changed result', async () => {
  const rig = await Rig.start('postgres');
  onTestFinished(() => rig.stop());
  await rig.stack.startWorker();
  const ids = [await rig.submit(shortJob(0)), await rig.submit(shortJob(1)), await rig.submit(shortJob(2))];
  await until('the runs', async () => (await rig.runs(ids)).every(({ finishedAt }) => finishedAt));
  const [doubled, twice, changed] = ids;
  rig.accepted.set('a run', shortJob(3)).delete(doubled);
  await rig.rows(`UPDATE run SET progress = 0.5 WHERE id = $1`, twice);
  await rig.rows(`DELETE FROM step WHERE run_id = $1 AND index = 3`, changed);
  expect(await findBreaches(rig)).toEqual(
    expect.arrayContaining([
      'a run was lost.',
      `${doubled} is a second run of one submission.`,
      `${twice} ended 2 times.`,
      `${changed} has another result than without faults.`,
    ]),
  );
});
