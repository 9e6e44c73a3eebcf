import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import type { Preferences } from '../../../libs/presentation/words/preferences.ts';
import { findCredentials } from './credentials.ts';
import { EXPORT_FORMATS } from './export-formats.ts';
import { Refusal } from './refusal.ts';
import { RemoteApi, withQuery } from './remote-api.ts';

export interface ExportOptions extends Partial<Preferences> {
  format?: string;
  table?: string;
  step?: number;
  output?: string;
  json?: boolean;
}

/** `armatura export`. The file is written only once all of it has come. */
export async function exportRun(
  id: string,
  { table, step, output, json, lang, units, ...options }: ExportOptions,
): Promise<void> {
  const ending = extname(output ?? '')
    .slice(1)
    .toLowerCase();
  const format = json ? 'json' : (options.format ?? (EXPORT_FORMATS.includes(ending) ? ending : 'json'));
  if (format === 'json' && table !== undefined) throw new Refusal('--table needs the format csv or xlsx.');
  if (format !== 'vtu' && step !== undefined) throw new Refusal('--step needs the format vtu.');
  if (output === undefined && process.stdout.isTTY && ['docx', 'xlsx', 'zip'].includes(format)) {
    throw new Refusal(`A terminal cannot show ${format}. Name a file with --output.`);
  }
  const run = `/runs/${encodeURIComponent(id)}`;
  const path = format === 'json' ? `${run}/result` : withQuery(`${run}/export`, { format, table, step, lang, units });
  const bytes = await new RemoteApi(findCredentials()).bytes(path);
  if (output === undefined) return void process.stdout.write(bytes);
  await writeFile(output, bytes).catch((error: NodeJS.ErrnoException) => {
    throw new Refusal(`${output}: cannot be written: ${error.code}`);
  });
}
