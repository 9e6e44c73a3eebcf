// Usage: node scripts/build.js [server] [web]
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildKernels } from './kernels.js';
import { importedPackages, licences } from './licences.js';
import { filesUnder, make, root } from './parts.js';
import { runTool } from './run.js';
import { buildServer } from './server/build-server.js';

function buildWeb() {
  // In a container or on CI, Next.js leaves a folder named `cache` wherever it is started.
  const cwd = join(root, 'node_modules/.cache/next');
  mkdirSync(cwd, { recursive: true });
  const env = { NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' };
  runTool('next/dist/bin/next', ['build', join(root, 'apps/web')], env, cwd);
  const packages = importedPackages(filesUnder('apps/web').filter((file) => /\.tsx?$/.test(file)));
  writeFileSync(join(root, 'apps/web/out/licences.txt'), licences(packages));
}

const builders = { server: buildServer, web: buildWeb };
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(builders);
if (!wanted.every((part) => Object.hasOwn(builders, part))) {
  console.error(`The parts are: ${Object.keys(builders).join(', ')}.`);
  process.exit(2);
}
await buildKernels();
for (const part of wanted) {
  console.log(`Building the ${part} part…`);
  await make(part, builders[part]);
}
