import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { afterAll, expect, it } from 'vitest';
import { armatura } from '../cli/armatura.ts';
import { temporaryFolder } from '../harness/processes.ts';
import { PULLED } from './decks.ts';

const folder = temporaryFolder();
afterAll(folder.remove);

function saved(name: string, text: string): string {
  writeFileSync(join(folder.path, name), text);
  return join(folder.path, name);
}
const PADDING = `** ${'-'.repeat(76)}\n`.repeat(20_000);

it('runs a deck past the size of a model file, from a file or a pipe', () => {
  const deck = PADDING + PULLED;
  for (const { status, stdout } of [
    armatura(['run', saved('long.inp', deck), '--json', '--summary']),
    armatura(['run', '-', '--json', '--summary'], deck),
  ]) {
    expect([status, JSON.parse(stdout).summary.maxDisplacement]).toEqual([
      0,
      { value: expect.closeTo(1, 12), unit: '' },
    ]);
  }
});

it('refuses a deck that is free to move as bad input', () => {
  const { status, stdout, stderr } = armatura(['run', saved('free.inp', PULLED.replace('BASE, 1, 3', 'ALL, 1, 2'))]);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(
    /^\S+free\.inp:28:1: \*STEP: the model is free to move: nothing resists node \d, .* along z;.*\n$/,
  );
});

it('reads included files, and places each fault in its own file', () => {
  const [, head, nodes, tail] = /^([^]*NSET=ALL\n)([^*]*)([^]*)$/.exec(PULLED)!;
  const deck = `${head}*INCLUDE, INPUT=parts\\Outer.inp\n${tail}`;
  mkdirSync(join(folder.path, 'parts'));
  saved('parts/Outer.inp', '** The nodes\r\n*include, input="parts/the nodes.inp"');
  const run = (main: string, included = nodes) => {
    saved('parts/the nodes.inp', included);
    return armatura(['run', saved('main.inp', main), '--json']);
  };
  expect(JSON.parse(run(deck).stdout).summary.maxDisplacement.value).toBeCloseTo(1, 12);
  expect(run(deck, nodes.replace('3, 1.', '3, l.')).stderr).toMatch(
    /^parts\/the nodes\.inp:3:4: \*NODE: must be a number/,
  );
  expect(run(deck.replace('TOP, 3', 'TIP, 3')).stderr).toMatch(/main\.inp:24:1: \*CLOAD: TIP is not defined/);
  expect(run(deck, '\n*INCLUDE, INPUT=none.inp').stderr).toMatch(/^parts\/the nodes\.inp:2:1: \*INCLUDE: .*none\.inp/);
  expect(run(deck, '*INCLUDE, INPUT=main.inp')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('include itself'),
  });
});

it('writes the last step or all of them for ParaView, but only of a mesh', () => {
  const [one, all, none] = ['last.vtu', 'all.zip', 'section.vtu'].map((name) => join(folder.path, name));
  const deck = saved('cube.inp', PULLED);
  expect([one, all].map((file) => armatura(['run', deck, '--vtu', file]).status)).toEqual([0, 0]);
  expect(readFileSync(one, 'utf8')).toContain('NumberOfPoints="8" NumberOfCells="1"');
  expect(Object.keys(unzipSync(readFileSync(all)))).toEqual(['step-0000.vtu', 'step-0001.vtu', 'steps.pvd']);
  const refused = armatura(['run', 'examples/section.yaml', '--vtu', none]);
  expect([refused.status, existsSync(none)]).toEqual([2, false]);
  expect(refused.stderr).toContain('not written');
});
