import { Loads } from '../../fem/assembly/loading.ts';
import { length, plus, times, ZERO, type Vector } from '../../fem/frame/vector.ts';
import type { Discretisation } from '../../fem/surface/discretisation.ts';
import type { Path } from '../../model/faults.ts';
import type { DrawnMeshLoad } from '../../model/mesh-geometry.ts';
import type { Message } from '../../model/message.ts';
import { unitSize } from '../../model/units.ts';
import { momentsOf } from '../../sections/polygon.ts';
import { directionOf, type LoadInput } from './load-schema.ts';
import { refusal, type Locator } from './locator.ts';
import type { Members } from './members.ts';
import { surfaceMessage } from './messages.ts';
import type { Regions } from './regions.ts';
import type { Restraints } from './restraints.ts';

export interface Resultant {
  force: Vector;
  /** About the z axis. */
  torque: number;
  /** The sum of the sizes of its parts. */
  size: number;
}

/** What loads are put on. */
export interface Bearer extends Regions {
  kind: string;
  discretisation: Discretisation;
  locator: Locator;
  restraints: Restraints;
  members: Members;
}

type Given<Type> = Extract<LoadInput, { type: Type }>;

const inUnit = (vector: Vector, size: number) => vector.map((value) => value / size + 0);

/** The loads of one stage. They are placed first, and turned into forces once the structure has all its slots. */
export class StageLoads implements Resultant {
  force = ZERO;
  torque = 0;
  size = 0;
  readonly drawn: DrawnMeshLoad[] = [];
  /** The keys of the sides that carry a line load. */
  readonly sides = new Set<number>();
  readonly parts: { loadFactor: number | undefined; add: (loads: Loads, factor: number) => void }[] = [];
  readonly warnings: Message[] = [];
  /** By slot: the support that has moved it. */
  private readonly settled = new Map<number, number>();

  constructor(
    private readonly bearer: Bearer,
    private readonly stage: number,
  ) {}

  /** With their service values, or times their factors. */
  loads(slotCount: number, isFactored = false): Loads {
    const loads = new Loads(slotCount);
    for (const { add, loadFactor = 1 } of this.parts) add(loads, isFactored ? loadFactor : 1);
    return loads;
  }

  /** Throws a `Refusal`. */
  add(load: LoadInput, path: Path, stageFactor?: number): void {
    if ((load.type === 'area' || load.type === 'line') && (load.total === undefined) === (load.value === undefined))
      throw refusal(path, surfaceMessage('one-of', { keys: '`value`, `total`' }));
    const add =
      load.type === 'area'
        ? this.area(load, path)
        : load.type === 'line'
          ? this.line(load, path)
          : load.type === 'point'
            ? this.point(load, path)
            : this.settlement(load, path);
    this.parts.push({ add, loadFactor: load.loadFactor ?? stageFactor });
  }

  addSelfWeight(unitWeight: number, loadFactor: number | undefined): void {
    const { discretisation, locator, regions, regionOf, members, kind } = this.bearer;
    const weight = times(directionOf('down', kind), unitWeight);
    const onCell = (cell: number) => times(weight, regions[regionOf[cell]].thickness);
    locator.cells.centres.forEach((centre, cell) => this.count(times(onCell(cell), locator.cells.area(cell)), centre));
    const ends = members.members.flatMap(({ nodes, length: reach, segments: [{ section }] }) => {
      const half = times(weight, (momentsOf(section.parts.flatMap(({ rings }) => rings)).area * reach) / 2);
      return nodes.map((node) => ({ ...members.nodes[node], half }));
    });
    for (const { half, position } of ends) this.count(half, position);
    const force = inUnit(times(weight, regions[0].thickness), unitSize('areaLoad'));
    this.drawn.push({ type: 'area', stage: this.stage, outline: [], force, pressure: 0, selfWeight: true });
    const add = ({ forces }: Loads, factor: number) => {
      for (let cell = 0; cell < regionOf.length; cell++)
        discretisation.addAreaLoad(cell, times(onCell(cell), factor), 0, forces);
      for (const { slots, half } of ends) forces[slots[2]] += factor * half[2];
    };
    this.parts.push({ add, loadFactor });
  }

  private area(load: Given<'area'>, path: Path) {
    const { discretisation, locator, kind } = this.bearer;
    const { areas, centres } = locator.cells;
    const { direction } = load;
    locator.wayOf(load, ['region', 'group'], path, true);
    const shares = new Map(locator.sharesIn(load, path));
    const cells = [...shares.keys()];
    const share = (cell: number) =>
      shares.get(cell)! * (direction === 'projected' ? Math.abs(areas[cell][2]) / length(areas[cell]) : 1);
    const value = load.value ?? load.total! / cells.reduce((sum, cell) => sum + share(cell) * length(areas[cell]), 0);
    if (!Number.isFinite(value)) throw refusal([...path, 'direction'], surfaceMessage('empty-region'));
    const pressure = direction === 'normal' ? value : 0;
    const force =
      direction === 'normal' ? ZERO : times(directionOf(direction === 'projected' ? 'down' : direction, kind), value);
    for (const cell of cells) {
      this.count(
        plus(times(force, share(cell) * length(areas[cell])), areas[cell], -pressure * share(cell)),
        centres[cell],
      );
    }
    const size = unitSize('areaLoad');
    const outline = load.region?.map(({ x, y }) => [x, y, centres[cells[0]][2]]) ?? [];
    this.drawn.push({
      type: 'area',
      stage: this.stage,
      outline,
      force: inUnit(force, size),
      pressure: pressure / size,
      selfWeight: false,
    });
    return ({ forces }: Loads, factor: number) => {
      for (const cell of cells)
        discretisation.addAreaLoad(cell, times(force, factor * share(cell)), factor * share(cell) * pressure, forces);
    };
  }

  private line(load: Given<'line'>, path: Path) {
    const { discretisation, locator, kind } = this.bearer;
    const { cells } = locator;
    locator.wayOf(load, ['edge', 'from', 'group'], path);
    const sides = locator.sidesAt(load, path);
    const lost = locator.lostLength(load, sides);
    if (lost > 0 && load.total === undefined)
      this.warnings.push(surfaceMessage('load-over-opening', { field: path.join('.'), length: lost }));
    const value = load.value ?? load.total! / sides.reduce((sum, side) => sum + cells.lengthOf(side), 0);
    const force = times(directionOf(load.direction, kind), value);
    for (const side of sides) {
      this.sides.add(cells.keyOf(side));
      for (const node of side) this.count(times(force, cells.lengthOf(side) / 2), cells.position(node));
    }
    for (const [from, to] of cells.straightRuns(sides)) {
      this.drawn.push({
        type: 'line',
        stage: this.stage,
        from: [...from],
        to: [...to],
        force: inUnit(force, unitSize('lineLoad')),
      });
    }
    return ({ forces }: Loads, factor: number) => {
      for (const [from, to] of sides) discretisation.addEdgeLoad(from, to, times(force, factor), forces);
    };
  }

  private point(load: Given<'point'>, path: Path) {
    const { discretisation, locator, kind } = this.bearer;
    locator.wayOf(load, ['at', 'group'], path);
    const nodes = locator.nodesAt(load, path);
    const force = times(directionOf(load.direction, kind), load.value);
    for (const node of nodes) {
      const at = locator.cells.position(node);
      this.count(force, at);
      this.drawn.push({ type: 'point', stage: this.stage, at: [...at], force: inUnit(force, unitSize('force')) });
    }
    return ({ forces }: Loads, factor: number) => {
      for (const node of nodes) {
        force.forEach((part, axis) => {
          for (const [slot, weight] of discretisation.reading(node, axis)) forces[slot] += factor * weight * part;
        });
      }
    };
  }

  private settlement({ support, value, direction }: Given<'settlement'>, path: Path) {
    const { restraints, locator, kind } = this.bearer;
    const movement = times(directionOf(direction, kind), value);
    const axis = directionOf(direction, kind).findIndex((part) => part !== 0);
    const slots = new Set(restraints.moved.at(support - 1)?.[axis]);
    if (slots.size === 0) throw refusal([...path, 'support'], surfaceMessage('cannot-settle', { support }));
    const nodes = restraints.nodesOf[support - 1];
    const at = locator.cells.position(nodes[nodes.length >> 1]);
    this.drawn.push({ type: 'settlement', stage: this.stage, at: [...at], movement: inUnit(movement, 1) });
    // A node that two supports share goes with the first that is moved, and not twice as far.
    const settled = [...slots].filter((slot) => (this.settled.get(slot) ?? support) === support);
    for (const slot of settled) this.settled.set(slot, support);
    return ({ movements }: Loads, factor: number) => {
      for (const slot of settled) movements[slot] += factor * movement[axis];
    };
  }

  private count(force: Vector, [x, y]: Vector): void {
    this.force = plus(this.force, force);
    this.torque += x * force[1] - y * force[0];
    this.size += length(force);
  }
}
