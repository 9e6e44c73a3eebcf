import { dot, length, plus, type Vector } from '../../fem/frame/vector.ts';
import { Cells, type Side } from '../../fem/meshing/cells.ts';
import { enclosedBy } from '../../fem/meshing/domain.ts';
import type { MeshGroup } from '../../fem/meshing/mesh.ts';
import type { Path } from '../../model/faults.ts';
import type { Message } from '../../model/message.ts';
import { Refusal } from '../../model/refusal.ts';
import type { Point } from '../../sections/cross-section.ts';
import { contains, coveredShare, distanceToBoundary, extentsOf } from '../../sections/polygon.ts';
import type { Meshed } from './meshing.ts';
import { surfaceMessage } from './messages.ts';
import type { EdgeName, Place } from './place-schema.ts';

const WAYS = ['at', 'edge', 'from', 'region', 'group'] as const;
/** Of the mean side of a cell: how far from a line a node on it may lie. */
const ON_LINE = 0.004;

export const refusal = (path: Path, message: Message): Refusal => new Refusal({ path, message });

/** Finds the nodes, sides and cells that a model's places name. Each method throws a `Refusal` if there are none. */
export class Locator {
  readonly cells: Cells;
  readonly meanSide: number;
  readonly lowest: Vector;
  readonly highest: Vector;
  private outer: Side[] | undefined;

  /** In a plane mesh, z is not compared. */
  constructor(
    private readonly meshed: Meshed,
    private readonly isPlane: boolean,
  ) {
    const { mesh } = meshed.discretisation;
    const cells = (this.cells = new Cells(mesh));
    this.meanSide = Math.sqrt(cells.areas.reduce((sum, area) => sum + length(area), 0) / cells.count);
    const bound = (pick: typeof Math.min) => {
      const found = [...cells.position(0)];
      mesh.positions.forEach((value, i) => (found[i % 3] = pick(found[i % 3], value)));
      return [found[0], found[1], found[2]] as const;
    };
    [this.lowest, this.highest] = [bound(Math.min), bound(Math.max)];
  }

  nearest(point: Vector): number {
    const { cells } = this;
    let [nearest, least] = [0, Infinity];
    for (let node = 0; node < cells.nodeCount; node++) {
      const distance = length(this.offset(node, point));
      if (distance < least - 1e-6) [nearest, least] = [node, distance];
    }
    return nearest;
  }

  /** The node nearest to a point of the structure. A shell's facets may miss the point by about a cell. */
  nodeAt(point: Vector, path: Path): number {
    const { cells } = this;
    const nearest = this.nearest(point);
    const least = length(this.offset(nearest, point));
    const cell = Math.floor(cells.mesh.cells.indexOf(nearest) / cells.mesh.corners);
    const isOn = this.isPlane
      ? least <= ON_LINE * this.meanSide || this.covers({ x: point[0], y: point[1] })
      : least <= 1.5 * length(this.offset(nearest, cells.centres[cell]));
    if (!isOn) throw refusal(path, surfaceMessage('off-the-mesh', { distance: least }));
    return nearest;
  }

  /** `ways` are the keys that this place may have. With `orAll` it may have none. */
  wayOf(place: Place, ways: readonly (typeof WAYS)[number][], path: Path, orAll = false): void {
    const given = WAYS.filter((way) => place[way] !== undefined);
    if (given.length === Number(given.length > 0 || !orAll) && !place.from === !place.to) return;
    const keys = ways.map((way) => (way === 'from' ? '`from` + `to`' : `\`${way}\``)).join(', ');
    throw refusal(path, surfaceMessage('one-of', { keys }));
  }

  nodesAt(place: Place, path: Path): number[] {
    if (place.at) return [this.nodeAt(place.at, [...path, 'at'])];
    if (place.group !== undefined) return [...this.group(place.group, 'nodes', path)];
    return [...new Set(this.sidesAt(place, path).flat())];
  }

  /** Empty for a point, and for a group without lines. */
  anySidesAt(place: Place, path: Path): Side[] {
    const isLine = place.group === undefined ? !place.at : this.meshed.groups?.get(place.group)?.edges.length;
    return isLine ? this.sidesAt(place, path) : [];
  }

  sidesAt({ edge, from, to, group }: Place, path: Path): Side[] {
    if (from && to) return this.sidesAlong(from, to, path);
    if (edge) {
      const sides = edge.flatMap((name) => this.edge(name, [...path, 'edge']));
      return [...new Map(sides.map((side) => [this.cells.keyOf(side), side])).values()];
    }
    const pairs = this.group(group!, 'edges', path);
    return Array.from({ length: pairs.length / 2 }, (_, i) => [pairs[2 * i], pairs[2 * i + 1]]);
  }

  /** Those whose centres lie in the region, in plan; all of them if no place is given. */
  cellsIn({ region, group }: Place, path: Path): number[] {
    if (group !== undefined) return [...this.group(group, 'cells', path)];
    const found = region ? this.cellsWithin(region) : [...this.cells.centres.keys()];
    if (found.length === 0) throw refusal([...path, 'region'], surfaceMessage('empty-region'));
    return found;
  }

  /** As `cellsIn`, with the part of each that the region covers, since a mesh that is given does not follow it. */
  sharesIn(place: Place, path: Path): [cell: number, share: number][] {
    const { region } = place;
    if (!region) return this.cellsIn(place, path).map((cell) => [cell, 1]);
    const { cells } = this;
    const [box, isInside] = [extentsOf(region), enclosedBy(region)];
    const shares = cells.centres.flatMap(([x, y], cell): [number, number][] => {
      const plan = cells.planOf(cell);
      const own = extentsOf(plan);
      if (own.left > box.right || own.right < box.left || own.bottom > box.top || own.top < box.bottom) return [];
      const isUpright = Math.abs(cells.areas[cell][2]) < 1e-3 * cells.area(cell);
      const share = isUpright ? Number(isInside(x, y)) : coveredShare(plan, region);
      return share > 1e-9 ? [[cell, share]] : [];
    });
    if (shares.length === 0) throw refusal([...path, 'region'], surfaceMessage('empty-region'));
    return shares;
  }

  /** How much of a straight line crosses openings. */
  lostLength({ from, to }: Place, sides: readonly Side[]): number {
    if (!from || !to) return 0;
    const lost = sides.reduce((rest, side) => rest - this.cells.lengthOf(side), length(plus(to, from, -1)));
    return lost > 2 * ON_LINE * this.meanSide ? lost : 0;
  }

  cellsWithin(ring: Point[]): number[] {
    const isInside = enclosedBy(ring);
    return this.cells.centres.flatMap(([x, y], cell) => (isInside(x, y) ? [cell] : []));
  }

  private covers(point: Point): boolean {
    return this.cells.centres.some((_, cell) => {
      const rings = [this.cells.planOf(cell)];
      return contains(rings, point) || distanceToBoundary(rings, point) <= ON_LINE * this.meanSide;
    });
  }

  private offset(node: number, point: Vector): Vector {
    const [x, y, z] = plus(this.cells.position(node), point, -1);
    return [x, y, this.isPlane ? 0 : z];
  }

  private group(name: string, part: keyof MeshGroup, path: Path): Int32Array {
    const { groups = new Map<string, MeshGroup>() } = this.meshed;
    const found = groups.get(name)?.[part];
    if (found?.length) return found;
    const fitting = [...groups].flatMap(([other, group]) => (group[part].length > 0 ? [other] : []));
    throw refusal(
      [...path, 'group'],
      surfaceMessage('no-group', { name, groups: fitting.slice(0, 30).join(', ') || '–' }),
    );
  }

  /** Openings may break the line, but its ends must be nodes: else a load or a support would silently fall short. */
  private sidesAlong(from: Vector, to: Vector, path: Path): Side[] {
    const chord = plus(to, from, -1);
    const reach = length(chord);
    const slack = ON_LINE * this.meanSide;
    const isOn = (node: number) => {
      const offset = this.offset(node, from);
      const along = Math.min(Math.max(dot(offset, chord) / reach ** 2, 0), 1);
      return length(plus(offset, chord, -along)) <= slack;
    };
    const sides = this.cells.sides().filter(([a, b]) => isOn(a) && isOn(b));
    const isEnd = (point: Vector) => sides.flat().some((node) => length(this.offset(node, point)) <= slack);
    if (!isEnd(from) || !isEnd(to))
      throw refusal([...path, isEnd(from) ? 'to' : 'from'], surfaceMessage('off-the-lines'));
    return sides;
  }

  private edge(name: EdgeName, path: Path): Side[] {
    const { edges } = this.meshed;
    let sides: Side[] = [];
    if (edges) {
      const chains = name === 'all' ? Object.values(edges) : [edges[name] ?? []];
      sides = chains.flatMap((nodes) => nodes.slice(1).map((node, i): Side => [nodes[i], node]));
    } else if (name === 'all') {
      sides = this.outerSides();
    } else if (this.isPlane) {
      const axis = name === 'left' || name === 'right' ? 0 : 1;
      const level = (name === 'left' || name === 'bottom' ? this.lowest : this.highest)[axis];
      const isOn = (node: number) => Math.abs(this.cells.position(node)[axis] - level) <= ON_LINE * this.meanSide;
      sides = this.outerSides().filter((side) => side.every(isOn));
    }
    if (sides.length === 0) throw refusal(path, surfaceMessage('no-edge', { name }));
    return sides;
  }

  /** The boundary without the openings, which are the loops that run clockwise. */
  private outerSides(): Side[] {
    if (this.outer) return this.outer;
    const { cells } = this;
    const left = new Map<number, Side[]>();
    for (const side of cells.sides(true)) left.set(side[0], [...(left.get(side[0]) ?? []), side]);
    const outer: Side[][] = [];
    for (const sides of left.values()) {
      while (sides.length > 0) {
        const loop: Side[] = [];
        for (let side = sides.pop(); side; side = left.get(side[1])?.pop()) loop.push(side);
        const area = loop.reduce((sum, side) => {
          const [a, b] = side.map((node) => plus(cells.position(node), this.lowest, -1));
          return sum + a[0] * b[1] - a[1] * b[0];
        }, 0);
        if (area > -1e-6) outer.push(loop);
      }
    }
    return (this.outer = outer.flat());
  }
}
