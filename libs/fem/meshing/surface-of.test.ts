import { expect, it } from 'vitest';
import { dot, length, type Vector } from '../frame/vector.ts';
import type { ImportedMesh, MeshGroup } from './mesh.ts';
import { areaVector, positionOf } from './polygons.ts';
import { type GroupedSurface, surfaceOf } from './surface-of.ts';

const NONE = new Int32Array();
const group = (nodes: number[], edges: number[], cells: number[]): MeshGroup => ({
  nodes: Int32Array.from(nodes),
  edges: Int32Array.from(edges),
  faces: NONE,
  cells: Int32Array.from(cells),
});
const meshOf = (points: number[][], cells: number[][], groups: Record<string, MeshGroup> = {}): ImportedMesh => ({
  positions: Float64Array.from(points.flatMap(([x, y, z = 0]) => [x, y, z])),
  blocks: cells.map((nodes) => ({ cell: nodes.length === 3 ? 'tri3' : 'quad4', nodes: Int32Array.from(nodes) })),
  groups: new Map(Object.entries(groups)),
});
const areasOf = ({ mesh: { positions, cells } }: GroupedSurface) =>
  Array.from({ length: cells.length / 4 }, (_, i) =>
    areaVector([0, 1, 2, 3].map((k) => positionOf(positions, cells[4 * i + k]))),
  );
const near = (vector: Vector) => vector.map((value) => expect.closeTo(value, 9) as number);

/** Quadrilaterals between rungs, of which every third is turned over. */
function ladder(rungs: number[][][], last?: number[]): ImportedMesh {
  const cells = rungs.slice(1).map((_, i) => [2 * i, 2 * i + 2, 2 * i + 3, 2 * i + 1]);
  const all = last ? [...cells, [2 * cells.length, ...last, 2 * cells.length + 1]] : cells;
  return meshOf(
    rungs.flat(),
    all.map((cell, i) => (i % 3 === 0 ? cell.toReversed() : cell)),
  );
}
const around = (count: number, rung: (cos: number, sin: number, angle: number) => number[][]) =>
  Array.from({ length: count }, (_, i) => (2 * Math.PI * i) / count).map((angle) =>
    rung(Math.cos(angle), Math.sin(angle), angle),
  );
const pairs = (...xy: number[]) => xy.flatMap((x, i) => (i % 2 ? [] : [[x, xy[i + 1]]]));
const SQUARE = pairs(0, 0, 6, 0, 6, 6, 0, 6);

it('splits every cell if one is a triangle, turns all up, and carries the groups over', () => {
  const groups = { side: group([1, 4], [1, 4], []), tip: group([1, 2, 4], [], [1]) };
  const points = [...SQUARE, [9, 0]].map(([x, y]) => [x, y, 3000]);
  const surface = surfaceOf(
    meshOf(
      points,
      [
        [0, 3, 2, 1],
        [1, 4, 2],
      ],
      groups,
    ),
  ) as GroupedSurface;
  expect(areasOf(surface)).toEqual([9, 9, 9, 9, 3, 3, 3].map((area) => near([0, 0, area])));
  expect(surface.mesh.directions).toBeUndefined();
  const [side, tip] = surface.groups.values();
  expect([...side.edges].map((node) => surface.mesh.positions[3 * node])).toEqual([6, 7.5, 7.5, 9]);
  expect([side.nodes.length, tip.nodes.length, ...tip.cells]).toEqual([3, 7, 4, 5, 6]);
});

it('gives a slope the projection of x, and a wall across x that of y', () => {
  const rungs = pairs(0, 0, 4, 3, 4, 8).map(([x, z]) => [
    [x, 0, z],
    [x, 5, z],
  ]);
  const surface = surfaceOf(ladder(rungs)) as GroupedSurface;
  expect(areasOf(surface)).toEqual([near([-15, 0, 20]), near([-25, 0, 0])]);
  expect([...surface.mesh.directions!]).toEqual([...near([0.8, 0, 0.6]), ...near([0, 1, 0])]);
});

it('gives an upright tube the sense that most of its cells have', () => {
  const surface = surfaceOf(
    ladder(
      around(12, (x, y) => [
        [x, y, 0],
        [x, y, 1],
      ]),
      [0, 1],
    ),
  ) as GroupedSurface;
  const outward = areasOf(surface).map(
    (area, i) =>
      dot(area, [Math.cos(((i + 0.5) * Math.PI) / 6), Math.sin(((i + 0.5) * Math.PI) / 6), 0]) / length(area),
  );
  expect(outward).toEqual(outward.map(() => expect.closeTo(1, 9) as number));
});

it('turns the slab up on both sides of a wall', () => {
  const points = [...SQUARE, [12, 0], [12, 6], [6, 0, -3], [6, 6, -3]];
  const surface = surfaceOf(
    meshOf(points, [
      [0, 1, 2, 3],
      [1, 2, 5, 4],
      [1, 2, 7, 6],
    ]),
  ) as GroupedSurface;
  expect(areasOf(surface).map((area) => area[2])).toEqual([36, 36, 0]);
});

const twisted = around(24, (x, y, angle) =>
  [-1, 1].map((side) =>
    [x, y].map((one) => one * (10 + side * Math.cos(angle / 2))).concat(side * Math.sin(angle / 2)),
  ),
);

it.each<[string, object, ImportedMesh]>([
  ['solid', {}, { ...meshOf(SQUARE, []), blocks: [{ cell: 'tet4', nodes: Int32Array.of(0, 1, 2, 3) }] }],
  ['concave', { cell: 1 }, meshOf(SQUARE.with(2, [1, 1]), [[0, 1, 2, 3]])],
  ['concave', { cell: 1 }, meshOf(SQUARE, [[0, 1, 3, 2]])],
  [
    'degenerate',
    { cell: 2, x: 6 },
    meshOf(
      [...SQUARE, [12, 0]],
      [
        [0, 1, 2],
        [0, 1, 4],
      ],
    ),
  ],
  ['degenerate', { cell: 1 }, meshOf(SQUARE.with(2, [6, 0]), [[0, 1, 2, 3]])],
  // The halves' normals are (0, −1, 1) and (−1, 0, 1).
  ['warped', { angle: expect.closeTo(60, 9) as number }, meshOf(SQUARE.with(2, [6, 6, 6]), [[0, 1, 2, 3]])],
  [
    'folded',
    { cell: 2 },
    meshOf(
      [...SQUARE, [3, 3]],
      [
        [0, 1, 2, 3],
        [1, 0, 4],
      ],
    ),
  ],
  ['one-sided', {}, ladder(twisted, [1, 0])],
  [
    'unjoined',
    { x: 6, y: 3 },
    meshOf(
      [...SQUARE, [6, 3], [9, 0]],
      [
        [0, 1, 2, 3],
        [1, 5, 4],
      ],
    ),
  ],
  [
    'unjoined',
    { x: 6, y: 6 },
    meshOf(
      [...SQUARE, [6, 6], [9, 0]],
      [
        [0, 1, 2, 3],
        [1, 5, 4],
      ],
    ),
  ],
  ['loose-edge', { name: 'beam' }, meshOf(SQUARE, [[0, 1, 2, 3]], { beam: group([0, 2], [0, 2], []) })],
])('refuses with %s', (code, params, mesh) => expect(surfaceOf(mesh)).toMatchObject({ code: `mesh.${code}`, params }));
