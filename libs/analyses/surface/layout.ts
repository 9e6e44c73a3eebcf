import type { MeshGeometry } from '../../model/mesh-geometry.ts';
import type { Layout } from '../../model/result.ts';
import { DIMENSIONS, toQuantity, type Dimension } from '../../model/units.ts';
import type { Gauge } from './gauge.ts';
import type { Region } from './regions.ts';
import { patternsOf, type Structure } from './structure.ts';

export const VALUES = {
  displacement: 'length',
  load: 'force',
  loadFactor: 'ratio',
  maxDeflection: 'length',
  maxDisplacement: 'length',
  maxCrackWidth: 'length',
  maxSteelStress: 'stress',
  maxConcreteStress: 'stress',
} satisfies Record<string, Dimension>;

/** The arrays of one set of points, in N and mm, each with its dimension. */
export type Fields = Record<string, readonly [Dimension, number[]]>;

/** The frame's nodes that are not the mesh's follow the mesh's own. */
export function drawnNodes({ locator, members }: Structure): number[] {
  let next = locator.cells.nodeCount;
  return members.nodes.map(({ meshNode }) => meshNode ?? next++);
}

function drawnRegion({ name, thickness, concrete, bars }: Region): MeshGeometry['regions'][number] {
  return {
    name,
    material: concrete.label,
    thickness,
    bars: bars.map(({ face, angle, area, diameter, axisDistance, steel }) => ({
      face,
      angle: toQuantity(angle, 'angle').value,
      area: toQuantity(area, 'areaPerLength').value,
      diameter,
      ...(face !== 'both' && { axisDistance }),
      steel: steel.label,
    })),
  };
}

/** The mesh's held nodes, and then the far ends of columns, each with its number among the frame's nodes. */
export function supportsOf(structure: Structure): { node: number; held: number; end?: number }[] {
  const { restraints, members, slots } = structure;
  const drawn = drawnNodes(structure);
  const ends = members.nodes.flatMap(({ slots: own, meshNode }, end) => {
    const held = own.reduce((bits, slot, freedom) => bits | (Number(slots.held.has(slot)) << freedom), 0);
    return meshNode === undefined && held ? [{ node: drawn[end], held, end }] : [];
  });
  return [...[...restraints.byNode].map(([node, { held }]) => ({ node, held })), ...ends];
}

export const loadsOf = (structure: Structure): MeshGeometry['loads'] =>
  patternsOf(structure).flatMap(({ drawn }) => drawn);

function geometryOf(structure: Structure, gauge: Gauge): MeshGeometry {
  const { input, discretisation, regions, regionOf, members } = structure;
  const { positions, cells, corners, directions } = discretisation.mesh;
  const drawn = drawnNodes(structure);
  const supports = supportsOf(structure);
  const sections = [...(input.sections ?? [])].filter(([, section]) => members.frame?.sections.includes(section));
  const lines = {
    cell: 'line2' as const,
    nodes: members.members.flatMap(({ nodes }) => nodes.map((node) => drawn[node])),
    regions: members.members.map(
      ({ segments }) => regions.length + sections.findIndex(([, one]) => one === segments[0].section),
    ),
  };
  return {
    type: 'mesh',
    view: input.kind,
    lengthUnit: 'mm',
    positions: [
      ...positions,
      ...members.nodes.flatMap(({ position, meshNode }) => (meshNode === undefined ? position : [])),
    ],
    blocks: [
      { cell: corners === 3 ? 'tri3' : 'quad4', nodes: [...cells], regions: [...regionOf] },
      ...(members.frame ? [lines] : []),
    ],
    ...(directions && { directions: [...directions] }),
    regions: [
      ...regions.map(drawnRegion),
      ...sections.map(([name, { parts }]) => ({ name, material: parts[0].concrete.label, bars: [] })),
    ],
    supports: { nodes: supports.map(({ node }) => node), held: supports.map(({ held }) => held) },
    loads: loadsOf(structure),
    gauge: { node: gauge.node, direction: [...gauge.direction] },
  };
}

/** `fields` are those of any step, by their sets of points. */
export function layoutOf(structure: Structure, gauge: Gauge, fields: Record<string, Fields>, values: string[]): Layout {
  const { input, stages } = structure;
  const geometry = geometryOf(structure, gauge);
  const numbers = (count: number) => Array.from({ length: count }, (_, i) => i + 1);
  const ending = input.pushover ? 'pushover' : input.toFailure ? 'to-failure' : undefined;
  return {
    geometry,
    stages: [
      ...stages.map(({ name, creepCoefficient }) => ({
        name,
        type: creepCoefficient === undefined ? ('short-term' as const) : ('sustained' as const),
      })),
      ...(ending ? [{ name: ending.replace('-', ' '), type: ending } as const] : []),
    ],
    points: {
      nodes: numbers(geometry.positions.length / 3),
      elements: numbers(structure.regionOf.length),
      members: numbers(structure.members.members.length),
      supports: geometry.supports.nodes.map((node) => node + 1),
      loads: numbers(geometry.loads.length),
    },
    values: Object.fromEntries(
      Object.entries(VALUES).flatMap(([name, dimension]) =>
        values.includes(name) ? [[name, { unit: DIMENSIONS[dimension].unit }]] : [],
      ),
    ),
    fields: Object.fromEntries(
      Object.entries(fields).flatMap(([on, own]) =>
        Object.entries(own).map(([name, [dimension]]) => [name, { unit: DIMENSIONS[dimension].unit, on }]),
      ),
    ),
    curve: { x: 'displacement', y: 'load' },
  };
}
