import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readBytes } from './read-file.ts';

it('reads a file up to the limit, and refuses one past it', async () => {
  const path = import.meta.filename;
  const bytes = readFileSync(path);
  expect(await readBytes(path, bytes.length)).toEqual(bytes);
  await expect(readBytes(path, bytes.length - 1)).rejects.toThrow(`larger than the ${bytes.length - 1} bytes`);
});
