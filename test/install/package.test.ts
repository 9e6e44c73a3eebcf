import { execFileSync } from 'node:child_process';
import { chmodSync, chownSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { findRunningDatabase } from '../../apps/cli/serve/embedded/cluster.ts';
import { unprivilegedAccount } from '../../apps/cli/serve/embedded/unprivileged.ts';
import { Client, example } from '../harness/client.ts';
import { temporaryFolder } from '../harness/processes.ts';
import { addAdministrator, withStore } from '../harness/team.ts';
import { ROOT } from '../harness/tools.ts';
import { awaitServer } from '../stack.ts';
import { writeConsumer } from './consumer.ts';
import { Workplace } from './workplace.ts';

const INSTALL_MS = 900_000;
const INSTALL = ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund'];

const { path: top, remove } = temporaryFolder();
chmodSync(top, 0o755);
const prefix = join(top, 'global');
const home = join(top, 'home');
const account = process.getuid() === 0 ? unprivilegedAccount() : undefined;
const [administrator, project] = [new Workplace(top, 'packed'), new Workplace(top, 'project')];
const user = new Workplace(top, 'home', { HOME: home }, account);
if (account) chownSync(home, account.uid, account.gid);

/** The hardest case: no script is run, and the user can change nothing of the installation. */
async function installTarball() {
  const name = (await administrator.run('npm', 'pack', '--silent', ROOT)).trim();
  await administrator.run(...INSTALL, '--global', '--prefix', prefix, '--ignore-scripts', `./${name}`);
  // As if it had been packed with another version of Node.
  execFileSync('find', [join(prefix, 'lib/node_modules/armatura/dist'), '-name', '*.cache', '-delete']);
  execFileSync('chmod', ['-R', 'a-w', prefix]);
  return (await administrator.run('tar', '-tzf', name))
    .trim()
    .split('\n')
    .map((path) => path.replace('package/', ''));
}

/** Of the last commit, which npm clones and builds. */
async function installFromGit() {
  writeFileSync(join(project.folder, 'package.json'), '{}');
  await project.run(...INSTALL, `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`);
}

// The tarball is tested while the clone is being built.
const [packed, cloned] = [installTarball(), installFromGit()];
const settled = Promise.allSettled([packed, cloned]);
afterAll(async () => {
  await settled;
  execFileSync('chmod', ['-R', 'u+w', top]);
  remove();
}, INSTALL_MS);

function worksInEmptyFolder(place: Workplace, armatura: string[]) {
  const run = (...args) => place.run(...armatura, ...args);

  it('writes a model that names its schema, solves it and writes its note', async () => {
    await run('init', 'beam');
    const file = pathToFileURL(join(place.folder, 'beam.yaml'));
    const [, schema] = /\$schema=(\S+)/.exec(readFileSync(file, 'utf8'));
    expect(readFileSync(new URL(schema, file), 'utf8')).toBe(await run('schema'));
    const { ultimateMoment, ultimateLoadFactor } = JSON.parse(await run('run', 'beam.yaml', '--json')).summary;
    expect(ultimateMoment.value / ultimateLoadFactor.value).toBeCloseTo((26.667 * 6 ** 2) / 8, 2);
    await run('run', 'beam.yaml', '--note', 'note.html');
    expect(readFileSync(new URL('note.html', file), 'utf8')).toContain('data:font/woff2');
  });

  it('solves a study', async () => {
    const study = 'kind: study\nmodel: beam.yaml\nparameters: [{ path: section.shape.height, values: [500, 600] }]';
    writeFileSync(join(place.folder, 'study.yaml'), study);
    expect((await run('study', 'study.yaml', '--csv')).match(/,completed,/g)).toHaveLength(2);
  });

  it('passes its verification cases', async () => {
    const verdicts = JSON.parse(await run('verify', '--json')).map(({ pass }) => pass);
    expect(new Set(verdicts)).toEqual(new Set([true]));
  });

  it('serves the dashboard, and takes a run through the database and a worker to its note', async () => {
    const program = place.start([...armatura, 'serve'], { PORT: '0', ARMATURA_THREADS: '1' });
    try {
      const { url } = await awaitServer(program);
      const [, script] = /src="(\/_next\/[^"]+)"/.exec(await (await fetch(url)).text());
      expect((await fetch(url + script)).headers.get('content-type')).toMatch(/javascript/);
      const database = await findRunningDatabase(join(place.folder, 'data'));
      const client = new Client({ url, ...(await withStore(database, addAdministrator)) });
      const { id, status } = await client.solve(example('beam'));
      expect(status).toBe('completed');
      const note = unzipSync(
        new Uint8Array(await (await client.fetch(`/runs/${id}/export?format=docx`)).arrayBuffer()),
      );
      expect(strFromU8(note['word/document.xml'])).toContain('Floor beam B-1');
    } finally {
      // To the whole group, as Ctrl-C does, since npx puts a shell in between.
      if (program.child.exitCode === null) process.kill(-program.pid, 'SIGINT');
      await program.ended;
    }
  });
}

describe('the tarball, installed for all users with no scripts', () => {
  beforeAll(() => packed, INSTALL_MS);

  it('holds no sources or maps, and has the licences of what it bundles', async () => {
    const isWanted = /^(dist\/.*(?<!\.map)$|apps\/(web\/out\/|cli\/armatura\.js)|examples\/|prisma\/migrations\/)/;
    expect((await packed).filter((path) => !isWanted.test(path)).sort()).toEqual(['README.md', 'package.json']);
    const read = (path) => readFileSync(join(prefix, 'lib/node_modules/armatura', path), 'utf8');
    for (const notice of [/^zod .*MIT/m, /Kuo and Stephen Joe/, /Bitstream/])
      expect(read('dist/licences.txt')).toMatch(notice);
    for (const notice of [/^echarts .*Apache/m, /Open Font License/])
      expect(read('apps/web/out/licences.txt')).toMatch(notice);
  });

  worksInEmptyFolder(user, [join(prefix, 'bin/armatura')]);

  it('keeps its compiled code in the user’s cache', () => {
    expect(readdirSync(join(home, '.cache/armatura'))).toEqual([expect.stringContaining(process.version)]);
  });
});

describe('a git URL, installed in a project', () => {
  beforeAll(() => cloned, INSTALL_MS);

  it('brings no build tools', () => {
    const tools = ['prisma', 'next', 'typescript', 'esbuild', 'react'];
    expect(tools.filter((name) => existsSync(join(project.folder, 'node_modules', name)))).toEqual([]);
  });

  worksInEmptyFolder(project, ['npx', '--no', 'armatura']);

  it('names the schema by a path that holds wherever the project is', () => {
    expect(readFileSync(join(project.folder, 'beam.yaml'), 'utf8')).toMatch(/^.*\$schema=node_modules\/armatura\//);
  });

  it('can be imported and required', async () => {
    const script = `
      const model = require('node:fs').readFileSync('beam.yaml', 'utf8');
      import('armatura').then(({ analyse }) =>
        console.log(analyse(model).status, analyse === require('armatura').analyse, require('armatura/schema.json').title));`;
    expect(await project.run(process.execPath, '-e', script)).toBe('completed true Armatura model or study\n');
  });

  it.each(['nodenext', 'bundler'] as const)(
    'has types that catch a wrong key under %s resolution',
    async (resolution) => {
      const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
      expect(await project.run(process.execPath, tsc, '-p', writeConsumer(project.folder, resolution))).toBe('');
    },
  );
});
