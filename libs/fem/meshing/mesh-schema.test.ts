import fc from 'fast-check';
import { gzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { parseSpelled } from '../../model/spelling.ts';
import { importedMeshSchema } from './mesh-schema.ts';
import type { ImportedMesh, MeshGroup } from './mesh.ts';
import { packMesh } from './packed-mesh.ts';

const group = (given: Partial<Record<keyof MeshGroup, number[]>>): MeshGroup => ({
  nodes: Int32Array.from(given.nodes ?? []),
  edges: Int32Array.from(given.edges ?? []),
  faces: Int32Array.from(given.faces ?? []),
  cells: Int32Array.from(given.cells ?? []),
});
const block = (cell: ImportedMesh['blocks'][number]['cell'], ...nodes: number[]) => ({
  cell,
  nodes: Int32Array.from(nodes),
});
const TETRAHEDRON: ImportedMesh = {
  positions: Float64Array.of(0, 0, 0, 1000.125, 0, 0, 0, -2000, 0, 0, 0, 6e9),
  blocks: [block('tet4', 0, 2, 1, 3)],
  groups: new Map([['опора', group({ nodes: [0, 1, 2], edges: [0, 1], faces: [0, 1, 2, -1], cells: [0] })]]),
};

function faultOf(written: unknown): string | undefined {
  const result = parseSpelled(importedMeshSchema, written);
  return Array.isArray(result) ? result[0].message.code : undefined;
}

it('gives back what was packed', () => expect(importedMeshSchema.parse(packMesh(TETRAHEDRON))).toEqual(TETRAHEDRON));

it('reads version 1 of the packed form, as stored models hold it', () => {
  // Zigzag: 2n for n ≥ 0, and −2n − 1 below. The nodes are (0, 0, 0), (5, 0, 0) and (0, 7, 0), with no decimals.
  const bytes = [2, 0, 18, 0, 10, 9, 0, 0, 14, 0, 0, 0, 2, 10, 6, 0, 2, 4, 0];
  const low = 1 + bytes.reduce((sum, byte) => sum + byte, 0);
  const high = bytes.reduce((sum, byte, i) => sum + 1 + byte * (bytes.length - i), 0);
  const sum = [0, 1, 2, 3].map((k) => (((2 * (65536 * high + low)) >> (7 * k)) & 127) + (k < 3 ? 128 : 0));
  expect(
    importedMeshSchema.parse({ packed: Buffer.from(gzipSync(Uint8Array.from([...bytes, ...sum]))).toString('base64') }),
  ).toEqual({
    positions: Float64Array.of(0, 0, 0, 5, 0, 0, 0, 7, 0),
    blocks: [block('tri3', 0, 1, 2)],
    groups: new Map(),
  });
});

it('drops the nodes that are in no cell', () => {
  const groups = (node: number) => new Map([['tip', group({ nodes: [node] })]]);
  expect(
    importedMeshSchema.parse(packMesh({ ...TETRAHEDRON, blocks: [block('tri3', 0, 2, 3)], groups: groups(3) })),
  ).toEqual({
    positions: Float64Array.of(0, 0, 0, 0, -2000, 0, 0, 0, 6e9),
    blocks: [block('tri3', 0, 1, 2)],
    groups: groups(2),
  });
});

it.each<[string, Partial<ImportedMesh>]>([
  ['empty', { blocks: [] }],
  ['mixed', { blocks: [block('tet4', 0, 1, 2, 3), block('tri3', 0, 1, 2)] }],
  ['no-such-node', { blocks: [block('tet4', 0, 1, 2, 4)] }],
  ['node-twice', { blocks: [block('tet4', 0, 1, 2, 2)] }],
  ['cell-twice', { blocks: [block('tet4', 0, 1, 2, 3, 3, 2, 1, 0)] }],
  ['node-too-far', { positions: TETRAHEDRON.positions.with(0, 2e11) }],
  ['bad-group', { groups: new Map([['a', group({ cells: [1] })]]) }],
  ['bad-group', { groups: new Map([['a', group({ faces: [0, -1, 1, 2] })]]) }],
  ['damaged', { blocks: [block('tet4', 0, 1, 2)] }],
])('refuses with %s', (code, change) => expect(faultOf(packMesh({ ...TETRAHEDRON, ...change }))).toBe(`mesh.${code}`));

it('never takes an edited or shortened text for another mesh', () => {
  const { packed } = packMesh(TETRAHEDRON);
  const edit = fc.tuple(
    fc.nat(packed.length - 1),
    fc.constantFrom('', 'A', 'z', '/', '7', 'é'),
    fc.constantFrom(1, 4, 999),
  );
  fc.assert(
    fc.property(edit, ([at, put, cut]) => {
      const written = { packed: packed.slice(0, at) + put + packed.slice(at + cut) };
      if (faultOf(written) === undefined) expect(importedMeshSchema.parse(written)).toEqual(TETRAHEDRON);
    }),
    { seed: 1, numRuns: 500 },
  );
});
