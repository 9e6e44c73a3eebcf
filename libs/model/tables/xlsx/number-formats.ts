import { isUnit } from '../../units.ts';
import type { Archive } from './archive.ts';
import { listElements } from './xml.ts';

/** What a format adds to the meaning of a number: it is shown as a date, or scaled and with a unit. */
export type NumberFormat = 'date' | { scale: number; suffix: string } | undefined;

const PERCENT = { scale: 100, suffix: '%' };
/** Ranges of the built-in formats that are dates and times, in all languages. */
const DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
];

function builtIn(id: number): NumberFormat {
  if (id === 9 || id === 10) return PERCENT;
  return DATES.some(([first, last]) => id >= first && id <= last) ? 'date' : undefined;
}

/** By the format's first section, which is that of positive numbers. */
function custom(code: string): NumberFormat {
  let [pattern, literal] = ['', ''];
  for (const [token] of code.slice(0, 255).matchAll(/"[^"]*"|\[[^\]]*\]|[\\_*].|general|e[-+]|./gi)) {
    if (token === ';') break;
    if (/^["\\]/.test(token)) literal += pattern === '' ? '' : token.replace(/^.|"$/g, '');
    else if (/^general$/i.test(token)) pattern += '0';
    else if (/^\[[hms]+\]$/i.test(token) || /^[!-~]$/.test(token)) pattern += token;
    else if (token.length === 1 && pattern !== '') literal += token;
  }
  if (/[dmyhs]/i.test(pattern)) return 'date';
  if (pattern.includes('%')) return PERCENT;
  const unit = literal.trim().replace(/\.$/, '');
  // Each comma after the last digit shows the number a thousand times smaller.
  const commas = /,*$/.exec(pattern)![0].length;
  return isUnit(unit) ? { scale: 1000 ** -commas, suffix: ` ${unit}` } : undefined;
}

/** The format of each cell style, by the style's index. */
export function readNumberFormats(archive: Archive, path: string): NumberFormat[] {
  const formats = listElements(archive, path, 'numFmt', 'numFmts');
  const defined = new Map(formats.map(({ numFmtId, formatCode = '' }) => [numFmtId, custom(formatCode)]));
  return listElements(archive, path, 'xf', 'cellXfs').map(({ numFmtId }) =>
    defined.has(numFmtId) ? defined.get(numFmtId) : builtIn(Number(numFmtId)),
  );
}
