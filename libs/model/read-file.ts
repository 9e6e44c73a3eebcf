import { createReadStream, readFileSync, statSync } from 'node:fs';
import { MAX_DECK_BYTES } from './deck/recognise.ts';
import { decodeText, MAX_MODEL_BYTES, refuseIfTooLarge, startsAsDeck } from './decode.ts';

/** The content of a file; `-` is standard input. Reading stops at the limit, in bytes; a deck has `deckLimit`. */
export async function readBytes(path: string, limit: number, deckLimit = limit): Promise<Uint8Array> {
  // A stream takes milliseconds to set up, and only what has no known size needs one.
  const file = path === '-' ? undefined : statSync(path);
  if (file?.isFile() && file.size > 0 && (file.size <= deckLimit || deckLimit === limit)) {
    refuseIfTooLarge(file.size, deckLimit);
    const bytes = readFileSync(path);
    if (bytes.length > limit && !startsAsDeck(bytes)) refuseIfTooLarge(bytes.length, limit);
    return bytes;
  }
  const chunks: Buffer[] = [];
  let [size, allowed] = [0, limit];
  for await (const chunk of (path === '-' ? process.stdin : createReadStream(path)) as AsyncIterable<Buffer>) {
    size += chunk.length;
    chunks.push(chunk);
    if (size > allowed && allowed < deckLimit && startsAsDeck(Buffer.concat(chunks))) allowed = deckLimit;
    refuseIfTooLarge(size, allowed);
  }
  return Buffer.concat(chunks);
}

export async function readModelFile(path: string): Promise<string> {
  return decodeText(await readBytes(path, MAX_MODEL_BYTES, MAX_DECK_BYTES), MAX_DECK_BYTES);
}
