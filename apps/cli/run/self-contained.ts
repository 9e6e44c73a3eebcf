import { isDeck } from '../../../libs/model/deck/recognise.ts';

/** A model's text with the files that it names written into it. A plain model loads none of that code. */
export async function selfContained(source: string, file: string): Promise<string> {
  if (isDeck(source)) {
    return /\*\s*include/i.test(source) ? (await import('./includes.ts')).withIncludes(source, file) : source;
  }
  if (!/\bfile["']?\s*:/i.test(source)) return source;
  return (await import('../import/named-files.ts')).withFilesWrittenIn(source, file);
}
