import { createReadStream, readFileSync, statSync } from 'node:fs';
import { decodeText, MAX_MODEL_BYTES, refuseIfTooLarge } from './decode.ts';

/** The content of a file; `-` is standard input. Reading stops at the limit, in bytes. */
export async function readBytes(path: string, limit: number): Promise<Uint8Array> {
  // A stream takes milliseconds to set up, and only what has no known size needs one.
  const file = path === '-' ? undefined : statSync(path);
  if (file?.isFile() && file.size > 0) {
    refuseIfTooLarge(file.size, limit);
    return readFileSync(path);
  }
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of (path === '-' ? process.stdin : createReadStream(path)) as AsyncIterable<Buffer>) {
    size += chunk.length;
    refuseIfTooLarge(size, limit);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function readModelFile(path: string): Promise<string> {
  return decodeText(await readBytes(path, MAX_MODEL_BYTES));
}
