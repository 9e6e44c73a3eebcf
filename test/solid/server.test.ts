import { afterAll, beforeAll, expect, it } from 'vitest';
import { Client } from '../harness/client.ts';
import { startStack } from '../stack.ts';
import { cube, solve } from './decks.ts';

let stack, api;

beforeAll(async () => {
  stack = await startStack({ backend: 'postgres' });
  api = new Client(stack);
});
afterAll(() => stack.stop());

const pulled = (force: string) => cube(`*CLOAD; TOP, 3, ${force}; *NODE FILE; U`);

it('solves a deck, shows its changes, compares its runs and writes its note', async () => {
  const [first, second] = [await api.solve(pulled('25.')), await api.solve(pulled('50.'))];
  expect((await api.get(`/runs/${first.id}/result`)).summary).toEqual(solve(pulled('25.')).summary);
  expect(await api.get(`/models/${second.modelId}/revisions/2/changes`)).toEqual([
    { path: 'steps.0.*CLOAD', before: 'TOP, 3, 25.', after: 'TOP, 3, 50.' },
  ]);
  expect(JSON.stringify(await api.get(`/comparison?runs=${first.id},${second.id}`))).toContain('TOP, 3, 50.');
  expect(await (await api.fetch(`/runs/${first.id}/export?format=html`)).text()).toContain('*NODE FILE');
});

it('refuses what a deck may not hold, and says why a free one was not solved', async () => {
  const response = await api.post(`/projects/${stack.project}/runs`, cube('*INCLUDE, INPUT=loads.inp'));
  expect([response.status, await response.text()]).toEqual([422, expect.stringContaining('deck.include')]);
  const free = await api.solve(pulled('25.').replace('BASE, 1, 3', 'ALL, 1, 2'));
  expect([free.status, free.error]).toEqual([
    'failed',
    expect.stringContaining('line 28: *STEP: the model is free to move'),
  ]);
});
