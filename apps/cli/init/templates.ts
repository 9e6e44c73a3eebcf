import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { installation } from '../serve/installation.ts';

export interface Template {
  name: string;
  /** The comment in its first line. */
  description: string;
  source: string;
}

/** The files in examples/, by name. */
export function readTemplates(): Template[] {
  const files = readdirSync(installation.examplesDir).filter((file) => file.endsWith('.yaml'));
  const names = files.map((file) => basename(file, '.yaml')).sort();
  return names.map((name) => {
    const source = readFileSync(join(installation.examplesDir, `${name}.yaml`), 'utf8');
    return { name, description: /^# (.*)/.exec(source)?.[1] ?? '', source };
  });
}
