// Compiles the sparse solver's AssemblyScript into a module of text, which every bundler and test runner can import.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { filesUnder, root } from './parts.js';

const SOURCES = 'libs/numerics/sparse/kernels';
const OUTPUT = join(root, 'libs/numerics/sparse/generated/binaries.ts');
const FLAGS = ['-O3', '--noAssert', '--runtime', 'stub', '--importMemory', '--noExportMemory', '--enable', 'simd'];
const SHARED = ['--enable', 'threads', '--sharedMemory', '--maximumMemory', '65536'];
const FUSED = ['--enable', 'relaxed-simd'];
const VARIANTS = { UNSHARED: [], SHARED, UNSHARED_FUSED: FUSED, SHARED_FUSED: [...SHARED, ...FUSED] };

async function compile(flags) {
  const { main } = await import('assemblyscript/asc');
  let binary;
  const args = [`${SOURCES}/index.ts`, '--baseDir', root, '--outFile', 'kernels.wasm', ...FLAGS, ...flags];
  const { error, stderr } = await main(args, { writeFile: (_, contents) => void (binary = contents) });
  if (error) throw new Error(`The kernels do not compile.\n${stderr.toString()}`);
  return Buffer.from(binary).toString('base64');
}

export async function buildKernels() {
  const hash = createHash('sha256');
  for (const file of [...filesUnder(SOURCES), 'scripts/kernels.js', 'node_modules/assemblyscript/package.json']) {
    hash.update(readFileSync(join(root, file)));
  }
  let text = `// Made by scripts/kernels.js from ${hash.digest('hex')}.\n`;
  if (existsSync(OUTPUT) && readFileSync(OUTPUT, 'utf8').startsWith(text)) return;
  for (const [name, flags] of Object.entries(VARIANTS))
    text += `export const ${name}: string = '${await compile(flags)}';\n`;
  mkdirSync(dirname(OUTPUT), { recursive: true });
  writeFileSync(`${OUTPUT}.${process.pid}`, text);
  renameSync(`${OUTPUT}.${process.pid}`, OUTPUT);
}
