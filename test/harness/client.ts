import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type RunDetail, type RunPage, type RunSummary, runSummarySchema } from '../../apps/api/runs/runs.dto.ts';
import type { StudyDetail } from '../../apps/api/studies/studies.dto.ts';
import type { Server } from '../stack.ts';
import { until } from './processes.ts';
import { ROOT } from './tools.ts';

export const example = (name: string) => readFileSync(join(ROOT, 'examples', `${name}.yaml`), 'utf8');

const examples = readdirSync(join(ROOT, 'examples')).map((file) => file.replace('.yaml', ''));
export const STUDY_EXAMPLES = examples.filter((name) => /^kind: study$/m.test(example(name)));
export const MODEL_EXAMPLES = examples.filter((name) => !STUDY_EXAMPLES.includes(name));

export interface EventStream {
  events: { id: string; run: RunSummary }[];
  /** What a browser would send as Last-Event-ID. */
  lastId: string;
  close(): void;
}

/** The API as a script with an API token sees it. */
export class Client {
  constructor(private readonly server: Server) {}

  fetch(path: string, init: RequestInit = {}): Promise<Response> {
    const headers = { authorization: `Bearer ${this.server.token}`, ...init.headers };
    return fetch(`${this.server.url}/api/v1${path}`, { ...init, headers });
  }

  post(path: string, body?: string | Uint8Array, headers?: Record<string, string>): Promise<Response> {
    return this.fetch(path, { method: 'POST', body, headers });
  }

  /** Sends JSON, and reads the JSON of a successful answer, if it has any. */
  async send<T>(method: string, path: string, body?: unknown): Promise<T> {
    return this.read(await this.fetch(path, { method, body: JSON.stringify(body) }));
  }

  async get<T>(path: string): Promise<T> {
    return this.read(await this.fetch(path));
  }

  /** Unless the query says otherwise, the model is solved even if it has been before. */
  async submit(source: string | Uint8Array, query = '?reuse=false'): Promise<RunSummary> {
    return this.read(await this.post(`/projects/${this.server.project}/runs${query}`, source));
  }

  /** `files` are sent along by name. */
  postStudy(source: string, files: Record<string, string | Uint8Array<ArrayBuffer>> = {}, action = '', headers = {}) {
    const body = new FormData();
    body.set('study', new Blob([source]), 'study.yaml');
    for (const [name, content] of Object.entries(files)) body.append('files', new Blob([content]), name);
    return this.fetch(`/projects/${this.server.project}/studies${action}`, { method: 'POST', body, headers });
  }

  async startStudy(
    source: string,
    files: Record<string, string> = { 'beam.yaml': example('beam') },
  ): Promise<StudyDetail> {
    return this.read(await this.postStudy(source, files));
  }

  awaitStudy(id: string, condition = (study: StudyDetail) => study.finishedAt !== null): Promise<StudyDetail> {
    return until(`study ${id} to satisfy ${condition}`, async () => {
      const study = await this.get<StudyDetail>(`/studies/${id}`);
      return condition(study) && study;
    });
  }

  async cancel(id: string): Promise<RunSummary> {
    return this.read(await this.post(`/runs/${id}/cancel`));
  }

  run(id: string): Promise<RunDetail> {
    return this.get(`/runs/${id}`);
  }

  list(query = ''): Promise<RunPage> {
    return this.get(`/runs${query}`);
  }

  waitFor(id: string, condition: (run: RunDetail) => boolean): Promise<RunDetail> {
    return until(`run ${id} to satisfy ${condition}`, async () => {
      const run = await this.run(id);
      return condition(run) && run;
    });
  }

  ended(id: string): Promise<RunDetail> {
    return this.waitFor(id, (run) => run.finishedAt !== null);
  }

  async solve(source: string | Uint8Array): Promise<RunDetail> {
    return this.ended((await this.submit(source)).id);
  }

  /** Resolves once the server has fixed the stream's starting point. */
  async follow(query = '', lastId?: string): Promise<EventStream> {
    const control = new AbortController();
    const headers = lastId === undefined ? undefined : { 'last-event-id': lastId };
    const { body } = await this.fetch(`/events${query}`, { headers, signal: control.signal });
    const stream: EventStream = { events: [], lastId: '', close: () => control.abort() };
    const read = async () => {
      let pending = '';
      for await (const text of body?.pipeThrough(new TextDecoderStream()) ?? []) {
        const blocks = (pending + text).split('\n\n');
        pending = blocks.pop() ?? '';
        for (const block of blocks) {
          const field = (name: string) => new RegExp(`^${name}: (.*)$`, 'm').exec(block)?.[1];
          stream.lastId = field('id') ?? stream.lastId;
          if (field('event') !== 'run') continue;
          stream.events.push({ id: stream.lastId, run: runSummarySchema.parse(JSON.parse(field('data') ?? '')) });
        }
      }
    };
    read().catch((fault) => {
      // fetch reports a connection cut by a stopping server as a TypeError.
      if (!control.signal.aborted && !(fault instanceof TypeError)) throw fault;
    });
    await until('the stream to open', () => stream.lastId);
    return stream;
  }

  private async read<T>(response: Response): Promise<T> {
    if (!response.ok) throw new Error(`${response.url} answered ${response.status}: ${await response.text()}`);
    return (response.status === 204 ? undefined : await response.json()) as T;
  }
}
