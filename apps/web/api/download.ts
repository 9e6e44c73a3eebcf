import { request } from './client.ts';

const KEEP_MS = 60_000;

/** Saves what a route answers under the name it gives. Unlike a link, this can tell of a wait and of a refusal. */
export async function download(path: string): Promise<void> {
  const response = await request(path);
  const name = /filename\*=UTF-8''([^;]+)/.exec(response.headers.get('content-disposition') ?? '')?.[1] ?? '';
  saveFile(await response.blob(), decodeURIComponent(name));
}

export function saveFile(content: Blob, name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}
