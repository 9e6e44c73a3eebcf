import { readFile } from 'node:fs/promises';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { BACKENDS, startStack, type Stack } from '../stack.ts';
import { expectCracks, expectOutcome, solveOnCommandLine } from './shown-result.ts';
import { button, eventually, examplePath, launchBrowser, pickFile, runRow, signIn } from './visitor.ts';

let browser: Browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser?.close());

describe.each(BACKENDS)('with the queue on %s', (backend) => {
  let stack: Stack;
  beforeAll(async () => void (stack = await startStack({ backend, worker: false })));
  afterAll(() => stack?.stop());

  it('takes an example from the empty list to failure, live', async ({ onTestFinished }) => {
    const result = await solveOnCommandLine(examplePath('beam'));
    const list = await signIn(browser, stack);
    await list.getByText('No runs yet').waitFor();
    let reloads = 0;
    list.on('load', () => reloads++);

    const page = await list.context().newPage();
    await page.goto('/new/');
    await button(page, result.name).click();
    await button(page, 'Run').click();
    await page.getByText('Waiting for a worker').waitFor();
    await runRow(list, result.name).getByText('Queued').waitFor();

    const worker = await stack.startWorker();
    onTestFinished(async () => void (await worker.stop()));
    // Nobody has touched the player: it starts by itself, and rests on the failure.
    await button(page, 'Pause').waitFor();
    await button(page, 'Play').waitFor();
    expect(await expectCracks(page, result, result.steps.length - 1)).toBeGreaterThan(10);
    expect(await page.locator('[data-event="failure"]').count()).toBe(1);
    await expectOutcome(page, result);

    await runRow(list, result.name).getByText('Completed').waitFor();
    const verdict = result.checks.every((check) => check.pass) ? 'Checks pass' : 'Checks fail';
    expect(await runRow(list, result.name).innerText()).toContain(verdict);
    expect(reloads).toBe(0);
  });

  it('runs an uploaded file, and shows each step as the command line gives it', async () => {
    const file = examplePath('two-span');
    const [result] = await Promise.all([solveOnCommandLine(file), stack.startWorker()]);
    const page = await signIn(browser, stack);
    await page.getByRole('navigation').getByText('New run').click();
    await pickFile(page, file);
    await page.getByText(`“${result.name}” is ready to run`).waitFor();
    await button(page, 'Run').click();
    await page.getByTestId('run-header').getByText('Completed').waitFor();
    await expectOutcome(page, result);

    const slider = page.getByRole('slider', { name: 'Step' });
    await slider.press('Home');
    expect(await expectCracks(page, result, 0)).toBe(0);
    expect(await page.getByTestId('loads').textContent()).toBe('');

    const firstCrack = result.events.find((event) => event.type === 'first-crack')?.step ?? NaN;
    await button(page, `First crack, step ${firstCrack}`).click();
    const early = await expectCracks(page, result, firstCrack);
    await page.keyboard.press('ArrowRight');
    await expectCracks(page, result, firstCrack + 1);

    const service = result.steps.findLastIndex((step) => step.stage === 0);
    await slider.press('Home');
    for (let index = 0; index < service; index++) await page.keyboard.press('ArrowRight');
    expect(await expectCracks(page, result, service)).toBeGreaterThan(early);
    expect(await page.getByTestId('loads').locator('text').allTextContents()).toEqual(['50\u00a0kN', '50\u00a0kN']);

    const curve = page.getByRole('img', { name: 'Load – Deflection' });
    await curve.click({ position: { x: 2, y: ((await curve.boundingBox())?.height ?? 0) - 2 } });
    await eventually(() => slider.getAttribute('aria-valuenow')).toBe('0');

    const download = page.waitForEvent('download');
    await page.getByRole('link', { name: 'Download result' }).click();
    expect(JSON.parse(await readFile(await (await download).path(), 'utf8'))).toEqual(result);
  });
});
