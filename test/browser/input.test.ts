import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import type { RunPage } from '../../apps/api/runs/runs.dto.ts';
import { startStack, type Stack } from '../stack.ts';
import {
  button,
  callApi,
  editor,
  eventually,
  exampleText,
  launchBrowser,
  namedBeam,
  panel,
  pickFile,
  runRow,
  signIn,
  startWriting,
} from './visitor.ts';

const REFUSED = /status of 422/;

let browser: Browser;
let stack: Stack;
beforeAll(
  async () => void ([browser, stack] = await Promise.all([launchBrowser(), startStack({ backend: 'postgres' })])),
);
afterAll(() => Promise.all([browser?.close(), stack?.stop()]));

const asFile = (buffer: Buffer) => ({ name: 'model.yaml', mimeType: 'application/octet-stream', buffer });

/** Enough of Windows-1251 for ASCII and the letters А to я. */
const windows1251 = (text: string) =>
  Buffer.from([...text].map((letter) => letter.charCodeAt(0)).map((code) => (code < 128 ? code : code - 0x350)));

it('names the line, field and cause of an error, marks it, and queues nothing', async () => {
  const before = await callApi<RunPage>(stack, '/runs');
  const text = exampleText('beam').replace('width: 300', 'width: -300');
  const line = text.split('\n').findIndex((row) => row.includes('-300')) + 1;
  const page = await signIn(browser, stack, REFUSED);
  await startWriting(page);
  await editor(page).fill(text);
  const answer = page.waitForResponse(/\/projects\/[^/]+\/runs\?/);
  await button(page, 'Run').click();
  expect((await answer).status()).toBe(422);

  const issue = page.getByRole('list', { name: 'Errors in the model' }).getByRole('listitem');
  expect(await issue.innerText()).toMatch(new RegExp(`^Line ${line}\\s+section\\.shape\\.width\\s+must be .*-300`));
  await eventually(async () => (await page.locator('.cm-lintRange-error').allInnerTexts()).join('')).toBe('-300');
  expect(await callApi<RunPage>(stack, '/runs')).toEqual(before);

  await issue.getByRole('button').click();
  await page.keyboard.type('250');
  await page.getByText('is ready to run').waitFor();
  expect(await page.locator('.cm-lintRange-error').count()).toBe(0);
});

it('keeps typed text through a reload, an example and a file that is not a model', async () => {
  const page = await signIn(browser, stack, REFUSED);
  await startWriting(page);
  await editor(page).fill('name: half-written');
  await page.getByText(/to correct before/).waitFor();
  await page.reload();
  await eventually(() => editor(page).innerText()).toBe('name: half-written');

  await pickFile(page, asFile(Buffer.from([0x89, 0x50, 0x4e, 0x47, 1, 2, 3])));
  await page.getByText('model.yaml was not opened: the file is not text').waitFor();
  await button(page, 'Templates').click();
  await button(page, 'Floor beam B-1').click();
  await eventually(() => editor(page).innerText()).toContain('kind: beam');
  await button(page, 'Bring back my earlier text').click();
  await eventually(() => editor(page).innerText()).toBe('name: half-written');
});

it('opens a dropped file', async () => {
  const page = await signIn(browser, stack);
  await startWriting(page);
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'dropped.yaml'));
    return transfer;
  }, namedBeam('Dropped'));
  await editor(page).dispatchEvent('drop', { dataTransfer });
  await page.getByText('“Dropped” is ready to run').waitFor();
});

it('reads a Windows-1251 file, with an error in it or without', async () => {
  const name = 'Балка перекрытия Б-1';
  const page = await signIn(browser, stack, REFUSED);
  await startWriting(page);
  await pickFile(page, asFile(windows1251(namedBeam(name).replace('B25', 'B26'))));
  await page.getByRole('listitem').getByText('section.concrete').waitFor();
  expect(await editor(page).innerText()).toContain(name);

  await pickFile(page, asFile(windows1251(namedBeam(name))));
  await page.getByText(`“${name}” is ready to run`).waitFor();
  await button(page, 'Run').click();
  await page.getByRole('heading', { name }).waitFor();
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download result' }).click();
  expect((await download).suggestedFilename()).toBe('Балка-перекрытия-Б-1.json');
});

it('shows markup in a name as text, and opens the model for editing', async () => {
  const name = '<img src=x onerror=alert(1)> {count}';
  await callApi(stack, `/projects/${stack.project}/runs`, namedBeam(name).replace('name: service', `name: "${name}"`));
  const page = await signIn(browser, stack);
  await runRow(page, name).getByRole('link').click();
  await panel(page, 'Checks').getByRole('cell', { name, exact: true }).first().waitFor();
  await page.getByRole('img', { name: 'Load – Deflection' }).hover();
  expect(await page.getByRole('heading', { level: 1 }).innerText()).toBe(name);
  expect(await page.title()).toBe(`${name} · Armatura`);
  expect(await page.locator('main img').count()).toBe(0);

  await page.getByRole('link', { name: 'Edit and run again' }).click();
  await page.getByText(`“${name}” is ready to run`).waitFor();
});
