import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import type { StoredMapping } from '../../apps/api/imports/mappings.dto.ts';
import type { RevisionDetail } from '../../apps/api/models/models.dto.ts';
import type { RunSummary } from '../../apps/api/runs/runs.dto.ts';
import { Client } from '../harness/client.ts';
import { armatura, temporaryFolder } from '../harness/processes.ts';
import { type Stack, startStack } from '../stack.ts';
import { CLEAN, column, DRAWING, FORCES, resolved, resultOf, utf16, windows1251 } from './files.ts';

const folder = temporaryFolder();
let stack: Stack, client: Client;
beforeAll(async () => {
  stack = await startStack({ backend: 'postgres', worker: false });
  client = new Client(stack);
});
afterAll(async () => {
  await stack.stop();
  folder.remove();
});

const MODEL = column('{ file: forces.csv }', 'section: { file: k1.dxf, concrete: В30, steel: А500С }\n');
const FILES = { 'forces.csv': new Uint8Array(utf16(FORCES)), 'k1.dxf': new Uint8Array(windows1251(DRAWING)) };

function post(path: string, model: string, files: Record<string, string | Uint8Array<ArrayBuffer>>) {
  const body = new FormData();
  body.set('model', new Blob([model]), 'model.yaml');
  for (const [name, content] of Object.entries(files)) body.append('files', new Blob([content]), name);
  return client.fetch(path, { method: 'POST', body });
}

const sourceOf = async ({ modelId }: RunSummary) =>
  (await client.get<RevisionDetail>(`/models/${modelId}/revisions/1`)).source;

it('stores a model that stands alone, from a form and from armatura submit', async () => {
  const run = (await (await post(`/projects/${stack.project}/runs`, MODEL, FILES)).json()) as RunSummary;
  expect(resultOf(await sourceOf(run))).toEqual(resultOf(CLEAN));

  const named = `name: Submitted\n${MODEL}`;
  for (const [name, content] of Object.entries({ ...FILES, 'model.yaml': named }))
    writeFileSync(join(folder.path, name), content);
  const settings = { ARMATURA_URL: stack.url, ARMATURA_TOKEN: stack.token, ARMATURA_PROJECT: stack.project };
  const program = armatura(['submit', join(folder.path, 'model.yaml'), '--json'], settings);
  expect(await program.ended, program.output).toBe(0);
  expect(await sourceOf(JSON.parse(program.stdout) as RunSummary)).toBe(resolved(named, FILES));
});

it('takes the files of a study’s model', async () => {
  const study = 'kind: study\nmodel: column.yaml\nparameters: [{ path: section.shape.height, values: [600, 700] }]';
  expect(await (await client.postStudy(study, { 'column.yaml': MODEL, ...FILES }, '/check')).json()).toMatchObject({
    size: 2,
  });
});

it('places a fault in the file that was sent, and opens none that was not', async () => {
  const bad = await post('/models/check', MODEL, { ...FILES, 'forces.csv': 'name;axialForce\nwind;many' });
  expect(await bad.json()).toMatchObject({ status: 422, issues: [{ file: 'forces.csv', line: 2, column: 2 }] });

  const path = join(folder.path, 'on-disk.csv');
  writeFileSync(path, FORCES);
  const unsent = await client.post('/models/check', column(`{ file: ${path} }`));
  expect(await unsent.json()).toMatchObject({ status: 422, issues: [{ code: 'import.file-missing' }] });
});

it('remembers one mapping for a place and a header, in its own project', async () => {
  const path = `/projects/${stack.project}/mappings`;
  const entry = (reverse: boolean) => ({
    pattern: 'section:combinations',
    signature: '[["N",""]]',
    mapping: { columns: [{ column: 'N', field: 'axialForce', reverse }], constants: {} },
  });
  const first = await Promise.all([1, 2, 3].map(() => client.send<StoredMapping>('PUT', path, entry(false))));
  await client.send('PUT', path, entry(true));
  expect(await client.get(path)).toMatchObject([{ ...entry(true), id: first[0].id }]);
  expect(await client.get(`${path}?pattern=frame:nodes`)).toEqual([]);

  const elsewhere = `/projects/${await stack.addProject('Elsewhere')}/mappings`;
  expect(await client.get(elsewhere)).toEqual([]);
  expect((await client.fetch(`${elsewhere}/${first[0].id}`, { method: 'DELETE' })).status).toBe(404);
  await client.send('DELETE', `${path}/${first[0].id}`);
  expect(await client.get(path)).toEqual([]);
});
