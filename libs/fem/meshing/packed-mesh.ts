import { Gunzip, gzipSync, strFromU8, strToU8 } from 'fflate';
import { CELL_SIZES } from '../../model/mesh-geometry.ts';
import type { ImportedMesh, MeshGroup } from './mesh.ts';
import { MeshError, meshMessage } from './messages.ts';

/*
 * Base64 of gzip of whole numbers, each as a zigzag varint. Stored models hold this, so a change is a new version.
 *   version, decimals, list of coordinates (x, y, z of each node, times 10^decimals)
 *   count of blocks; for each its VTK cell type and its list of nodes
 *   count of groups; for each the lists of its name's UTF-8 bytes, nodes, edges, faces and cells
 *   the Adler-32 sum of all bytes before it
 * A list is its length, then its items column by column, each as the difference from the one before.
 */
const VERSION = 1;
const VTK_TYPES = { tri3: 5, quad4: 9, tet4: 10, hex8: 12, tet10: 24, hex20: 25 } as const;
const GROUP_COLUMNS = [
  ['nodes', 1],
  ['edges', 2],
  ['faces', 4],
  ['cells', 1],
] as const;
const MAX_BYTES = 32 * 1024 * 1024;

const damaged = () => new MeshError(meshMessage('damaged'));

function adler32(bytes: ArrayLike<number>, length: number): number {
  let [low, high] = [1, 0];
  for (let i = 0; i < length; i++) {
    low = (low + bytes[i]) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}

/** Coordinates keep 0.001 mm, or seven digits of a small mesh's size. */
function decimalsOf(positions: Float64Array): number {
  const reach = positions.reduce((most, value, i) => Math.max(most, Math.abs(value - positions[i % 3])), 0);
  return Math.min(Math.max(3, 6 - Math.floor(Math.log10(reach))), 6);
}

/** The value of a model's `mesh`. */
export function packMesh({ positions, blocks, groups }: ImportedMesh): { packed: string } {
  const bytes: number[] = [];
  const write = (value: number) => {
    let rest = value < 0 ? -2 * value - 1 : 2 * value;
    for (; rest >= 128; rest = Math.floor(rest / 128)) bytes.push(128 + (rest % 128));
    bytes.push(rest);
  };
  const writeList = (items: ArrayLike<number>, columns: number) => {
    write(items.length);
    for (let column = 0; column < columns; column++) {
      for (let i = column; i < items.length; i += columns) write(items[i] - (i < columns ? 0 : items[i - columns]));
    }
  };
  const decimals = decimalsOf(positions);
  write(VERSION);
  write(decimals);
  writeList(
    positions.map((value) => Math.round(value * 10 ** decimals)),
    3,
  );
  write(blocks.length);
  for (const { cell, nodes } of blocks) {
    write(VTK_TYPES[cell]);
    writeList(nodes, CELL_SIZES[cell]);
  }
  write(groups.size);
  for (const [name, group] of groups) {
    writeList(strToU8(name), 1);
    for (const [key, columns] of GROUP_COLUMNS) writeList(group[key], columns);
  }
  write(adler32(bytes, bytes.length));
  return { packed: btoa(strFromU8(gzipSync(Uint8Array.from(bytes), { level: 9, mtime: 0 }), true)) };
}

/** In small pieces, so that it stops soon after the limit. */
function inflated(text: string): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    const packed = strToU8(atob(text), true);
    const stream = new Gunzip((chunk) => (size += chunks[chunks.push(chunk) - 1].length));
    for (let at = 0; at < packed.length && size <= MAX_BYTES; at += 8192) {
      stream.push(packed.subarray(at, at + 8192), at + 8192 >= packed.length);
    }
  } catch {
    throw damaged();
  }
  if (size > MAX_BYTES) throw damaged();
  const bytes = new Uint8Array(size);
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}

/** What was packed, not yet checked as a mesh. Throws `MeshError`. */
export function unpackMesh(text: string): ImportedMesh {
  const bytes = inflated(text);
  let at = 0;
  const read = () => {
    let value = 0;
    for (let weight = 1; at < bytes.length && weight < 2 ** 53; weight *= 128) {
      value += (bytes[at] % 128) * weight;
      if (bytes[at++] < 128) return value % 2 ? -(value + 1) / 2 : value / 2;
    }
    throw damaged();
  };
  const readCount = () => {
    const count = read();
    if (count < 0 || count > bytes.length - at) throw damaged();
    return count;
  };
  const readList = (columns: number) => {
    const items = new Float64Array(readCount());
    if (items.length % columns) throw damaged();
    for (let column = 0; column < columns; column++) {
      for (let i = column; i < items.length; i += columns) items[i] = read() + (i < columns ? 0 : items[i - columns]);
    }
    return items;
  };
  const readIndices = (columns: number) => {
    const items = readList(columns);
    if (items.some((item) => item !== (item | 0))) throw damaged();
    return new Int32Array(items);
  };

  if (read() !== VERSION) throw damaged();
  const scale = 10 ** read();
  const positions = readList(3).map((value) => value / scale);
  const blocks = Array.from({ length: readCount() }, () => {
    const type = read();
    const cell = (Object.keys(VTK_TYPES) as (keyof typeof VTK_TYPES)[]).find((one) => VTK_TYPES[one] === type);
    if (!cell) throw damaged();
    return { cell, nodes: readIndices(CELL_SIZES[cell]) };
  });
  const groups = new Map<string, MeshGroup>();
  for (let left = readCount(); left > 0; left--) {
    const name = strFromU8(new Uint8Array(readList(1)));
    if (groups.has(name)) throw new MeshError(meshMessage('group-twice', { name }));
    const [nodes, edges, faces, cells] = GROUP_COLUMNS.map(([, columns]) => readIndices(columns));
    groups.set(name, { nodes, edges, faces, cells });
  }
  if (adler32(bytes, at) !== read() || at < bytes.length) throw damaged();
  return { positions, blocks, groups };
}
