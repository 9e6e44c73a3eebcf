import { Reflector } from '@nestjs/core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { AccessGuard } from '../../apps/api/access/access.guard.ts';
import { PROJECT_LOOKUPS } from '../../apps/api/access/project-lookups.ts';
import { ApiModule } from '../../apps/api/api.module.ts';
import type { RunSummary } from '../../apps/api/runs/runs.dto.ts';
import { outranks, type Role, ROLES } from '../../libs/model/roles.ts';
import { Client, example } from '../harness/client.ts';
import { type Stack, startStack, type User } from '../stack.ts';
import { Agent, expectProblem } from './agent.ts';
import { startProvider } from './provider.ts';
import { type Call, CASES, MARK, markedStudy, type RouteCase, submittedRun } from './route-cases.ts';
import { type Route, routesOf } from './route-table.ts';

const routes = routesOf(ApiModule);
const NO_SUCH_ID = '00000000-0000-4000-8000-000000000000';

let provider: Awaited<ReturnType<typeof startProvider>>;
let stack: Stack;
let author: Client;
let run: RunSummary;
let studyId: string;
let members: Record<Role, User>;
/** The admin of another project, and a run of theirs that is newer than `run`. */
let outsider: User;
let outsiderRun: RunSummary;
let outsiderCookie: string;
let strangers: Record<string, string>[];

const bearer = ({ token }: User) => ({ authorization: `Bearer ${token}` });
const cookieOf = async (user: User) => ({ cookie: (await Agent.signedIn(user)).cookie });

beforeAll(async () => {
  provider = await startProvider();
  stack = await startStack({ backend: 'postgres', settings: provider.settings });
  members = Object.fromEntries(await Promise.all(ROLES.map(async (role) => [role, await stack.addUser(role)])));
  author = new Client(await stack.addUser('engineer'));
  run = await submittedRun(author);
  studyId = (await author.awaitStudy((await author.startStudy(markedStudy(run))).id)).id;
  outsider = await stack.addUser('admin', await stack.addProject('Elsewhere'));
  outsiderRun = await new Client(outsider).submit(example('section'));
  outsiderCookie = (await cookieOf(outsider)).cookie;

  const disabled = await stack.addUser('admin');
  const formerly = [bearer(disabled), await cookieOf(disabled)];
  await new Client(stack).send('PATCH', `/users/${disabled.id}`, { disabled: true });
  const { cookie } = await cookieOf(stack);
  strangers = [{}, { authorization: `Bearer ${stack.token}0` }, { cookie: cookie.replace('=', '=9') }, ...formerly];
});
afterAll(() => Promise.all([stack?.stop(), provider?.stop()]));

function request({ name, method, path }: Route, call: Call, headers: Record<string, string>): Promise<Response> {
  const values: Record<string, string> = {
    projectId: stack.project,
    modelId: run.modelId,
    runId: run.id,
    studyId,
    number: '1',
    index: '0',
    ...call.path,
  };
  const filled = path.replace(
    /\{(\w+)\}/g,
    (_, key) => values[key] ?? expect.fail(`${name} needs a value for ${key}.`),
  );
  const body = typeof call.body === 'string' ? call.body : JSON.stringify(call.body);
  // A stream replays all that has happened.
  const init = { method, body, headers: { ...headers, 'last-event-id': '0' }, redirect: 'manual' } as const;
  return fetch(`${stack.url}/api/v1${filled}?${call.query ?? ''}`, init);
}

/** The whole body or, of a stream, all up to an event of the run `last`. */
async function textOf(response: Response, last: RunSummary): Promise<string> {
  if (!response.headers.get('content-type')?.startsWith('text/event-stream')) return response.text();
  let text = '';
  for await (const piece of response.body!.pipeThrough(new TextDecoderStream())) {
    if ((text += piece).includes(last.id)) break;
  }
  return text;
}

const showsProject = (text: string) => [stack.project, run.id, run.modelId, MARK].some((clue) => text.includes(clue));
const isRole = (who: RouteCase['who']): who is Role => ROLES.some((role) => role === who);

it('has the routes that the running server describes, each with its declaration', async () => {
  type Paths = Record<string, Record<string, { 'x-access'?: object }>>;
  const { paths } = await new Client(stack).get<{ paths: Paths }>('/openapi.json');
  const described = Object.entries(paths).flatMap(([path, operations]) =>
    Object.entries(operations).map(([method, { 'x-access': rule }]) => [
      `${method.toUpperCase()} ${path.replace('/api/v1', '')}`,
      rule,
    ]),
  );
  expect(described.map(([name]) => name).sort()).toEqual(routes.map(({ name }) => name).sort());
  expect(Object.fromEntries(described)).toMatchObject(Object.fromEntries(routes.map(({ name, rule }) => [name, rule])));
  expect(routes.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(CASES)));
});

it('refuses a route that declares nothing, before it asks who is calling', async () => {
  const guard: AccessGuard = Reflect.construct(AccessGuard, [new Reflector()]);
  const context = { getHandler: () => () => 'a secret' };
  await expect(guard.canActivate(context as never)).rejects.toMatchObject({ status: 403 });
});

const trials = routes.flatMap((route) =>
  (CASES[route.name]?.variants ?? ['']).map((variant) => [route.name, variant, route] as const),
);

it.each(trials)('%s %s', async (name, variant, route) => {
  const { rule, method, path } = route;
  expect(rule, `${name} does not declare who may use it`).toBeDefined();
  const plainRead = method === 'GET' && rule?.level === 'member' ? ({ who: 'viewer' } as RouteCase) : undefined;
  const { who, spans, call: prepare } = CASES[name] ?? plainRead ?? expect.fail(`${name} needs an entry in CASES.`);
  if (Object.keys(PROJECT_LOOKUPS).some((key) => path.includes(`{${key}}`))) {
    expect(rule?.level, `${name} names a part of a project`).toMatch(/member|administrator/);
  }

  if (who === 'anyone') {
    const response = await request(route, { body: method === 'GET' ? undefined : {} }, {});
    expect([200, 302, 400]).toContain(response.status);
    expect(showsProject(await response.text())).toBe(false);
    return;
  }

  const caller = who === 'administrator' ? stack : members[isRole(who) ? who : 'viewer'];
  const prepared = await prepare?.({ stack, author, run, caller });
  const call: Call = { ...prepared, query: [prepared?.query, variant].filter(Boolean).join('&') };
  const refuses = async (whom: string, headers: Record<string, string>, status: number, attempt = call) =>
    expectProblem(await request(route, attempt, headers), status, `${name} for ${whom}`);

  for (const headers of strangers) await refuses('a stranger', headers, 401);
  for (const headers of [bearer(outsider), { cookie: outsiderCookie }]) {
    if (who === 'administrator') {
      await refuses('another project’s admin', headers, 403);
    } else if (rule?.level === 'member') {
      const nothing = { ...call, path: { ...call.path, [rule.lookup]: NO_SUCH_ID } };
      const answer = await refuses('another project’s admin', headers, 404);
      expect(answer, 'as if there were no such thing').toEqual(await refuses('no such id', headers, 404, nothing));
    } else if (spans === 'refuses') {
      await refuses('another project’s admin', headers, 404);
    } else if (method === 'GET') {
      const response = await request(route, call, headers);
      expect(response.ok).toBe(true);
      expect(showsProject(await textOf(response, outsiderRun)), `${name} shows another’s project`).toBe(false);
    }
  }
  for (const role of ROLES) {
    if (who === 'administrator' || (isRole(who) && outranks(who, role)))
      await refuses(role, bearer(members[role]), 403);
  }
  if (who === 'session') await refuses('an API token', bearer(caller), 403);

  // The very request that the others were refused succeeds, so nothing but access stood in their way.
  const response = await request(route, call, who === 'session' ? await cookieOf(caller) : bearer(caller));
  const text = await textOf(response, run);
  expect(response.ok, `${name} answered ${response.status}: ${text.slice(0, 300)}`).toBe(true);
  if (spans === 'filters') expect(showsProject(text), `${name} shows the project to a member`).toBe(true);
});

it.each([
  ['/runs?project=', () => stack.project],
  ['/events?run=', () => run.id],
  ['/comparison?runs=', () => `${outsiderRun.id},${run.id}`],
])('refuses another project’s admin at %s', async (path, id) => {
  await expectProblem(await new Client(outsider).fetch(path + id()), 404);
});

it('finds nothing of another project by a filter', async () => {
  for (const filter of [`model=${run.modelId}`, `q=${MARK}`, `author=${run.author.id}`]) {
    expect((await new Client(outsider).list(`?${filter}`)).items).toEqual([]);
  }
});
