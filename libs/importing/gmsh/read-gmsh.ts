import type { ImportedMesh, MeshGroup } from '../../fem/meshing/mesh.ts';
import { MeshError, meshMessage } from '../../fem/meshing/messages.ts';
import { positionOf } from '../../fem/meshing/polygons.ts';
import { cellCountOf, soundMesh } from '../../fem/meshing/sound-mesh.ts';
import { placeOf } from '../../fem/meshing/surface-faults.ts';
import type { Message } from '../../model/message.ts';
import { parseQuantity } from '../../model/units.ts';
import { gmshError, gmshMessage } from './messages.ts';
import { type MshElement, MshFile } from './msh-file.ts';

export interface ReadMesh {
  mesh: ImportedMesh;
  /** What was read, for the user to check. */
  notes: Message[];
}

const DIMENSIONS = ['point', 'curve', 'surface', 'volume'];
const MAX_NAMES = 50;

const cellNodesOf = ({ type, nodes }: MshElement) => type.order?.map((k) => nodes[k]) ?? nodes.slice(0, type.corners);

/** Gmsh numbers the groups of each dimension apart, so a number that is not unique gets its dimension before it. */
function groupNamer({ names, elements }: MshFile): (dimension: number, number: number) => string {
  const unnamed = DIMENSIONS.map(() => new Set<number>());
  for (const { type, groups } of elements) {
    for (const number of groups) if (!names[type.dimension].get(number)) unnamed[type.dimension].add(number);
  }
  const taken = new Set(names.flatMap((own) => [...own.values()]));
  const isUnique = (number: number) =>
    !taken.has(String(number)) && unnamed.filter((own) => own.has(number)).length === 1;
  return (dimension, number) =>
    names[dimension].get(number) || (isUnique(number) ? String(number) : `${DIMENSIONS[dimension]} ${number}`);
}

function groupsOf(file: MshFile, cells: MshElement[], positions: Float64Array): Map<string, MeshGroup> {
  const numbers = new Map(cells.map((cell, i) => [cell, i]));
  const isUsed = new Uint8Array(positions.length / 3);
  for (const cell of cells) {
    for (const node of cellNodesOf(cell)) isUsed[node] = 1;
  }
  const nameOf = groupNamer(file);
  const groups = new Map<string, Record<keyof MeshGroup, number[]>>();
  for (const element of file.elements) {
    const { dimension } = element.type;
    const corners = element.nodes.slice(0, element.type.corners);
    for (const name of new Set(element.groups.map((number) => nameOf(dimension, number)))) {
      const loose = corners.find((node) => !isUsed[node]);
      if (loose !== undefined)
        throw file.cursor.error(
          gmshMessage('loose-group', { name, ...placeOf(positionOf(positions, loose)) }),
          element.at,
        );
      const group = groups.get(name) ?? { nodes: [], edges: [], faces: [], cells: [] };
      groups.set(name, group);
      group.nodes.push(...element.nodes.filter((node) => isUsed[node]));
      if (numbers.has(element)) group.cells.push(numbers.get(element)!);
      else if (dimension === 2) group.faces.push(...[...corners, -1].slice(0, 4));
      else if (dimension === 1) group.edges.push(...corners);
    }
  }
  // By name, so that the order is the same in every format.
  const names = [...groups.keys()].sort();
  return new Map(
    names.map((name) => {
      const { nodes, edges, faces, cells: own } = groups.get(name)!;
      const packed = {
        nodes: Int32Array.from(new Set(nodes)).sort(),
        edges: Int32Array.from(edges),
        faces: Int32Array.from(faces),
        cells: Int32Array.from(own).sort(),
      };
      return [name, packed];
    }),
  );
}

/** Parts that touch but were meshed apart have at least their corners in common. */
function checkJoined({ cursor }: MshFile, cells: MshElement[], positions: Float64Array): void {
  const isSeen = new Uint8Array(positions.length / 3);
  const places = new Set<string>();
  for (const { nodes, type, at } of cells) {
    for (const node of nodes.slice(0, type.corners)) {
      if (isSeen[node]) continue;
      isSeen[node] = 1;
      const position = positionOf(positions, node);
      const key = position.map((value) => Math.round(1000 * value)).join();
      if (places.has(key)) throw cursor.error(gmshMessage('unjoined', placeOf(position)), at);
      places.add(key);
    }
  }
}

/** The mesh's own checks, whose faults are restated with the file's numbers and lines. */
function checked(mesh: ImportedMesh, { cursor }: MshFile, cells: MshElement[]): ImportedMesh {
  try {
    return soundMesh(mesh);
  } catch (error) {
    if (!(error instanceof MeshError)) throw error;
    const { code, params } = error.fault;
    const [first, cell] = [params.first, params.cell].map((number) => cells[Number(number) - 1]);
    if (code === 'mesh.node-twice') throw cursor.error(meshMessage('node-twice', { cell: cell.tag }), cell.at);
    if (code === 'mesh.cell-twice')
      throw cursor.error(meshMessage('cell-twice', { first: first.tag, cell: cell.tag }), cell.at);
    throw gmshError(error.fault);
  }
}

function notesOn(mesh: ImportedMesh, cells: MshElement[], unit: string): Message[] {
  const [width, depth, height] = [0, 1, 2].map((axis) => {
    const values = mesh.positions.filter((_, i) => i % 3 === axis);
    return values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
  });
  const names = [...mesh.groups.keys()].map((name, i) => (i < MAX_NAMES ? `"${name}"` : '…')).slice(0, MAX_NAMES + 1);
  const reduced = cells.find((cell) => cellNodesOf(cell).length < cell.nodes.length);
  return [
    gmshMessage('read', { unit, width, depth, height, nodes: mesh.positions.length / 3, cells: cellCountOf(mesh) }),
    ...(names.length > 0 ? [gmshMessage('groups', { names: names.join(', ') })] : []),
    ...(reduced ? [gmshMessage(reduced.type.dimension === 2 ? 'corners-only' : 'twenty-nodes')] : []),
  ];
}

/** A Gmsh file's solids or, if it has none, its surfaces, with its physical groups. Throws `InputError`. */
export function readGmsh(bytes: Uint8Array, unit: string | undefined): ReadMesh {
  const file = new MshFile(bytes);
  if (unit === undefined) throw gmshError(gmshMessage('no-unit'));
  const one = parseQuantity(`1 ${unit}`, 'length');
  if ('code' in one) throw gmshError(one);
  if (one.bare) throw gmshError(gmshMessage('no-unit'));
  const positions = Float64Array.from(file.coordinates, (value) => value * one.value);

  const dimension = file.elements.some(({ type }) => type.dimension === 3) ? 3 : 2;
  const own = file.elements.filter(({ type }) => type.dimension === dimension);
  if (own.length === 0) throw gmshError(gmshMessage('no-cells'));
  const types = [...new Set(own.map(({ type }) => type.cell!))].sort();
  const byType = types.map((cell) => own.filter(({ type }) => type.cell === cell));
  const cells = byType.flat();
  const blocks = types.map((cell, i) => ({ cell, nodes: Int32Array.from(byType[i].flatMap(cellNodesOf)) }));
  const mesh = checked({ positions, blocks, groups: groupsOf(file, cells, positions) }, file, cells);
  checkJoined(file, cells, positions);
  return { mesh, notes: notesOn(mesh, cells, unit) };
}
