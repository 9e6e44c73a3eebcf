import { Inflate } from 'fflate';
import { tableError, tableMessage } from '../messages.ts';

/** Deflate packs at most about a thousand to one, so a piece unpacks to a few megabytes. */
const PIECE = 8192;
const ZIP64 = 0xffffffff;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array, before: number): number {
  let crc = ~before;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

interface Entry {
  isDeflated: boolean;
  crc: number;
  packed: Uint8Array;
}

/** The entries by their names in lower case, from the central directory (PKWARE's ZIP application note). */
function readDirectory(bytes: Uint8Array): Map<string, Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number) => view.getUint16(at, true);
  const long = (at: number) => view.getUint32(at, true);
  let end = bytes.length - 22;
  while (long(end) !== 0x06054b50) end--;

  const entries = new Map<string, Entry>();
  // No file here reaches 4 GiB, so the low half of a 64-bit field is all of it.
  let at = long(end + 16) === ZIP64 ? long(long(end - 12) + 48) : long(end + 16);
  while (long(at) === 0x02014b50) {
    const extra = at + 46 + short(at + 28);
    const fields = [long(at + 24), long(at + 20), long(at + 42)];
    let wide = extra;
    if (fields.includes(ZIP64)) while (short(wide) !== 1) wide += 4 + short(wide + 2);
    const [, size, header] = fields.map((field) => (field === ZIP64 ? long((wide += 8) - 4) : field));
    const start = header + 30 + short(header + 26) + short(header + 28);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extra));
    const entry = { isDeflated: short(at + 10) !== 0, crc: long(at + 16), packed: bytes.subarray(start, start + size) };
    entries.set(name.replaceAll('\\', '/').toLowerCase(), entry);
    at = extra + short(at + 30) + short(at + 32);
  }
  return entries;
}

/**
 * A ZIP file. The unzipping in fflate checks no CRC, and a damaged digit must not pass for a value, so fflate only
 * inflates here.
 */
export class Archive {
  private readonly entries: Map<string, Entry>;
  private unpacked = 0;

  /** The limit is on all the parts that are read, together. */
  constructor(
    bytes: Uint8Array,
    private readonly maxUnpackedMiB: number,
  ) {
    this.entries = readDirectory(bytes);
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  /** Hands a part over piece by piece, so that it is never whole in memory. */
  read(path: string, take: (piece: Uint8Array) => void): void {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw new Error(`${path} is missing`);
    let crc = 0;
    const count = (piece: Uint8Array) => {
      this.unpacked += piece.length;
      if (this.unpacked > this.maxUnpackedMiB * 2 ** 20) {
        throw tableError(tableMessage('unpacks-too-large', { limit: this.maxUnpackedMiB }));
      }
      crc = crc32(piece, crc);
      take(piece);
    };
    const { packed, isDeflated } = entry;
    const inflate = new Inflate(count);
    for (let at = 0; at < packed.length; at += PIECE) {
      const piece = packed.subarray(at, at + PIECE);
      if (isDeflated) inflate.push(piece, at + PIECE >= packed.length);
      else count(piece);
    }
    if (crc !== entry.crc) throw new Error(`${path} fails its CRC`);
  }
}
