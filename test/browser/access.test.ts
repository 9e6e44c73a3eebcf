import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { type Stack, startStack } from '../stack.ts';
import { barriersIn } from './barriers.ts';
import { fillPages, ROUTES, type View } from './pages.ts';
import { launchBrowser } from './visitor.ts';

let browser: Browser;
let stack: Stack;
let views: View[];
beforeAll(async () => {
  [browser, stack] = await Promise.all([launchBrowser(), startStack({ backend: 'postgres' })]);
  views = await fillPages(stack);
});
afterAll(() => Promise.all([browser?.close(), stack?.stop()]));

it('visits every route', () => {
  const visited = views.map(({ address }) => new URL(address, stack.url).pathname);
  expect(ROUTES).toContain('/model/edit/');
  expect(ROUTES.filter((route) => !visited.includes(route))).toEqual([]);
});

// Each page is seen once here, and in every way in access-matrix.test.ts.
it('puts no barrier on any page', async () => {
  const half = (parity: number) => views.filter((_, i) => i % 2 === parity);
  const found = await Promise.all([
    barriersIn(browser, stack, half(0), { lang: 'en', scheme: 'light' }, 1440),
    barriersIn(browser, stack, half(1), { lang: 'ru', scheme: 'dark', units: 'tonne-force' }, 1024),
  ]);
  expect(found.flat()).toEqual([]);
});
