import { MAX_CELLS, textCell } from '../grid.ts';
import type { Archive } from './archive.ts';
import { readXml } from './xml.ts';

/** Gathers the runs of a rich text, but not the phonetic hints that may follow them. */
export class RichText {
  private runs = '';
  private isHint = false;

  open(name: string): void {
    if (name === 'rPh') this.isHint = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.isHint = false;
    else if (name === 't' && !this.isHint) this.runs += text;
  }

  take(): string {
    const { runs } = this;
    this.runs = '';
    return runs;
  }
}

/** A workbook writes a character that XML cannot hold as `_x000D_`. */
export function stringCell(stored: string): string | null {
  const text = stored.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  return textCell(text.replace(/\r\n?/g, '\n').replace(/[^\P{Cc}\t\n]/gu, ' '));
}

export function readSharedStrings(archive: Archive, path: string): (string | null)[] {
  const strings: (string | null)[] = [];
  const rich = new RichText();
  readXml(archive, path, {
    open: (name) => rich.open(name),
    close(name, text) {
      if (name !== 'si') rich.close(name, text);
      else if (strings.push(stringCell(rich.take())) > MAX_CELLS) throw new Error(`${path} has too many strings`);
    },
  });
  return strings;
}
