import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './parts.js';

/** Runs a program in the checkout, and ends this script if it fails. */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options });
  if (status === 0) return;
  console.error(`Failed: ${[program, ...args].join(' ')}${error ? `\n${error.message}` : ''}`);
  process.exit(status ?? 1);
}

/** Runs a script of an installed package. */
export function runTool(script, args, env, cwd = root) {
  run(process.execPath, [join(root, 'node_modules', script), ...args], { cwd, env: { ...process.env, ...env } });
}

export function runNpm(args, options = {}) {
  run('npm', [...args, '--no-audit', '--no-fund'], { shell: process.platform === 'win32', ...options });
}
