import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { armatura, temporaryFolder } from '../harness/processes.ts';
import { CLEAN, column, DRAWING, FOREIGN, PRESSED_BLOCK, resolved, resultOf, SECTION, windows1251 } from './files.ts';

const home = temporaryFolder();
afterAll(home.remove);

function file(name: string, content: string | Uint8Array): string {
  const path = join(home.path, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

async function call(...args: string[]) {
  const program = armatura(args, { XDG_CONFIG_HOME: home.path });
  return { code: await program.ended, stdout: program.stdout, output: program.output };
}

const clean = resultOf(CLEAN);
const forces = file('data/forces.csv', windows1251(FOREIGN));
const drawing = file('data/k1.dxf', windows1251(DRAWING));

it('asks for a mapping once, remembers it, and saves it for models that name their files', async () => {
  const importing = ['import', forces, '--into', file('empty.yaml', column('[]'))];
  const asked = await call(...importing, '--yes');
  expect(asked).toMatchObject({
    code: 2,
    stdout: '',
    output: expect.stringContaining('No field is known for Mk, My, Mz'),
  });

  const map = ['N=-axialForce', 'Mk=ignore', 'My=momentX', 'Mz=-momentY'].flatMap((rule) => ['--map', rule]);
  expect(await call(...importing, ...map)).toMatchObject({ code: 2, output: expect.stringContaining('add --yes') });
  const told = await call(...importing, ...map, '--yes', '--save-mapping', join(home.path, 'lira.yaml'));
  expect(resultOf(told.stdout)).toEqual(clean);
  const again = await call(...importing);
  expect(again.stdout).toBe(told.stdout);
  expect(again.output).toMatch(/as remembered[^]*N +1250.5 +→ +-axialForce/);

  const section = 'section: { file: data\\k1.dxf, concrete: B30, steel: A500 }\n';
  const model = file('named.yaml', column('{ file: data/forces.csv, mapping: lira.yaml }', section));
  expect(JSON.parse((await call('run', model, '--json')).stdout)).toEqual(JSON.parse(JSON.stringify(clean)));
});

it('writes a drawing into the model’s own file, with the steel that the section had', async () => {
  const model = file('drawn.yaml', CLEAN.replace(SECTION, SECTION.replace('width: 400', 'width: 900')));
  expect(await call('import', drawing, '--into', model, '-o', model)).toMatchObject({ code: 0, stdout: '' });
  expect(resultOf(readFileSync(model, 'utf8'))).toEqual(clean);
});

it('writes a mesh into a model, once it has a unit', async () => {
  const bytes = readFileSync(new URL('meshes/block-hex27.msh', import.meta.url));
  const importing = ['import', file('block.msh', bytes), '--into', file('block.yaml', PRESSED_BLOCK)];
  expect(await call(...importing)).toMatchObject({ code: 2, output: expect.stringContaining('give `unit`') });
  expect(await call(...importing, '--unit', 'mm')).toMatchObject({
    code: 0,
    stdout: resolved(PRESSED_BLOCK, { 'block.msh': bytes }),
  });
});

it('places the fault of a study’s model’s table in that table', async () => {
  file('models/bad.csv', 'name;axialForce\nwind;many');
  file('models/column.yaml', column('{ file: bad.csv }'));
  const study = file(
    'study.yaml',
    'kind: study\nmodel: models/column.yaml\nparameters: [{ path: humidity, values: [50] }]',
  );
  expect(await call('study', study)).toMatchObject({
    code: 2,
    output: expect.stringContaining('bad.csv:2:2: axialForce'),
  });
});
