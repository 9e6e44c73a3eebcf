import type { Result } from '../../libs/model/result.ts';
import { packStep } from '../../libs/store/packed-step.ts';
import { Client, example } from '../harness/client.ts';
import { withStore } from '../harness/team.ts';
import type { Server } from '../stack.ts';

/** Stores a made-up result a step at a time, as a worker would, on a server that has none. Gives the run's id. */
export async function storeResult(server: Server & { databaseUrl: string }, result: Result): Promise<string> {
  const { layout, steps, status, summary, checks, notChecked, warnings, tables } = result;
  const { id } = await new Client(server).submit(example('section'));
  await withStore(server.databaseUrl, async ({ attempts }) => {
    const { token } = (await attempts.claim(id, result.solverVersion, 600))!;
    await attempts.append(token, { layout, steps: [], progress: 0 });
    for (const step of steps) await attempts.append(token, { steps: [packStep(step, [])], progress: 0 });
    await attempts.append(token, {
      steps: [],
      progress: 1,
      outcome: { status, summary, checks, notChecked, warnings, tables },
    });
  });
  return id;
}
