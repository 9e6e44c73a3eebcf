import { promisify } from 'node:util';
import { constants, crc32, deflateRaw } from 'node:zlib';
import { Zip, type ZipInputFile } from 'fflate';

/** Sizes in an archive have 32 bits. */
const LARGEST_PART = 2 ** 32 - 2;
const DEFLATED = 8;

type Part = [name: string, pieces: AsyncIterable<string> | Iterable<string>];

const deflate = promisify(deflateRaw);

/** An archive of texts that arrive in pieces. Each piece is compressed off the event loop, and only on demand. */
export async function* streamZip(parts: AsyncIterable<Part> | Part[]): AsyncGenerator<Buffer> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  for await (const [filename, pieces] of parts) {
    const file: ZipInputFile = { filename, size: 0, crc: 0, compression: DEFLATED };
    zip.add(file);
    for await (const piece of pieces) {
      const bytes = Buffer.from(piece);
      file.size += bytes.length;
      if (file.size > LARGEST_PART) throw new RangeError('The table is too large for a workbook; export it as CSV.');
      if (bytes.length > 0) {
        file.crc = crc32(bytes, file.crc);
        // Blocks that end in a flush can be joined into one stream.
        file.ondata?.(null, await deflate(bytes, { level: 3, finishFlush: constants.Z_SYNC_FLUSH }), false);
      }
      yield Buffer.concat(ready.splice(0));
    }
    file.ondata?.(null, await deflate(''), true);
  }
  zip.end();
  yield Buffer.concat(ready);
}
