import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const buildInputs = ['package.json', 'package-lock.json', 'tsconfig.json', 'scripts'];

/** What each part is made from, and a file that shows it is there. */
const parts = {
  server: {
    inputs: [...buildInputs, 'apps/api', 'apps/cli', 'apps/library', 'apps/worker', 'libs', 'prisma/schema'],
    output: 'dist/main.js',
  },
  web: {
    inputs: [...buildInputs, 'apps/web', 'libs'],
    output: 'apps/web/out/index.html',
  },
};

const NOT_A_SOURCE = /^(\..*|out|generated|node_modules|next-env\.d\.ts|.*\.test\.ts|.*\.tsbuildinfo)$/;

export function filesUnder(path) {
  if (!statSync(join(root, path)).isDirectory()) return [path];
  const names = readdirSync(join(root, path)).filter((name) => !NOT_A_SOURCE.test(name));
  return names.sort().flatMap((name) => filesUnder(`${path}/${name}`));
}

/** By content, since git gives files new times at every checkout. */
function fingerprint(part) {
  const hash = createHash('sha256');
  for (const file of parts[part].inputs.flatMap(filesUnder)) {
    hash.update(`\0${file}\0`).update(readFileSync(join(root, file)));
  }
  return hash.digest('hex');
}

const stampFile = (part) => join(root, 'node_modules/.cache/armatura', part);

export function isFresh(part) {
  const stamp = stampFile(part);
  if (!existsSync(join(root, parts[part].output)) || !existsSync(stamp)) return false;
  return readFileSync(stamp, 'utf8') === fingerprint(part);
}

/** The fingerprint is taken first, so a file edited during the work leaves the part stale. */
export async function make(part, work) {
  const stamp = stampFile(part);
  const before = fingerprint(part);
  rmSync(stamp, { force: true });
  await work();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, before);
}
