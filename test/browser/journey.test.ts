import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import type { Browser, Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { armatura } from '../harness/processes.ts';
import { startEmptyServer } from '../stack.ts';
import { button, eventually, launchBrowser, openPage, panel } from './visitor.ts';

/** A dozen pages in one test. Like the default, this only ends a hang. */
const LONG = { timeout: 400_000 };
const PASSWORD = 'a long enough password';
const REASON = 'Depth and bars agree with sheet S-12.';

let browser: Browser;
let server: Awaited<ReturnType<typeof startEmptyServer>>;
beforeAll(async () => void ([browser, server] = await Promise.all([launchBrowser(), startEmptyServer()])));
afterAll(() => Promise.all([browser?.close(), server?.stop()]));

const field = (within: Page | Locator, label: string) => within.getByLabel(label, { exact: true });
const go = (page: Page, name: string) => page.getByRole('navigation').getByRole('link', { name, exact: true }).click();

async function choose(page: Page, menu: string | RegExp, item: string) {
  await page.getByRole('button', { name: menu }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

async function register(page: Page, name: string, confirm: string) {
  await field(page, 'Your name').fill(name);
  await field(page, 'Password').fill(PASSWORD);
  await field(page, 'Repeat the password').fill(PASSWORD);
  await button(page, confirm).click();
  await button(page, 'Project: Tower').waitFor();
}

async function downloaded(page: Page, start: () => Promise<void>): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), start()]);
  return download.path();
}

it('goes from the first start through invitation, runs, comparison and approval to the note', LONG, async () => {
  const designer = await openPage(browser, server, /status of 401/);
  await designer.goto(server.setupLink);
  await field(designer, 'Email address').fill('designer@example.org');
  await field(designer, 'First project').fill('Tower');
  await register(designer, 'Designer', 'Create the administrator');

  await choose(designer, /^Project:/, 'Members of this project');
  await field(designer, 'Email address').fill('checker@example.org');
  await field(designer, 'Role').selectOption('Checker');
  await button(designer, 'Invite').click();
  const checker = await openPage(browser, server, /status of 401/);
  await checker.goto(await designer.getByRole('dialog').getByRole('textbox').inputValue());
  await button(designer, 'Done').click();
  await register(checker, 'Checker', 'Create the account and join');

  await go(designer, 'New run');
  await button(designer, 'Floor beam B-1').click();
  await button(designer, 'Run').click();
  await designer.getByTestId('run-header').getByText('Completed').waitFor();
  await go(designer, 'Models');
  await designer
    .getByRole('table')
    .filter({ hasText: 'Last change' })
    .getByRole('link', { name: 'Floor beam' })
    .click();
  await designer.getByRole('link', { name: 'Edit', exact: true }).click();
  await designer.getByLabel('Message').fill('Deeper');
  await designer.getByLabel('Height h').fill('560');
  await button(designer, 'Save and run').click();
  await designer.getByTestId('run-header').getByText('Checks pass').waitFor();
  const address = designer.url();

  await go(designer, 'Runs');
  for (const row of [1, 0]) await designer.getByRole('checkbox').nth(row).check();
  await designer.getByRole('link', { name: 'Compare 2 runs' }).click();
  await eventually(() => designer.locator('tr[data-input] td').allInnerTexts()).toEqual(['500', '560']);

  await designer.goto(address);
  await button(designer, 'Submit for review').click();
  await button(designer.getByRole('dialog'), 'Submit').click();
  // Not even an administrator approves their own work.
  await panel(designer, 'Review').getByText('another checker must decide').waitFor();
  expect(await button(designer, 'Approve').count()).toBe(0);

  await go(checker, 'Reviews');
  await checker.getByRole('row').filter({ hasText: 'Your decision' }).getByRole('link').click();
  await button(checker, 'Approve').click();
  await field(checker, 'Reason').fill(REASON);
  await button(checker.getByRole('dialog'), 'Approve').click();
  await panel(checker, 'Review').getByText('Approved', { exact: true }).waitFor();
  expect(checker.url()).toBe(address);

  await designer.reload();
  await panel(designer, 'Review').getByText(REASON).waitFor();
  const docx = await downloaded(designer, () => choose(designer, 'Calculation note', 'Word document'));
  const note = strFromU8(unzipSync(readFileSync(docx))['word/document.xml']).replace(/<[^>]*>/g, '');
  for (const words of ['Floor beam B-1', 'Approved by Checker', REASON]) expect(note).toContain(words);

  // The hash on the paper is that of a record in a bundle that verifies offline, under the key that the note names.
  await choose(checker, 'Your account', 'Audit log');
  const bundle = await downloaded(checker, () => checker.getByRole('link', { name: 'Download the bundle' }).click());
  const verifier = armatura(['audit', 'verify', bundle, '--json', '--key', /sha256:\w{64}/.exec(note)[0]]);
  expect([await verifier.ended, JSON.parse(verifier.stdout)]).toMatchObject([0, { ok: true, records: 6, runs: 2 }]);
  const approval = JSON.parse(JSON.parse(readFileSync(bundle, 'utf8').split('\n')[6]).text);
  expect(approval).toMatchObject({ type: 'approved', author: { email: 'checker@example.org' }, reason: REASON });
  expect(note).toContain(approval.subject);
});
