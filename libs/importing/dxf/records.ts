import { decodeText, refuseIfTooLarge } from '../../model/decode.ts';
import { InputError } from '../../model/input-error.ts';
import type { Message } from '../../model/message.ts';
import { importMessage } from '../messages.ts';

export const MAX_DRAWING_BYTES = 32 * 1024 * 1024;

export const drawingError = (message: Message, line = 1) =>
  new InputError([{ line, column: 1, field: '', ...message }]);

/**
 * The groups of a DXF file from one of code 0 to the next. They are read here and not by dxf-parser, which drops the
 * extrusion of circles and all entities that it does not know: mirrored bars would move, and holes vanish, unnoticed.
 */
export class DxfRecord {
  readonly groups: [code: number, value: string][] = [];

  constructor(
    readonly type: string,
    readonly line: number,
  ) {}

  text(code: number): string | undefined {
    const value = this.groups.find(([own]) => own === code)?.[1];
    return value?.replace(/\\U\+([\dA-F]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  }

  number(code: number, fallback = 0): number {
    const text = this.text(code);
    // Some exporters write numbers in the system's locale.
    const value = text === undefined ? fallback : text === '' ? NaN : Number(text.replace(',', '.'));
    if (!Number.isFinite(value)) throw drawingError(importMessage('not-dxf'), this.line);
    return value;
  }

  /** Cuts the groups before each one with this code, as the vertices of a polyline are told apart. */
  split(code: number): DxfRecord[] {
    const parts: DxfRecord[] = [];
    for (const group of this.groups) {
      if (group[0] === code) parts.push(new DxfRecord(this.type, this.line));
      parts.at(-1)?.groups.push(group);
    }
    return parts;
  }
}

const headOf = (bytes: Uint8Array, length: number) => new TextDecoder('latin1').decode(bytes.subarray(0, length));

/** Whether a file is a drawing, by its name or content. One that cannot be read counts, so that it is refused as a drawing. */
export const isDrawing = (bytes: Uint8Array, name = ''): boolean =>
  /\.(dxf|dwg)$/i.test(name) ||
  /^(?:AC10\d\d|AutoCAD Binary DXF)|(?:^|[\r\n])\W*0\s+SECTION\s/.test(
    headOf(bytes, 4096)
      .replaceAll('\0', '')
      .replace(/^(?:ï»¿|ÿþ|þÿ)/, ''),
  );

/** Since AutoCAD 2007 a DXF file is in UTF-8, whatever code page its header names. */
function textOf(bytes: Uint8Array): string {
  const head = headOf(bytes, 16384);
  if (/^AC10\d\d/.test(head)) throw drawingError(importMessage('dwg'));
  if (head.startsWith('AutoCAD Binary DXF')) throw drawingError(importMessage('binary-dxf'));
  if (!isDrawing(bytes)) throw drawingError(importMessage('not-dxf'));
  if (head.includes('\0')) return decodeText(bytes, MAX_DRAWING_BYTES);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const page = /\$DWGCODEPAGE\s+3\s+ANSI_(125[0-8])/i.exec(head)?.[1] ?? '1251';
    return new TextDecoder(`windows-${page}`).decode(bytes);
  }
}

/** The records of each section of a file, by the section's name. Each list starts with the section's own record. */
export function readSections(bytes: Uint8Array): Map<string, DxfRecord[]> {
  refuseIfTooLarge(bytes.length, MAX_DRAWING_BYTES);
  const lines = textOf(bytes).split(/\r*\n|\r/);
  const sections: DxfRecord[][] = [];
  let isOpen = false;
  for (let i = lines.findIndex((line) => line.trim() !== ''); i + 1 < lines.length; i += 2) {
    const [code, value] = [lines[i].trim(), lines[i + 1].trim()];
    if (!/^-?\d+$/.test(code)) {
      if (lines.slice(i).join('').trim() === '') break;
      throw drawingError(importMessage('not-dxf'), i + 1);
    }
    if (Number(code) !== 0)
      sections
        .at(-1)
        ?.at(-1)
        ?.groups.push([Number(code), value]);
    else if (value === 'EOF') break;
    else {
      if (value === 'SECTION') sections.push([]);
      sections.at(-1)?.push(new DxfRecord(value, i + 2));
      isOpen = value !== 'ENDSEC';
    }
  }
  if (isOpen) throw drawingError(importMessage('cut-dxf'), lines.length);
  return new Map(sections.map((records) => [records[0].text(2) ?? '', records]));
}
