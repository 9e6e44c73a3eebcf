import { isDeck } from '../model/deck/recognise.ts';

const MOST_LINES = 4;

/** FNV-1a: enough to tell that two long blocks differ. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

/**
 * A model's text in a form whose fields can be compared. A deck gets a field for each keyword line, which holds the
 * data under all such lines or, where that is long, its start and a checksum.
 */
export function comparedText(source: string): string {
  if (!isDeck(source)) return source;
  const blocks = new Map<string, string[]>();
  let lines: string[] = [];
  for (const line of source.split(/\r\n?|\n/).map((written) => written.trim().replace(/\s*([,=])\s*/g, '$1'))) {
    if (line === '' || line.startsWith('**')) continue;
    if (!line.startsWith('*')) lines.push(line);
    else blocks.set(line.toUpperCase(), (lines = blocks.get(line.toUpperCase()) ?? []));
  }
  const summaries = [...blocks].map(([keyword, data]) => [
    keyword,
    data.length > MOST_LINES ? `${data[0]} … #${checksum(data.join('\n'))}` : data.join(' / '),
  ]);
  return JSON.stringify({ kind: 'solid', ...Object.fromEntries(summaries) });
}
