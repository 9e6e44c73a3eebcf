import ExcelJS from 'exceljs';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { armatura as command } from '../cli/armatura.ts';
import { Client, example } from '../harness/client.ts';
import { armatura, until } from '../harness/processes.ts';
import { query } from '../harness/services.ts';
import { cycledBeam, LONGEST_BEAM } from '../platform/models.ts';
import { type Stack, startStack } from '../stack.ts';
import { readCsv } from './example-grid.ts';
import { compile, solve, studyText } from './in-process.ts';

const HEIGHT = 'section.shape.height';
const heights = (count, keys = {}) =>
  studyText({ model: 'beam.yaml', parameters: [{ path: HEIGHT, from: 450, to: 650, count }], ...keys });

let stack: Stack;
let api: Client;
beforeAll(async () => {
  stack = await startStack({ backend: 'postgres', settings: { ARMATURA_RATE_LIMIT: '100000' } });
  api = new Client(stack);
});
afterAll(() => stack?.stop());

const finish = async (source, files?) => api.awaitStudy((await api.startStudy(source, files)).id);
const csvOf = async (id, client = api) => readCsv(await (await client.fetch(`/studies/${id}/export`)).text());
const act = (id, action, body?) => api.send('POST', `/studies/${id}/${action}`, body);
const statusOf = async (id, action, body?) => (await api.post(`/studies/${id}/${action}`, JSON.stringify(body))).status;

it('gives the same sample on one thread, on three and through the queue', async () => {
  const source = example('study-reliability').replace('samples: 1000', 'samples: 60');
  const [one, three] = ['1', '3'].map((threads) => command(['study', '-', '--csv', '--threads', threads], source));
  const study = await finish(source);
  expect(study.size).toBe(study.conclusion.runs + 60);
  expect(three.stdout).toBe(one.stdout);
  expect(await csvOf(study.id)).toEqual(readCsv(one.stdout));
});

it('says what a study will take, and stores nothing', async () => {
  const before = await api.get(`/projects/${stack.project}/studies`);
  const source = studyText({ model: 'beam.yaml', parameters: [{ path: HEIGHT, from: -500, to: 500, count: 400 }] });
  const estimate = await (await api.postStudy(source, { 'beam.yaml': example('beam') }, '/estimate')).json();
  expect(estimate).toMatchObject({ size: 400, threads: 2, seconds: 200 * estimate.secondsPerVariant });
  expect(estimate.trials.invalid).toBeGreaterThan(0);
  expect(estimate.causes[0].field).toBeTruthy();
  expect(await api.get(`/projects/${stack.project}/studies`)).toEqual(before);
});

it('refuses a missing file, a fault in one, and a model of another project', async () => {
  const issueOf = async (source, files = {}) => (await (await api.postStudy(source, files)).json()).issues[0];
  expect(await issueOf(example('study'))).toMatchObject({ code: 'study.file-missing', line: 4 });
  expect(await issueOf(example('study'), { 'beam.yaml': 'kind: beam' })).toMatchObject({ file: 'beam.yaml' });
  const other = new Client({ ...stack, project: await stack.addProject('Other') });
  const model = { id: (await other.submit(example('beam'))).modelId, revision: 1 };
  expect(await issueOf(heights(2, { model }))).toMatchObject({ code: 'study.model-missing' });
});

it('starts one study for one key', async () => {
  const post = (count) =>
    api.postStudy(heights(count), { 'beam.yaml': example('beam') }, '', { 'idempotency-key': 'a' });
  const [first, second] = await Promise.all([post(2), post(2)]);
  expect((await first.json()).id).toBe((await second.json()).id);
  expect((await post(3)).status).toBe(422);
});

it('takes a workbook as its table, and keeps its text as text in the export', async () => {
  const book = new ExcelJS.Workbook();
  book.addWorksheet('Балки').addRows([
    ['mark', `${HEIGHT}, m`],
    ['=1+1', 0.5],
    ['Б-2', 0.6],
  ]);
  const source = studyText({
    model: 'beam.yaml',
    sampling: 'table',
    table: 'a/Балки.xlsx',
    parameters: [{ name: 'mark' }],
  });
  const { id } = await finish(source, { 'beam.yaml': example('beam'), 'Балки.xlsx': await book.xlsx.writeBuffer() });
  expect(await csvOf(id)).toMatchObject([
    { mark: "'=1+1", [HEIGHT]: '500' },
    { mark: 'Б-2', [HEIGHT]: '600' },
  ]);
  const filter = encodeURIComponent(JSON.stringify({ ranges: [{ column: HEIGHT, max: 550 }] }));
  const exported = await api.fetch(`/studies/${id}/export?format=xlsx&filter=${filter}`);
  const [sheet] = (await new ExcelJS.Workbook().xlsx.load(await exported.arrayBuffer())).worksheets;
  expect([sheet.rowCount, sheet.getCell('B2').value]).toEqual([2, '=1+1']);
  expect((await api.fetch(`/studies/${id}/export?filter={`)).status).toBe(400);
});

it('pauses, resumes, cancels and extends, and ends with every row once', async () => {
  const source = studyText({
    model: 'beam.yaml',
    sampling: 'monte-carlo',
    samples: 1500,
    parameters: [{ path: HEIGHT, distribution: 'normal', cov: 0.05 }],
  });
  const { id } = await api.startStudy(source);
  await api.awaitStudy(id, ({ done, secondsLeft }) => done > 0 && secondsLeft > 0);
  await act(id, 'pause');
  const held = () => query(stack.databaseUrl, `SELECT FROM study_chunk WHERE state = 'held'`);
  await until('the chunks in hand', async () => (await held()).length === 0);
  const paused = await api.get(`/studies/${id}`);
  expect((await act(id, 'review', {})).notes.map(({ code }) => code)).toContain('review.incomplete');
  await finish(heights(20));
  expect(await api.get(`/studies/${id}`)).toMatchObject({ status: 'paused', done: paused.done });

  await act(id, 'resume');
  expect((await act(id, 'cancel')).status).toBe('cancelled');
  expect(await statusOf(id, 'pause')).toBe(409);
  await act(id, 'resume');
  await api.awaitStudy(id);
  expect(await statusOf(id, 'retry')).toBe(409);
  expect(await statusOf(id, 'extend', { samples: 1_000_000 })).toBe(422);
  await act(id, 'extend', { samples: 100 });

  const { counts } = await api.awaitStudy(id, ({ status, size }) => status === 'completed' && size === 1600);
  const { plan } = compile(source, { extensions: [{ samples: 100 }] });
  const drawn = Array.from({ length: 1600 }, (_, i) => `${plan.at(i, {}).factors[0]}`);
  expect((await csvOf(id)).map((row) => row[HEIGHT])).toEqual(drawn);
  expect((await act(id, 'review', {})).counts).toEqual(counts);
  expect(await statusOf(id, 'review', { scatter: { x: 'nothing', y: HEIGHT } })).toBe(400);
});

it('solves a colleague’s run while every thread is deep in a variant', async () => {
  const { id } = await api.startStudy(heights(50), { 'beam.yaml': LONGEST_BEAM });
  await until('both threads', async () => (await api.get('/operations')).workers[0].studyThreads === 2);
  const run = await new Client(await stack.addUser('engineer')).solve(example('beam'));
  expect([run.status, (await api.get(`/studies/${id}`)).done]).toEqual(['completed', 0]);
  expect(await (await api.fetch('/metrics')).text()).toContain('\narmatura_study_variants_left 50\n');
  await act(id, 'cancel');
  await until('idle threads', async () => (await api.get('/operations')).workers[0].studyThreads === 0);
});

describe('a search', () => {
  it('opens any variant as a run, and makes its winner the next revision', async () => {
    const source = heights(21, { sampling: 'search', minimise: 'concreteVolume' });
    const model = example('beam').replace('B-1', 'B-7');
    const study = await finish(source, { 'beam.yaml': model });
    expect(study.conclusion).toEqual(solve(compile(source)).conclusion);
    const path = `variants/${study.conclusion.best}`;
    const variant = await api.get(`/studies/${study.id}/${path}`);

    const opened = await api.ended((await act(study.id, `${path}/run`)).id);
    expect(opened).toMatchObject({ verdict: 'passed', name: `Study #${variant.index}` });
    expect(variant.values).toContain(opened.utilisation);
    expect((await act(study.id, `${path}/run`)).id).toBe(opened.id);

    const adopted = await api.ended((await act(study.id, `${path}/adopt`)).id);
    expect(adopted).toMatchObject({ modelId: study.model.id, revision: 2, verdict: 'passed', source: variant.source });
    expect(parse(adopted.source).section.shape.height).toBe(variant.values[0]);
    await api.send('POST', `/runs/${adopted.id}/review/submit`);
    const other = `variants/${variant.index === 0 ? 1 : 0}/adopt`;
    expect([await statusOf(study.id, other), await statusOf(study.id, `${other}?base=2`)]).toEqual([409, 201]);
  });

  it('goes on when it is given more runs', async () => {
    const { id, conclusion } = await finish(
      heights(201, { sampling: 'search', minimise: 'concreteVolume', samples: 3 }),
    );
    expect(conclusion.ending).toBe('budget');
    await act(id, 'extend', { samples: 200 });
    expect((await api.awaitStudy(id)).conclusion.ending).not.toBe('budget');
  });
});

it('is sent by `armatura submit`, which prints what `armatura study` would', async () => {
  const settings = { ARMATURA_URL: stack.url, ARMATURA_TOKEN: stack.token, ARMATURA_PROJECT: stack.project };
  const submit = armatura(['submit', 'examples/study-search.yaml', '--wait', '--json'], settings);
  const local = armatura(['study', 'examples/study-search.yaml', '--json']);
  expect([await submit.ended, await local.ended], submit.output).toEqual([0, 0]);
  expect(JSON.parse(submit.stdout)).toEqual(JSON.parse(local.stdout));
});

it('never mixes the rows of two solvers', async () => {
  const { id } = await api.startStudy(heights(100_000));
  await query(stack.databaseUrl, `UPDATE study SET solver_version = '0.0.1' WHERE id = $1`, [id]);
  expect(await api.awaitStudy(id)).toMatchObject({ status: 'failed', error: expect.stringContaining('0.0.1') });
  expect(await statusOf(id, 'resume')).toBe(409);
});

it('gives a variant that passes its time limit a broken row, and solves it again on request', async () => {
  const own = await startStack({ backend: 'postgres', worker: false, settings: { ARMATURA_JOB_SECONDS: '2' } });
  onTestFinished(() => own.stop());
  const client = new Client(own);
  const hurried = await own.startWorker();
  const { stages } = parse(cycledBeam(30, 100));
  const parameters = [
    { name: 'history', path: 'stages', values: [stages.slice(0, 1), stages, stages.slice(0, 2)] },
    { path: 'toFailure', values: [false] },
  ];
  const { id } = await client.startStudy(studyText({ model: 'm', parameters }), { m: cycledBeam(30, 1) });
  expect((await client.awaitStudy(id)).status).toBe('completed');
  const before = await csvOf(id, client);
  expect(before[1]).toMatchObject({
    status: 'broken',
    maxDeflection: '',
    cause: expect.stringContaining('limit of 2 s'),
  });

  await hurried.stop();
  own.settings.ARMATURA_JOB_SECONDS = '600';
  await own.startWorker();
  await client.send('POST', `/studies/${id}/retry`);
  expect(await client.awaitStudy(id)).toMatchObject({ done: 3, counts: { broken: 0 } });
  expect((await csvOf(id, client)).map(({ status }) => status)).toEqual(Array(3).fill('completed'));
  expect((await client.send('POST', `/studies/${id}/review`, {})).counts.broken).toBe(0);
});
