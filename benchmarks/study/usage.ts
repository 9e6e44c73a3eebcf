import { readFileSync } from 'node:fs';
import { descendants } from '../../test/harness/processes.ts';
import type { Stack } from '../../test/stack.ts';

const TICKS_PER_SECOND = 100;

export interface Usage {
  /** The sum of each process's own peak. */
  peakMiB: number;
  cpuSeconds: number;
}

/** From Linux's /proc. A process that has ended counts as time of its parent. */
function usageOf(pids: number[]): Usage {
  const usage = { peakMiB: 0, cpuSeconds: 0 };
  for (const pid of pids) {
    try {
      const ticks = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ').slice(11, 15);
      usage.cpuSeconds += ticks.reduce((sum, count) => sum + Number(count), 0) / TICKS_PER_SECOND;
      usage.peakMiB += Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) / 1024;
    } catch (fault) {
      if (!['ENOENT', 'ESRCH'].includes((fault as NodeJS.ErrnoException).code ?? '')) throw fault;
    }
  }
  return usage;
}

/** The API counts with its side processes. The database of the default set-up is one of its children too. */
export async function usageByPart({ program }: Stack, workers: number[]) {
  const children = await descendants(program.pid);
  const isSideProcess = ({ command }: { command: string }) => /dist\/(reader|review)\.js/.test(command);
  const solvers = (await Promise.all(workers.map(descendants))).flat();
  return {
    api: usageOf([program.pid, ...children.filter(isSideProcess).map(({ pid }) => pid)]),
    database: usageOf(children.filter((child) => !isSideProcess(child)).map(({ pid }) => pid)),
    workers: usageOf(workers),
    solvers: usageOf(solvers.map(({ pid }) => pid)),
  };
}
