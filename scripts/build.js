// Usage: node scripts/build.js [server] [web]
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { make, root } from './parts.js';
import { run } from './run.js';

function runTool(script, args, env, cwd = root) {
  run(process.execPath, [join(root, 'node_modules', script), ...args], { cwd, env: { ...process.env, ...env } });
}

async function buildServer() {
  runTool('prisma/build/index.js', ['generate', '--no-hints'], {
    CHECKPOINT_DISABLE: '1',
    // Generating uses no native engine, but Prisma downloads one unless this names an existing file.
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
  });
  const dist = join(root, 'dist');
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: {
      main: 'apps/cli/main.ts',
      solver: 'apps/worker/solver-entry.ts',
      report: 'apps/api/exports/report-entry.ts',
      review: 'apps/api/studies/review-entry.ts',
      reader: 'apps/api/models/reader-entry.ts',
    },
    outdir: dist,
    bundle: true,
    // Server code stays in chunks that `armatura run` never loads.
    splitting: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
    sourcemap: 'linked',
    write: false,
  });
  const font = 'DejaVuSans.ttf';
  outputFiles.push({ path: join(dist, font), contents: readFileSync(join(root, 'libs/reports/docx', font)) });
  // Files are swapped in one by one, so a process that starts meanwhile never finds dist/ empty.
  mkdirSync(dist, { recursive: true });
  for (const { path, contents } of outputFiles.toReversed()) {
    writeFileSync(`${path}.new`, contents);
    renameSync(`${path}.new`, path);
  }
  for (const path of readdirSync(dist).map((name) => join(dist, name))) {
    if (!outputFiles.some((file) => file.path === path)) rmSync(path, { recursive: true });
  }
}

function buildWeb() {
  // In a container or on CI, Next.js leaves a folder named `cache` wherever it is started.
  const cwd = join(root, 'node_modules/.cache/next');
  mkdirSync(cwd, { recursive: true });
  const env = { NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' };
  runTool('next/dist/bin/next', ['build', join(root, 'apps/web')], env, cwd);
}

const builders = { server: buildServer, web: buildWeb };
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(builders);
if (!wanted.every((part) => Object.hasOwn(builders, part))) {
  console.error(`The parts are: ${Object.keys(builders).join(', ')}.`);
  process.exit(2);
}
for (const part of wanted) {
  console.log(`Building the ${part} part…`);
  await make(part, builders[part]);
}
