import { crc32, deflateSync } from 'node:zlib';
import type { Raster } from '../../presentation/mesh/raster.ts';

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
/** Eight bits each of red, green, blue and opacity. */
const COLOUR_TYPE = [8, 6, 0, 0, 0];
/** The filter that stores a row as its difference from the one above. */
const UP = 2;

const word = (value: number) => Buffer.of(value >>> 24, value >>> 16, value >>> 8, value);

function chunk(type: string, content: Uint8Array): Buffer {
  const body = Buffer.concat([Buffer.from(type), content]);
  return Buffer.concat([word(content.length), body, word(crc32(body))]);
}

export function writePng({ width, height, data }: Raster): Buffer {
  const stride = 4 * width;
  const rows = new Uint8Array((stride + 1) * height);
  for (let y = 0; y < height; y++) {
    rows[y * (stride + 1)] = UP;
    for (let at = y * stride; at < (y + 1) * stride; at++)
      rows[at + y + 1] = data[at] - (y > 0 ? data[at - stride] : 0);
  }
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', Buffer.concat([word(width), word(height), Buffer.from(COLOUR_TYPE)])),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}
