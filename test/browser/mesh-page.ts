import type { Page } from 'playwright-core';

export const sheetOf = (page: Page) => page.locator('[data-step]');
export const showTopic = (page: Page, label: string) => page.getByLabel('Result shown').selectOption({ label });

/** The figures of the colour bar, and the colours between them, from the bottom up. */
export async function colourBar(page: Page) {
  const bar = page.getByTestId('colour-bar');
  const fills = await bar.locator('rect').evaluateAll((bands) => bands.map((band) => band.getAttribute('fill')));
  return { ticks: (await bar.locator('text').allTextContents()).reverse(), fills: fills.reverse() };
}

/** The colour of the canvas at a pixel of the sheet, as `#rrggbb`, once what is due has been drawn. */
export function colourAt(page: Page, [x, y]: number[]): Promise<string> {
  return page.evaluate(`new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))).then(() => {
    const canvas = document.querySelector('[data-step] canvas');
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    const density = canvas.width / canvas.clientWidth;
    context.drawImage(canvas, -Math.round(${x} * density), -Math.round(${y} * density));
    return '#' + [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)].map((part) => part.toString(16).padStart(2, '0')).join('');
  })`);
}

/** Where a point of a mesh of this width and height is on the sheet, when it is seen whole and in plan. */
export async function pixelInPlan(page: Page, size: number[], [x, y]: number[]): Promise<number[]> {
  const { width, height } = (await sheetOf(page).boundingBox())!;
  const scale = Math.min((width - 100) / size[0], (height - 100) / size[1]);
  return [width / 2 + scale * (x - size[0] / 2), height / 2 - scale * (y - size[1] / 2)];
}
