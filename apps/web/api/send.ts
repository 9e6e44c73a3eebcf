import { request } from './client.ts';

/** Sends JSON, and reads the answer's if it has any. */
export async function send<T = void>(method: string, path: string, body?: unknown, signal?: AbortSignal): Promise<T> {
  const headers = { 'content-type': 'application/json' };
  const response = await request(path, { method, headers, body: JSON.stringify(body), signal });
  return (response.status === 204 ? undefined : await response.json()) as T;
}
