import type { Step } from '../model/result.ts';

type Fields = Step['fields'];

const HEADER_BYTES = 8;

/** Per field, little-endian: the name's length (u32), the count (u32), the name in UTF-8, the values (f64). */
export function packFields(fields: Fields): Uint8Array<ArrayBuffer> {
  const encoder = new TextEncoder();
  const entries = Object.entries(fields).map(([name, values]) => ({ name: encoder.encode(name), values }));
  const size = entries.reduce((sum, { name, values }) => sum + HEADER_BYTES + name.length + 8 * values.length, 0);
  const bytes = new Uint8Array(size);
  const view = new DataView(bytes.buffer);
  let at = 0;
  for (const { name, values } of entries) {
    view.setUint32(at, name.length, true);
    view.setUint32(at + 4, values.length, true);
    bytes.set(name, at + HEADER_BYTES);
    at += HEADER_BYTES + name.length;
    for (const value of values) {
      view.setFloat64(at, value, true);
      at += 8;
    }
  }
  return bytes;
}

/** The dashboard calls this too, so it uses nothing of Node's. */
export function unpackFields(bytes: Uint8Array): Fields {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const fields: Fields = {};
  for (let at = 0; at < bytes.length;) {
    const start = at + HEADER_BYTES + view.getUint32(at, true);
    const values = new Array<number>(view.getUint32(at + 4, true));
    for (let i = 0; i < values.length; i++) values[i] = view.getFloat64(start + 8 * i, true);
    fields[decoder.decode(bytes.subarray(at + HEADER_BYTES, start))] = values;
    at = start + 8 * values.length;
  }
  return fields;
}
