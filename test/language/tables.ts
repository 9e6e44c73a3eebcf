import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { vi } from 'vitest';
import type * as original from '../../libs/model/message.ts';

const sourcesIn = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return /^(\.|out$|generated$|node_modules$)/.test(entry.name) ? [] : sourcesIn(path);
    return /(?<!\.test)\.tsx?$/.test(path) ? [path] : [];
  });

/** The English template of every message in the product, by its code. */
export async function findTemplates(): Promise<Map<string, string>> {
  const templates = new Map<string, string>();
  vi.doMock('../../libs/model/message.ts', async (load) => {
    const real = await load<typeof original>();
    const defineMessages = (prefix: string, table: Record<string, string>) => {
      for (const [key, text] of Object.entries(table)) templates.set(`${prefix}.${key}`, text);
      return real.defineMessages(prefix, table);
    };
    return { ...real, defineMessages };
  });
  vi.resetModules();
  for (const file of ['apps', 'libs'].flatMap(sourcesIn)) {
    if (readFileSync(file, 'utf8').includes('defineMessages(')) await import(resolve(file));
  }
  return templates;
}
