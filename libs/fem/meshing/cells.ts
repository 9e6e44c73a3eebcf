import type { Point } from '../../sections/cross-section.ts';
import { cross, dot, length, plus, times, unit, ZERO, type Vector } from '../frame/vector.ts';
import type { SurfaceMesh } from './mesh.ts';

export type Side = readonly [from: number, to: number];

/** What is known of a surface mesh beyond its nodes: each cell's centre and area, and the cells on each side. */
export class Cells {
  readonly count: number;
  readonly nodeCount: number;
  readonly centres: Vector[] = [];
  /** Normal to each cell, and as long as its area. */
  readonly areas: Vector[] = [];
  /** By cell and side, where side i runs from corner i to the next: the cell across it, or −1. */
  readonly neighbours: Int32Array;

  constructor(readonly mesh: SurfaceMesh) {
    const { cells, corners } = mesh;
    this.count = cells.length / corners;
    this.nodeCount = mesh.positions.length / 3;
    this.neighbours = new Int32Array(cells.length).fill(-1);
    const open = new Map<number, number>();
    for (let cell = 0; cell < this.count; cell++) {
      const points = Array.from(this.nodesOf(cell), (node) => this.position(node));
      this.centres.push(points.reduce((sum, point) => plus(sum, point, 1 / corners), ZERO));
      this.areas.push(times(cross(plus(points[2], points[0], -1), plus(points[corners - 1], points[1], -1)), 0.5));
      for (let at = cell * corners; at < (cell + 1) * corners; at++) {
        const key = this.keyOf(this.side(at));
        const other = open.get(key);
        if (other === undefined) open.set(key, at);
        else [this.neighbours[at], this.neighbours[other]] = [Math.floor(other / corners), cell];
      }
    }
  }

  position(node: number): Vector {
    const { positions } = this.mesh;
    return [positions[3 * node], positions[3 * node + 1], positions[3 * node + 2]];
  }

  nodesOf(cell: number): Int32Array {
    const { cells, corners } = this.mesh;
    return cells.subarray(cell * corners, (cell + 1) * corners);
  }

  /** A cell's corners in x–y. */
  planOf(cell: number): Point[] {
    return Array.from(this.nodesOf(cell), (node) => ({
      x: this.mesh.positions[3 * node],
      y: this.mesh.positions[3 * node + 1],
    }));
  }

  area(cell: number): number {
    return length(this.areas[cell]);
  }

  /** `at` is an index into `neighbours`. */
  side(at: number): Side {
    const { cells, corners } = this.mesh;
    return [cells[at], cells[at - (at % corners) + ((at + 1) % corners)]];
  }

  /** The same for both senses of a side. */
  keyOf([from, to]: Side): number {
    return Math.min(from, to) * this.nodeCount + Math.max(from, to);
  }

  lengthOf([from, to]: Side): number {
    return length(plus(this.position(to), this.position(from), -1));
  }

  /** The ends of the longest straight lines that the sides make. */
  straightRuns(sides: readonly Side[]): [Vector, Vector][] {
    const linked = new Map<number, number[]>();
    for (const side of sides) side.forEach((node, i) => linked.set(node, [...(linked.get(node) ?? []), side[1 - i]]));
    const passed = new Set<number>();
    const onward = (from: number, to: number): number => {
      for (;;) {
        passed.add(this.keyOf([from, to]));
        const heading = (a: number, b: number) => unit(plus(this.position(b), this.position(a), -1));
        const next = linked.get(to)!.find((node) => dot(heading(from, to), heading(to, node)) > 1 - 1e-9);
        if (next === undefined) return to;
        [from, to] = [to, next];
      }
    };
    return sides.flatMap(([from, to]): [Vector, Vector][] =>
      passed.has(this.keyOf([from, to])) ? [] : [[this.position(onward(to, from)), this.position(onward(from, to))]],
    );
  }

  /** Each side once; or only those on the boundary. */
  sides(onlyBoundary = false): Side[] {
    const found: Side[] = [];
    this.neighbours.forEach((across, at) => {
      if (across < 0 || (!onlyBoundary && across > at / this.mesh.corners)) found.push(this.side(at));
    });
    return found;
  }
}

/** The sides in groups that hang together. */
export function joinedRuns(sides: readonly Side[]): Side[][] {
  const parents = new Map<number, number>();
  const rootOf = (node: number): number => {
    while (parents.has(node)) node = parents.get(node)!;
    return node;
  };
  for (const side of sides) {
    const [a, b] = side.map(rootOf);
    if (a !== b) parents.set(b, a);
  }
  const runs = new Map<number, Side[]>();
  for (const side of sides) {
    const root = rootOf(side[0]);
    if (!runs.has(root)) runs.set(root, []);
    runs.get(root)!.push(side);
  }
  return [...runs.values()];
}
