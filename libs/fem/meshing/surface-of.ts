import type { Message } from '../../model/message.ts';
import { dot, length, plus, unit, type Vector } from '../frame/vector.ts';
import type { ImportedMesh, MeshGroup, SurfaceMesh } from './mesh.ts';
import { MeshError, meshMessage } from './messages.ts';
import { areaVector, Polygons, positionOf } from './polygons.ts';
import { Quartering } from './quartering.ts';
import { cellsOf, isSurface } from './sound-mesh.ts';
import { cellPlace, checkJoints, checkShapes, placeOf } from './surface-faults.ts';

export interface GroupedSurface {
  mesh: SurfaceMesh;
  groups: Map<string, MeshGroup>;
}

/** A cell whose normal is within 1° of x takes its direction from y. */
const NORMAL_TO_X = Math.cos(Math.PI / 180);
/** A sheet whose plan is less than this share of its area is upright or closed, and has no top by itself. */
const UPRIGHT = 1e-3;
const FOLDED = -0.99;

/** 1 or −1 for each cell. A sheet is what hangs together across edges of just two cells. */
function sensesOf(polygons: Polygons): Int8Array {
  const areas = polygons.nodes.map((_, cell) => areaVector(polygons.cornersOf(cell)));
  const senses = new Int8Array(areas.length);
  for (let first = 0; first < senses.length; first++) {
    if (senses[first]) continue;
    senses[first] = 1;
    const sheet = [first];
    for (const cell of sheet) {
      for (const { from, to } of polygons.sidesOf(cell)) {
        const sides = polygons.between(from, to);
        if (sides.length !== 2) continue;
        const other = sides[Number(sides[0].cell === cell)];
        const agreement = other.from === to ? 1 : -1;
        const refusal = (key: 'folded' | 'one-sided') =>
          new MeshError(meshMessage(key, cellPlace(polygons, other.cell)));
        if (agreement * dot(unit(areas[cell]), unit(areas[other.cell])) < FOLDED) throw refusal('folded');
        if (senses[other.cell] === -agreement * senses[cell]) throw refusal('one-sided');
        if (!senses[other.cell]) sheet.push(other.cell);
        senses[other.cell] = agreement * senses[cell];
      }
    }
    const total = (of: (cell: number) => number) => sheet.reduce((sum, cell) => sum + senses[cell] * of(cell), 0);
    const plan = total((cell) => areas[cell][2]);
    const hasTop = Math.abs(plan) > UPRIGHT * total((cell) => senses[cell] * length(areas[cell]));
    if ((hasTop ? plan : total((cell) => length(areas[cell]))) < 0) for (const cell of sheet) senses[cell] *= -1;
  }
  return senses;
}

const pairsOf = (edges: Int32Array) =>
  Array.from({ length: edges.length / 2 }, (_, i) => [edges[2 * i], edges[2 * i + 1]]);

function quartered({ positions, groups }: ImportedMesh, polygons: Int32Array[]): GroupedSurface {
  const quartering = new Quartering(polygons, positions.length / 3);
  const { cells } = quartering;
  const firsts = [0];
  polygons.forEach((polygon, i) => firsts.push(firsts[i] + polygon.length));
  const carried = (group: MeshGroup): MeshGroup => {
    const edges = pairsOf(group.edges).flatMap(([a, b]) => [
      a,
      quartering.middleOf(a, b)!,
      quartering.middleOf(a, b)!,
      b,
    ]);
    const parts = [...group.cells].flatMap((cell) => Array.from(polygons[cell], (_, k) => firsts[cell] + k));
    const nodes = new Set([
      ...group.nodes,
      ...edges,
      ...parts.flatMap((part) => [...cells.subarray(4 * part, 4 * part + 4)]),
    ]);
    return { ...group, nodes: Int32Array.from(nodes), edges: Int32Array.from(edges), cells: Int32Array.from(parts) };
  };
  return {
    mesh: { positions: quartering.extended(positions, 3), corners: 4, cells },
    groups: new Map([...groups].map(([name, group]) => [name, carried(group)])),
  };
}

function withDirections(mesh: SurfaceMesh): SurfaceMesh {
  const { positions, cells } = mesh;
  const reach = (axes: number[]) =>
    positions.reduce(
      (most, value, i) => (axes.includes(i % 3) ? Math.max(most, Math.abs(value - positions[i % 3])) : most),
      0,
    );
  if (reach([2]) <= 1e-6 * reach([0, 1]))
    return { ...mesh, positions: positions.map((value, i) => (i % 3 === 2 ? positions[2] : value)) };
  const directions = new Float64Array((3 * cells.length) / 4);
  for (let cell = 0; cell < cells.length / 4; cell++) {
    const normal = unit(areaVector([0, 1, 2, 3].map((k) => positionOf(positions, cells[4 * cell + k]))));
    const axis: Vector = Math.abs(normal[0]) > NORMAL_TO_X ? [0, 1, 0] : [1, 0, 0];
    directions.set(unit(plus(axis, normal, -dot(axis, normal))), 3 * cell);
  }
  return { ...mesh, directions };
}

function surfaceFrom(imported: ImportedMesh): GroupedSurface {
  const { positions, blocks, groups } = imported;
  if (!blocks.every(isSurface)) throw new MeshError(meshMessage('solid'));
  const polygons = new Polygons(positions, cellsOf(imported));
  checkShapes(polygons);
  checkJoints(polygons);
  for (const [name, { edges }] of groups) {
    const loose = pairsOf(edges).find(([a, b]) => polygons.between(a, b).length === 0);
    if (loose) throw new MeshError(meshMessage('loose-edge', { name, ...placeOf(polygons.at(loose[0])) }));
  }
  const senses = sensesOf(polygons);
  const oriented = polygons.nodes.map((own, cell) => (senses[cell] > 0 ? own : own.map((_, k) => own.at(-k)!)));
  if (oriented.some((own) => own.length === 3)) return quartered(imported, oriented);
  return { mesh: { positions, corners: 4, cells: Int32Array.from(oriented.flatMap((own) => [...own])) }, groups };
}

/**
 * A file's mesh as quadrilaterals with their tops up, or why it cannot be a wall, a slab or a shell. If it has a
 * triangle, every cell is split. An upright or closed sheet keeps the sense that most of it has in the file.
 */
export function surfaceOf(imported: ImportedMesh): GroupedSurface | Message {
  try {
    const { mesh, groups } = surfaceFrom(imported);
    return { mesh: withDirections(mesh), groups };
  } catch (error) {
    if (error instanceof MeshError) return error.fault;
    throw error;
  }
}
