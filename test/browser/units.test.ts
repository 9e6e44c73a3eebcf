import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import type { Browser, Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import type { StudyDetail } from '../../apps/api/studies/studies.dto.ts';
import type { Result } from '../../libs/model/result.ts';
import { Client, example } from '../harness/client.ts';
import { type Stack, startStack } from '../stack.ts';
import { type Looks, prefer, show, SMALL_GRID } from './pages.ts';
import { fourDigits, numberIn } from './shown-result.ts';
import { brushScatter, selectedCount } from './study-page.ts';
import { button, eventually, launchBrowser, panel, signIn } from './visitor.ts';

// In mm, kN, kN·m and MPa, from NIST SP 811.
const INCH = 25.4;
const KIP = 4.448222;
const KIP_FOOT = 1.355818;
const KSI = 6.894757;
const TONNE = 9.80665;

let browser: Browser;
let stack: Stack;
let client: Client;
beforeAll(async () => {
  [browser, stack] = await Promise.all([launchBrowser(), startStack({ backend: 'postgres' })]);
  client = new Client(stack);
});
afterAll(() => Promise.all([browser?.close(), stack?.stop()]));

async function open(address: string, shows: string, looks: Looks = { units: 'us' }) {
  const page = await signIn(browser, stack);
  await prefer(page, looks);
  await show(page, { address, shows });
  return page;
}

async function openRun(model: string, looks?: Looks) {
  const { id } = await client.solve(model);
  const result = await client.get<Result>(`/runs/${id}/result`);
  const page = await open(`/run/?id=${id}`, '[data-step]', looks);
  const last = result.steps[result.steps.length - 1];
  await page.locator(`[data-step="${last.index}"]`).waitFor();
  return { id, page, result, last };
}

async function saved(page: Page, menu: Locator, item: RegExp): Promise<Buffer> {
  const download = page.waitForEvent('download');
  await menu.click();
  await page.getByRole('menuitem', { name: item }).click();
  return readFileSync(await (await download).path());
}

const exported = (page: Page, chart: string, format: RegExp) => saved(page, button(page, `Export “${chart}”`), format);
const tableOf = async (page: Page, chart: string) =>
  parse<Record<string, string>>(await exported(page, chart, /CSV/), { bom: true, columns: true });
const textsOf = async (drawing: Locator) =>
  (await drawing.locator('text').allTextContents()).map((text) => text.replace(/\s/g, ' '));
const cellsOf = async (row: Locator) => (await row.locator('td').allInnerTexts()).map(numberIn);
const near = (value: number, digits = 3): unknown => expect.closeTo(value, digits);

/** No default unit is left, save in what the user wrote and in remarks that say which units they speak of. */
async function expectNoDefaultUnit(page: Page) {
  const text = await page.getByRole('main').innerText();
  const [own] = text.split(/\n(?:Comments|Study file|Inputs that differ)/);
  expect(own.match(/.{0,30}\b(mm|kN|MPa)\b.{0,10}/g)).toBeNull();
}

it('shows a beam in US units', async () => {
  const { page, result, last } = await openRun(example('beam'));
  const { summary } = result;
  const figure = async (name: string) =>
    (await page.locator(`[data-quantity=${name}] dd`).first().innerText()).split(' ');
  expect(await figure('maxDeflection')).toEqual([String(fourDigits(summary.maxDeflection.value / INCH)), 'in']);
  expect(await figure('maxSteelStress')).toEqual([String(fourDigits(summary.maxSteelStress.value / KSI)), 'ksi']);
  // 26.667 kN/m over 6 m gives 120 kN·m, and the limit of deflection is 6000 / 250 mm.
  expect(await page.locator('[data-check=strength]').innerText()).toMatch(/88\.51\skip·ft/);
  expect(await page.locator('[data-check=deflection]').innerText()).toMatch(/0\.9449\sin\s+118\.1\sin/);

  const beam = panel(page, 'Beam');
  expect(await textsOf(beam)).toEqual(expect.arrayContaining(['236.2 in', '19.69 in']));
  expect(await beam.innerText()).toMatch(/Crack width, in\s+≤ 0\.003937/);
  const moment = Math.max(...last.fields.moment) / KIP_FOOT;
  expect((await textsOf(beam.getByRole('img', { name: 'Moment, kip·ft' }))).map(numberIn)).toEqual([
    fourDigits(moment),
  ]);
  expect(Math.max(...(await tableOf(page, 'Beam')).map((row) => Number(row['Moment, kip·ft'])))).toEqual(near(moment));

  const joint = last.fields.openFace.findIndex((face) => face !== 0);
  const [x, , , width, steel] = await cellsOf(panel(page, 'Open cracks').locator('tr[aria-rowindex]').first());
  expect([x, width, steel]).toEqual([
    near(result.layout.points.joints[joint] / INCH, 1),
    near(last.fields.crackWidth[joint] / INCH, 4),
    near(last.fields.steelStress[joint] / KSI, 1),
  ]);

  const curve = (await tableOf(page, 'Load – Deflection')).at(-1);
  const [load, deflection] = [last.values.load / KIP, last.values.deflection / INCH];
  expect([curve?.['Load, kip'], curve?.['Deflection, in']].map(Number)).toEqual([near(load), near(deflection)]);
  const ticks = (await textsOf(page.getByRole('img', { name: 'Load – Deflection' })))
    .map(numberIn)
    .filter(Number.isFinite);
  expect(Math.max(...ticks) / load).toEqual(near(1, 0));
  await expectNoDefaultUnit(page);
});

it('shows a beam in Russian and tonnes, and downloads its note and workbook so', async () => {
  const { page } = await openRun(example('beam'), { lang: 'ru', units: 'tonne-force' });
  const moment = (120 / TONNE).toFixed(2).replace('.', ',');
  expect(await page.locator('[data-check=strength]').innerText()).toContain(`${moment}\u00a0тс·м`);
  await button(page, 'Прочность по предельным усилиям').click();
  await page
    .locator('[data-result]', { hasText: /кН·м = .*тс·м/ })
    .first()
    .waitFor();

  const note = unzipSync(await saved(page, button(page, 'Расчётная записка'), /DOCX/));
  expect(strFromU8(note['word/document.xml'])).toContain(`${moment}\u00a0тс·м`);
  const workbook = unzipSync(await saved(page, button(page, 'Таблицы'), /XLSX/));
  expect(
    Object.values(workbook)
      .map((part) => strFromU8(part))
      .join(),
  ).toContain('кгс/см²');
  const curve = await saved(page, button(page, 'Выгрузить: «Нагрузка – Прогиб»'), /CSV/);
  expect(String(curve)).toMatch(/"Прогиб, мм";"Нагрузка, тс"[^]*;\d+,\d+;\d+,\d+;/);
});

it('shows a section in US units, and cuts its surface at a typed force', async () => {
  const { page, result, last } = await openRun(example('section-combinations'));
  const bar = await cellsOf(panel(page, 'Bars').locator('tbody tr').first());
  expect(bar.at(-1)).toEqual(near(last.fields.barStress[0] / KSI, 1));
  const stresses = (await textsOf(page.locator('[data-diagram=bars]'))).slice(1).map(numberIn);
  expect(Math.min(...stresses)).toEqual(near(Math.min(...last.fields.barStress) / KSI, 1));

  const { columns, rows } = result.tables.filter(({ id }) => id === 'interaction-design')[0];
  const squash = Math.min(...rows.map((row) => Number(row[columns.findIndex(({ name }) => name === 'axialForce')])));
  const design = (await tableOf(page, 'Interaction N – M')).filter(({ Series }) => Series === 'Design');
  expect(Math.min(...design.map((row) => Number(row['Axial force, kip'])))).toEqual(near(squash / KIP, 2));

  await page.getByRole('textbox', { name: 'Axial force of the contour' }).fill('-500');
  const slider = page.getByRole('slider', { name: 'Axial force of the contour' });
  expect(Number(await slider.getAttribute('aria-valuenow'))).toEqual(near(-500 * KIP, 2));
  await expectNoDefaultUnit(page);
});

it('shows a frame in US units', async () => {
  const { page, last } = await openRun(example('frame-portal'));
  const [, horizontal, vertical] = await cellsOf(panel(page, 'Reactions').locator('tbody tr').first());
  expect([horizontal, vertical]).toEqual([
    near(last.fields.reactionX[0] / KIP, 2),
    near(last.fields.reactionZ[0] / KIP, 2),
  ]);
  await expectNoDefaultUnit(page);

  await panel(page, 'Frame').getByText('Moment', { exact: true }).click();
  const largest = (values: number[]) => Math.max(...values.map(Math.abs));
  const labels = (await textsOf(page.locator('[data-diagram=moment]'))).map(numberIn);
  expect(largest(labels)).toBe(fourDigits(largest(last.fields.moment) / KIP_FOOT));
  expect(await page.getByTestId('scene-note').innerText()).toContain('Moment, kip·ft');

  await page.getByRole('tab', { name: 'Envelope' }).click();
  const table = page.getByRole('tabpanel');
  const row = () => cellsOf(table.locator('tbody tr').first());
  const column = (await table.locator('th').allInnerTexts()).findIndex((heading) => /^Moment.*kip·ft$/.test(heading));
  const inUsUnits = (await row())[column];
  await button(page, 'Language, units and colours').click();
  await page.getByRole('dialog').getByText('SI', { exact: true }).click();
  await table.getByText(/kN·m/).first().waitFor();
  expect((await row())[column] / inUsUnits).toEqual(near(KIP_FOOT, 2));
});

it('compares in US units, and exports a chart that stands alone from a dark page', async () => {
  const shallow = example('beam')
    .replace(/^name:.*/m, 'name: "x;=1+1 <b>"')
    .replace('height: 500', 'height: 400');
  const runs = await Promise.all([example('beam'), shallow].map((model) => client.solve(model)));
  const page = await open(`/compare/?runs=${runs.map(({ id }) => id).join()}`, '[data-check]', {
    units: 'us',
    scheme: 'dark',
  });
  const [before, after] = runs.map(({ outcome }) => (outcome?.summary.maxDeflection.value ?? NaN) / INCH);
  const [, ...figures] = (await page.locator('[data-quantity=maxDeflection]').innerText())
    .split(/[\t\n]+/)
    .filter((text) => !text.startsWith('under'));
  expect(figures.map(numberIn)).toEqual([before, after, after - before].map(fourDigits));
  await expectNoDefaultUnit(page);

  expect((await tableOf(page, 'Curves')).at(-1)?.Run).toBe("2. x;'=1+1 <b>");
  const svg = String(await exported(page, 'Curves', /SVG/));
  for (const part of ['>Load, kip<', '>Deflection, in<', '2. x;=1+1 &lt;b&gt;', 'font-family="Arial'])
    expect(svg).toContain(part);
  expect(svg).not.toMatch(/var\(|class=|oklab/);
  // The baseline is drawn in the ink of a light page.
  expect(svg).toContain('stroke="#1c2430"');
  expect(await page.locator('html').getAttribute('data-mantine-color-scheme')).toBe('dark');
  const png = await exported(page, 'Curves', /PNG/);
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual([
    'PNG',
    3 * Number(/ width="(\d+)"/.exec(svg)?.[1]),
  ]);
});

it('shows, filters and extends a study in inches, while its address and its rows keep millimetres', async () => {
  const { id } = await client.awaitStudy((await client.startStudy(SMALL_GRID)).id);
  const page = await open(`/study/?id=${id}`, '[data-variant]');
  expect((await cellsOf(page.locator('[data-variant="0"]'))).slice(3, 5)).toEqual([15.75, 0.8661]);
  expect(await textsOf(panel(page, 'Scatter'))).toEqual(
    expect.arrayContaining(['20', '24', 'section.shape.height, in']),
  );
  expect(Number((await tableOf(page, 'Scatter'))[0]['section.shape.height, in'])).toEqual(near(400 / INCH, 9));
  await expectNoDefaultUnit(page);

  const range = () =>
    (JSON.parse(new URL(page.url()).searchParams.get('filter') ?? '') as { ranges: object[] }).ranges[0];
  await button(page, 'Add a filter').click();
  await page.getByLabel('At least').fill('15.75');
  await page.getByLabel('At most').fill('21');
  await button(page, 'Apply').click();
  await eventually(() => selectedCount(page)).toBe(8);
  expect(range()).toEqual({ column: 'section.shape.height', min: 400, max: 533.4 });
  expect(await page.getByTestId('filter-chip').innerText()).toMatch(/15\.748 to 21\sin/);

  await button(page, 'Clear the selection').click();
  await eventually(() => selectedCount(page)).toBe(12);
  await brushScatter(page, [0.4, 0.001], [0.6, 0.999]);
  expect(await selectedCount(page)).toBe(4);

  await button(page, 'Extend').click();
  await page.getByLabel('Values to add').fill('30\n800 mm');
  await button(page, 'Add the variants').click();
  await eventually(async () => (await client.get<StudyDetail>(`/studies/${id}`)).outline.columns[0].levels).toEqual([
    400, 525, 650, 762, 800,
  ]);
});
