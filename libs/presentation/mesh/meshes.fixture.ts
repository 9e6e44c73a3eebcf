import type { MeshGeometry } from '../../model/mesh-geometry.ts';
import type { Layout, Result, Step } from '../../model/result.ts';

const sequence = (length: number) => Array.from({ length }, (_, at) => at);

const BARE = {
  type: 'mesh',
  lengthUnit: 'mm',
  supports: { nodes: [], held: [] },
  loads: [],
} satisfies Partial<MeshGeometry>;

/** A slab of `across` × `along` squares, held along its edges, with a beam on its first edge. */
export function slabGeometry(across: number, along: number, side = 500): MeshGeometry {
  const node = (i: number, j: number) => j * (across + 1) + i;
  const places = sequence((across + 1) * (along + 1)).map((at) => [at % (across + 1), Math.floor(at / (across + 1))]);
  const edge = places.flatMap(([i, j], at) => (i % across === 0 || j % along === 0 ? at : []));
  const cells = places.filter(([i, j]) => i < across && j < along);
  const bars = [0, 90].map((angle) => ({ face: 'bottom' as const, angle, area: 565, diameter: 12, steel: 'A500' }));
  return {
    ...BARE,
    view: 'slab',
    positions: places.flatMap(([i, j]) => [side * i, side * j, 0]),
    blocks: [
      { cell: 'line2', nodes: sequence(across).flatMap((i) => [i, i + 1]), regions: sequence(across).fill(0) },
      {
        cell: 'quad4',
        nodes: cells.flatMap(([i, j]) => [node(i, j), node(i + 1, j), node(i + 1, j + 1), node(i, j + 1)]),
        regions: cells.map(() => 0),
      },
    ],
    regions: [{ name: 'Slab', material: 'B25', thickness: 200, bars }],
    supports: { nodes: edge, held: edge.map(() => 0b100) },
    loads: [{ type: 'area', stage: 0, outline: [], force: [0, 0, -10], pressure: 0, selfWeight: false }],
  };
}

/** A row of unit cubes along x, or one corner tetrahedron, with or without nodes in the middles of the edges. */
export function solidGeometry(cell: 'hex8' | 'hex20' | 'tet4' | 'tet10', count = 1): MeshGeometry {
  const isBrick = cell.startsWith('hex');
  const digits = (text: string) => text.split(' ').map((word) => Array.from(word, Number));
  const corners = digits(isBrick ? '000 100 110 010 001 101 111 011' : '000 100 010 001');
  const edges = digits(isBrick ? '01 12 23 30 45 56 67 74 04 15 26 37' : '01 12 20 03 13 23');
  const middles = edges.map(([a, b]) => corners[a].map((from, axis) => (from + corners[b][axis]) / 2));
  const own = cell.length === 5 ? [...corners, ...middles] : corners;
  const keys = sequence(count).flatMap((at) => own.map(([x, y, z]) => [x + at, y, z].join()));
  const known = [...new Set(keys)];
  return {
    ...BARE,
    view: 'solid',
    positions: known.flatMap((key) => key.split(',').map(Number)),
    blocks: [{ cell, nodes: keys.map((key) => known.indexOf(key)), regions: sequence(count).fill(0) }],
    regions: [{ name: 'Block', material: 'E 30000', bars: [] }],
  };
}

const SECTION_FIELDS = {
  ...Object.fromEntries(
    ['X', 'Y', 'XY'].flatMap((part) => [
      [`moment${part}`, 'kN·m/m'],
      [`force${part}`, 'kN/m'],
    ]),
  ),
  concreteStress: 'MPa',
  ...Object.fromEntries(
    Object.entries({ steelStress: 'MPa', crackWidth: 'mm', crossCrackWidth: 'mm', crackAngle: '°' }).flatMap(
      ([name, unit]) => [
        [`${name}Bottom`, unit],
        [`${name}Top`, unit],
      ],
    ),
  ),
} as Record<string, string>;

/**
 * A made-up result of `slabGeometry`, which sags as a sine wave, 10 mm at the last step. No steel suffices in its first
 * element, and the second is not checked.
 */
export function slabResult(across: number, along: number, stepCount = 3, side = 500): Result {
  const geometry = slabGeometry(across, along, side);
  const { positions, supports } = geometry;
  const nodes = sequence(positions.length / 3);
  const centres = sequence(across * along).map((at) => [(at % across) + 0.5, Math.floor(at / across) + 0.5]);
  const wave = (i: number, j: number) => Math.sin((Math.PI * i) / across) * Math.sin((Math.PI * j) / along);
  const counted = (length: number) => sequence(length).map((at) => at + 1);
  const layout: Layout = {
    geometry,
    stages: [{ name: 'Service', type: 'short-term' }],
    points: {
      nodes: counted(nodes.length),
      elements: counted(centres.length),
      members: counted(across),
      supports: supports.nodes.map((node) => node + 1),
      loads: [1],
    },
    values: { loadFactor: { unit: '' }, deflection: { unit: 'mm' } },
    fields: {
      ...Object.fromEntries(['ux', 'uy', 'uz'].map((name) => [name, { unit: 'mm', on: 'nodes' }])),
      ...Object.fromEntries(Object.entries(SECTION_FIELDS).map(([name, unit]) => [name, { unit, on: 'elements' }])),
      memberMoment: { unit: 'kN·m', on: 'members' },
      reactionZ: { unit: 'kN', on: 'supports' },
      loadScale: { unit: '', on: 'loads' },
    },
    curve: { x: 'deflection', y: 'loadFactor' },
  };
  const steps = sequence(stepCount).map((index): Step => {
    const share = index / (stepCount - 1);
    const field = (name: string) =>
      centres.map(([i, j]) => {
        if (name.startsWith('crackAngle')) return (Math.atan2(j - along / 2, i - across / 2) * 180) / Math.PI;
        return /rackWidth/.test(name) ? Math.max(0, share * wave(i, j) - 0.5) : share * 40 * (wave(i, j) - 0.25);
      });
    return {
      index,
      stage: 0,
      iterations: 1,
      residual: 0,
      values: { loadFactor: share, deflection: 10 * share },
      fields: {
        ux: nodes.map(() => 0),
        uy: nodes.map(() => 0),
        uz: nodes.map((at) => -10 * share * wave(positions[3 * at] / side, positions[3 * at + 1] / side)),
        ...Object.fromEntries(Object.keys(SECTION_FIELDS).map((name) => [name, field(name)])),
        memberMoment: counted(across).map((at) => share * at),
        reactionZ: supports.nodes.map(() => 5 * share),
        loadScale: [share],
      },
    };
  });
  const columns = Object.entries({
    element: '',
    x: 'mm',
    y: 'mm',
    z: 'mm',
    utilisation: '',
    requiredBottomX: 'mm²/m',
    checked: '',
  });
  const rows = centres.map(([i, j], at) => [
    at + 1,
    side * i,
    side * j,
    0,
    0.9 * wave(i, j),
    at === 0 ? null : 500 * wave(i, j),
    at !== 1,
  ]);
  return {
    ...{ version: 1, solverVersion: '0.0.0', kind: 'slab', name: 'Sine slab', status: 'completed' },
    ...{ summary: { maxDeflection: { value: 10, unit: 'mm' } }, checks: [], notChecked: [], warnings: [], events: [] },
    tables: [{ id: 'design-map', columns: columns.map(([name, unit]) => ({ name, unit })), rows }],
    layout,
    steps,
  };
}
