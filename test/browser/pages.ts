import { readdirSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import type { Page } from 'playwright-core';
import type { RunReview } from '../../apps/api/audit/audit.dto.ts';
import type { Preferences } from '../../libs/presentation/words/preferences.ts';
import { Client, example, MODEL_EXAMPLES } from '../harness/client.ts';
import { ROOT } from '../harness/tools.ts';
import type { Stack } from '../stack.ts';
import { eventually } from './visitor.ts';

export interface View {
  name: string;
  address: string;
  /** Seen without a session. */
  open?: boolean;
  /** A selector of what shows that the page has its data. */
  shows?: string;
}

export interface Looks extends Partial<Preferences> {
  scheme?: 'light' | 'dark';
}

/** Every address that `apps/web/app` serves. */
export const ROUTES = readdirSync(join(ROOT, 'apps/web/app'), { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('page.tsx'))
  .map((file) => `/${dirname(file).replaceAll(sep, '/')}/`.replace('/./', '/'));

/** Heights of 400, 525 and 650, with two bars and two classes. */
export const SMALL_GRID = example('study')
  .replace('count: 26', 'count: 3')
  .replace(/\[14.*?\]/, '[22, 28]')
  .replace(/\[B20.*?\]/, '[B25, B35]');

const kindOf = (id: string) => /^kind: (\S+)/m.exec(example(id))?.[1];
/** Those with the most panels. Any other kind is shown by its first example. */
const RICHEST = ['beam', 'section-combinations', 'frame-portal'];
const ONE_OF_EACH_KIND = [...RICHEST, ...MODEL_EXAMPLES].filter(
  (id, i, all) => all.findIndex((other) => kindOf(other) === kindOf(id)) === i,
);

/** Puts something on every page, and says where to look. */
export async function fillPages(stack: Stack): Promise<View[]> {
  const client = new Client(stack);
  const runs = await Promise.all(ONE_OF_EACH_KIND.map((id) => client.solve(example(id))));
  const [beam] = runs;
  const weaker = await client.solve(
    example('beam')
      .replace(/^name:.*/m, 'name: Shallow beam')
      .replace(/height: \d+/, 'height: 400'),
  );
  const grid = await client.startStudy(SMALL_GRID);
  const form = await client.startStudy(example('study-reliability').replace('samples: 1000', 'samples: 40'), {});
  const { entries } = await client.get<RunReview>(`/runs/${beam.id}/review`);
  await client.send('POST', `/runs/${beam.id}/review/submit`, {
    reason: 'For the second floor',
    subject: entries[0].hash,
  });
  const { link } = await client.send<{ link: string }>('POST', `/projects/${stack.project}/invitations`, {
    email: 'invited@example.org',
    role: 'checker',
  });
  await stack.addUser('engineer');
  await Promise.all([grid, form].map(({ id }) => client.awaitStudy(id)));

  const study = (tab: string, { id } = grid) => ({
    name: `study-${tab}`,
    address: `/study/?id=${id}&tab=${tab}`,
    shows: '[data-variant]',
  });
  return [
    { name: 'runs', address: '/', shows: 'tbody tr' },
    ...runs.map(({ id, kind }) => ({ name: `run-${kind}`, address: `/run/?id=${id}`, shows: '[data-step]' })),
    { name: 'compare', address: `/compare/?runs=${beam.id},${weaker.id}`, shows: '[data-check]' },
    { name: 'models', address: '/models/', shows: 'tbody tr' },
    { name: 'model', address: `/model/?id=${beam.modelId}`, shows: 'tbody tr' },
    { name: 'edit', address: `/model/edit/?id=${beam.modelId}` },
    { name: 'new', address: '/new/' },
    { name: 'studies', address: '/studies/', shows: 'tbody tr' },
    { name: 'new-study', address: `/studies/new/?copy=${grid.id}` },
    ...['explore', 'distributions', 'region', 'pareto', 'sensitivity'].map((tab) => study(tab)),
    study('reliability', form),
    { name: 'reviews', address: '/reviews/', shows: 'tbody tr' },
    ...['audit', 'members', 'account', 'users', 'operations'].map((name) => ({ name, address: `/${name}/` })),
    { name: 'missing', address: '/nowhere/', shows: 'main a' },
    { name: 'sign-in', address: '/', open: true, shows: 'form' },
    { name: 'invitation', address: `/link/${new URL(link).hash}`, open: true, shows: 'form' },
    { name: 'provider-return', address: '/sign-in/?error=not_invited', open: true },
  ];
}

/** For the pages that are loaded from now on, as if the reader had chosen them. */
export async function prefer(page: Page, { lang = 'en', units = 'si', scheme = 'light' }: Looks): Promise<void> {
  await page.emulateMedia({ colorScheme: scheme, reducedMotion: 'reduce' });
  await page.addInitScript(`localStorage['armatura.lang'] = '${lang}'; localStorage['armatura.units'] = '${units}';`);
}

/** Opens a view, and waits until nothing on it is still on its way. */
export async function show(page: Page, { address, shows = 'h1' }: Omit<View, 'name'>): Promise<void> {
  await page.goto(address);
  await page.locator(shows).first().waitFor();
  await eventually(() => page.locator('.mantine-Skeleton-root, .mantine-Loader-root, [aria-busy=true]').count()).toBe(
    0,
  );
}
