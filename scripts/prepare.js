// Installs and builds whatever is missing or stale. It runs before any package is installed, so it imports none.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildKernels } from './kernels.js';
import { isFresh, root } from './parts.js';
import { run, runNpm } from './run.js';

const readJson = (file) => JSON.parse(readFileSync(join(root, file), 'utf8'));

function requireNode() {
  const least = readJson('package.json').engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(least, 'en', { numeric: true }) >= 0) return;
  console.error(`Armatura needs Node.js ${least} or later; this is ${process.versions.node}.`);
  process.exit(1);
}

/** Compares npm's own record of node_modules with the lock file, so an install made by hand counts too. */
function isInstalled() {
  const record = 'node_modules/.package-lock.json';
  if (!existsSync(join(root, record))) return false;
  const installed = readJson(record).packages;
  return Object.entries(readJson('package-lock.json').packages).every(([path, { version, optional }]) =>
    path in installed ? installed[path].version === version : path === '' || optional,
  );
}

requireNode();
if (!isInstalled()) {
  console.log('Installing packages…');
  // The build tools are development packages, which NODE_ENV=production would leave out.
  // An npm command that has called this script passes its own flags down, such as --global. Which packages may run
  // scripts here is said by our package.json, and npm refuses to hear it from a flag as well.
  const env = { ...process.env, npm_config_allow_scripts: undefined };
  runNpm(['ci', '--include=dev', '--no-global', '--no-dry-run'], { env });
}
await buildKernels();
const stale = ['server', 'web'].filter((part) => !isFresh(part));
if (stale.length > 0) run(process.execPath, ['scripts/build.js', ...stale]);
