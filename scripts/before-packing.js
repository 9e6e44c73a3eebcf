// npm's `prepare` hook: the only one that runs both for `npm pack` and for an install from a git URL.
import { realpathSync } from 'node:fs';
import { root } from './parts.js';
import { run } from './run.js';

const { npm_command: command, npm_config_local_prefix: project = root } = process.env;

// npm also calls it after `npm ci` and before `npx armatura` in the checkout, where building is `npm run build`'s job.
const isForCheckout = realpathSync(project) === realpathSync(root) && !['pack', 'publish'].includes(command);

// Standard output is npm's: scripts read the tarball's name from it.
if (!isForCheckout) run(process.execPath, ['scripts/prepare.js'], { stdio: ['ignore', 2, 2] });
