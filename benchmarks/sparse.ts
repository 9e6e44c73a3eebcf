import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fill, lattice, matrixOf, plate, type Sample } from '../libs/numerics/sparse/sample-structures.ts';
import { timeInTurn } from './measure.ts';
import { SAMPLES, type Timing } from './sparse/samples.ts';

const ROUNDS = 3;
const MOST_RATIO = 1.25;
/** OpenBLAS picks its kernels by the processor. These have vectors of 128 bits, as WebAssembly has. */
const NARROW_BLAS = { OPENBLAS_CORETYPE: 'Nehalem' };

const beside = (name: string) => join(import.meta.dirname, 'sparse', name);

function timingOf(program: string, args: string[], settings = {}): Timing {
  const env = { ...process.env, OPENBLAS_NUM_THREADS: '1', OMP_THREAD_LIMIT: '1', ...settings };
  return JSON.parse(execFileSync(program, args, { env, encoding: 'utf8' })) as Timing;
}

function save({ size, coupling, cells, block }: Sample, file: string): void {
  const parts = [Int32Array.of(size, coupling.size, cells), coupling.equations, block];
  writeFileSync(file, Buffer.concat(parts.map(({ buffer }) => new Uint8Array(buffer))));
}

/** The programs take turns, and each keeps its best round: other load on the machine only ever adds time. */
function compare(name: string, sample: Sample, cholmod: string, file: string): boolean {
  save(sample, file);
  const own = (threads: string) =>
    timingOf(process.execPath, ['--import', 'tsx', beside('factorise-once.ts'), name, threads]);
  const programs = {
    'Armatura, 1 thread': () => own('1'),
    'Armatura, 2 threads': () => own('2'),
    CHOLMOD: () => timingOf(cholmod, [file]),
    ...(process.arch === 'x64' && { 'CHOLMOD, 128-bit BLAS': () => timingOf(cholmod, [file], NARROW_BLAS) }),
  };
  const rounds = Array.from({ length: ROUNDS }, () => Object.values(programs).map((run) => run()));
  console.log(`  ${name}, ${sample.size} unknowns`);
  const best = Object.keys(programs).map((label, i) => {
    const least = (key: 'analysis' | 'factorisation') => Math.min(...rounds.map((round) => round[i][key]));
    const { flops, blas = '' } = rounds[0][i];
    const times = `analysis ${least('analysis').toFixed(2)} s, factorisation ${least('factorisation').toFixed(3)} s`;
    console.log(`    ${label.padEnd(22)} ${(flops / 1e9).toFixed(2)} GFLOP, ${times}  ${blas}`.trimEnd());
    return least('factorisation');
  });
  const [one, two, peer, narrowPeer] = best;
  const [alone, shared, reference] = rounds[0].map(({ work }) => work);
  const agrees = alone === shared && Math.abs(alone / reference - 1) < 1e-6;
  const narrow = narrowPeer ? `; ${(one / narrowPeer).toFixed(2)} with the 128-bit BLAS` : '';
  console.log(`    ${(one / peer).toFixed(2)} of CHOLMOD's time (limit ${MOST_RATIO})${narrow}`);
  console.log(
    `    two threads are ${(one / two).toFixed(2)} times as fast; the solutions ${agrees ? 'agree' : 'DIFFER'}`,
  );
  return agrees && one <= MOST_RATIO * peer;
}

function timeCycles(): void {
  const atRoot = ([i]: readonly number[]) => i === 0;
  for (const sample of [lattice([15, 15, 0], atRoot), plate(40, 40, atRoot), lattice([70, 70, 0], atRoot)]) {
    const matrix = fill(matrixOf(sample), sample);
    const x = new Float64Array(sample.size);
    const tasks = [() => fill(matrix, sample), () => matrix.factorise(), () => matrix.solve(x.fill(1))];
    const [filling, factorising, solving] = timeInTurn(tasks).map((ms) => ms.toFixed(3));
    console.log(
      `  again and again, ${sample.size} unknowns: fill ${filling}, factorise ${factorising}, solve ${solving} ms`,
    );
  }
}

export function benchmarkSparse(): boolean {
  console.log(`Sparse factorisation in a cold process, best of ${ROUNDS}`);
  const folder = mkdtempSync(join(tmpdir(), 'armatura-sparse-'));
  try {
    const cholmod = join(folder, 'cholmod');
    const compiler = spawnSync('cc', ['-O2', beside('cholmod.c'), '-o', cholmod, '-lcholmod', '-ldl'], {
      stdio: 'inherit',
    });
    if (compiler.status !== 0) {
      console.log('  It needs a C compiler and CHOLMOD. On Debian: apt install gcc libsuitesparse-dev libopenblas0');
      return false;
    }
    const passes = Object.entries(SAMPLES).map(([name, make]) =>
      compare(name, make(), cholmod, join(folder, 'matrix')),
    );
    timeCycles();
    return passes.every(Boolean);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
