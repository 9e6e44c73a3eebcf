import ExcelJS from 'exceljs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { Client } from '../harness/client.ts';
import { HOSTILE_NAME } from '../reports/documents.ts';
import { startStack } from '../stack.ts';
import { dragAcross, plotIn, selectedCount } from './study-page.ts';
import { button, eventually, exampleText, launchBrowser, namedBeam, panel, signIn } from './visitor.ts';

let browser, stack, client;
beforeAll(async () => {
  [browser, stack] = await Promise.all([launchBrowser(), startStack({ backend: 'postgres', worker: false })]);
  client = new Client(stack);
});
afterAll(() => Promise.all([browser?.close(), stack?.stop()]));

const start = (study) => client.send('POST', `/projects/${stack.project}/studies`, { kind: 'study', ...study });
const saveModel = async (name) => (await client.post(`/projects/${stack.project}/models`, namedBeam(name))).json();
const header = (page) => page.getByTestId('study-header');
const text = (page) => page.getByRole('textbox', { name: 'Text of the study' });
const figure = async (page, name) => Number(await page.locator(`[data-figure="${name}"] dd`).first().innerText());
const file = (name, content) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });

async function finished(study, user = stack, expected = undefined) {
  const [{ id }, page] = await Promise.all([start(study), signIn(browser, user, expected)]);
  await expect.poll(async () => (await client.get(`/studies/${id}`)).status, { timeout: 100_000 }).toBe('completed');
  await page.goto(`/study/?id=${id}`);
  await selectedCount(page);
  return page;
}

/** Twelve sums a + b, in which the class counts for nothing. */
const SUMS = {
  parameters: [
    { name: 'a', values: [1, 2, 3] },
    { name: 'b', values: [10, 20] },
    { name: 'grade', values: ['low', HOSTILE_NAME] },
  ],
  outputs: [{ name: 'sum', expression: 'a + b' }],
};

it('tells of a missing worker, and pauses, cancels, resumes and extends a study', async () => {
  const page = await signIn(browser, stack, /422/);
  await page.getByRole('navigation').getByText('Studies').click();
  await page.getByText('No studies yet').waitFor();
  await start({ name: 'Sums', ...SUMS });
  await page.reload();
  await page.getByRole('link', { name: 'Sums' }).click();
  await page.getByText('No worker is taking this study').waitFor();
  await page.getByText('No variant is solved yet').waitFor();
  for (const [action, status] of [
    ['Pause', 'Paused'],
    ['Cancel', 'Cancelled'],
    ['Resume', 'Running'],
  ]) {
    await button(page, action).click();
    await header(page).getByText(status).waitFor();
  }

  await stack.startWorker();
  await eventually(() => selectedCount(page)).toBe(12);
  await button(page, 'Extend').click();
  await page.getByLabel('Values to add').fill('3');
  await button(page, 'Add the variants').click();
  await page.getByRole('dialog').getByRole('alert').waitFor();
  await page.getByLabel('Values to add').fill('4, 5');
  await button(page, 'Add the variants').click();
  await eventually(() => selectedCount(page)).toBe(20);
});

describe('with a worker', () => {
  beforeAll(async () => void (await stack.startWorker()));

  it('links the brushes, takes a filter from the keyboard, and keeps it all in the address', async () => {
    const page = await finished({ name: HOSTILE_NAME, ...SUMS });
    expect(await page.getByRole('heading', { level: 1 }).innerText()).toBe(HOSTILE_NAME);
    // The mark of a = 3 and a sum of 23 is 4 % of the range from the top right corner.
    const { width, height } = await plotIn(page, 'Scatter').boundingBox();
    await plotIn(page, 'Scatter').click({ position: { x: (width * 1.04) / 1.08, y: (height * 0.04) / 1.08 } });
    await page.getByRole('dialog').getByRole('row', { name: 'sum 23' }).waitFor();
    await page.keyboard.press('Escape');
    await dragAcross(page.locator('[data-axis=b]'), [0.5, 0.01], [0.5, 0.4]);
    await eventually(() => selectedCount(page)).toBe(6);

    await button(page, 'Add a filter').press('Enter');
    await page.getByLabel('Column').selectOption('grade');
    await page.getByRole('checkbox', { name: HOSTILE_NAME }).press('Space');
    await button(page, 'Apply').press('Enter');
    await eventually(() => selectedCount(page)).toBe(3);

    await page.getByRole('tab', { name: 'Distributions' }).click();
    await dragAcross(plotIn(page, 'a'), [0.4, 0.5], [0.99, 0.5]);
    await eventually(() => selectedCount(page)).toBe(2);
    await button(panel(page, 'Variants'), 'sum').click();
    await button(panel(page, 'Variants'), 'sum').click();

    const colleague = await signIn(browser, await stack.addUser('viewer'));
    await colleague.goto(page.url());
    await eventually(() => colleague.locator('tr[data-variant] td:last-child').allInnerTexts()).toEqual(['23', '22']);
    expect(await colleague.getByTestId('filter-chip').allInnerTexts()).toContain(`grade: ${HOSTILE_NAME}`);
    await button(colleague, 'Remove the filter on b').click();
    await eventually(() => selectedCount(colleague)).toBe(4);
    await colleague.goBack();
    await eventually(() => selectedCount(colleague)).toBe(2);

    await button(page, 'Clear the selection').click();
    await page.getByRole('tab', { name: 'Pareto front' }).click();
    await page.getByLabel('Direction of objective 2').selectOption('max');
    // The least a and the most sum: b = 20 with each a, in both classes.
    await eventually(
      async () => new Set(await panel(page, 'On the front').locator('td:nth-child(4)').allInnerTexts()),
    ).toEqual(new Set(['21', '22', '23']));
  });

  it('scrolls to the last of a million rows', async () => {
    const page = await finished({
      name: 'A million',
      parameters: ['a', 'b'].map((name) => ({ name, from: 0, to: 999, step: 1 })),
      outputs: [{ name: 'place', expression: '1000 * a + b' }],
    });
    const rows = page.locator('tr[data-variant]');
    await page.getByRole('group', { name: 'Rows of variants' }).press('End');
    await eventually(() => rows.last().locator('td').last().innerText()).toBe('999,999');
    await page.getByLabel('Go to row').fill('654322');
    await eventually(() => rows.first().locator('td').last().innerText()).toBe('654,321');
  });

  it('shows Sobol indices and a reliability index that match their closed forms', async () => {
    const parameters = [
      { name: 'R', distribution: 'normal', mean: 250, deviation: 40 },
      { name: 'S', distribution: 'normal', mean: 100, deviation: 30 },
    ];
    const shares = await finished({
      name: 'Shares',
      sampling: 'saltelli',
      samples: 4096,
      parameters,
      outputs: [{ name: 'margin', expression: 'R - S' }],
    });
    // 40² and 30², over 50².
    const totals = (await shares.locator('[data-index=total]').allInnerTexts()).map(Number);
    expect(totals).toEqual([expect.closeTo(0.64, 1), expect.closeTo(0.36, 1)]);

    const page = await finished({ name: 'Margin', sampling: 'form', samples: 2000, parameters, limitState: 'R - S' });
    // β = 150 / 50, α = 40 / 50, and R = 250 − 0.8 · 3 · 40 at the design point.
    expect(await figure(page, 'First-order β')).toBe(3);
    expect(await figure(page, 'Reliability index β')).toBeCloseTo(3, 1);
    expect(await page.locator('tr[data-factor=R] td').allInnerTexts()).toEqual(['R', '154', '0.800', '']);
    await page.getByText('The sample surrounds one design point').waitFor();
    await page.getByLabel('Failure means').selectOption('S');
    await page.getByPlaceholder('Limit').fill('160');
    await button(page, 'Apply').click();
    await page.getByText('S above 160').waitFor();
    await page.getByText('For another event it may miss').waitFor();
  });

  it('makes the winner of a search a revision, and asks first if the model has moved on', async () => {
    const { modelId } = await saveModel('Searched');
    const page = await finished(
      {
        name: 'Least concrete',
        model: { id: modelId, revision: 1 },
        sampling: 'search',
        minimise: 'concreteVolume',
        parameters: [{ path: 'section.shape.height', values: [300, 400, 550, 650] }],
        outputs: ['concreteVolume'],
      },
      stack,
      /409/,
    );
    const result = panel(page, 'Best variant found');
    await result.getByText('Every cheaper variant of the grid was tried').waitFor();
    // 0.3 m × 0.55 m × 6 m.
    expect(await result.locator('dd').first().innerText()).toBe('0.99\u00a0m³');

    const viewer = await signIn(browser, await stack.addUser('viewer'));
    await viewer.goto(page.url());
    await viewer.locator('tr[data-variant]').first().waitFor();
    expect(await viewer.getByRole('button', { name: /revision|as a run|Extend|Compare/ }).count()).toBe(0);
    expect(await viewer.getByRole('checkbox').count()).toBe(0);

    await client.post(`/models/${modelId}/revisions?base=1`, namedBeam('Searched').replace('B25', 'B30'));
    await button(result, 'Make it a revision').click();
    await page.getByRole('dialog').getByText('B30').waitFor();
    await button(page, 'Save it as revision 3').click();
    await page.getByTestId('run-header').getByText('Checks pass').waitFor();
    expect((await client.get(`/models/${modelId}/revisions/3`)).source).toMatch(/height: 550[^]*concrete: B25/);
  });

  it('starts from a model, and from files whose errors it marks, and copies a study', async () => {
    const { modelId } = await saveModel(HOSTILE_NAME);
    const page = await signIn(browser, stack, /422/);
    await page.goto(`/model/?id=${modelId}`);
    await page.getByRole('link', { name: 'Study', exact: true }).click();
    await page.getByText(`“Variants of ${HOSTILE_NAME}” is ready: 130 variants`).waitFor();
    await text(page).fill('kind: study # my own');

    const chooser = page.waitForEvent('filechooser');
    await button(page, 'Open files').click();
    await (
      await chooser
    ).setFiles([
      file('балка.yaml', exampleText('beam').replace('width: 300', 'width: -300')),
      file('mine.yaml', 'kind: study\nname: Listed\nmodel: балка.yaml\nsampling: table\ntable: variants.csv\n'),
      file('variants.csv', 'section.shape.height\n550\n30\n'),
    ]);
    await page.getByRole('button', { name: /балка\.yaml, line 8/ }).click();
    expect(await page.evaluate('getSelection().toString()')).toBe('-300');
    await page.keyboard.type('300');
    await page.reload();
    await page.getByText('“Listed” is ready: 2 variants').waitFor();
    await button(page, 'Estimate').click();
    await button(page, 'Start').click();
    await panel(page, 'Commonest causes').getByText('puts the bar outside the section').waitFor();
    await page.locator('button[data-state=invalid]').click();
    await eventually(() => page.locator('tr[data-variant] td:nth-child(2)').allInnerTexts()).toEqual(['1']);

    await page.getByRole('link', { name: 'Copy' }).click();
    await page.getByText('names the file "variants.csv"').waitFor();
    const workbook = new ExcelJS.Workbook();
    workbook.addWorksheet('Rows').addRows([['section.shape.height'], [500], [600], [700]]);
    await text(page).fill((await text(page).innerText()).replace('.csv', '.xlsx'));
    await page.locator('input[type=file]').setInputFiles(file('variants.xlsx', await workbook.xlsx.writeBuffer()));
    await page.getByText('“Listed” is ready: 3 variants').waitFor();
    await button(page, 'Bring back my earlier text').click();
    await eventually(() => text(page).innerText()).toBe('kind: study # my own');
  });
});
