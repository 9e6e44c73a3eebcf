import { afterAll, beforeAll, expect, it } from 'vitest';
import { MESH_COLOURS } from '../../libs/presentation/mesh/bands.ts';
import { slabResult } from '../../libs/presentation/mesh/meshes.fixture.ts';
import { type Stack, startStack } from '../stack.ts';
import { colourAt, colourBar, pixelInPlan, sheetOf, showTopic } from './mesh-page.ts';
import { fourDigits, numberIn } from './shown-result.ts';
import { storeResult } from './stored-result.ts';
import { button, eventually, launchBrowser, panel, signIn } from './visitor.ts';

let browser: Awaited<ReturnType<typeof launchBrowser>>;
let stack: Stack;
beforeAll(async () => {
  [browser, stack] = await Promise.all([
    launchBrowser({ webgl: true }),
    startStack({ backend: 'postgres', worker: false }),
  ]);
});
afterAll(() => Promise.all([browser?.close(), stack?.stop()]));

it('paints an element in the colour of its value, probes it, and follows the steps', async () => {
  const result = slabResult(6, 4);
  const page = await signIn(browser, stack);
  await page.goto(`/run/?id=${await storeResult(stack, result)}`);
  await page.locator('canvas[data-painter=webgl]').waitFor();
  await button(page, 'Plan').click();
  await showTopic(page, 'Moment Mx');
  await button(page, 'Display').click();
  await page.getByLabel('Deformed shape').uncheck();
  await page.getByText('Fixed range').click();
  await page.keyboard.press('Escape');

  // Element 8 is the second of the second row.
  const [x, y] = await pixelInPlan(page, [3000, 2000], [700, 700]);
  await sheetOf(page).click({ position: { x, y } });
  const probe = panel(page, 'Probe');
  await probe.getByText('Element 8', { exact: true }).waitFor();
  const { ticks, fills } = await colourBar(page);
  for (const index of [2, 1]) {
    await page.locator(`[data-step="${index}"]`).waitFor();
    const moment = result.steps[index].fields.momentX[7];
    expect(numberIn(await probe.locator('dt:text-is("Moment Mx") + dd').innerText())).toBe(fourDigits(moment));
    await eventually(() => colourAt(page, [x, y])).toBe(fills[ticks.findIndex((tick) => numberIn(tick) >= moment) - 1]);
    await page.getByRole('slider', { name: 'Step' }).press('ArrowLeft');
  }

  await showTopic(page, 'Required bottom steel along x');
  await page.getByTestId('extremes').getByText('No steel suffices').waitFor();
  const unchecked = await pixelInPlan(page, [3000, 2000], [750, 250]);
  await eventually(() => colourAt(page, unchecked)).toBe(MESH_COLOURS.unchecked);
});
