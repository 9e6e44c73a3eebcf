import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { startStack, type Stack } from '../stack.ts';
import { expectOutcome, fourDigits, numberIn, openRun } from './shown-result.ts';
import { button, eventually, exampleText, launchBrowser, panel } from './visitor.ts';

let browser: Browser;
let stack: Stack;
beforeAll(
  async () => void ([browser, stack] = await Promise.all([launchBrowser(), startStack({ backend: 'postgres' })])),
);
afterAll(() => Promise.all([browser?.close(), stack?.stop()]));

it.each([0, 180])('draws the strains and stresses of a section bent at %i°', async (angle) => {
  const { page, result } = await openRun(browser, stack, `${exampleText('section')}\nangle: ${angle}\n`);
  await expectOutcome(page, result);
  const index = result.events.find(({ type }) => type === 'yield')?.step ?? NaN;
  await button(page, `Yield, step ${index}`).click();
  await page.locator(`[data-step="${index}"]`).waitFor();

  const { values } = result.steps[index];
  const labels = (id: string) => page.locator(`[data-diagram="${id}"] text`);
  const figures = async (id: string) => (await labels(id).allTextContents()).slice(1).map(numberIn);
  expect(await figures('strain')).toEqual(
    [values.minConcreteStrain, values.maxConcreteStrain].map((strain) => expect.closeTo(1000 * strain, 2)),
  );
  expect(await figures('concrete')).toContainEqual(expect.closeTo(values.minConcreteStress, 1));
  expect(await figures('bars')).toContainEqual(expect.closeTo(values.maxSteelStress, 0));

  // The neutral axis lies at the compressed depth from the compressed face, where the least strain is written.
  const outline = (await page.locator('[data-compressed-depth] path').boundingBox())!;
  const axis = (await page.getByTestId('neutral-axis').boundingBox())!;
  const strain = (await labels('strain').nth(1).boundingBox())!;
  const face = angle === 0 ? outline.y : outline.y + outline.height;
  const depth = (400 * Math.abs(axis.y + axis.height / 2 - face)) / outline.height;
  expect(Math.abs(depth - values.compressionDepth)).toBeLessThan(3);
  expect(Math.abs(strain.y + strain.height / 2 - face)).toBeLessThan(5);
  await page.getByRole('img', { name: 'Moment – Curvature' }).waitFor();
});

it('tells passing from failing combinations in the interaction diagram and the table', async () => {
  const ordinary = Array.from({ length: 60 }, (_, i) => `  - [C${i}, ${-20 * i}, ${i}]`);
  const model = exampleText('section')
    .replace('moment-curvature', 'interaction')
    .replace(/^axialForce.*/m, 'limitState: ultimate');
  const rows = [...ordinary, '  - ["<b>storm</b>", -900, 420]', '  - [crane, -2000, 350]'];
  const { page } = await openRun(browser, stack, `${model}\ncombinations:\n${rows.join('\n')}\n`);

  const diagram = panel(page, 'Interaction N – M');
  const marks = (colour: string) =>
    diagram.getByRole('img', { name: 'Interaction N – M' }).locator(`path[fill="var(--${colour})"]`);
  await eventually(() => marks('fail').count()).toBe(2);
  expect(await marks('pass').count()).toBe(60);

  // The mark at the greater compression is the upper one, and picking it cuts the surface there.
  const boxes = await Promise.all((await marks('fail').all()).map((mark) => mark.boundingBox()));
  await marks('fail')
    .nth(Number(boxes[1]!.y < boxes[0]!.y))
    .click({ force: true });
  expect(await diagram.getByTestId('load-point').innerText()).toMatch(/^crane: N = −2000/);
  const contour = panel(page, 'Interaction Mx – My');
  const force = contour.getByRole('textbox');
  await eventually(() => force.inputValue()).toBe('-2000');
  await contour.getByText('Not passed (1)').waitFor();
  await force.fill('-9000');
  await contour.getByText('No design contour at this axial force').waitFor();

  const tables = panel(page, 'Tables');
  const names = () => tables.locator('tbody td:first-child').allInnerTexts();
  await tables.getByText('Rows 1–12 of 62').waitFor();
  await button(tables, 'Moment Mx, kN·m').click();
  expect((await names()).slice(0, 3)).toEqual(['<b>storm</b>', 'crane', 'C59']);
  await button(tables, 'Page 6').click();
  expect(await names()).toEqual(['C1', 'C0']);
  await tables.getByLabel('Not passed only (2)').check();
  expect(await names()).toEqual(['<b>storm</b>', 'crane']);
  expect(await tables.locator('[data-failed]').count()).toBe(2);
});

it('says that the checks of a sized section are not for the bars shown', async () => {
  const { page } = await openRun(browser, stack, exampleText('section-required-steel'));
  await panel(page, 'State').getByText('The bars are shown as given').waitFor();
});

it('opens a check to its calculation, line by line', async () => {
  const { page, result } = await openRun(browser, stack, exampleText('section'));
  const { edition, clause, trace } = result.checks.find(({ id }) => id === 'deformation-model')!;
  const check = page.locator('[data-check="deformation-model"]');
  await check.getByText(`${edition} § ${clause}`).waitFor();
  await button(check, 'Deformation model').click();
  const lines = check.getByRole('listitem');
  await eventually(() => lines.count()).toBe(trace.length);

  for (const [i, { label, formula, substituted, result, unconfirmed }] of trace.entries()) {
    const line = lines.nth(i);
    expect(await line.innerText()).toContain(label.message);
    const typeset = await line.locator('.katex annotation').allTextContents();
    expect(typeset).toEqual([formula, substituted].filter(Boolean).map((tex) => expect.stringContaining(tex)));
    expect(numberIn(await line.locator('[data-result]').innerText())).toBe(fourDigits(result.value));
    expect(await line.getByText('Unconfirmed').count()).toBe(Number(unconfirmed));
  }
  expect(await page.evaluate(`document.fonts.load('1em KaTeX_Main').then((fonts) => fonts.length)`)).toBe(1);
  expect(await panel(page, 'Not checked').getByRole('listitem').count()).toBe(result.notChecked.length);
});

it('shows a formula that cannot be typeset as text', async () => {
  const { id, page } = await openRun(browser, stack, exampleText('section'));
  await page.route(`**/api/v1/runs/${id}`, async (route) => {
    const json = await (await route.fetch()).json();
    Object.assign(json.outcome.checks[0].trace[0], { formula: '\\frac{<i>', unconfirmed: true });
    await route.fulfill({ json });
  });
  await page.reload();
  const check = page.locator('[data-check]').first();
  await check.getByRole('button').click();
  const line = check.getByRole('listitem').first();
  expect(await line.locator('code').innerText()).toBe('\\frac{<i>');
  await line.getByText('Unconfirmed').waitFor();
});
