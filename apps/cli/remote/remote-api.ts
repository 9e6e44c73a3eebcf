import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../../../libs/model/input-error.ts';
import type { Problem } from '../../api/http/problem.dto.ts';
import type { Project } from '../../api/projects/projects.dto.ts';
import { EXIT } from '../exit-codes.ts';
import type { Credentials } from './credentials.ts';
import { Refusal } from './refusal.ts';

/** A server that has never answered is more likely mistyped than restarting. */
const FIRST_PATIENCE_MS = 2000;
const PATIENCE_MS = 300_000;
const PAUSE_MS = 500;
const LONGEST_PAUSE_MS = 5000;
const PASSING_STATUSES = [429, 502, 503, 504];

export function withQuery(path: string, values: Record<string, string | number | boolean | string[] | undefined>) {
  const pairs = Object.entries(values).flatMap(([name, value = []]) =>
    [value].flat().map((item): [string, string] => [name, String(item)]),
  );
  return `${path}?${new URLSearchParams(pairs).toString()}`;
}

/** With a key, a request whose answer was lost can be sent again. */
export function idempotent(key: string = randomUUID()) {
  if (!/^[ -~]+$/.test(key)) throw new Refusal('--key must be printable ASCII.');
  return { 'idempotency-key': key };
}

async function refusalOf(response: Response): Promise<Error> {
  const { detail, issues } = (await response.json().catch(() => ({}))) as Partial<Problem>;
  if (issues) return new InputError(issues);
  const { status } = response;
  if (status === 401) return new Refusal('The server does not accept the token. It may have expired or been revoked.');
  const exitCode = status < 500 && status !== 429 ? EXIT.badInput : EXIT.fault;
  return new Refusal(detail ?? `The server answered with status ${status}.`, exitCode);
}

/** The HTTP API of a server. Requests are repeated while it is away, so each must be safe to repeat. */
export class RemoteApi {
  private answered = false;

  constructor(readonly credentials: Credentials) {
    if (!/^[!-~]+$/.test(credentials.token)) throw new Refusal('That is not an API token.');
  }

  /** `read` is part of the request: if the connection breaks under it, all is done again. */
  async request<T>(path: string, read: (response: Response) => Promise<T>, init: RequestInit = {}): Promise<T> {
    const { url, token } = this.credentials;
    const headers = { ...init.headers, authorization: `Bearer ${token}` };
    for (let since: number | undefined, pause = PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
      let fault: Error;
      try {
        const response = await fetch(`${url}/api/v1${path}`, { ...init, headers, redirect: 'manual' });
        this.answered = true;
        if (response.ok) return await read(response);
        fault = await refusalOf(response);
        if (!PASSING_STATUSES.includes(response.status)) throw fault;
        pause = Math.max(pause, Math.min(1000 * Number(response.headers.get('retry-after')) || 0, PATIENCE_MS));
      } catch (error) {
        // This is how fetch reports a failure of the network.
        if (!(error instanceof TypeError && error.cause instanceof Error)) throw error;
        fault = new Refusal(`${url} does not answer: ${error.cause.message || error.message}`, EXIT.fault);
      }
      if (since === undefined && this.answered) console.error(`${fault.message} (trying again)`);
      since ??= Date.now();
      if (Date.now() - since > (this.answered ? PATIENCE_MS : FIRST_PATIENCE_MS)) throw fault;
      await sleep(pause);
    }
  }

  json<T>(path: string, init?: RequestInit): Promise<T> {
    return this.request(path, (response) => response.json() as Promise<T>, init);
  }

  bytes(path: string): Promise<Buffer> {
    return this.request(path, async (response) => Buffer.from(await response.arrayBuffer()));
  }

  /** By its id or name; if none is named, the only one. */
  async project(wanted = this.credentials.project): Promise<Project> {
    const projects = await this.json<Project[]>('/projects');
    const found = projects.filter(({ id, name }) => wanted === undefined || wanted === id || wanted === name);
    if (found.length === 1) return found[0];
    if (projects.length === 0) throw new Refusal('You are not a member of any project.');
    const choices = projects.map(({ id, name }) => `"${name}" (${id})`).join(', ');
    throw new Refusal(`Name one of your projects with --project: ${choices}.`);
  }

  runAddress(id: string): string {
    return `${this.credentials.url}/run/?id=${id}`;
  }
}
