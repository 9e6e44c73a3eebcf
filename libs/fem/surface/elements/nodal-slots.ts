import { length, plus, type Vector } from '../../frame/vector.ts';
import type { SurfaceMesh } from '../../meshing/mesh.ts';
import type { Discretisation } from '../discretisation.ts';

export const vectorAt = (values: Float64Array, i: number): Vector => [
  values[3 * i],
  values[3 * i + 1],
  values[3 * i + 2],
];

export const distance = ({ positions }: SurfaceMesh, from: number, to: number): number =>
  length(plus(vectorAt(positions, to), vectorAt(positions, from), -1));

/** The mean length of the cells' sides. */
export function meanSide(mesh: SurfaceMesh): number {
  const { cells, corners } = mesh;
  let sum = 0;
  for (let i = 0; i < cells.length; i++)
    sum += distance(mesh, cells[i], cells[i - (i % corners) + ((i + 1) % corners)]);
  return sum / cells.length;
}

type NodalSlots = Pick<Discretisation, 'mesh' | 'slotCount' | 'nodeOf' | 'levers' | 'size' | 'slots' | 'reading'>;

/**
 * The same slots at every node, node after node, of which the first are the global freedoms. `orders` tells of each how
 * many times a displacement is differentiated to give it.
 */
export function nodalSlots(mesh: SurfaceMesh, orders: readonly number[]): NodalSlots {
  const each = orders.length;
  const slotCount = (each * mesh.positions.length) / 3;
  const side = meanSide(mesh);
  const levers = orders.map((order) => side ** order);
  return {
    mesh,
    slotCount,
    size: each * mesh.corners,
    nodeOf: new Int32Array(slotCount).map((_, slot) => Math.floor(slot / each)),
    levers: new Float64Array(slotCount).map((_, slot) => levers[slot % each]),
    slots: new Int32Array(each * mesh.cells.length).map((_, i) => each * mesh.cells[Math.floor(i / each)] + (i % each)),
    reading: (node, freedom) => (freedom < each ? [[each * node + freedom, 1]] : []),
  };
}

/** For edges that stay straight: half of the load goes to each end. */
export function straightEdgeLoad(mesh: SurfaceMesh, slotsOfNode: number): Discretisation['addEdgeLoad'] {
  return (from, to, force, forces) => {
    const half = distance(mesh, from, to) / 2;
    for (let k = 0; k < Math.min(slotsOfNode, 3); k++) {
      forces[slotsOfNode * from + k] += half * force[k];
      forces[slotsOfNode * to + k] += half * force[k];
    }
  };
}
