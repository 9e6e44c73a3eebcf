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
/** The two programs have different plate elements. */
const TOLERANCE_OF_PLATES = 1e-2;
const GNU_TIME = '/usr/bin/time';

const CONCRETE = '*MATERIAL, NAME=C\n*ELASTIC\n30000., 0.2\n*SOLID SECTION, ELSET=EALL, MATERIAL=C';

/** Clamped at `sides` and pressed from above. CalculiX is asked to write only the displacements of one side. */
const loaded = (mesh: string, sides: string[]) =>
  `${mesh}${CONCRETE}\n*BOUNDARY\n${sides.map((side) => `${side}, 1, 3\n`).join('')}` +
  '*STEP\n*STATIC\n*DSLOAD\nSZ1, P, 0.01\n*NODE PRINT, NSET=X1\nU\n*END STEP\n';

interface Rivals {
  deck: string;
  model?: object;
}

/** A clamped square of 100 mm cells, with its nodes in the order of Armatura's grid. */
function slab(cells: number): Rivals {
  const side = cells + 1;
  const nodes = Array.from({ length: side * side }, (_, i) => ({ id: i + 1, x: i % side, y: Math.floor(i / side) }));
  const lines = [
    '*NODE',
    ...nodes.map(({ id, x, y }) => `${id}, ${100 * x}., ${100 * y}., 0.`),
    '*ELEMENT, TYPE=S4, ELSET=EALL',
    ...nodes.flatMap(({ id, x, y }) =>
      x < cells && y < cells ? [[id, id, id + 1, id + side + 1, id + side].join()] : [],
    ),
    '*NSET, NSET=RIM',
    ...nodes.flatMap(({ id, x, y }) => (x % cells === 0 || y % cells === 0 ? [id] : [])),
    CONCRETE.replace('SOLID', 'SHELL'),
    '200.\n*BOUNDARY\nRIM, 1, 6\n*STEP\n*STATIC\n*DLOAD\nEALL, P, -0.01\n*NODE PRINT, NSET=RIM\nU\n*END STEP\n',
  ];
  const model = {
    kind: 'slab',
    outline: { type: 'rectangle', size: [100 * cells, 100 * cells] },
    meshSize: 100,
    thickness: 200,
    concrete: { E: 30000, diagram: 'elastic' },
    supports: [{ type: 'fixed', edge: 'all' }],
    selfWeight: false,
    stages: [{ loads: [{ type: 'area', value: 10 }] }],
    checks: false,
  };
  return { deck: lines.join('\n'), model };
}

const CASES: Record<string, () => Rivals> = {
  'Block of 60×18×18 C3D8, 64,980 unknowns': () => ({
    deck: loaded(blockDeck('C3D8', [6000, 1800, 1800], [60, 18, 18]), ['X0']),
  }),
  'Plate of 107×107×2 C3D8, 101,124 unknowns': () => ({
    deck: loaded(blockDeck('C3D8', [10700, 10700, 200], [107, 107, 2]), ['X0', 'X1', 'Y0', 'Y1']),
  }),
  'Slab of 130×130 quadrilaterals against S4, 99,846 unknowns': () => slab(130),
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

/** `model` is what Armatura solves, if that is not the deck itself. */
function compare(title: string, { deck, model }: Rivals, folder: string): boolean {
  const command = process.env.ARMATURA_COMMAND ?? fileURLToPath(new URL('../apps/cli/armatura.js', import.meta.url));
  const armatura = [process.execPath, command, 'run', model ? 'timed.json' : 'timed.inp', '--json'];
  writeFileSync(join(folder, 'timed.inp'), deck);
  if (model) writeFileSync(join(folder, 'timed.json'), JSON.stringify(model));
  const result = JSON.parse(timed(armatura, folder).stdout) as Result;
  const difference = largestDifference(result, solveWithCalculix(deck, result.layout.points.nodes, folder));
  const tolerance = model ? TOLERANCE_OF_PLATES : TOLERANCE;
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
      `displacements differ by ${difference.toExponential(1)} (at most ${tolerance.toExponential()}`,
      difference <= tolerance,
    ],
  ];
  for (const [text, met] of verdicts) console.log(`  ${text}: ${met ? 'met' : 'NOT MET'})`);
  return verdicts.every(([, met]) => met);
}

/** The whole process, against CalculiX's. */
export function benchmarkCalculix(): boolean {
  if (!hasCalculix() || !existsSync(GNU_TIME)) {
    console.log('calculix: NOT RUN, for want of Debian’s calculix-ccx and time');
    return true;
  }
  console.log(`From the start of the process to its end, on ${THREADS} threads; medians of ${ROUNDS} runs`);
  const folder = mkdtempSync(join(tmpdir(), 'armatura-bench-'));
  try {
    return Object.entries(CASES)
      .map(([title, rivals]) => compare(title, rivals(), folder))
      .every(Boolean);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
