import { readdirSync, readFileSync } from 'node:fs';
import { schemas } from '../solver/previews.ts';
import { fieldOf } from './field.ts';

export const kinds = new Map(Object.entries(schemas()).map(([kind, schema]) => [kind, fieldOf(schema)]));

const folder = new URL('../../../../examples/', import.meta.url);

/** The name and text of every example that is one model. */
export const examples = readdirSync(folder)
  .filter((name) => name.endsWith('.yaml') && !name.startsWith('study'))
  .map((name) => [name.replace('.yaml', ''), readFileSync(new URL(name, folder), 'utf8')] as const);
