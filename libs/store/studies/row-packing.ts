import { type Cause, type Row, STATES } from '../../studies/rows.ts';

/** Of a study's JSON columns and packed rows. */
export const STUDY_FORMAT_VERSION = 1;

const HEADER_BYTES = 12;
const ROW_HEADER_BYTES = 5;

/**
 * Little-endian: the format's version, the number of rows and of columns (u32 each). For each row its state (u8), its
 * cause counted from 1 or else 0 (u32), and its values (f64). Then the distinct causes, as a JSON array in UTF-8.
 */
export function packRows(rows: Row[]): Uint8Array<ArrayBuffer> {
  const columns = rows.at(0)?.values.length ?? 0;
  const numbers = new Map<string, number>();
  const causes = rows.map(({ cause }) => {
    if (!cause) return 0;
    const text = JSON.stringify(cause);
    if (!numbers.has(text)) numbers.set(text, numbers.size + 1);
    return numbers.get(text)!;
  });
  const texts = Buffer.from(`[${[...numbers.keys()].join()}]`);
  const bytes = new Uint8Array(HEADER_BYTES + rows.length * (ROW_HEADER_BYTES + 8 * columns) + texts.length);
  const buffer = Buffer.from(bytes.buffer);
  let at = 0;
  for (const figure of [STUDY_FORMAT_VERSION, rows.length, columns]) at = buffer.writeUInt32LE(figure, at);
  for (const [i, { state, values }] of rows.entries()) {
    at = buffer.writeUInt32LE(causes[i], buffer.writeUInt8(STATES.indexOf(state), at));
    for (const value of values) at = buffer.writeDoubleLE(value, at);
  }
  bytes.set(texts, at);
  return bytes;
}

export function unpackRows(packed: Uint8Array): Row[] {
  const bytes = Buffer.from(packed.buffer, packed.byteOffset, packed.byteLength);
  const [version, count, columns] = [0, 4, 8].map((at) => bytes.readUInt32LE(at));
  if (version !== STUDY_FORMAT_VERSION) throw new Error(`The rows of this study are in the unknown format ${version}.`);
  const stride = ROW_HEADER_BYTES + 8 * columns;
  const causes = JSON.parse(bytes.toString('utf8', HEADER_BYTES + count * stride)) as Cause[];
  return Array.from({ length: count }, (_, i) => {
    const at = HEADER_BYTES + i * stride;
    const values: number[] = [];
    for (let column = 0; column < columns; column++)
      values.push(bytes.readDoubleLE(at + ROW_HEADER_BYTES + 8 * column));
    const cause = bytes.readUInt32LE(at + 1);
    return { state: STATES[bytes[at]], values, ...(cause > 0 && { cause: causes[cause - 1] }) };
  });
}
