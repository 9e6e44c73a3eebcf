/** A model's text with the files that it names written into it. A plain model loads none of that code. */
export async function selfContained(source: string, file: string): Promise<string> {
  if (!/\bfile["']?\s*:/i.test(source)) return source;
  return (await import('../import/named-files.ts')).withFilesWrittenIn(source, file);
}
