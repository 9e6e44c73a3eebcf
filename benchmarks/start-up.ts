import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { timeInTurn } from './measure.ts';

const LARGEST_RATIO = 6;
const ROUNDS = 31;

const inCheckout = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** With NODE_EXTRA_CA_CERTS or NODE_OPTIONS, an empty process can take twice as long, which would flatter the ratio. */
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));

const node = (args: string[]) => () => {
  const { status, stderr } = spawnSync(process.execPath, args, { env, encoding: 'utf8', maxBuffer: Infinity });
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${stderr}`);
};

/** Times the checkout's build, or the installed command that ARMATURA_COMMAND names. */
export function benchmarkStartUp(): boolean {
  const command = process.env.ARMATURA_COMMAND ?? inCheckout('apps/cli/armatura.js');
  const run = [command, 'run', inCheckout('examples/beam.yaml')];
  const [empty, ...times] = timeInTurn([['-e', ''], run, [...run, '--json']].map(node), ROUNDS);
  const line = (label: string, time: number) => `  ${label.padEnd(22)}${time.toFixed(0).padStart(5)} ms`;
  console.log(`examples/beam.yaml, from the start of the process to its end\n${line('node -e ""', empty)}`);
  const ratios = times.map((time) => time / empty);
  ['armatura run', 'armatura run --json'].forEach((label, i) => {
    const verdict = `at most ${LARGEST_RATIO}: ${ratios[i] <= LARGEST_RATIO ? 'met' : 'NOT MET'}`;
    console.log(`${line(label, times[i])}  × ${ratios[i].toFixed(1)}  (${verdict})`);
  });
  return ratios.every((ratio) => ratio <= LARGEST_RATIO);
}
