import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Result } from '../libs/model/result.ts';
import { hasCalculix, largestDifference, solveWithCalculix } from '../validation/ccx.ts';
import { median } from '../validation/statistics.ts';
import { blockDeck } from '../validation/written-decks.ts';

const ROUNDS = 5;
const THREADS = '2';
const LEAST_SPEED_UP = 2;
const TOLERANCE = 1e-4;
const GNU_TIME = '/usr/bin/time';

const CONCRETE = '*MATERIAL, NAME=C\n*ELASTIC\n30000., 0.2\n*SOLID SECTION, ELSET=EALL, MATERIAL=C';

/** Clamped at `sides` and pressed from above. CalculiX is asked to write only the displacements of one side. */
const loaded = (mesh: string, sides: string[]) =>
  `${mesh}${CONCRETE}\n*BOUNDARY\n${sides.map((side) => `${side}, 1, 3\n`).join('')}` +
  '*STEP\n*STATIC\n*DSLOAD\nSZ1, P, 0.01\n*NODE PRINT, NSET=X1\nU\n*END STEP\n';

export const BENCHMARK_DECKS = {
  'Block of 60×18×18 C3D8, 64,980 unknowns': () => loaded(blockDeck('C3D8', [6000, 1800, 1800], [60, 18, 18]), ['X0']),
  'Plate of 107×107×2 C3D8, 101,124 unknowns': () =>
    loaded(blockDeck('C3D8', [10700, 10700, 200], [107, 107, 2]), ['X0', 'X1', 'Y0', 'Y1']),
};

const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_'))),
  OMP_NUM_THREADS: THREADS,
  ARMATURA_THREADS: THREADS,
};

function timed(command: string[], cwd: string) {
  const start = performance.now();
  const options = { cwd, env, encoding: 'utf8', maxBuffer: Infinity } as const;
  const { status, stdout, stderr } = spawnSync(GNU_TIME, ['-f', '%U %S %M', '-o', 'usage', ...command], options);
  const wall = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stderr}`);
  const [user, system, kibibytes] = readFileSync(join(cwd, 'usage'), 'utf8').split(' ').map(Number);
  return { wall, cpu: user + system, memory: kibibytes / 1024, stdout };
}

function compare(title: string, deck: string, folder: string): boolean {
  const command = process.env.ARMATURA_COMMAND ?? fileURLToPath(new URL('../apps/cli/armatura.js', import.meta.url));
  const armatura = [process.execPath, command, 'run', 'timed.inp', '--json'];
  writeFileSync(join(folder, 'timed.inp'), deck);
  const result = JSON.parse(timed(armatura, folder).stdout) as Result;
  const difference = largestDifference(result, solveWithCalculix(deck, result.layout.points.nodes, folder));
  // In turn, so that other load on the machine falls on both alike.
  const rounds = Array.from({ length: ROUNDS }, () => [
    timed([...armatura, '--summary'], folder),
    timed(['ccx', 'timed'], folder),
  ]);
  console.log(title);
  const [ours, theirs] = ['armatura run', 'ccx'].map((label, i) => {
    const [wall, cpu, memory] = (['wall', 'cpu', 'memory'] as const).map((key) =>
      median(rounds.map((round) => round[i][key])),
    );
    console.log(
      `  ${label.padEnd(14)}${wall.toFixed(2).padStart(6)} s, ${cpu.toFixed(2)} s of CPU, ${memory.toFixed(0)} MiB`,
    );
    return { wall, memory };
  });
  const [speedUp, share] = [theirs.wall / ours.wall, ours.memory / theirs.memory];
  const verdicts: [string, boolean][] = [
    [`${speedUp.toFixed(2)} times as fast (at least ${LEAST_SPEED_UP}`, speedUp >= LEAST_SPEED_UP],
    [`${share.toFixed(2)} of the memory (at most 1`, share <= 1],
    [
      `displacements differ by ${difference.toExponential(1)} (at most ${TOLERANCE.toExponential()}`,
      difference <= TOLERANCE,
    ],
  ];
  for (const [text, met] of verdicts) console.log(`  ${text}: ${met ? 'met' : 'NOT MET'})`);
  return verdicts.every(([, met]) => met);
}

/** The whole process on a deck, against CalculiX's. */
export function benchmarkCalculix(): boolean {
  if (!hasCalculix() || !existsSync(GNU_TIME)) {
    console.log('calculix: NOT RUN, for want of Debian’s calculix-ccx and time');
    return true;
  }
  console.log(`From the start of the process to its end, on ${THREADS} threads; medians of ${ROUNDS} runs`);
  const folder = mkdtempSync(join(tmpdir(), 'armatura-bench-'));
  try {
    return Object.entries(BENCHMARK_DECKS)
      .map(([title, deck]) => compare(title, deck(), folder))
      .every(Boolean);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
