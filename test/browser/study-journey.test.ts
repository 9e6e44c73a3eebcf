import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { startStack } from '../stack.ts';
import { SMALL_GRID } from './pages.ts';
import { brushScatter, selectedCount } from './study-page.ts';
import { button, eventually, launchBrowser, panel, signIn } from './visitor.ts';

let browser, stack;
beforeAll(
  async () => void ([browser, stack] = await Promise.all([launchBrowser(), startStack({ backend: 'postgres' })])),
);
afterAll(() => Promise.all([browser?.close(), stack?.stop()]));

it('takes an example through its estimate and a brush to a run, a comparison and an export', async () => {
  const page = await signIn(browser, stack);
  await page.goto('/studies/new/');
  await panel(page, 'Examples').getByText('Depth against reinforcement').click();
  await page.getByText('is ready: 1,040 variants').waitFor();

  await page.getByRole('textbox', { name: 'Text of the study' }).fill(SMALL_GRID);
  await button(page, 'Estimate').click();
  expect(await page.locator('[data-figure=Variants] dd').first().innerText()).toBe('12');
  await button(page, 'Start').click();
  await page.getByTestId('study-header').getByText('Completed').waitFor();
  await eventually(() => selectedCount(page)).toBe(12);

  await brushScatter(page, [0.4, 0.001], [0.6, 0.999]);
  expect(await page.getByTestId('study-review').getAttribute('data-selected')).toBe('4');
  await panel(page, 'Variants').getByText('Rows 1–4 of 4').waitFor();

  const download = page.waitForEvent('download');
  await button(page, 'Export').click();
  await page.getByRole('menuitem', { name: 'Selected variants as CSV' }).click();
  const rows = parse(readFileSync(await (await download).path()), { bom: true, columns: true });
  expect(rows.map((row) => row['section.shape.height'])).toEqual(['525', '525', '525', '525']);

  await button(page, 'Variant 4').click();
  const deflection = await page
    .getByRole('dialog')
    .getByRole('row', { name: 'Largest deflection' })
    .locator('td')
    .last()
    .innerText();
  await button(page, 'Open as a run').click();
  expect((await page.locator('[data-quantity=maxDeflection] dd').first().innerText()).split(/\s/)).toEqual(
    deflection.split(/\s/),
  );

  await page.goBack();
  await button(page.getByRole('dialog'), 'Close').click();
  for (const index of [4, 6]) await page.getByLabel(`Choose variant ${index}`).click();
  await button(page, 'Compare 2 variants').click();
  await eventually(() => page.locator('tr[data-input="section.bars.0.diameter"] td').allInnerTexts()).toEqual([
    '22',
    '28',
  ]);
});
