import { AxeBuilder } from '@axe-core/playwright';
import type { Browser, Page } from 'playwright-core';
import type { Stack } from '../stack.ts';
import { type Looks, prefer, show, type View } from './pages.ts';
import { openPage, signIn } from './visitor.ts';

/** Runs in the page: the controls and cells whose text does not fit, and the page if it is wider than the window. */
const OVERFLOWING = `[document.documentElement, ...document.querySelectorAll('nav, th, th button, td, dd, dt, .mantine-Button-label, .mantine-Badge-label, .mantine-SegmentedControl-label')]
  .filter((box) => box.clientWidth > 0 && (box.scrollWidth > box.clientWidth + 1 || (box.matches('th button') && box.scrollHeight > box.clientHeight + 4)) && !box.matches('td[title]'))
  .map((box) => 'does not fit: ' + box.tagName + ' ' + box.innerText.slice(0, 40))`;

/** The serious and critical violations that axe finds, and what does not fit. */
export async function barriersOn(page: Page): Promise<string[]> {
  // The legacy mode spares a blank page for each run, and differs only for frames of other origins.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  return [
    ...violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map(({ html, any }) => `${id}: ${html.slice(0, 200)} ${any.at(0)?.message ?? ''}`),
      ),
    ...(await page.evaluate<string[]>(OVERFLOWING)),
  ];
}

/** Visits the views in a window of this width. */
export async function barriersIn(browser: Browser, stack: Stack, views: View[], looks: Looks, width: number) {
  const [member, stranger] = [
    await signIn(browser, stack, /status of 404/),
    await openPage(browser, stack, /status of 401/),
  ];
  for (const page of [member, stranger]) {
    await prefer(page, looks);
    await page.setViewportSize({ width, height: 1024 });
  }
  const found: string[] = [];
  for (const view of views) {
    const page = view.open ? stranger : member;
    await show(page, view);
    found.push(...(await barriersOn(page)).map((barrier) => `${view.name}: ${barrier}`));
  }
  return found;
}
