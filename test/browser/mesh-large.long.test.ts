import { afterAll, beforeAll, expect, it } from 'vitest';
import { slabResult } from '../../libs/presentation/mesh/meshes.fixture.ts';
import { Client } from '../harness/client.ts';
import { type Stack, startStack } from '../stack.ts';
import { colourAt, pixelInPlan, sheetOf, showTopic } from './mesh-page.ts';
import { storeResult } from './stored-result.ts';
import { button, launchBrowser, panel, signIn, tab } from './visitor.ts';

const STEPS = 6;
const result = slabResult(400, 250, STEPS, 100);
/** Printed at the end. Nothing is asserted of a time. */
const measured: Record<string, { seconds: number; megabytes?: number }> = {};

async function timed<T>(name: string, work: () => Promise<T>): Promise<T> {
  const start = performance.now();
  const value = await work();
  const seconds = Math.round((performance.now() - start) / 10) / 100;
  measured[name] = { seconds, ...(value instanceof Buffer && { megabytes: Math.round(value.length / 1e5) / 10 }) };
  return value;
}

let browser: Awaited<ReturnType<typeof launchBrowser>>;
let stack: Stack;
let id: string;
beforeAll(async () => {
  [browser, stack] = await Promise.all([
    launchBrowser({ webgl: true }),
    startStack({ backend: 'postgres', worker: false }),
  ]);
  id = await timed(`store ${STEPS} steps`, () => storeResult(stack, result));
});
afterAll(async () => {
  console.table(measured);
  await Promise.all([browser?.close(), stack?.stop()]);
});

const fetched = (name: string, path: string, headers = {}) =>
  timed(name, async () => {
    const response = await new Client(stack).fetch(path, { headers });
    expect(response.status).toBe(200);
    return Buffer.from(await response.arrayBuffer());
  });

it('serves a run of 100,000 elements, and keeps its note and comparison small', { timeout: 600_000 }, async () => {
  const run = `/runs/${id}`;
  await fetched('run', run);
  expect((await fetched('run again', `${run}?omit=layout&omit=outcome`)).length).toBeLessThan(10_000);
  await fetched('packed step', `${run}/steps/3`, { accept: 'application/vnd.armatura.step' });
  await fetched('JSON step', `${run}/steps/3`);
  expect((await fetched('comparison', `/comparison?runs=${id}`)).length).toBeLessThan(10_000);
  for (const format of ['html', 'docx']) {
    expect((await fetched(format, `${run}/export?format=${format}`)).length).toBeLessThan(3e6);
  }
  for (const format of ['xlsx', 'vtu', 'zip']) await fetched(format, `${run}/export?format=${format}`);
});

it(
  'fetches one step at a time, builds the geometry once, and draws only on a change',
  { timeout: 600_000 },
  async () => {
    const page = await signIn(browser, stack);
    await page.addInitScript(`{
    window.calls = { createBuffer: 0, bufferSubData: 0, clear: 0 };
    for (const name in calls) {
      const own = WebGL2RenderingContext.prototype[name];
      WebGL2RenderingContext.prototype[name] = function (...given) { calls[name]++; return own.apply(this, given); };
    }
    window.scripted = [];
    const frame = requestAnimationFrame;
    window.requestAnimationFrame = (work) => frame((time) => { const [before, start] = [calls.clear, performance.now()]; work(time); if (calls.clear > before) scripted.push(performance.now() - start); });
  }`);
    const asked: string[] = [];
    page.on('request', (request) => asked.push(request.url().replace(/.*\/runs\/[^/?]+/, 'run')));
    const drawn = () => colourAt(page, [300, 300]);
    const calls = () => page.evaluate<Record<string, number>>('({ ...calls })');

    await timed('open the page', async () => {
      await page.goto(`/run/?id=${id}`);
      await page.locator('canvas[data-painter=webgl]').waitFor();
      await drawn();
    });
    const first = await calls();
    await timed('next step', async () => {
      await page.getByRole('slider', { name: 'Step' }).press('ArrowLeft');
      await page.locator(`[data-step="${STEPS - 2}"]`).waitFor();
      await drawn();
    });
    await timed('another field', () => showTopic(page, 'Moment Mx').then(drawn));
    const stepped = await calls();
    expect(stepped.createBuffer).toBe(first.createBuffer);

    await page.evaluate('scripted.length = 0');
    for (const name of ['Turn left', 'Zoom in', 'Turn right', 'Plan']) await button(page, name).click().then(drawn);
    measured['script of a frame'] = { seconds: Math.ceil(await page.evaluate<number>('Math.max(...scripted)')) / 1000 };
    const turned = await calls();
    // The mesh lines are sent when they first become large enough to be drawn.
    expect([turned.createBuffer, turned.bufferSubData]).toEqual([stepped.createBuffer + 1, stepped.bufferSubData]);
    await drawn();
    expect(await calls()).toEqual(turned);

    const [x, y] = await pixelInPlan(page, [40_000, 25_000], [10_000, 10_000]);
    await timed('probe', async () => {
      await sheetOf(page).click({ position: { x, y } });
      await panel(page, 'Probe')
        .getByText(/^Element (39|40)\d{3}$/)
        .waitFor();
    });
    await timed('design table', async () => {
      await tab(page, 'Design by element').click();
      await page.getByText('Rows 1–12 of 100,000').waitFor();
    });
    await timed('cracks', () => showTopic(page, 'Cracks, bottom face').then(drawn));

    expect(asked.filter((path) => path.startsWith('run/steps/'))).toEqual([
      `run/steps/${STEPS - 1}`,
      `run/steps/${STEPS - 2}`,
    ]);
    expect(asked.filter((path) => path === 'run')).toHaveLength(1);
  },
);
