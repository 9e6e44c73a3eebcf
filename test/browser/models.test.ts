import { afterAll, beforeAll, expect, it } from 'vitest';
import { Client } from '../harness/client.ts';
import { startStack } from '../stack.ts';
import { button, editor, eventually, launchBrowser, namedBeam, panel, runRow, signIn, tab } from './visitor.ts';

let stack, browser, engineer, checker;

beforeAll(async () => {
  [stack, browser] = await Promise.all([startStack({ backend: 'postgres' }), launchBrowser()]);
  [engineer, checker] = [await stack.addUser('engineer'), await stack.addUser('checker')];
});
afterAll(() => Promise.all([browser.close(), stack.stop()]));

it('shows a conflict, keeps the text through it, and records the revision', async () => {
  const source = namedBeam('Lintel');
  const { modelId } = await new Client(engineer).submit(source);
  const page = await signIn(browser, engineer, /409/);
  await page.getByRole('link', { name: 'Models' }).click();
  await page.getByRole('table').filter({ hasText: 'Last change' }).getByRole('link', { name: 'Lintel' }).click();
  await page.getByRole('link', { name: 'Edit', exact: true }).click();
  await page.getByLabel('Message').fill('<b>Deeper</b>');
  await tab(page, 'YAML').click();
  await editor(page).fill(source.replace('height: 500', 'height: 560'));
  const theirs = source.replace('width: 300', 'width: 320');
  await new Client(checker).post(`/models/${modelId}/revisions?base=1&message=Wider`, theirs);

  await button(page, 'Save').click();
  const conflict = page.getByRole('alert').filter({ hasText: 'Checker has saved revision 2' });
  expect(await conflict.innerText()).toMatch(/Wider[^]*section\.shape\.width\s+300\s+320/);
  await button(page, 'Start from revision 2').click();
  await eventually(() => editor(page).innerText()).toContain('width: 320');
  await button(page, 'Bring back my earlier text').click();
  await eventually(() => panel(page, 'What saving will change').innerText()).toMatch(/320\s+300[^]*500\s+560/);
  await button(page, 'Save').click();
  await panel(page, 'Revisions').getByText('<b>Deeper</b>').waitFor();
  await eventually(() => panel(page, 'Changes').innerText()).toMatch(/section\.shape\.height\s+500\s+560/);
});

it('tags, discusses and repeats a reused run, and finds it from an address', async () => {
  const client = new Client(engineer);
  await client.solve(namedBeam('Колонна К-1'));
  const solved = await client.solve(namedBeam('Балка Б-2'));
  const reused = await client.submit(namedBeam('Балка Б-2'), '');
  const page = await signIn(browser, engineer);
  await page.goto(`/run/?id=${reused.id}`);
  await page.getByText('Result reused').waitFor();
  await page.getByPlaceholder('Add a tag').fill('Roof');
  await page.keyboard.press('Enter');
  await client.waitFor(reused.id, (run) => run.tags.includes('roof'));
  await page.getByLabel('Write a comment').fill('<img src=x> looks right');
  await button(page, 'Comment').click();
  await page.getByRole('article').getByText('<img src=x> looks right').waitFor();
  await button(page, 'Solve anew').click();
  await page.getByText('Repeats an earlier run').waitFor();

  await page.getByRole('link', { name: 'Runs', exact: true }).click();
  await page.getByRole('searchbox').fill('балки');
  await page.waitForURL(/q=/);
  await page.reload();
  await eventually(() => runRow(page, 'Балка Б-2').count()).toBe(3);
  expect(await runRow(page, 'Колонна К-1').count()).toBe(0);
  for (const row of [2, 1]) await page.getByRole('checkbox').nth(row).check();
  const compare = page.getByRole('link', { name: 'Compare 2 runs' });
  expect(await compare.getAttribute('href')).toBe(`/compare/?runs=${solved.id},${reused.id}`);
  await page.getByRole('link', { name: 'roof' }).first().click();
  await eventually(() => runRow(page, 'Балка Б-2').count()).toBe(2);
});
