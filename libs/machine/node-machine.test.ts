import { spawnSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import { afterEach, expect, it, vi } from 'vitest';
import { type Machine, useMachine } from '../numerics/sparse/machine.ts';
import { fill, lattice, matrixOf } from '../numerics/sparse/sample-structures.ts';
import { partOfMachine, wholeMachine } from './node-machine.ts';

const block = lattice([12, 9, 9], ([i]) => i === 0);

afterEach(() => void vi.unstubAllEnvs());

/** Counts the threads that the solver starts, and waits until each has taken its orders. */
function watched(machine: Machine) {
  const counts = { started: 0 };
  const helpers = machine.helpers!();
  const start: typeof helpers.start = (script, orders) => {
    const ready = new Int32Array(new SharedArrayBuffer(4));
    const announce = 'Atomics.store(orders.ready, 0, 1), Atomics.notify(orders.ready, 0)';
    helpers.start(`(orders) => (${announce}, (${script})(orders))`, Object.assign({ ready }, orders));
    expect(Atomics.wait(ready, 0, 0, 100_000)).not.toBe('timed-out');
    counts.started++;
  };
  useMachine({ ...machine, helpers: () => ({ ...helpers, start }) });
  return counts;
}

it.each([true, false])('gives the same bits on one thread and on three (symmetric: %s)', (symmetric) => {
  const solutions = [1, 3].map((threads) => {
    const counts = watched(wholeMachine(threads));
    const matrix = matrixOf(block, symmetric);
    const found = new Set<string>();
    for (let flops = 0; flops < (threads > 1 ? 4.5e9 : 1); flops += matrix.estimate.flops) {
      const x = new Float64Array(block.size).fill(1);
      fill(matrix, block).factorise();
      expect(matrix.solve(x)).toBe(true);
      found.add(Buffer.from(x.buffer).toString('base64'));
    }
    expect(counts.started).toBe(threads - 1);
    return found;
  });
  expect(new Set(solutions.flatMap((found) => [...found])).size).toBe(1);
});

it('starts no thread for little work, nor beyond the share of a job', () => {
  const small = watched(wholeMachine(4));
  fill(matrixOf(block), block).factorise();
  const threads = new Int32Array(new SharedArrayBuffer(4)).fill(1);
  const limited = watched(partOfMachine({ memoryBytes: Infinity, threads }));
  const matrix = fill(matrixOf(block), block);
  for (let flops = 0; flops < 1.5e9; flops += matrix.estimate.flops) matrix.factorise();
  expect([small.started, limited.started]).toEqual([0, 0]);
});

it('takes the number of threads from the environment, and refuses a bad one', () => {
  vi.stubEnv('ARMATURA_THREADS', '7');
  expect([wholeMachine().helpers!().most, wholeMachine(2).helpers!().most]).toEqual([7, 2]);
  vi.stubEnv('ARMATURA_THREADS', 'all');
  expect(() => wholeMachine().helpers!()).toThrow('ARMATURA_THREADS must be a whole number from 1 to 256.');
});

/** What a process of its own prints. */
function printedBy(flag: string, body: string): string {
  const contents = `
    import { useMachine } from '../numerics/sparse/machine.ts';
    import { fill, lattice, matrixOf } from '../numerics/sparse/sample-structures.ts';
    import { partOfMachine, wholeMachine } from './node-machine.ts';
    ${body}`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  const [{ text }] = buildSync({ stdin, bundle: true, platform: 'node', write: false }).outputFiles;
  const { status, stdout, stderr } = spawnSync(process.execPath, [flag], {
    input: text,
    encoding: 'utf8',
    timeout: 100_000,
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout.trim();
}

it('gives a large matrix the same bits from both of V8’s compilers, on any threads', () => {
  const body = (threads: number) => `
    useMachine(wholeMachine(${threads}));
    const block = lattice([14, 14, 13], ([i]) => i === 0);
    const matrix = fill(matrixOf(block), block);
    const solution = () => {
      const x = new Float64Array(block.size).fill(1);
      matrix.factorise();
      matrix.solve(x);
      return x.join();
    };
    console.log([...new Set([solution(), solution()])].join());`;
  const [baseline, optimised] = [printedBy('--liftoff-only', body(3)), printedBy('--no-liftoff', body(1))];
  expect(baseline === optimised).toBe(true);

  // Without the machine's help, Node 20 takes the kernels that do not fuse.
  useMachine({ freeBytes: () => Infinity });
  const large = lattice([14, 14, 13], ([i]) => i === 0);
  const matrix = fill(matrixOf(large), large);
  const x = new Float64Array(large.size).fill(1);
  matrix.factorise();
  matrix.solve(x);
  const errors = optimised.split(',').map((value, i) => Math.abs(Number(value) - x[i]));
  expect(Math.max(...errors)).toBeLessThan(1e-10 * Math.max(...x));
});

it('makes room for matrix after matrix within a limit', () => {
  const body = `
    const block = lattice([14, 12, 12], ([i]) => i === 0);
    const memoryBytes = process.memoryUsage.rss() + 150 * 2 ** 20;
    useMachine(partOfMachine({ memoryBytes, threads: new Int32Array(new SharedArrayBuffer(4)).fill(2) }));
    const solve = () => void fill(matrixOf(block), block).factorise();
    const used = Array.from({ length: 6 }, () => (solve(), process.memoryUsage.rss()));
    console.log(Math.max(...used) < memoryBytes);`;
  expect(printedBy('--expose-gc', body)).toBe('true');
});
