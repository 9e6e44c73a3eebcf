// npm's `prepare` hook: the only one that runs both for `npm pack` and for an install from a git URL.
import { existsSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './parts.js';
import { run, runNpm } from './run.js';

const { npm_command: command, npm_config_local_prefix: project = root, ...env } = process.env;
const isRoot = (path) => existsSync(path) && realpathSync(path) === realpathSync(root);

// Standard output is npm's: scripts read the tarball's name from it.
const stdio = ['ignore', 2, 2];

/**
 * For `npm install --global <git URL>`, npm prepares its temporary clone with --global still on. That puts a link to
 * the clone in place of the installation, and the link dangles once the clone is deleted. So it is made a real copy.
 */
function mendGlobalInstall() {
  if (env.npm_config_global !== 'true' || !/[\\/]git-clone\w+[\\/]$/.test(root)) return;
  const link = join(env.npm_config_global_prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/armatura');
  if (!isRoot(link)) return;
  unlinkSync(link);
  runNpm(['install', '--global', '--install-links', '--ignore-scripts', '.'], { stdio });
}

// npm also calls it after `npm ci` and before `npx armatura` in the checkout, where building is `npm run build`'s job.
if (!isRoot(project) || ['pack', 'publish'].includes(command)) {
  run(process.execPath, ['scripts/prepare.js'], { stdio });
  mendGlobalInstall();
}
