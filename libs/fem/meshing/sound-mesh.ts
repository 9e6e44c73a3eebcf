import { CELL_SIZES } from '../../model/mesh-geometry.ts';
import type { ImportedMesh, MeshGroup } from './mesh.ts';
import { MeshError, meshMessage } from './messages.ts';

export const CORNERS = { tri3: 3, quad4: 4, tet4: 4, tet10: 4, hex8: 8, hex20: 8 } as const;
const MAX_ITEMS = 1_000_000;
/** In mm. Survey coordinates are within it. */
export const MAX_COORDINATE = 1e11;

export const isSurface = ({ cell }: ImportedMesh['blocks'][number]): boolean => cell === 'tri3' || cell === 'quad4';

export const cellCountOf = ({ blocks }: ImportedMesh): number =>
  blocks.reduce((sum, { cell, nodes }) => sum + nodes.length / CELL_SIZES[cell], 0);

/** The nodes of each cell, counted through the blocks. */
export const cellsOf = ({ blocks }: ImportedMesh): Int32Array[] =>
  blocks.flatMap(({ cell, nodes }) => {
    const size = CELL_SIZES[cell];
    return Array.from({ length: nodes.length / size }, (_, i) => nodes.subarray(size * i, size * i + size));
  });

function checkCells({ positions, blocks }: ImportedMesh): void {
  const lastCellAt = new Int32Array(positions.length / 3);
  const seen = new Map<string, number>();
  let cell = 0;
  for (const { cell: type, nodes } of blocks) {
    for (let at = 0; at < nodes.length; at += CELL_SIZES[type]) {
      cell++;
      for (const node of nodes.subarray(at, at + CELL_SIZES[type])) {
        if (node < 0 || node >= lastCellAt.length) throw new MeshError(meshMessage('no-such-node', { cell }));
        if (lastCellAt[node] === cell) throw new MeshError(meshMessage('node-twice', { cell }));
        lastCellAt[node] = cell;
      }
      const key = nodes
        .slice(at, at + CORNERS[type])
        .sort()
        .join();
      const first = seen.get(key);
      if (first) throw new MeshError(meshMessage('cell-twice', { first, cell }));
      seen.set(key, cell);
    }
  }
}

/** The mesh without the nodes that are in no cell. Nodes and cells count from 1 in its faults. Throws `MeshError`. */
export function soundMesh(given: ImportedMesh): ImportedMesh {
  const blocks = given.blocks.filter(({ nodes }) => nodes.length > 0);
  const [nodeCount, cellCount] = [given.positions.length / 3, cellCountOf(given)];
  if (blocks.length === 0) throw new MeshError(meshMessage('empty'));
  if (Math.max(nodeCount, cellCount) > MAX_ITEMS) throw new MeshError(meshMessage('too-large', { limit: MAX_ITEMS }));
  if (blocks.some((block) => isSurface(block) !== isSurface(blocks[0]))) throw new MeshError(meshMessage('mixed'));
  checkCells(given);

  const numbers = new Int32Array(nodeCount).fill(-1);
  for (const { nodes } of blocks) for (const node of nodes) numbers[node] = 0;
  const positions = given.positions.filter((_, i) => numbers[Math.floor(i / 3)] === 0);
  for (let node = 0, count = 0; node < nodeCount; node++) if (numbers[node] === 0) numbers[node] = count++;
  const far = positions.findIndex((value) => !(Math.abs(value) <= MAX_COORDINATE));
  if (far >= 0)
    throw new MeshError(meshMessage('node-too-far', { node: Math.floor(far / 3) + 1, limit: MAX_COORDINATE }));

  const groups = [...given.groups].map(([name, { nodes, edges, faces, cells }]): [string, MeshGroup] => {
    const refuse = () => {
      throw new MeshError(meshMessage('bad-group', { name }));
    };
    const renumbered = (node: number) => (numbers[node] >= 0 ? numbers[node] : refuse());
    if (cells.some((cell) => cell < 0 || cell >= cellCount)) refuse();
    return [
      name,
      {
        nodes: Int32Array.from(new Set(nodes), renumbered),
        edges: edges.map(renumbered),
        faces: faces.map((node, i) => (node === -1 && i % 4 === 3 ? node : renumbered(node))),
        cells: Int32Array.from(new Set(cells)),
      },
    ];
  });
  return {
    positions,
    blocks: blocks.map(({ cell, nodes }) => ({ cell, nodes: nodes.map((node) => numbers[node]) })),
    groups: new Map(groups),
  };
}
