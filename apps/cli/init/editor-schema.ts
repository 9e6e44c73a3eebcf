import { readFileSync, realpathSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installation } from '../serve/installation.ts';

/** `armatura schema` */
export function printSchema(): void {
  process.stdout.write(readFileSync(installation.schemaFile));
}

/**
 * The comment by which an editor finds the schema for a file. Within a project that has Armatura in its node_modules
 * the path is relative, so it holds for everyone who has that project.
 */
export function schemaLine(file: string, schemaFile = installation.schemaFile): string {
  const path = relative(realpathSync(dirname(file)), schemaFile).replaceAll(sep, '/');
  const isInProject = /^(\.\.\/)*node_modules\/[\w./-]+$/.test(path);
  return `# yaml-language-server: $schema=${isInProject ? path : pathToFileURL(schemaFile).href}\n`;
}
