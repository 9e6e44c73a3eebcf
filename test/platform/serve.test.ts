import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { clusterFiles, recordedServer } from '../../apps/cli/serve/embedded/cluster.ts';
import { probePort } from '../../apps/cli/serve/ports.ts';
import { Client, example } from '../harness/client.ts';
import {
  armatura,
  descendants,
  environment,
  Program,
  survivors,
  temporaryFolder,
  until,
} from '../harness/processes.ts';
import { awaitServer, BACKENDS, type Stack, startStack } from '../stack.ts';
import { LONGEST_BEAM } from './models.ts';

const allGone = (processes: Parameters<typeof survivors>[0]) =>
  until('every process to end', async () => (await survivors(processes)).length === 0);

function emptyDataDir(): string {
  const folder = temporaryFolder();
  onTestFinished(folder.remove);
  return folder.path;
}

async function expectRefusal(program: Program, exitCode: number, message: RegExp) {
  expect(await program.ended).toBe(exitCode);
  expect(program.output).toMatch(message);
  expect(program.output).not.toMatch(/^\s+at /m);
}

it.each(BACKENDS)('stops on Ctrl-C with no orphan, and keeps runs and sessions (%s queue)', async (backend) => {
  const stack = await startStack({ backend });
  onTestFinished(stack.stop);
  const api = new Client(stack);
  const done = await api.solve(example('beam'));
  const signedIn = await api.post('/session', JSON.stringify({ email: stack.email, password: stack.password }));
  const { id } = await api.submit(LONGEST_BEAM);
  await api.waitFor(id, (run) => run.stepCount > 0);
  await api.follow();
  const family = await descendants(stack.program.pid);
  expect(family.some(({ command }) => command.endsWith('worker'))).toBe(true);

  process.kill(-stack.program.pid, 'SIGINT');
  expect(await stack.program.ended).toBe(0);
  expect(await survivors(family)).toEqual([]);
  expect(stack.program.output).not.toMatch(/"level":"(warn|error)"/);

  await stack.restart();
  expect(await api.run(done.id)).toEqual(done);
  const cookie = signedIn.headers.getSetCookie()[0].split(';')[0];
  expect((await fetch(`${stack.url}/api/v1/session`, { headers: { cookie } })).status).toBe(200);
  await api.waitFor(id, (run) => run.attempt > 1);
});

it('stops when only npm is told to', async () => {
  const npm = new Program('npm', ['start'], { env: environment({ PORT: '0', ARMATURA_DATA_DIR: emptyDataDir() }) });
  await awaitServer(npm);
  const family = await descendants(npm.pid);
  await npm.stop('SIGTERM');
  await allGone(family);
});

it('is not loaded by `armatura run`', async () => {
  const packagesOf = async (...args: string[]) => {
    const program = armatura(args, { NODE_DEBUG: 'esm,module', ARMATURA_DATA_DIR: emptyDataDir() });
    await program.ended;
    return [...new Set(program.output.match(/(?<=node_modules\/)[^/\s'"]+/g))];
  };
  // The server's packages are never bundled, so they would show here as they do for a worker.
  expect(await packagesOf('run', 'examples/beam.yaml')).toEqual([]);
  expect(await packagesOf('worker')).toContain('bullmq');
});

describe('the embedded stack', () => {
  let stack: Stack;
  let api: Client;

  beforeAll(async () => {
    stack = await startStack({ backend: 'postgres' });
    api = new Client(stack);
  });
  afterAll(() => stack.stop());

  it('leaves a private data folder private', () => {
    expect(statSync(stack.dataDir).mode & 0o777).toBe(0o700);
  });

  it('refuses a second serve on its folder or its port, and is not disturbed', async () => {
    await expectRefusal(armatura(['serve'], stack.settings), 2, /Another "armatura serve" is using the data folder/);
    const settings = { PORT: new URL(stack.url).port, ARMATURA_DATA_DIR: emptyDataDir() };
    await expectRefusal(armatura(['serve'], settings), 2, /Port \d+ is in use/);
    expect(await api.solve(example('beam'))).toMatchObject({ status: 'completed' });
  });

  it('starts its worker again', async () => {
    const worker = (await descendants(stack.program.pid)).find(({ command }) => command.endsWith('worker'));
    process.kill(worker!.pid, 'SIGKILL');
    await allGone([worker!]);
    expect(await api.solve(example('beam'))).toMatchObject({ status: 'completed' });
  });

  it('starts its database again', async () => {
    const { pid } = (await recordedServer(stack.dataDir))!;
    process.kill(pid, 'SIGQUIT');
    await stack.program.waitFor(/PostgreSQL stopped/);
    await until('the database', async () => (await api.fetch('/health')).ok);
    expect(await api.solve(example('beam'))).toMatchObject({ status: 'completed' });
  });

  it('leaves nothing running when serve is killed, and keeps its data', async () => {
    const run = await api.solve(example('beam'));
    const family = await descendants(stack.program.pid);
    await stack.program.stop('SIGKILL');
    await allGone(family);
    await stack.restart();
    expect(await api.run(run.id)).toEqual(run);
  });

  it('stops a database that outlived its serve', async () => {
    const run = await api.solve(example('beam'));
    const family = await descendants(stack.program.pid);
    process.kill(family.find(({ command }) => command.startsWith('/bin/sh'))!.pid, 'SIGKILL');
    await stack.program.stop('SIGKILL');
    await stack.restart();
    await allGone(family);
    expect(await api.run(run.id)).toEqual(run);
  });

  it('recovers from a power cut, after which the recorded process id is a stranger’s', async () => {
    const run = await api.solve(example('beam'));
    const family = await descendants(stack.program.pid);
    const { pid } = clusterFiles(stack.dataDir);
    const record = readFileSync(pid, 'utf8');
    stack.program.child.kill('SIGSTOP');
    for (const member of family) {
      try {
        process.kill(member.pid, 'SIGKILL');
      } catch {
        // It had ended with its parent.
      }
    }
    await stack.program.stop('SIGKILL');
    await allGone(family);

    const stranger = new Program('sleep', ['600']);
    expect(existsSync(pid)).toBe(true);
    writeFileSync(pid, record.replace(/^\d+/, String(stranger.pid)));
    await stack.restart();
    expect(await api.run(run.id)).toEqual(run);
    expect(await stranger.stop()).toBe('SIGTERM');
  });
});

describe('a start that cannot succeed says why', () => {
  it('for a worker with no database', async () => {
    await expectRefusal(armatura(['worker'], { ARMATURA_DATA_DIR: emptyDataDir() }), 2, /Set DATABASE_URL, or/);
  });

  it('for a data folder that is a file', async () => {
    const file = join(emptyDataDir(), 'file');
    writeFileSync(file, '');
    await expectRefusal(armatura(['serve'], { PORT: '0', ARMATURA_DATA_DIR: file }), 2, /as the data folder/);
  });

  it.each([
    ['DATABASE_URL', 'postgresql', /Cannot use the database: .*ECONNREFUSED/],
    ['REDIS_URL', 'redis', /Cannot use the Redis server of REDIS_URL: .*ECONNREFUSED/],
  ])('for a %s where nothing listens', async (name, scheme, message) => {
    const dataDir = emptyDataDir();
    const url = `${scheme}://user:secret@127.0.0.1:${await probePort(0)}`;
    const program = armatura(['serve'], { PORT: '0', ARMATURA_DATA_DIR: dataDir, [name]: url });
    await expectRefusal(program, 70, message);
    expect(program.output).not.toContain('secret');
    expect(await recordedServer(dataDir)).toBeUndefined();
  });
});
