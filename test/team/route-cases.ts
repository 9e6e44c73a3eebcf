import { randomUUID } from 'node:crypto';
import type { RunSummary } from '../../apps/api/runs/runs.dto.ts';
import type { Role } from '../../libs/model/roles.ts';
import { NOTE_FORMATS, SHEET_FORMATS } from '../../libs/reports/formats.ts';
import { Client, example } from '../harness/client.ts';
import { query } from '../harness/services.ts';
import { LONGEST_BEAM } from '../platform/models.ts';
import type { Stack, User } from '../stack.ts';
import { Agent, secretOf } from './agent.ts';

/** In the names of the project's models, so that a leak can be seen. */
export const MARK = 'Confidential';

export const markedBeam = () =>
  example('beam')
    .replace(/^name:.*/m, `name: ${MARK} ${randomUUID()}`)
    .replace('toFailure: true', '');

export interface Scene {
  stack: Stack;
  /** An engineer of the project, who makes what a request needs and is never the caller. */
  author: Client;
  /** A completed run, submitted for review. */
  run: RunSummary;
  /** The one who should be let through. */
  caller: User;
}

export interface Call {
  /** Path parameters besides, or in place of, those of the scene's run. */
  path?: Record<string, string>;
  query?: string;
  /** A string is sent as it is, anything else as JSON. */
  body?: unknown;
}

export interface RouteCase {
  /** The least that is let through. It is said here a second time, so that a wrong declaration fails. */
  who: 'anyone' | 'user' | 'session' | Role | 'administrator';
  /** For a route that is open to any user, and shows projects: it `filters` them, or `refuses` an outsider. */
  spans?: 'filters' | 'refuses';
  /** Queries that are each tried with the call, such as the formats of an export. */
  variants?: string[];
  call?: (scene: Scene) => Call | Promise<Call>;
}

export async function submittedRun(author: Client): Promise<RunSummary> {
  const run = await author.solve(markedBeam());
  await author.send('POST', `/runs/${run.id}/review/submit`);
  return run;
}

const sends = (body: unknown) => () => ({ body });
const modelFile = () => ({ body: markedBeam() });
const newMember = async ({ stack }: Scene) => ({ userId: (await stack.addUser('viewer')).id });
const invitation = (stack: Stack, email = `${randomUUID()}@example.org`, project = stack.project) =>
  new Client(stack).send<{ id: string; link: string }>('POST', `/projects/${project}/invitations`, {
    email,
    role: 'viewer',
  });
const edit = async ({ author }: Scene) => ({
  path: { modelId: (await author.submit(markedBeam())).modelId },
  query: 'base=1',
  body: markedBeam(),
});
export const markedStudy = ({ modelId }: RunSummary) =>
  JSON.stringify({
    kind: 'study',
    name: MARK,
    model: { id: modelId, revision: 1 },
    parameters: [{ path: 'section.shape.height', values: [500, 550] }],
  });
const studyFile = ({ run }: Scene) => ({ body: markedStudy(run) });
/** A study of a model of its own. */
const finishedStudy = async ({ author }: Scene) => {
  const { id } = await author.startStudy(markedStudy(await author.submit(markedBeam())));
  return { path: { studyId: (await author.awaitStudy(id)).id } };
};
const pausedStudy = async ({ author }: Scene) => {
  const parameters = [{ path: 'section.shape.height', from: 400, to: 600, count: 100_000 }];
  const { id } = await author.startStudy(JSON.stringify({ kind: 'study', model: 'beam.yaml', parameters }));
  await author.send('POST', `/studies/${id}/pause`);
  return { path: { studyId: id } };
};
/** It has nothing left to solve, so it takes no time from the other cases. */
const restingStudy = (change: string) => async (scene: Scene) => {
  const call = await finishedStudy(scene);
  await query(scene.stack.databaseUrl, `UPDATE study SET ${change} WHERE id = $1`, [call.path.studyId]);
  return call;
};
const mapping = { pattern: 'section:combinations', signature: MARK, mapping: { columns: [] } };
const comparing = ({ run }: Scene) => ({ query: `runs=${run.id}` });
const asEach = (formats: readonly string[]) => formats.map((format) => `format=${format}`);
const decision = async ({ author }: Scene) => ({
  path: { runId: (await submittedRun(author)).id },
  body: { reason: 'Compared with the drawings.' },
});

/** What the route table cannot tell. A `GET` that any member of its project may make needs no entry. */
export const CASES: Record<string, RouteCase> = {
  'GET /health': { who: 'anyone' },
  'GET /openapi.json': { who: 'anyone' },
  'GET /session/options': { who: 'anyone' },
  'POST /session': { who: 'anyone' },
  'POST /session/oidc': { who: 'anyone' },
  'GET /auth/callback/oidc': { who: 'anyone' },
  'POST /links/inspect': { who: 'anyone' },
  'POST /links/setup': { who: 'anyone' },
  'POST /links/register': { who: 'anyone' },
  'POST /links/reset': { who: 'anyone' },

  'GET /session': { who: 'user' },
  'DELETE /session': { who: 'user' },
  'GET /readiness': { who: 'user' },
  'GET /examples': { who: 'user' },
  'GET /study-examples': { who: 'user' },
  'POST /models/decode': { who: 'user', call: sends(example('beam')) },
  'POST /models/check': { who: 'user', call: sends(example('beam')) },
  'POST /links/accept': {
    who: 'user',
    call: async ({ stack, caller }) => ({
      body: { secret: secretOf((await invitation(stack, caller.email, await stack.addProject('Joined'))).link) },
    }),
  },
  'GET /account': { who: 'user' },
  'GET /account/tokens': { who: 'user' },
  'DELETE /account/tokens/{tokenId}': {
    who: 'user',
    call: async ({ caller }) => {
      const agent = await Agent.signedIn(caller);
      return { path: { tokenId: (await agent.json('POST', '/account/tokens', { name: 'Spare' })).id } };
    },
  },
  'POST /account/tokens': { who: 'session', call: sends({ name: 'Spare' }) },
  'POST /account/identity': { who: 'session' },
  'DELETE /account/identity': { who: 'session' },
  'PUT /account/password': {
    who: 'session',
    call: ({ caller }) => ({ body: { currentPassword: caller.password, newPassword: caller.password } }),
  },

  'GET /projects': { who: 'user', spans: 'filters' },
  'GET /runs': { who: 'user', spans: 'filters' },
  'GET /reviews': { who: 'user', spans: 'filters' },
  'GET /events': { who: 'user', spans: 'filters' },
  'GET /comparison': { who: 'user', spans: 'refuses', call: comparing },
  'GET /comparison/curves': {
    who: 'user',
    spans: 'refuses',
    call: comparing,
    variants: ['x=deflection:mm&y=loadFactor:'],
  },
  'GET /comparison/export': { who: 'user', spans: 'refuses', call: comparing, variants: asEach(SHEET_FORMATS) },

  'GET /runs/{runId}/export': { who: 'viewer', variants: asEach([...NOTE_FORMATS, ...SHEET_FORMATS]) },
  'GET /studies/{studyId}/export': { who: 'viewer', variants: asEach(SHEET_FORMATS) },
  'POST /studies/{studyId}/review': { who: 'viewer', call: sends({ rows: {} }) },
  'POST /runs/{runId}/comments': { who: 'viewer', call: sends({ text: 'Seen.' }) },
  'DELETE /runs/{runId}/comments/{commentId}': {
    who: 'viewer',
    call: async ({ caller, run }) => {
      const comment = await new Client(caller).send<{ id: string }>('POST', `/runs/${run.id}/comments`, { text: 'A' });
      return { path: { commentId: comment.id } };
    },
  },

  'POST /projects/{projectId}/models': { who: 'engineer', call: modelFile },
  'PUT /projects/{projectId}/mappings': { who: 'engineer', call: sends(mapping) },
  'DELETE /projects/{projectId}/mappings/{mappingId}': {
    who: 'engineer',
    call: async ({ author, stack }) => ({
      path: {
        mappingId: (await author.send<{ id: string }>('PUT', `/projects/${stack.project}/mappings`, mapping)).id,
      },
    }),
  },
  'POST /projects/{projectId}/runs': { who: 'engineer', call: modelFile },
  'POST /models/{modelId}/revisions': { who: 'engineer', call: edit },
  'POST /models/{modelId}/runs': { who: 'engineer', call: edit },
  'POST /models/{modelId}/revisions/{number}/runs': { who: 'engineer' },
  'POST /runs/{runId}/retry': { who: 'engineer' },
  'PATCH /runs/{runId}': { who: 'engineer', call: sends({ addTags: ['seen'] }) },
  'POST /runs/{runId}/cancel': {
    who: 'engineer',
    call: async ({ author }) => ({ path: { runId: (await author.cancel((await author.submit(LONGEST_BEAM)).id)).id } }),
  },
  'POST /runs/{runId}/review/submit': {
    who: 'engineer',
    call: async ({ author }) => ({ path: { runId: (await author.solve(markedBeam())).id } }),
  },
  'POST /projects/{projectId}/studies': { who: 'engineer', call: studyFile },
  'POST /projects/{projectId}/studies/check': { who: 'engineer', call: studyFile },
  'POST /projects/{projectId}/studies/estimate': { who: 'engineer', call: studyFile },
  'POST /studies/{studyId}/pause': { who: 'engineer', call: pausedStudy },
  'POST /studies/{studyId}/cancel': { who: 'engineer', call: pausedStudy },
  'POST /studies/{studyId}/resume': { who: 'engineer', call: restingStudy(`status = 'cancelled'`) },
  'POST /studies/{studyId}/retry': { who: 'engineer', call: restingStudy('counts[7] = 1') },
  'POST /studies/{studyId}/extend': {
    who: 'engineer',
    call: async (scene) => ({
      ...(await finishedStudy(scene)),
      body: { column: 'section.shape.height', values: [600] },
    }),
  },
  'POST /studies/{studyId}/variants/{index}/run': { who: 'engineer' },
  'POST /studies/{studyId}/variants/{index}/adopt': { who: 'engineer', call: finishedStudy },

  'POST /runs/{runId}/review/approve': { who: 'checker', call: decision },
  'POST /runs/{runId}/review/reject': { who: 'checker', call: decision },

  'PATCH /projects/{projectId}': { who: 'admin', call: sends({ name: 'Renamed' }) },
  'POST /projects/{projectId}/audit/inspect': { who: 'admin' },
  'PATCH /projects/{projectId}/members/{userId}': {
    who: 'admin',
    call: async (scene) => ({ path: await newMember(scene), body: { role: 'checker' } }),
  },
  'DELETE /projects/{projectId}/members/{userId}': {
    who: 'admin',
    call: async (scene) => ({ path: await newMember(scene) }),
  },
  'GET /projects/{projectId}/invitations': { who: 'admin' },
  'POST /projects/{projectId}/invitations': { who: 'admin', call: sends({ email: 'new@example.org', role: 'viewer' }) },
  'DELETE /projects/{projectId}/invitations/{invitationId}': {
    who: 'admin',
    call: async ({ stack }) => ({ path: { invitationId: (await invitation(stack)).id } }),
  },

  'POST /projects': { who: 'administrator', call: sends({ name: 'Annex' }) },
  'GET /users': { who: 'administrator' },
  'PATCH /users/{userId}': {
    who: 'administrator',
    call: async (scene) => ({ path: await newMember(scene), body: { disabled: true } }),
  },
  'POST /users/{userId}/reset-link': {
    who: 'administrator',
    call: async (scene) => ({ path: await newMember(scene) }),
  },
  'GET /audit': { who: 'administrator' },
  'GET /operations': { who: 'administrator' },
  'GET /metrics': { who: 'administrator' },
};
