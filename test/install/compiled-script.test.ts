import { spawnSync } from 'node:child_process';
import { copyFileSync, readdirSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { temporaryFolder } from '../harness/processes.ts';
import { ROOT } from '../harness/tools.ts';

const folder = temporaryFolder();
afterAll(folder.remove);

const node = (...args) =>
  spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8', maxBuffer: Infinity }).stdout;

it('gives the plain build’s result with no compiled code, with it, and with a damaged file of it', () => {
  // No package can be found from this folder, so `run` is also shown to need none.
  for (const name of readdirSync(join(ROOT, 'dist')).filter((name) => /^run.*\.cjs$/.test(name))) {
    copyFileSync(join(ROOT, 'dist', name), join(folder.path, name));
  }
  const args = ['run', 'examples/section-prestressed.yaml', '--json'];
  const run = () => node(join(folder.path, 'run.cjs'), ...args);
  const expected = node('dist/main.js', ...args);
  expect(JSON.parse(expected).status).toBe('completed');

  expect(run()).toBe(expected);
  const cache = join(
    folder.path,
    readdirSync(folder.path).find((name) => name.includes(process.version)),
  );
  const { ino } = statSync(cache);
  expect(run()).toBe(expected);
  // A file that V8 rejects is replaced.
  expect(statSync(cache).ino).toBe(ino);

  truncateSync(cache, 1000);
  expect(run()).toBe(expected);
  expect(statSync(cache).size).toBeGreaterThan(1000);
});
