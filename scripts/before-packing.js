// npm's `prepare` hook: the only one that runs both for `npm pack` and for an install from a git URL.
import { existsSync, mkdirSync, realpathSync, rmSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildKernels } from './kernels.js';
import { root } from './parts.js';
import { run, runNpm } from './run.js';

const { npm_command: command, npm_config_local_prefix: project = root, ...env } = process.env;
const isRoot = (path) => existsSync(path) && realpathSync(path) === realpathSync(root);

// Standard output is npm's: scripts read the tarball's name from it.
const stdio = ['ignore', 2, 2];

const build = () => run(process.execPath, ['scripts/prepare.js'], { stdio });

/**
 * For `npm install --global <git URL>`, npm prepares its temporary clone with --global still on. That puts a link to
 * the clone in place of the installation, which would dangle once the clone is deleted.
 */
function linkToClone() {
  if (env.npm_config_global !== 'true' || !/[\\/]git-clone\w+[\\/]$/.test(root)) return undefined;
  const path = join(env.npm_config_global_prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/armatura');
  return isRoot(path) ? path : undefined;
}

function buildInPlaceOf(link) {
  // npm is still unpacking our dependencies, and through the link they would land among the clone's.
  unlinkSync(link);
  mkdirSync(link, { recursive: true });
  build();
  // Those that it unpacked earlier are lost, so all are installed again.
  rmSync(link, { recursive: true, maxRetries: 5 });
  runNpm(['install', '--global', '--install-links', '--ignore-scripts', '.'], { stdio });
}

// npm also calls it after `npm ci` and before `npx armatura` in the checkout, where building is `npm run build`'s job.
if (!isRoot(project) || ['pack', 'publish'].includes(command)) {
  const link = linkToClone();
  if (link) buildInPlaceOf(link);
  else build();
} else if (['libs', 'node_modules/assemblyscript'].every((path) => existsSync(join(root, path)))) {
  // The solver's sources import the kernels, so scripts and tests that run from source need them too.
  await buildKernels();
}
