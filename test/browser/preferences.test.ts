import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { Client, example } from '../harness/client.ts';
import { type Stack, startStack } from '../stack.ts';
import { barriersOn } from './barriers.ts';
import { show, SMALL_GRID } from './pages.ts';
import { plotIn, selectedCount } from './study-page.ts';
import { button, eventually, launchBrowser, namedBeam, openPage, runRow, signIn } from './visitor.ts';

let browser: Browser;
let stack: Stack;
let client: Client;
let run: string;
beforeAll(async () => {
  [browser, stack] = await Promise.all([launchBrowser(), startStack({ backend: 'postgres' })]);
  client = new Client(stack);
  run = `/run/?id=${(await client.solve(example('beam'))).id}`;
});
afterAll(() => Promise.all([browser?.close(), stack?.stop()]));

const focused = (page: Page) => page.locator(':focus');

it('starts in the browser’s language, fetches no other, and remembers another choice', async () => {
  const page = await openPage(browser, stack, /status of 401/);
  await page.addInitScript(`Object.defineProperty(navigator, 'languages', { value: ['kk', 'ru-KZ', 'en'] })`);
  const scripts: Promise<string>[] = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text().catch(() => '')));
  await page.goto('/');
  await page.getByLabel('Электронная почта').fill(stack.email);
  await page.getByLabel('Пароль', { exact: true }).fill('not the password');
  await button(page, 'Войти').click();
  await page.getByRole('alert').getByText('Неверный адрес почты или пароль').waitFor();
  expect([await page.title(), await page.locator('html').getAttribute('lang')]).toEqual(['Войти · Armatura', 'ru']);
  expect((await Promise.all(scripts)).join()).not.toContain('Accounts are by invitation');

  await button(page, 'Язык, единицы и тема').click();
  await page.getByText('English').click();
  await page.getByText('Dark').click();
  await page.getByRole('alert').getByText('the password is wrong').waitFor();
  expect(await page.getByLabel('Email address').inputValue()).toBe(stack.email);
  expect(await barriersOn(page)).toEqual([]);

  await page.reload();
  await button(page, 'Sign in').waitFor();
  expect(await page.locator('html[lang=en][data-mantine-color-scheme=dark]').count()).toBe(1);
});

it('is used by the keyboard alone', async () => {
  const page = await signIn(browser, stack);
  await show(page, { address: run, shows: '[data-step]' });
  await page.keyboard.press('Tab');
  expect(await focused(page).innerText()).toBe('Skip to the content');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  expect(await focused(page).innerText()).toBe('revision 1');

  const ringless: string[] = [];
  while ((await focused(page).getAttribute('placeholder')) !== 'Write a comment') {
    ringless.push(
      await focused(page).evaluate((control) =>
        control.matches('input') || getComputedStyle(control).outlineStyle !== 'none' ? '' : control.outerHTML,
      ),
    );
    await page.keyboard.press('Tab');
  }
  expect(ringless.length).toBeGreaterThan(20);
  expect(ringless.filter(Boolean)).toEqual([]);

  for (const name of ['Language, units and colours', 'Submit for review', 'Export “Beam”']) {
    await button(page, name).press('Enter');
    const opened = page.locator('[role=dialog], [role=menu]');
    await opened.and(page.locator(':focus-within')).waitFor();
    await page.keyboard.press('Escape');
    await opened.waitFor({ state: 'hidden' });
    await button(page, name).and(focused(page)).waitFor();
  }
});

it('is brushed with a finger', async () => {
  const { id } = await client.awaitStudy((await client.startStudy(SMALL_GRID)).id);
  const page = await signIn(browser, stack);
  await page.setViewportSize({ width: 768, height: 1024 });
  const device = await page.context().newCDPSession(page);
  await device.send('Emulation.setTouchEmulationEnabled', { enabled: true });
  await show(page, { address: `/study/?id=${id}`, shows: '[data-variant]' });

  const { x, y, width, height } = (await plotIn(page, 'Scatter').boundingBox()) ?? expect.fail('No plot is shown.');
  const path = [
    [0.3, 0.01],
    [0.4, 0.01],
    [0.5, 0.5],
    [0.6, 0.99],
  ];
  for (const [i, [across, down]] of path.entries()) {
    const touchPoints = [{ x: x + across * width, y: y + down * height }];
    await device.send('Input.dispatchTouchEvent', { type: i === 0 ? 'touchStart' : 'touchMove', touchPoints });
  }
  await device.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await eventually(() => selectedCount(page)).toBe(4);
});

it('says that the network is gone, keeps the page, and catches up when it is back', async () => {
  // In a static export Next.js retries a waiting link at a wrong address, and then loads the right page whole.
  const page = await signIn(browser, stack, /net::ERR_|Failed to fetch|status of 404/);
  const notice = page.getByText('No connection to the server');
  await show(page, { address: run, shows: '[data-step]' });

  await page.context().setOffline(true);
  await notice.waitFor();
  await button(page, 'Limit forces').click();
  await page.locator('[data-check=limit-forces]').getByText('The server does not answer').waitFor();
  expect(await barriersOn(page)).toEqual([]);
  await page.context().setOffline(false);
  await page.locator('[data-result]').first().waitFor();
  await eventually(() => notice.count()).toBe(0);

  await show(page, { address: '/', shows: 'tbody tr' });
  await page.context().setOffline(true);
  await client.solve(namedBeam('Meanwhile'));
  await runRow(page, 'Floor beam B-1').getByRole('link').click();
  await notice.waitFor();
  await page.context().setOffline(false);
  await page.locator('[data-step]').waitFor();
  await page.getByRole('link', { name: 'Runs' }).click();
  await runRow(page, 'Meanwhile').waitFor();
});

it('waits for a server that does not answer at first', async () => {
  const page = await signIn(browser, stack, /net::ERR_/);
  await page.route('**/api/**', (route) => route.abort());
  await page.reload();
  await page.getByRole('heading', { name: 'No connection to the server' }).waitFor();
  expect(await barriersOn(page)).toEqual([]);
  await page.unrouteAll();
  await runRow(page, 'Floor beam B-1').waitFor();
});
