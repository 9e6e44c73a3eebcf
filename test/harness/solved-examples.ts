import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Result } from '../../libs/model/result.ts';
import { armatura } from '../cli/armatura.ts';
import { example } from './client.ts';
import { ROOT } from './tools.ts';

const KEPT = join(ROOT, 'test-output', 'solved-examples');

/** How `armatura run --json` ends for an example. Several test files need them all, so each is solved once for a build. */
export function runExample(name: string): ReturnType<typeof armatura> {
  // The script's name is the hash of its code.
  const build = readdirSync(join(ROOT, 'dist')).find((file) => /^run-\w+\.cjs$/.test(file));
  const file = join(
    KEPT,
    createHash('sha256')
      .update(`${build}\n${example(name)}`)
      .digest('hex'),
  );
  if (!existsSync(file)) {
    mkdirSync(KEPT, { recursive: true });
    writeFileSync(`${file}.${process.pid}`, JSON.stringify(armatura(['run', `examples/${name}.yaml`, '--json'])));
    renameSync(`${file}.${process.pid}`, file);
  }
  return JSON.parse(readFileSync(file, 'utf8'));
}

export const solvedExample = (name: string): Result => JSON.parse(runExample(name).stdout);
