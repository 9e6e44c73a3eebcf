import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { Client, example } from '../harness/client.ts';
import { armatura, temporaryFolder } from '../harness/processes.ts';
import { type Stack, startStack } from '../stack.ts';
import { barriersOn } from './barriers.ts';
import { colourAt, pixelInPlan, sheetOf, showTopic } from './mesh-page.ts';
import { prefer } from './pages.ts';
import { fourDigits, numberIn, openRun } from './shown-result.ts';
import { button, eventually, launchBrowser, panel, pickFile, signIn, tab } from './visitor.ts';

/** A unit cube of steel in N and m, pulled by 1 MPa. */
const DECK = `*HEADING
Cube
*NODE, NSET=all
${['0,0,0', '1,0,0', '1,1,0', '0,1,0', '0,0,1', '1,0,1', '1,1,1', '0,1,1'].map((place, at) => `${11 + at},${place}`).join('\n')}
*ELEMENT, TYPE=C3D8, ELSET=cube
7,11,12,13,14,15,16,17,18
*BOUNDARY
11,1,3
12,2,3
13,3,3
14,3,3
*MATERIAL, NAME=steel
*ELASTIC
2e11,0
*SOLID SECTION, ELSET=cube, MATERIAL=steel
*STEP
*STATIC
*DLOAD
7,P2,-1e6
*NODE FILE
U
*END STEP
`;
/** Two triangles on a square of 2 m. */
const GMSH =
  '$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n4\n1 0 0 0\n2 2 0 0\n3 2 2 0\n4 0 2 0\n$EndNodes\n$Elements\n2\n1 2 2 0 1 1 2 3\n2 2 2 0 1 1 3 4\n$EndElements\n';
const fileOf = (name: string, text: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

let browser: Browser;
let stack: Stack;
beforeAll(async () => {
  [browser, stack] = await Promise.all([launchBrowser({ webgl: true }), startStack({ backend: 'postgres' })]);
});
afterAll(() => Promise.all([browser?.close(), stack?.stop()]));

async function saved(page: Page, menu: string, item: string): Promise<Buffer> {
  const download = page.waitForEvent('download');
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).click();
  return readFileSync(await (await download).path());
}

it.each(['wall-deep-beam', 'slab-flat', 'shell-roof', 'solid-pedestal', 'yield-line-panel'])(
  'shows every result of %s, with no barrier',
  async (name) => {
    const { page } = await openRun(browser, stack, example(name));
    await prefer(page, { lang: 'ru', scheme: 'dark', units: 'tonne-force' });
    await page.setViewportSize({ width: 768, height: 1024 });
    await page.reload();
    await page.locator('canvas[data-painter=webgl]').waitFor();
    const picker = page.getByLabel('Показанный результат');
    for (const label of await picker.locator('option').allTextContents()) {
      expect(label).toMatch(/^[А-Я]/);
      await picker.selectOption({ label });
      await page.getByRole('img', { name: `Сетка с опорами и нагрузками: ${label}` }).waitFor();
    }
    await button(page, 'Вид').click();
    expect(await barriersOn(page)).toEqual([]);
    await page.keyboard.press('Escape');
    for (const other of await panel(page, 'Значения на сетке').getByRole('tab').all()) {
      await other.click();
      expect(await barriersOn(page)).toEqual([]);
    }
  },
);

it('finds an element by keyboard, exports the wall, and draws the same when WebGL is lost', async () => {
  const { page, result, id } = await openRun(browser, stack, example('wall-deep-beam'));
  await page.locator('canvas[data-painter=webgl]').waitFor();
  await page.getByRole('textbox', { name: 'Number' }).pressSequentially('12');
  const stress = panel(page, 'Probe').locator('dt:text-is("Stress σx") + dd');
  await eventually(async () => numberIn(await stress.innerText())).toBe(
    fourDigits(result.steps.at(-1)!.fields.stressX[11]),
  );

  await showTopic(page, 'Required steel along x');
  const tie = await pixelInPlan(page, [6000, 3000], [2850, 150]);
  const colour = await colourAt(page, tie);
  expect((await saved(page, 'Export “Wall”', 'Picture (PNG)')).subarray(1, 4).toString()).toBe('PNG');
  expect((await saved(page, 'Export “Wall”', 'Vector picture (SVG)')).toString()).toContain('href="data:image/png');
  const last = await saved(page, 'ParaView', 'The last step');
  const files = unzipSync(await saved(page, 'ParaView', 'All steps'));
  expect(Object.keys(files)).toHaveLength(result.steps.length + 1);
  expect(last.equals(Object.values(files).at(-2)!)).toBe(true);

  const folder = temporaryFolder();
  const file = join(folder.path, 'wall.vtu');
  await armatura(['export', id, '--step', '1', '-o', file], { ARMATURA_URL: stack.url, ARMATURA_TOKEN: stack.token })
    .ended;
  expect(readFileSync(file).equals(files['step-0001.vtu'])).toBe(true);
  folder.remove();

  await page.evaluate(
    `document.querySelector('[data-step] canvas').getContext('webgl2').getExtension('WEBGL_lose_context').loseContext()`,
  );
  await page.getByText('This browser gives no WebGL').waitFor();
  await page.locator('canvas[data-painter=plain]').waitFor();
  await eventually(async () => colourAt(page, await pixelInPlan(page, [6000, 3000], [2850, 150]))).toBe(colour);
});

it('refuses files for ParaView of a run without a mesh', async () => {
  const client = new Client(stack);
  const { id } = await client.solve(example('section'));
  for (const format of ['vtu', 'zip']) {
    expect(await (await client.fetch(`/runs/${id}/export?format=${format}`)).json()).toMatchObject({
      status: 409,
      code: 'api.no-mesh',
    });
  }
});

it('opens, draws, runs and compares a deck', async () => {
  const page = await signIn(browser, stack);
  await page.goto('/new/');
  await pickFile(page, fileOf('cube.inp', DECK));
  await panel(page, 'Drawing').getByText('1 × 1 × 1 · 1 element, 8 nodes').waitFor();
  await button(page, 'Run').click();
  await page.getByRole('link', { name: 'Download result' }).waitFor();
  await showTopic(page, 'Displacement z');
  await page.getByTestId('extremes').getByText('max 5E−6').waitFor();
  await sheetOf(page).click();
  await panel(page, 'Probe').getByText('Element 7').waitFor();

  const softer = await new Client(stack).solve(DECK.replace('2e11', '1e11'));
  await page.goto(`/compare/?runs=${new URL(page.url()).searchParams.get('id')},${softer.id}`);
  await page.getByText('1e11,0').waitFor();
});

it('builds a slab in the form, and takes its mesh from a Gmsh file', async () => {
  const page = await signIn(browser, stack);
  await page.goto('/new/');
  await button(page, 'Two-way slab').click();
  await panel(page, 'Drawing').getByText('6000 × 5000 mm').waitFor();
  await page.getByRole('textbox', { name: 'Along x' }).fill('7 m');
  await panel(page, 'Drawing').getByText('7000 × 5000 mm').waitFor();
  expect(await barriersOn(page)).toEqual([]);

  await button(page, 'Remove: Outline').click();
  await page.getByRole('textbox', { name: 'Element size' }).clear();
  await page.getByRole('button', { name: 'More settings' }).click();
  await button(page, 'Mesh from Gmsh').click();
  await page.getByLabel('Unit of the file').selectOption('m');
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Choose a .msh file').click();
  await (await chooser).setFiles(fileOf('plan.msh', GMSH));
  await panel(page, 'Drawing').getByText('2000 × 2000 mm').waitFor();
  await tab(page, 'YAML').click();
  await page.getByText('packed').waitFor();
});
