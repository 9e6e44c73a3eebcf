import { execFile, execFileSync } from 'node:child_process';
import { promisify } from 'node:util';
import { chromium } from 'playwright-core';
import { brushScatter, selectedCount } from '../../test/browser/study-page.ts';
import { ROOT } from '../../test/harness/tools.ts';
import { findChromium, type Stack, startStack } from '../../test/stack.ts';
import { median } from '../../validation/statistics.ts';
import { chunkCeiling } from './chunk-ceiling.ts';
import { throughQueue } from './through-queue.ts';

const [SMALL, LARGE] = [10_000, 100_000];
const BRUSHES = 9;

async function bareRate(processes: number): Promise<number> {
  const args = ['--import', 'tsx', 'benchmarks/study/bare-solver.ts'];
  const runs = Array.from({ length: processes }, () => promisify(execFile)(process.execPath, args, { cwd: ROOT }));
  return (await Promise.all(runs)).reduce((sum, { stdout }) => sum + Number(stdout), 0);
}

/** Each measurement has a server of its own, so that no peak of memory is inherited. */
async function onNewStack<T>(measure: (stack: Stack) => Promise<T>): Promise<T> {
  const stack = await startStack({ backend: 'postgres', worker: false });
  try {
    return await measure(stack);
  } finally {
    await stack.stop();
  }
}

async function brushTimes({ url, email, password }: Stack, id: string): Promise<number[]> {
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] });
  try {
    const page = await browser.newPage({ baseURL: url, viewport: { width: 1440, height: 900 } });
    await page.request.post('/api/v1/session', { data: { email, password } });
    await page.goto(`/study/?id=${id}&tab=explore`);
    if ((await selectedCount(page)) !== LARGE) throw new Error('The page does not show the whole study.');
    const times: number[] = [];
    for (let i = 0; i < BRUSHES; i++) {
      const corner: [number, number] = [0.04 + 0.01 * i, 0.04 + 0.01 * i];
      // Each drag begins outside the last box, so that it draws a new one.
      times.push(await brushScatter(page, [0.9 + 0.01 * i, 0.9 + 0.01 * i], corner));
      const selected = await selectedCount(page);
      if (!(selected > 0 && selected < LARGE)) throw new Error(`A brush selected ${selected} variants.`);
    }
    return times;
  } finally {
    await browser.close();
  }
}

function judged(what: string, figure: number, relation: 'at least' | 'at most', limit: number): boolean {
  const holds = relation === 'at least' ? figure >= limit : figure <= limit;
  console.log(`  ${what.padEnd(52)}${figure.toFixed(2).padStart(6)}   ${relation} ${limit}${holds ? '' : '   MISSED'}`);
  return holds;
}

/** Takes 15 to 25 minutes, and needs two cores with nothing else to do. */
export async function benchmarkStudy(): Promise<boolean> {
  execFileSync(process.execPath, ['scripts/prepare.js'], { cwd: ROOT, stdio: ['ignore', 'ignore', 'inherit'] });
  const one = await onNewStack((stack) => throughQueue(stack, LARGE, 1));
  const small = await onNewStack((stack) => throughQueue(stack, SMALL, 2));
  const bareBefore = await bareRate(2);
  const [large, brushes, ceiling] = await onNewStack(async (stack) => {
    const measured = await throughQueue(stack, LARGE, 2);
    return [measured, await brushTimes(stack, measured.id), await chunkCeiling(stack)] as const;
  });
  const bare = Math.max(bareBefore, await bareRate(2));

  console.log(`Studies of beams through the queue. The bare solver does ${bare.toFixed(0)} a second in two processes.`);
  for (const [name, { rate, apiMiB, workerMiB }] of Object.entries({
    [`${LARGE}, one worker`]: one,
    [`${SMALL}, two workers`]: small,
    [`${LARGE}, two workers`]: large,
  })) {
    console.log(
      `  ${name.padEnd(22)}${rate.toFixed(0)} a second; API ${apiMiB.toFixed(0)} MiB, a worker ${workerMiB.toFixed(0)} MiB`,
    );
  }
  const verdicts = [
    judged('Throughput over that of the bare solver', large.rate / bare, 'at least', 0.75),
    judged('Two workers over one', large.rate / one.rate, 'at least', 1.6),
    judged('Memory of the API, for ten times the variants', large.apiMiB / small.apiMiB, 'at most', 1.5),
    judged('Memory of a worker, for ten times the variants', large.workerMiB / small.workerMiB, 'at most', 1.5),
    judged(
      `Slowest of ${BRUSHES} brushes, s (median ${(median(brushes) / 1000).toFixed(2)})`,
      Math.max(...brushes) / 1000,
      'at most',
      1,
    ),
    judged(
      `Latest start of a colleague’s run, s (end ${large.longestRun.toFixed(2)})`,
      large.longestStart,
      'at most',
      2,
    ),
  ];
  const { database, worker, api } = large.msPerChunk;
  console.log(
    [
      `  ${large.chunks} chunks. Processor time for each, ms: database ${database.toFixed(1)}, worker ${worker.toFixed(1)}, API ${api.toFixed(1)}`,
      `  ${large.bytesPerRow.toFixed(0)} bytes stored for a row, and ${(large.walPerChunk / 1024).toFixed(0)} KiB of WAL for a chunk`,
      `  ${large.connectionsPerWorker.toFixed(1)} more database connections for each worker`,
      `  With no solving, one study stores ${ceiling.toFixed(0)} chunks a second`,
    ].join('\n'),
  );
  return verdicts.every(Boolean);
}
