import { Grid, MAX_COLUMNS, type RawCell, textCell } from './grid.ts';
import { excerpt, tableError, tableMessage } from './messages.ts';

const OPEN_QUOTE = tableMessage('open-quote');
const AFTER_QUOTE = tableMessage('after-quote');

/** Where the quoted cell that opens at `start` closes, or -1. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/**
 * Splits text whose lines end in `\n` as RFC 4180 does, but allows blanks round a quoted cell. A stray quote spoils only
 * its own cell, which may yet prove to be a title. Unlike csv-parse, this needs no `Buffer`.
 */
export function splitRows(text: string, separator: string, maxRows = Infinity): Grid {
  const grid = new Grid(separator);
  const separatorCode = separator.charCodeAt(0);
  const cellEnd = (start: number) => {
    let at = start;
    while (at < text.length && text.charCodeAt(at) !== separatorCode && text.charCodeAt(at) !== 10) at++;
    return at;
  };
  let [at, line] = [0, 1];

  function nextCell(): RawCell {
    const start = at;
    at = cellEnd(start);
    const plain = textCell(text.slice(start, at));
    if (!plain?.startsWith('"')) return plain;
    const open = text.indexOf('"', start);
    const close = closingQuote(text, open);
    if (close < 0) return { text: excerpt(plain), fault: OPEN_QUOTE };
    const end = cellEnd(close + 1);
    if (textCell(text.slice(close + 1, end))) return { text: excerpt(plain), fault: AFTER_QUOTE };
    const content = text.slice(open + 1, close);
    for (let i = content.indexOf('\n'); i >= 0; i = content.indexOf('\n', i + 1)) line++;
    at = end;
    return textCell(content.replaceAll('""', '"'));
  }

  for (; at < text.length && grid.rows.length < maxRows; line++) {
    const [row, firstLine]: [RawCell[], number] = [[], line];
    do {
      if (row.push(nextCell()) > MAX_COLUMNS) {
        throw tableError(tableMessage('too-many-columns', { limit: MAX_COLUMNS }), firstLine);
      }
    } while (text.charCodeAt(at++) === separatorCode);
    grid.add(row, firstLine);
  }
  return grid;
}
