import type { Locator, Page } from 'playwright-core';

type Fractions = [number, number];

const PATIENCE_MS = 45_000;

/**
 * Runs in the page. The frame in which the answer to the address's filter is found is painted before a timer that is set
 * in it. It is text, since the benchmarks that use it are compiled without the browser's types.
 */
const TIME_THE_BRUSH = `void (window.brushTime = new Promise((resolve, reject) => {
  addEventListener('pointerup', async ({ timeStamp }) => {
    const root = document.querySelector('[data-testid="study-review"]');
    do {
      await new Promise(requestAnimationFrame);
      if (performance.now() - timeStamp > ${PATIENCE_MS}) return reject(new Error('The brush was not answered.'));
    } while (root.ariaBusy === 'true' || root.dataset.filter !== new URLSearchParams(location.search).get('filter'));
    setTimeout(() => resolve(performance.now() - timeStamp));
  }, { once: true, capture: true });
}))`;

export const plotIn = (page: Page, panel: string) =>
  page.getByRole('region', { name: panel, exact: true }).getByTestId('plot-area');

/** The number of selected variants, once no answer is awaited. */
export async function selectedCount(page: Page): Promise<number> {
  return Number(await page.locator('[data-testid="study-review"][aria-busy="false"]').getAttribute('data-selected'));
}

/** Drags the mouse between two points, given as fractions of the element from its top left corner. */
export async function dragAcross(area: Locator, from: Fractions, to: Fractions): Promise<void> {
  await area.scrollIntoViewIfNeeded();
  const box = await area.boundingBox();
  if (!box) throw new Error('The plot is not shown.');
  const pixel = ([across, down]: Fractions) => [box.x + across * box.width, box.y + down * box.height] as const;
  const { mouse } = area.page();
  await mouse.move(...pixel(from));
  await mouse.down();
  await mouse.move(...pixel(to), { steps: 4 });
  await mouse.up();
}

/** Brushes the scatter plot. Gives the milliseconds from the mouse's release until the new answer is painted. */
export async function brushScatter(page: Page, from: Fractions, to: Fractions): Promise<number> {
  const area = plotIn(page, 'Scatter');
  await area.waitFor();
  await page.evaluate(TIME_THE_BRUSH);
  await dragAcross(area, from, to);
  return page.evaluate<number>('window.brushTime');
}
