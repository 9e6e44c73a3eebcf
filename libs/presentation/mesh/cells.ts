import { CELL_SIZES, type CellType, type MeshGeometry } from '../../model/mesh-geometry.ts';
import type { Vector } from '../frame/camera.ts';

/** The cells of all blocks in one list: the elements in the order of their fields, and then the members. */
export class Cells {
  readonly types: CellType[];
  /** Regions that the geometry describes alike count as the first of them. */
  readonly regions: Int32Array;
  readonly elementCount: number;
  private readonly starts: Int32Array;
  private readonly nodes: Int32Array;

  constructor({ blocks, regions: described }: MeshGeometry) {
    const texts = described.map((region) => JSON.stringify(region));
    const firsts = texts.map((text) => texts.indexOf(text));
    const ordered = blocks.toSorted((a, b) => Number(a.cell === 'line2') - Number(b.cell === 'line2'));
    this.types = ([] as CellType[]).concat(...ordered.map(({ cell, regions }) => regions.map(() => cell)));
    this.regions = new Int32Array(([] as number[]).concat(...ordered.map(({ regions }) => regions))).map(
      (region) => firsts[region],
    );
    this.nodes = new Int32Array(([] as number[]).concat(...ordered.map(({ nodes }) => nodes)));
    this.starts = new Int32Array(this.count + 1);
    this.types.forEach((type, cell) => (this.starts[cell + 1] = this.starts[cell] + CELL_SIZES[type]));
    this.elementCount = this.types.findLastIndex((type) => type !== 'line2') + 1;
  }

  get count(): number {
    return this.types.length;
  }

  nodesOf(cell: number): Int32Array {
    return this.nodes.subarray(this.starts[cell], this.starts[cell + 1]);
  }

  /** The first that has the node; −1 if none has. */
  cellAt(node: number): number {
    const at = this.nodes.indexOf(node);
    return at < 0 ? -1 : this.starts.findLastIndex((start) => start <= at);
  }

  centreOf(cell: number, positions: ArrayLike<number>): Vector {
    const nodes = this.nodesOf(cell);
    return [0, 1, 2].map((axis) => nodes.reduce((sum, node) => sum + positions[3 * node + axis], 0) / nodes.length);
  }
}

export const pointOf = (positions: ArrayLike<number>, node: number): Vector => [
  positions[3 * node],
  positions[3 * node + 1],
  positions[3 * node + 2],
];

/** Of a ring of nodes, by Newell's sums: toward the side from which it runs anticlockwise, and as long as its area. */
export function areaVector(ring: ArrayLike<number>, positions: ArrayLike<number>): Vector {
  let [x, y, z] = [0, 0, 0];
  for (let i = 0; i < ring.length; i++) {
    const a = 3 * ring[i];
    const b = 3 * ring[(i + 1) % ring.length];
    x += (positions[a + 1] - positions[b + 1]) * (positions[a + 2] + positions[b + 2]);
    y += (positions[a + 2] - positions[b + 2]) * (positions[a] + positions[b]);
    z += (positions[a] - positions[b]) * (positions[a + 1] + positions[b + 1]);
  }
  return [x / 2, y / 2, z / 2];
}
