import { parse } from 'csv-parse/sync';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { comparisonSchema, curvesSchema } from '../../libs/reports/compare/comparison.ts';
import { Client, example } from '../harness/client.ts';
import { query } from '../harness/services.ts';
import { startStack } from '../stack.ts';
import { HOSTILE_NAME, partOf, rowsOf, wordsIn, workbookOf } from './documents.ts';

const beamText = example('beam').replace(/^name:.*/m, `name: ${JSON.stringify(HOSTILE_NAME)}`);
let stack, client, beam, heavy, frame, cancelled;

beforeAll(async () => {
  stack = await startStack({ backend: 'postgres', worker: false });
  client = new Client(stack);
  cancelled = await client.cancel((await client.submit(example('section'))).id);
  await stack.startWorker();
  const heavyText = example('beam')
    .replace('26.667', '40')
    .replace('name: service', String.raw`name: "a\\u0000"`);
  [beam, heavy, frame] = await Promise.all(
    [beamText, heavyText, example('frame-portal')].map((text) => client.solve(text)),
  );
});
afterAll(() => stack?.stop());

const exported = (run, parameters) => client.fetch(`/runs/${run.id}/export?${parameters}`);
const bytesOf = async (response) => new Uint8Array(await response.arrayBuffer());
const listOf = (...runs) => `runs=${runs.map(({ id }) => id).join(',')}`;

it('gives a note under a safe name, which follows the run through its review', async () => {
  const response = await exported(beam, 'format=docx');
  expect(response.headers.get('content-disposition')).toMatch(
    /^attachment; filename="[\w.-]+"; filename\*=UTF-8''1-1-%D0%91[\w%-]+-note\.docx$/,
  );
  const words = wordsIn(partOf(await bytesOf(response)));
  const { entries } = await client.get(`/runs/${beam.id}/review`);
  for (const text of [HOSTILE_NAME, beam.author.name, beam.modelHash, entries[0].hash, 'Not approved'])
    expect(words).toContain(text);

  await client.send('POST', `/runs/${beam.id}/review/submit`, {});
  await new Client(await stack.addUser('checker')).send('POST', `/runs/${beam.id}/review/approve`, {
    reason: 'Сверено <b>',
  });
  const page = await exported(beam, 'format=html');
  expect(page.headers.get('content-security-policy')).toContain("default-src 'none'");
  expect(wordsIn(await page.text())).toMatch(/Approved by .*Сверено <b>/);
});

it('answers requests that come together each in its own language and units', async () => {
  const [russian, english] = await Promise.all(
    ['lang=ru&units=tonne-force', 'units=us'].map(async (asked) =>
      wordsIn(await (await exported(beam, `format=html&${asked}`)).text()),
    ),
  );
  expect(russian).toMatch(/Расчётная записка.*12,24 тс·м/);
  expect(english).toMatch(/Calculation note.*88.51 kip·ft/);
  const refused = await (await exported(beam, 'format=html&lang=de')).json();
  expect(refused).toMatchObject({ status: 400, code: 'api.invalid-fields', params: { fields: 'lang' } });
  const early = await (await exported(cancelled, 'format=html')).json();
  expect(early).toMatchObject({
    code: 'api.no-result',
    params: { status: 'cancelled' },
    detail: 'The run has no result: its status is "cancelled".',
  });
});

it('exports the numbers of the result with all their digits', async () => {
  const book = await workbookOf(await bytesOf(await exported(beam, 'format=xlsx')));
  expect(rowsOf(book, 'Run')).toContainEqual(['Model', HOSTILE_NAME]);
  expect(
    rowsOf(book, 'Summary')
      .slice(1)
      .map((row) => row[2]),
  ).toEqual(Object.values(beam.outcome.summary).map(({ value }) => value));
  expect(rowsOf(book, 'Steps')).toHaveLength(beam.stepCount + 1);
  const rows = parse(Buffer.from(await bytesOf(await exported(frame, 'format=csv&table=envelope'))), {
    bom: true,
    cast: true,
  });
  expect(rows.slice(1)).toEqual(frame.outcome.tables.find(({ id }) => id === 'envelope').rows);
});

it('refuses what cannot be exported or compared', async () => {
  const answers = await Promise.all([
    exported(beam, 'format=pdf'),
    exported(beam, 'format=docx&table=steps'),
    exported(beam, 'format=csv&table=envelope'),
    exported(cancelled, 'format=docx'),
    client.fetch('/comparison?runs=x'),
    client.fetch(`/comparison?${listOf(beam)}&baseline=${frame.id}`),
    client.fetch(`/comparison/curves?${listOf(beam)}&x=load&y=load:kN`),
  ]);
  expect(answers.map(({ status }) => status)).toEqual([400, 400, 404, 409, 400, 400, 400]);
});

it('compares runs of any kinds and states', async () => {
  const runs = listOf(heavy, beam, frame, cancelled);
  const { checks, quantities } = comparisonSchema.parse(await client.get(`/comparison?${runs}&baseline=${beam.id}`));
  expect(checks.find(({ id }) => id === 'strength').cells).toMatchObject([
    { verdict: 'fail', verdictChanged: true },
    { verdict: 'pass' },
    { verdict: 'pass' },
    null,
  ]);
  const [after, before] = [heavy, beam].map(({ outcome }) => outcome.summary.maxDeflection.value);
  expect(quantities.find(({ name }) => name === 'maxDeflection').cells[0].change).toBe(after - before);

  const curves = async (x) => curvesSchema.parse(await client.get(`/comparison/curves?${runs}&x=${x}&y=load:kN`));
  const counts = async (x) => (await curves(x)).map(({ lines }) => lines.length);
  expect(await counts('maxDeflection:mm')).toEqual([1, 1, 3, 0]);
  expect(await counts('deflection:m')).toEqual([0, 0, 0, 0]);
  const settled = (await client.get(`/runs/${beam.id}/steps`)).filter(({ phase }) => phase !== 1);
  expect((await curves('deflection:mm'))[1].lines[0].points).toEqual(
    settled.map(({ values }) => [values.deflection, values.load]),
  );

  const book = await workbookOf(await bytesOf(await client.fetch(`/comparison/export?${runs}&format=xlsx`)));
  expect(rowsOf(book, 'Runs')[2].slice(0, 2)).toEqual([2, HOSTILE_NAME]);
});

it('checks the access to every run of a comparison', async () => {
  const stranger = new Client(await stack.addUser('engineer', await stack.addProject('Other')));
  const own = await stranger.submit(example('section'));
  for (const route of ['?', '/curves?x=load:kN&y=load:kN&', '/export?format=csv&']) {
    expect((await stranger.fetch(`/comparison${route}${listOf(own)}`)).status).toBe(200);
    const refusal = await stranger.fetch(`/comparison${route}${listOf(own, beam)}`);
    expect([refusal.status, (await refusal.json()).detail]).toEqual([404, `There is no run with the id ${beam.id}.`]);
  }
});

it('compares 120 runs, also those that reuse a result, in a small answer', async () => {
  const runs = [];
  for (let i = 0; i < 120; i++) runs.push(await client.submit(beamText, ''));
  const text = await (await client.fetch(`/comparison?${listOf(...runs)}`)).text();
  expect(JSON.parse(text)).toMatchObject({ inputs: [], runs: { length: 120 } });
  expect(text.length / runs.length).toBeLessThan(2000);
  const curves = await client.get(`/comparison/curves?${listOf(...runs)}&x=deflection:mm&y=load:kN`);
  expect(curves.filter(({ lines }) => lines.length === 1)).toHaveLength(120);
  expect((await exported(runs[0], 'format=html')).status).toBe(200);
});

it('does not vouch for a result that was changed in the database', async () => {
  await query(
    stack.databaseUrl,
    `UPDATE run SET outcome = replace(outcome, '"pass":false', '"pass":true') WHERE id = '${heavy.id}'`,
  );
  const words = wordsIn(await (await exported(heavy, 'format=html')).text());
  expect(words).toContain('The audit log cannot vouch for this calculation');
  expect(words).not.toMatch(/[Cc]hecks pass/);
});
