import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, type Browser, type Locator, type Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { ROOT } from '../harness/tools.ts';
import { findChromium, type Server } from '../stack.ts';

const PATIENCE_MS = 45_000;

export const examplePath = (id: string) => join(ROOT, 'examples', `${id}.yaml`);
export const exampleText = (id: string) => readFileSync(examplePath(id), 'utf8');

/** WebGL, where it is wanted, is drawn by the processor. */
export function launchBrowser({ webgl = false } = {}): Promise<Browser> {
  const graphics = webgl
    ? ['--use-angle=swiftshader', '--enable-unsafe-swiftshader']
    : ['--disable-gpu', '--disable-3d-apis'];
  return chromium.launch({ executablePath: findChromium(), args: [...graphics, '--disable-quic'] });
}

/** A page in a fresh profile. The test fails on a script error, a foreign request or a failure not `expected`. */
export async function openPage(
  browser: Browser,
  server: Pick<Server, 'url'>,
  expected?: RegExp,
  alsoVisits?: string,
): Promise<Page> {
  const context = await browser.newContext({ baseURL: server.url, viewport: { width: 1440, height: 900 } });
  context.setDefaultTimeout(PATIENCE_MS);
  const faults: string[] = [];
  context.on('weberror', (fault) => faults.push(String(fault.error())));
  context.on('dialog', (dialog) => {
    faults.push(`dialog: ${dialog.message()}`);
    void dialog.dismiss();
  });
  context.on('console', (message) => {
    if (message.type() === 'error' && !expected?.test(message.text())) faults.push(message.text());
  });
  context.on('request', (request) => {
    if (![server.url, alsoVisits].includes(new URL(request.url()).origin)) faults.push(`request to ${request.url()}`);
  });
  onTestFinished(async () => {
    const seen = [...faults];
    await context.close();
    expect(seen).toEqual([]);
  });
  return context.newPage();
}

/** A page on which the user is signed in. */
export async function signIn(
  browser: Browser,
  server: Pick<Server, 'url' | 'email' | 'password'>,
  expected?: RegExp,
): Promise<Page> {
  const page = await openPage(browser, server, expected);
  await page.request.post('/api/v1/session', { data: { email: server.email, password: server.password } });
  await page.goto('/');
  await page.getByRole('status').getByText('Live').waitFor();
  return page;
}

export const eventually = <T>(probe: () => Promise<T>) => expect.poll(probe, { timeout: PATIENCE_MS });
export const panel = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const button = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true });
export const editor = (page: Page) => page.getByRole('textbox', { name: 'Text of the model' });
export const tab = (page: Page, name: string) => page.getByRole('tab', { name, exact: true });
export const runRow = (page: Page, name: string) =>
  page.getByRole('row').filter({ has: page.getByRole('link', { name, exact: true }) });

/** Opens a new model with an empty text in the editor. */
export async function startWriting(page: Page): Promise<void> {
  await page.goto('/new/');
  await button(page, 'Write YAML').click();
}

export async function pickFile(page: Page, file: string | { name: string; mimeType: string; buffer: Buffer }) {
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Open a model file').click();
  await (await chooser).setFiles(file);
}

export async function callApi<T>(server: Server, path: string, body?: string): Promise<T> {
  const headers = { authorization: `Bearer ${server.token}` };
  const response = await fetch(`${server.url}/api/v1${path}`, {
    method: body === undefined ? 'GET' : 'POST',
    headers,
    body,
  });
  expect(response.ok).toBe(true);
  return (await response.json()) as T;
}

/** The beam example under another name. */
export const namedBeam = (name: string) => exampleText('beam').replace(/^name:.*/m, `name: ${JSON.stringify(name)}`);
