import { randomUUID } from 'node:crypto';
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

/** The path of a file in the user's own settings. */
export const configFile = (name: string) =>
  join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'armatura', name);

/** The file is made anew, so that it is never half written, and never has the looser mode of an older one. */
export function storeConfig(file: string, content: unknown): void {
  const fresh = `${file}.${randomUUID()}`;
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  writeFileSync(fresh, `${JSON.stringify(content, null, 2)}\n`, { mode: 0o600, flag: 'wx' });
  renameSync(fresh, file);
}
