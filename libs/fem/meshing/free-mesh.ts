import { type Domain, Tangle } from './domain.ts';
import type { PlaneQuads } from './grid-mesh.ts';
import { turn } from './half-edges.ts';
import { paired } from './pairing.ts';
import type { PlanarGraph } from './planar-graph.ts';
import { Quartering } from './quartering.ts';
import { refined } from './refinement.ts';
import { seeded } from './seeding.ts';
import { sizeFieldOf } from './size-field.ts';
import { shapeOf, smooth } from './smoothing.ts';

/** A cell of a poorer shape is convex only within rounding. */
const LEAST_SHAPE = 1e-9;

/** Unstructured quadrilaterals: a mesh of twice the size, of triangles and their pairs, is split and smoothed. */
export function freeMesh(
  domain: Domain,
  graph: PlanarGraph & { area: number },
  admit: (count: number) => void,
): PlaneQuads {
  const refinements = domain.refinements.map(({ region, size }) => ({ region, size: 2 * size }));
  const coarse = { ...domain, size: 2 * domain.size, refinements };
  const sizeAt = sizeFieldOf(coarse);
  const admitPoints = (count: number) => admit(4 * count);
  const mesh = refined(seeded(graph, coarse, sizeAt, admitPoints), sizeAt, admitPoints);

  const quartering = new Quartering(paired(mesh), mesh.points.length);
  const { cells } = quartering;
  admit(cells.length / 4);
  const xy = quartering.extended(
    mesh.points.flatMap(({ x, y }) => [x, y]),
    2,
  );
  const isFixed = new Uint8Array(xy.length / 2).fill(1, 0, graph.points.length);
  const pointAt = (node: number) => ({ x: xy[2 * node], y: xy[2 * node + 1] });
  for (const { from, to } of mesh.segments) {
    const middle = quartering.middleOf(from, to);
    if (middle === undefined) throw new Tangle(pointAt(from));
    isFixed[from] = isFixed[to] = isFixed[middle] = 1;
  }
  smooth(xy, cells, isFixed);

  let area = 0;
  for (let cell = 0; cell < cells.length / 4; cell++) {
    const [a, b, c, d] = Array.from(cells.subarray(4 * cell, 4 * cell + 4), pointAt);
    if (!(shapeOf(xy, cells, cell) > LEAST_SHAPE)) throw new Tangle(a);
    area += (turn(a, b, c) + turn(a, c, d)) / 2;
  }
  if (Math.abs(area - graph.area) > 1e-8 * graph.area) throw new Tangle(graph.points[0]);

  const numbers = new Int32Array(isFixed.length).fill(-1);
  const points: PlaneQuads['points'] = [];
  for (const node of cells) if (numbers[node] < 0) numbers[node] = points.push(pointAt(node)) - 1;
  return { points, cells: cells.map((node) => numbers[node]) };
}
