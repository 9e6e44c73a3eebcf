import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { Client, example } from '../harness/client.ts';
import { LONGEST_BEAM } from '../platform/models.ts';
import { type Stack, startStack } from '../stack.ts';
import { button, eventually, launchBrowser, panel, signIn } from './visitor.ts';

let stack: Stack;
let browser: Browser;

beforeAll(async () => {
  const settings = { ARMATURA_LEASE_SECONDS: '3' };
  [stack, browser] = await Promise.all([startStack({ backend: 'postgres', worker: false, settings }), launchBrowser()]);
});
afterAll(() => Promise.all([browser.close(), stack.stop()]));

it('shows an administrator a waiting run, the worker that takes it, and that worker’s death', async () => {
  const name = '<b>Girder</b>';
  await new Client(stack).submit(LONGEST_BEAM.replace(/^name:.*/m, `name: ${name}`));
  const page = await signIn(browser, stack);
  await button(page, 'Your account').click();
  await page.getByRole('menuitem', { name: 'Operations' }).click();
  const waiting = () => page.locator('[data-figure=queued] dd').innerText();
  await page.getByText('No worker is taking runs').waitFor();
  expect(await waiting()).toBe('1');

  const worker = await stack.startWorker();
  const row = panel(page, 'Workers')
    .getByRole('row')
    .filter({ hasText: `Process ${worker.pid}` });
  await row.getByRole('link', { name, exact: true }).waitFor();
  await eventually(waiting).toBe('0');
  await worker.stop('SIGKILL');
  await row.getByText('Silent').waitFor();
});

it('counts the thread that solves a study as busy', async () => {
  const client = new Client(stack);
  for (const { id } of (await client.list()).items) await client.cancel(id);
  await client.startStudy(example('study'));
  const [worker, page] = await Promise.all([stack.startWorker(), signIn(browser, stack)]);
  await page.goto('/operations/');
  const row = panel(page, 'Workers')
    .getByRole('row')
    .filter({ hasText: `Process ${worker.pid}` });
  await eventually(() => row.innerText()).toMatch(/1 of 1\s+A study, on 1 thread/);
  await eventually(() => page.locator('[data-figure=running] dd').innerText()).toBe('1 of 1 thread');
});

it('tells anyone else that the page is not for them', async () => {
  const page = await signIn(browser, await stack.addUser('admin'), /403/);
  await page.goto('/operations/');
  await page.getByText('Only an administrator can see').waitFor();
});
