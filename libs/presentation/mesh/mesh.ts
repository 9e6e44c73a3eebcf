import type { MeshGeometry } from '../../model/mesh-geometry.ts';
import type { Step } from '../../model/result.ts';
import { lengthOf, plus, type Vector } from '../frame/camera.ts';
import { Cells } from './cells.ts';
import { type Skin, skinOf } from './skin.ts';

export const DISPLACEMENTS = ['ux', 'uy', 'uz'];

/** A geometry with all that is worked out once for drawing it. */
export interface Mesh {
  geometry: MeshGeometry;
  cells: Cells;
  skin: Skin;
  /** Of the box round it. */
  centre: Vector;
  extent: Vector;
  diagonal: number;
  nearestNode(position: Vector): number;
}

const known = new WeakMap<MeshGeometry, Mesh>();

function build(geometry: MeshGeometry): Mesh {
  const { positions } = geometry;
  const [low, high] = [positions.slice(0, 3), positions.slice(0, 3)];
  positions.forEach((value, at) => {
    low[at % 3] = Math.min(low[at % 3], value);
    high[at % 3] = Math.max(high[at % 3], value);
  });
  const extent = plus(high, low, -1);
  const cells = new Cells(geometry);
  const nearest = new Map<string, number>();
  function search([x, y, z]: Vector): number {
    let [best, least] = [0, Infinity];
    for (let at = 0; at < positions.length; at += 3) {
      const distance = (positions[at] - x) ** 2 + (positions[at + 1] - y) ** 2 + (positions[at + 2] - z) ** 2;
      if (distance < least) [best, least] = [at / 3, distance];
    }
    return best;
  }
  return {
    ...{ geometry, cells, extent },
    skin: skinOf(cells, positions),
    centre: plus(low, extent, 0.5),
    diagonal: lengthOf(extent) || 1,
    nearestNode: (position) => {
      const node = nearest.get(position.join()) ?? search(position);
      nearest.set(position.join(), node);
      return node;
    },
  };
}

export function meshOf(geometry: MeshGeometry): Mesh {
  const mesh = known.get(geometry) ?? build(geometry);
  known.set(geometry, mesh);
  return mesh;
}

export type Fields = Partial<Step['fields']>;

/** The length of each node's displacement. */
export function travelOf({ geometry }: Mesh, fields: Fields): Float64Array {
  const squares = new Float64Array(geometry.positions.length / 3);
  for (const name of DISPLACEMENTS) fields[name]?.forEach((value, node) => (squares[node] += value * value));
  return squares.map(Math.sqrt);
}

export function displaced({ geometry }: Mesh, fields: Fields, factor: number): Float64Array {
  const positions = new Float64Array(geometry.positions);
  DISPLACEMENTS.forEach((name, axis) =>
    fields[name]?.forEach((value, node) => (positions[3 * node + axis] += factor * value)),
  );
  return positions;
}
