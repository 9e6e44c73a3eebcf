import { readFile } from 'node:fs/promises';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { parse } from 'yaml';
import { partOf, wordsIn } from '../reports/documents.ts';
import { startStack, type Stack } from '../stack.ts';
import { button, callApi, launchBrowser, signIn } from './visitor.ts';

let browser: Browser;
let stack: Stack;
beforeAll(
  async () => void ([browser, stack] = await Promise.all([launchBrowser(), startStack({ backend: 'postgres' })])),
);
afterAll(() => Promise.all([browser?.close(), stack?.stop()]));

const ENGLISH = {
  lang: 'en',
  empty: 'Empty beam',
  span: 'Span',
  addSpan: 'Add a span',
  metres: 'm',
  shape: ['Width b', 'Height h', 'Concrete'],
  layer: 'Bar layer',
  addLayer: 'Add bars',
  bars: ['Count', 'Diameter', 'Axis distance', 'Steel'],
  load: ['Load 1: Value', '20.5'],
  hint: 'did you mean 6 m',
  run: 'Run',
  note: 'Calculation note',
  docx: 'Word document (DOCX)',
};
const RUSSIAN: typeof ENGLISH = {
  lang: 'ru',
  empty: 'Пустая балка',
  span: 'Пролёт',
  addSpan: 'Добавить пролёт',
  metres: 'м',
  shape: ['Ширина b', 'Высота h', 'Бетон'],
  layer: 'Ряд',
  addLayer: 'Добавить ряд',
  bars: ['Число', 'Диаметр', 'До оси a', 'Класс стали'],
  load: ['Нагрузка 1: Значение', '20,5'],
  hint: 'имелось в виду 6',
  run: 'Рассчитать',
  note: 'Расчётная записка',
  docx: 'Документ Word (DOCX)',
};

it.each([ENGLISH, RUSSIAN])('builds a two-span beam from an empty form, in $lang', async (words) => {
  const page = await signIn(browser, stack);
  await page.evaluate((lang) => localStorage.setItem('armatura.lang', lang), words.lang);
  await page.goto('/new/');
  const field = (label: string) => page.getByLabel(label, { exact: true }).and(page.locator('input'));
  async function fill(labels: string[], values: string[]) {
    for (const [i, label] of labels.entries()) {
      await field(label).fill(values[i]);
      await field(label).blur();
    }
  }
  const layer = (number: number) => words.bars.map((name) => `${words.layer} ${number}: ${name}`);

  await button(page, words.empty).click();
  await field(`${words.span} 1`).fill(`6 ${words.metres}`);
  await button(page, words.addSpan).click();
  await page.keyboard.type('6');
  await fill(words.shape, ['300', '500', 'B25']);
  await fill(layer(1), ['3', '20', '50', 'A500']);
  await button(page, words.addLayer).click();
  await fill(layer(2), ['4', '20', '50', 'A500']);
  await fill([words.load[0]], [words.load[1]]);

  const slip = field(`${words.span} 2`).and(page.locator('[aria-invalid="true"]'));
  const message = page.locator(`[id="${await slip.getAttribute('aria-describedby')}"]`);
  expect((await message.innerText()).replace(/\s/g, ' ')).toContain(words.hint);
  await slip.fill(`6 ${words.metres}`);

  await page.locator('[data-testid="preview-state"][data-state="current"]').waitFor();
  // The beam is drawn once its box has been measured, a frame later.
  await page.locator('[data-crack="top"]').first().waitFor({ state: 'attached' });
  const shown = (attribute: string, part: string) =>
    page
      .locator(`[${attribute}]`)
      .evaluateAll(
        (all, [name, inner]) =>
          all.map((one) => [one.getAttribute(name), one.querySelector(inner)?.textContent?.replace(/\s/g, '')]),
        [attribute, part],
      );
  const preview = [await shown('data-preview-quantity', 'dd'), await shown('data-preview-check', 'p')];
  expect(preview.map(({ length }) => length > 3)).toEqual([true, true]);

  await button(page, words.run).click();
  await button(page, words.note).click();
  expect([await shown('data-quantity', 'dd'), await shown('data-check', 'p')]).toEqual(preview);
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: words.docx }).click();
  expect(wordsIn(partOf(await readFile(await (await download).path())))).toContain(words.note);

  const address = `/runs/${new URL(page.url()).searchParams.get('id')}`;
  const bars = { diameter: 20, axisDistance: 50, steel: 'A500' };
  expect(parse((await callApi<{ source: string }>(stack, address)).source)).toEqual({
    kind: 'beam',
    spans: [`6 ${words.metres}`, `6 ${words.metres}`],
    supports: ['pin', 'roller', 'roller'],
    section: {
      shape: { type: 'rectangle', width: 300, height: 500 },
      concrete: 'B25',
      bars: [
        { face: 'bottom', count: 3, ...bars },
        { face: 'top', count: 4, ...bars },
      ],
    },
    stages: [{ loads: [{ type: 'uniform', value: 20.5 }] }],
  });
});
