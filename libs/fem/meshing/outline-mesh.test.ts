import fc from 'fast-check';
import { difference } from 'polyclip-ts';
import { describe, expect, it } from 'vitest';
import type { Point } from '../../sections/cross-section.ts';
import { contains, distance, distanceToBoundary, edgesOf, lengthOf, momentsOf } from '../../sections/polygon.ts';
import { mapped } from './domain.ts';
import { turn } from './half-edges.ts';
import type { SurfaceMesh } from './mesh.ts';
import { type Domain, estimateCells, MeshError, meshOutline, toleranceOf } from './outline-mesh.ts';
import { between } from './planar-graph.ts';

type Line = [Point, Point];

const ring = (...xy: number[]): Point[] => xy.flatMap((x, i) => (i % 2 ? [] : [{ x, y: xy[i + 1] }]));
const line = (...xy: number[]) => ring(...xy) as Line;
const box = (left: number, bottom: number, right: number, top: number) =>
  ring(left, bottom, right, bottom, right, top, left, top);
const star = (x: number, y: number, radii: number[]) =>
  radii.map((radius, i) => {
    const angle = (2 * Math.PI * i) / radii.length;
    return { x: x + radius * Math.cos(angle), y: y + radius * Math.sin(angle) };
  });
const circle = (x: number, y: number, radius: number) => star(x, y, Array<number>(48).fill(radius));
const domainOf = (given: Partial<Domain>): Domain => ({
  outline: box(0, 0, 6000, 4000),
  openings: [],
  lines: [],
  points: [],
  size: 500,
  refinements: [],
  ...given,
});

const nodesOf = ({ positions }: SurfaceMesh) =>
  Array.from({ length: positions.length / 3 }, (_, i) => ({ x: positions[3 * i], y: positions[3 * i + 1] }));
function quadsOf(mesh: SurfaceMesh): Point[][] {
  const nodes = nodesOf(mesh);
  return Array.from({ length: mesh.cells.length / 4 }, (_, i) => [0, 1, 2, 3].map((k) => nodes[mesh.cells[4 * i + k]]));
}
const areaOf = ([a, b, c, d]: Point[]) => (turn(a, b, c) + turn(a, c, d)) / 2;
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const anglesOf = (quad: Point[]) =>
  quad.map((at, k) => {
    const [a, b] = [quad[(k + 1) % 4], quad[(k + 3) % 4]];
    return (Math.atan2(turn(at, a, b), (a.x - at.x) * (b.x - at.x) + (a.y - at.y) * (b.y - at.y)) * 180) / Math.PI;
  });

/** By an independent clipper. */
function materialRings({ outline, openings }: Domain): Point[][] {
  const [whole, ...cut] = [outline, ...openings].map((one) => [one.map(({ x, y }): [number, number] => [x, y])]);
  return difference(whole, ...cut).flatMap((polygon) => polygon.map((one) => ring(...one.slice(1).flat())));
}

/** All that `meshOutline` promises. `isExact` where no two boundaries come within the tolerance. */
function expectSound(domain: Domain, mesh: SurfaceMesh, isExact = true): void {
  const [rings, nodes, quads, slack] = [materialRings(domain), nodesOf(mesh), quadsOf(mesh), 2 * toleranceOf(domain)];
  expect(new Set(mesh.cells).size).toBe(nodes.length);
  expect(quads.filter((quad) => anglesOf(quad).some((angle) => !(angle > 0 && angle < 180)))).toEqual([]);
  const { area } = momentsOf(rings);
  expect(Math.abs(sum(quads.map(areaOf)) - area)).toBeLessThan(isExact ? 1e-10 * area : slack * lengthOf(rings));

  const sides = Array.from(mesh.cells, (node, i) => [node, mesh.cells[i % 4 === 3 ? i - 3 : i + 1]]);
  const keys = new Set(sides.map(([a, b]) => a * nodes.length + b));
  expect(keys.size).toBe(sides.length);
  const given = [domain.outline, ...domain.openings];
  const free = sides
    .filter(([a, b]) => !keys.has(b * nodes.length + a))
    .map(([a, b]) => between(nodes[a], nodes[b], 0.5));
  expect(free.filter((middle) => distanceToBoundary(given, middle) > slack)).toEqual([]);

  expect(domain.points.filter((point) => nodes.every((node) => distance(node, point) > slack))).toEqual([]);
  for (const [from, to] of domain.lines) {
    const reach = 4 * domain.size;
    const isNear = nodes.map((node) => Math.abs(turn(from, to, node)) <= reach * distance(from, to));
    const near = sides.filter(([a]) => isNear[a]).map(([a, b]) => [nodes[a], nodes[b]]);
    const samples = [0.013, 0.21, 0.37, 0.52, 0.79, 0.991].map((share) => between(from, to, share));
    const inside = samples.filter((point) => contains(rings, point) && distanceToBoundary(given, point) > slack);
    const isOnSide = (point: Point) =>
      near.some(
        (side) =>
          Math.abs(turn(side[0], side[1], point)) <= slack * reach && distanceToBoundary([side], point) <= slack,
      );
    expect(inside.filter((point) => !isOnSide(point))).toEqual([]);
  }
}

describe('a domain along the axes', () => {
  const wall = domainOf({
    openings: [box(2500, -100, 3500, 2100)],
    lines: [line(-500, 1000, 7000, 1000), line(0, 0, 6000, 0), line(7000, 0, 9000, 900)],
    points: ring(1250, 4000, 4750, 4000),
    refinements: [{ region: circle(3000, 2100, 400), size: 100 }],
  });

  it('is a symmetric grid of rectangles that start at their lower left', () => {
    const mesh = meshOutline(wall);
    expectSound(wall, mesh);
    expect(mesh.isGrid).toBe(true);
    for (const quad of quadsOf(mesh)) expect(quad).toEqual(box(quad[0].x, quad[0].y, quad[2].x, quad[2].y));
    expect(quadsOf(mesh).every(([a, , c]) => a.x < c.x && a.y < c.y)).toBe(true);
    const nodes = nodesOf(mesh);
    expect(nodes.filter(({ x, y }) => nodes.every((node) => distance(node, { x: 6000 - x, y }) > 1e-9))).toEqual([]);
  });

  it.each([
    [500, 12 * 8],
    [1300, 6 * 4],
    [1e6, 2 * 2],
  ])('has a node at the middle with the size %d, in %d cells', (size, count) => {
    const mesh = meshOutline(domainOf({ size }));
    expect([mesh.cells.length / 4, estimateCells(domainOf({ size }))]).toEqual([count, count]);
    expect(nodesOf(mesh)).toContainEqual({ x: 3000, y: 2000 });
  });

  it('joins lines that differ only by rounding', () => {
    const lines = [line(2000, 0, 2000, 4000), line(2000.1, 0, 2000.1, 4000), line(0, 3999.9, 6000, 3999.9)];
    expect(meshOutline(domainOf({ lines }))).toEqual(meshOutline(domainOf({})));
  });
});

describe('any other domain', () => {
  const slab = domainOf({
    openings: [circle(2000, 2000, 900)],
    lines: edgesOf([circle(4500, 2000, 250)]),
    points: ring(4500, 2000),
    size: 250,
  });

  it.each<[string, Domain]>([
    ['a slab with a round opening and column', slab],
    ['a circle', domainOf({ outline: circle(0, 0, 3000).reverse(), points: ring(0, 0), size: 300 })],
    ['a skew slab', domainOf({ outline: ring(0, 0, 6000, 0, 8000, 4000, 2000, 4000), size: 250 })],
  ])('has good angles and the estimated count in %s', (_, domain) => {
    const mesh = meshOutline(domain);
    expectSound(domain, mesh);
    expect(mesh.isGrid).toBe(false);
    expect(
      quadsOf(mesh)
        .flatMap(anglesOf)
        .filter((angle) => angle < 30 || angle > 150),
    ).toEqual([]);
    expect(Math.abs(Math.log2(estimateCells(domain) / (mesh.cells.length / 4)))).toBeLessThan(1);
  });

  it.each<[string, Partial<Domain>]>([
    ['a corner of 1°', { outline: ring(0, 0, 6000, 0, 6000, 105) }],
    ['a line 1 mm from the edge', { lines: [line(0, 1, 6000, 1), line(0, 0, 6000, 4000)] }],
    ['lines that cross at 0.02°', { lines: [line(0, 1999, 6000, 2001), line(100, 2000, 6000, 2000)] }],
    ['a fan of lines', { lines: circle(3000, 2000, 5000).map((end): Line => [{ x: 3000, y: 2000 }, end]) }],
    ['an opening that touches the edge at a corner', { openings: [ring(3000, 0, 4000, 1000, 2000, 1000)] }],
  ])('is sound and small with %s', (_, given) => {
    const mesh = meshOutline(domainOf(given));
    expectSound(domainOf(given), mesh);
    expect(mesh.cells.length / 4).toBeLessThan(5000);
  });

  it('is the same every time, and sound in survey coordinates', () => {
    expect(meshOutline(slab)).toEqual(meshOutline(slab));
    const far = meshOutline(mapped(slab, ({ x, y }) => ({ x: x + 4e8, y: y + 6e9 })));
    expectSound(slab, { ...far, positions: far.positions.map((value, i) => value - [4e8, 6e9, 0][i % 3]) }, false);
  });
});

it.each([box(0, 0, 6000, 4000), ring(0, 0, 6000, 300, 6000, 4000, 0, 4000)])(
  'has the sizes that are asked for',
  (...outline) => {
    const region = box(1000, 1000, 2000, 2000);
    const quads = quadsOf(meshOutline(domainOf({ outline, size: 300, refinements: [{ region, size: 70 }] })));
    const inRegion = quads.filter(([a, , c]) => contains([region], between(a, c, 0.5)));
    expect(Math.abs(Math.sqrt(1e6 / inRegion.length) - 70)).toBeLessThan(7);
    expect(Math.max(...edgesOf(quads).map((side) => distance(...side)))).toBeLessThan(2 * 300);
  },
);

it.each<[string, Partial<Domain>]>([
  ['bad-size', { size: 0 }],
  ['not-finite', { points: ring(NaN, 0) }],
  ['outline-crosses', { outline: ring(0, 0, 1000, 1000, 1000, 0, 0, 1000) }],
  ['opening-crosses', { openings: [ring(0, 0, 1000, 1000, 1000, 0, 0, 1000)] }],
  ['no-area', { outline: ring(0, 0, 1000, 0, 2000, 0) }],
  ['no-area', { openings: [box(-1, -1, 7000, 7000)] }],
  ['point-outside', { openings: [box(1000, 1000, 2000, 2000)], points: ring(1500, 1500) }],
  ['too-fine', { size: 1e-6 }],
  ['too-fine', { outline: circle(0, 0, 3000), refinements: [{ region: box(0, 0, 500, 500), size: 0.01 }] }],
])('refuses with %s', (code, given) => {
  expect(() => meshOutline(domainOf(given))).toThrow(MeshError);
  expect(() => meshOutline(domainOf(given))).toThrow(
    expect.objectContaining({ fault: expect.objectContaining({ code: `mesh.${code}` }) }),
  );
});

describe('random domains', () => {
  const options = { seed: 7, numRuns: 40 };
  // Round numbers make features coincide, and the nudges make them nearly do so.
  const nudge = fc.constantFrom(0, 0, 0, 1e-9, -0.01, 0.3, -0.6, 1, -7, 133.3);
  const coordinate = fc.tuple(fc.integer({ min: -7, max: 7 }), nudge).map(([step, off]) => 500 * step + off);
  const point = fc.record({ x: coordinate, y: coordinate });
  const radii = (min: number, max: number) => fc.array(fc.integer({ min, max }), { minLength: 3, maxLength: 12 });
  const rectangle = fc
    .tuple(point, fc.constantFrom(500, 1000, 1234), fc.constantFrom(500, 1500))
    .map(([{ x, y }, width, height]) => box(x, y, x + width, y + height));
  const shape = fc.oneof(
    rectangle,
    fc.tuple(point, radii(100, 900)).map(([{ x, y }, all]) => star(x, y, all)),
  );
  const few = <T>(item: fc.Arbitrary<T>, maxLength: number) => fc.array(item, { maxLength });
  const check = (domains: fc.Arbitrary<Domain>, isGrid?: boolean) =>
    fc.assert(
      fc.property(domains, (given) => {
        const rings = materialRings(given);
        fc.pre(momentsOf(rings).area > 1e4);
        const domain = {
          ...given,
          points: given.points.filter((one) => contains(rings, one) && distanceToBoundary(rings, one) > 2),
        };
        const mesh = meshOutline(domain);
        expectSound(domain, mesh, domain.openings.length === 0);
        expect(mesh.isGrid).toBe(isGrid ?? mesh.isGrid);
      }),
      options,
    );
  const rest = {
    points: few(point, 3),
    size: fc.integer({ min: 300, max: 2000 }),
    refinements: few(fc.record({ region: shape, size: fc.integer({ min: 100, max: 400 }) }), 2),
  };

  it('along the axes give sound grids', () => {
    const lines = few(rectangle, 3).map(edgesOf);
    check(
      fc.record({ outline: fc.constant(box(-3000, -3000, 3000, 2500)), openings: few(rectangle, 3), lines, ...rest }),
      true,
    );
  });

  it('of any shape give sound meshes', () => {
    const outline = fc.oneof(
      fc.constant(box(-3000, -3000, 3000, 2500)),
      radii(600, 4000).map((all) => star(0, 0, all)),
    );
    check(fc.record({ outline, openings: few(shape, 3), lines: few(fc.tuple(point, point), 8), ...rest }));
  });
});
