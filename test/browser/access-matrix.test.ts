import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { type Stack, startStack } from '../stack.ts';
import { barriersIn } from './barriers.ts';
import { fillPages, type View } from './pages.ts';
import { launchBrowser } from './visitor.ts';

let browser: Browser;
let stack: Stack;
let views: View[];
beforeAll(async () => {
  [browser, stack] = await Promise.all([launchBrowser(), startStack({ backend: 'postgres' })]);
  views = await fillPages(stack);
});
afterAll(() => Promise.all([browser?.close(), stack?.stop()]));

it.each([
  { lang: 'en', scheme: 'light', units: 'us', width: 768 },
  { lang: 'en', scheme: 'dark', units: 'si', width: 1440 },
  { lang: 'ru', scheme: 'light', units: 'tonne-force', width: 1440 },
  { lang: 'ru', scheme: 'dark', units: 'si', width: 768 },
  { lang: 'ru', scheme: 'light', units: 'us', width: 1024 },
] as const)('puts no barrier on any page in $lang, $scheme and $units, $width wide', async ({ width, ...looks }) => {
  expect(await barriersIn(browser, stack, views, looks, width)).toEqual([]);
});
