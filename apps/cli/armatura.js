#!/usr/bin/env node
// Older versions of Node have no `getBuiltinModule`, and must get as far as the message below.
const fs = process.getBuiltinModule?.('node:fs');
const has = (path) => fs.existsSync(new URL(`../../${path}`, import.meta.url));

// Both entries are main.ts. The one for `run` is built to start fast, and holds nothing else.
const [command, ...args] = process.argv.slice(2);
const isEnglish = (process.env.ARMATURA_LANG ?? 'en') === 'en';
const isPlainRun = command === 'run' && isEnglish && !args.some((arg) => /^--(note|lang)/.test(arg));
const entry = isPlainRun ? 'dist/run.cjs' : 'dist/main.js';

function whyUnusable() {
  if (!fs) return `Armatura needs Node.js 20.19, 22.12 or later; this is ${process.versions.node}.`;
  if (has(entry)) return undefined;
  if (has('scripts/build.js')) return 'Armatura is not built yet. In its folder, run: npm ci && npm run build';
  return 'Armatura was not built, as npm ran no scripts. Install it with --no-ignore-scripts, or from a tarball.';
}

const cause = whyUnusable();
if (cause) {
  console.error(cause);
  process.exitCode = 70;
} else if (isPlainRun) {
  process.getBuiltinModule('node:module').createRequire(import.meta.url)(`../../${entry}`);
} else {
  await import(`../../${entry}`);
}
