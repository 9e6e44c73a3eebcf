import { UnreachableError } from '../../api/client.ts';
import type { Reply, Request, Tasks } from './worker.ts';

/** A worker that has not given up cancelled work after this long is deep in one step, and is replaced. */
const PATIENCE_MS = 1000;

interface Call {
  request: Request;
  resolve: (value: unknown) => void;
  reject: (reason: unknown) => void;
  cancelled?: boolean;
}

const calls = new Map<number, Call>();
let worker: Worker | undefined;
let lastId = 0;

function stop(): Call[] {
  const open = [...calls.values()];
  worker?.terminate();
  worker = undefined;
  calls.clear();
  return open;
}

function start(): Worker {
  const started = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  started.onmessage = ({ data }: MessageEvent<Reply>) => {
    const call = calls.get(data.id);
    calls.delete(data.id);
    if ('error' in data) call?.reject(new Error(data.error));
    else call?.resolve(data.value);
  };
  // Tasks answer with their own faults, so this is a script that could not be fetched.
  started.onerror = () => stop().forEach(({ reject }) => reject(new UnreachableError('solver')));
  return started;
}

function post(call: Call): void {
  calls.set(call.request.id, call);
  (worker ??= start()).postMessage(call.request);
}

function cancel(id: number, reason: unknown): void {
  const call = calls.get(id);
  if (!call) return;
  call.cancelled = true;
  call.reject(reason);
  worker?.postMessage({ id, task: 'cancel' } satisfies Request);
  setTimeout(
    () =>
      calls.has(id) &&
      stop()
        .filter(({ cancelled }) => !cancelled)
        .forEach(post),
    PATIENCE_MS,
  );
}

/** Runs a task in the worker, which holds the only copy of the solver that the browser loads. */
export function ask<Task extends keyof Tasks>(task: Task, args: Parameters<Tasks[Task]>, signal?: AbortSignal) {
  const id = ++lastId;
  signal?.addEventListener('abort', () => cancel(id, signal.reason));
  const answer = new Promise((resolve, reject) => post({ request: { id, task, args }, resolve, reject }));
  return answer as Promise<Awaited<ReturnType<Tasks[Task]>>>;
}
