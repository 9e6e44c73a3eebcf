import type { Slots } from '../../fem/assembly/slots.ts';
import { joinedRuns, type Side } from '../../fem/meshing/cells.ts';
import type { Reading } from '../../fem/surface/discretisation.ts';
import type { Path } from '../../model/faults.ts';
import { refusal, type Locator } from './locator.ts';
import type { Meshed } from './meshing.ts';
import { surfaceMessage } from './messages.ts';
import type { EdgeName } from './place-schema.ts';
import { FREEDOM_NAMES, type SupportInput, type SupportType, type SurfaceInput } from './schema.ts';

const HELD: Partial<Record<SupportType, number[]>> = {
  fixed: [0, 1, 2, 3, 4, 5],
  pinned: [0, 1, 2],
  pin: [0, 1],
  hinged: [2],
  resting: [2],
  clamped: [2, 3, 4],
};
/** Of a tie, over the stiffness of what it holds. */
const PENALTY = 1000;

/** What holds one node. */
export interface Restraint {
  /** A bit for each freedom. */
  held: number;
  /** It only rests on its support. */
  lifts?: boolean;
  /** For x, y and z: the anchors that carry its reaction, with its share of each. */
  anchors: [slot: number, share: number][][];
}

/** Turns a model's supports into held slots and ties. */
export class Restraints {
  readonly byNode = new Map<number, Restraint>();
  /** For each support and each of x, y and z: the held slots that a settlement moves. */
  readonly moved: number[][][];
  readonly nodesOf: number[][] = [];
  /** The keys of the sides that are held. */
  readonly sides = new Set<number>();
  /** The nodes of those sides. */
  readonly onLines = new Set<number>();
  /** For each plane of symmetry, the nodes on it. */
  readonly mirrored: Set<number>[] = [];
  private readonly stiffness: number;

  constructor(
    private readonly input: SurfaceInput,
    private readonly meshed: Meshed,
    private readonly locator: Locator,
    private readonly slots: Slots,
  ) {
    this.stiffness = PENALTY * input.concrete.normative.modulus * input.thickness;
    for (const slot of meshed.own?.held ?? []) slots.held.add(slot);
    this.moved = input.supports.map((support, index) => {
      const path = ['supports', index];
      locator.wayOf(support, ['at', 'edge', 'from', 'group'], path);
      if (!support.type === !support.hold) throw refusal(path, surfaceMessage('one-of', { keys: '`type`, `hold`' }));
      this.nodesOf.push(locator.nodesAt(support, path));
      const moved: number[][] = [[], [], []];
      const edges = support.edge?.flatMap((name) => (name === 'all' && meshed.edges ? this.shellEdges() : [name]));
      const parts = edges?.map((name) => ({ ...support, edge: [name] })) ?? [support];
      for (const part of parts) this.apply(part, path, moved, meshed.own?.supports.has(index));
      return moved;
    });
  }

  /** Returns the slot whose movement moves the node, if there is one. */
  hold(node: number, freedom: number): number | undefined {
    const reading = this.meshed.discretisation.reading(node, freedom);
    const restraint = this.mark(node, freedom);
    if (freedom === 2) restraint.lifts = false;
    if (reading.length === 1 && reading[0][1] === 1) {
      this.slots.held.add(reading[0][0]);
      return reading[0][0];
    }
    if (reading.every(([slot]) => this.slots.held.has(slot))) return undefined;
    const stiffness = this.stiffness * (freedom < 3 ? 1 : this.input.thickness ** 2);
    const anchor = this.slots.anchor(reading, this.locator.cells.position(node), stiffness);
    restraint.anchors[freedom]?.push([anchor, 1]);
    return anchor;
  }

  private shellEdges(): EdgeName[] {
    return Object.entries(this.meshed.edges!).flatMap(([name, nodes]) => (nodes.length > 0 ? [name as EdgeName] : []));
  }

  private apply(support: SupportInput, path: Path, moved: number[][], isApplied = false): void {
    const { locator, meshed, input } = this;
    const [nodes, sides] = [locator.nodesAt(support, path), locator.anySidesAt(support, path)];
    const isBearing =
      input.kind === 'wall' && sides.length > 0 && (support.type === 'pin' || support.type === 'roller');
    for (const side of sides) this.sides.add(locator.cells.keyOf(side));
    for (const node of sides.flat()) this.onLines.add(node);
    if (support.type === 'symmetry') this.mirrored.push(new Set(nodes));
    for (const freedom of this.freedomsOf(support, nodes, path)) {
      const note = (slot: number | undefined) => slot !== undefined && moved[freedom]?.push(slot);
      if (isApplied) {
        for (const node of nodes) this.mark(node, freedom);
      } else if (isBearing) {
        for (const run of joinedRuns(sides)) note(this.bear(run, freedom));
      } else if (support.type === 'resting') {
        for (const node of nodes) note(this.rest(node));
      } else {
        for (const node of nodes) note(this.hold(node, freedom));
        const along = sides.flatMap(([from, to]) => meshed.discretisation.heldAlong?.(from, to, freedom) ?? []);
        for (const slot of along) this.slots.held.add(slot);
      }
    }
  }

  private freedomsOf({ type, hold, edge }: SupportInput, nodes: number[], path: Path): number[] {
    const { kind } = this.input;
    if (!type) return hold!.map((name) => FREEDOM_NAMES.indexOf(name));
    const all =
      (edge && this.meshed.freedomsOn?.(edge[0], type)) ??
      (type === 'roller' ? [kind === 'wall' ? 1 : 2] : (HELD[type] ?? this.inPlane(type, nodes, path)));
    return kind === 'wall' ? all.filter((freedom) => freedom < 2) : all;
  }

  /** For a support that depends on the plane in which its nodes lie. */
  private inPlane(type: SupportType, nodes: number[], path: Path): number[] {
    const { cells, meanSide } = this.locator;
    const first = cells.position(nodes[0]);
    const level = (axis: number) =>
      nodes.every((node) => Math.abs(cells.position(node)[axis] - first[axis]) < 1e-3 * meanSide);
    const axes = (this.input.kind === 'shell' ? [0, 1, 2] : [0, 1]).filter(level);
    // A straight edge of a shell lies in two such planes, and an upright one is meant.
    const upright = axes.length > 1 ? axes.filter((axis) => axis < 2) : axes;
    if (upright.length !== 1) throw refusal([...path, 'type'], surfaceMessage('needs-plane', { type }));
    const others = [0, 1, 2].filter((axis) => axis !== upright[0]);
    return type === 'symmetry' ? [upright[0], ...others.map((axis) => 3 + axis)] : [...others, 3 + upright[0]];
  }

  /** Holds the mean movement of a line, so that its reaction is spread evenly and it turns freely. */
  private bear(sides: readonly Side[], freedom: number): number {
    const { cells } = this.locator;
    const total = sides.reduce((sum, side) => sum + cells.lengthOf(side), 0);
    const shares = new Map<number, number>();
    for (const side of sides)
      for (const node of side) shares.set(node, (shares.get(node) ?? 0) + cells.lengthOf(side) / total / 2);
    const terms: Reading = [...shares].map(([node, share]) => [
      this.meshed.discretisation.reading(node, freedom)[0][0],
      share,
    ]);
    const anchor = this.slots.anchor(terms, cells.position(sides[0][0]), this.stiffness);
    for (const [node, share] of shares) this.mark(node, freedom).anchors[freedom].push([anchor, share]);
    return anchor;
  }

  private rest(node: number): number {
    const { slots, locator, input } = this;
    const isHeld = ((this.byNode.get(node)?.held ?? 0) & 4) > 0;
    const restraint = this.mark(node, 2);
    const { anchors } = restraint;
    if (!isHeld) restraint.lifts = true;
    if (anchors[2].length > 0) return anchors[2][0][0];
    // As stiff against the plate's bending as the other ties are against its stretching.
    const stiffness = (this.stiffness * Math.min(input.thickness / locator.meanSide, 1) ** 2) / 12;
    const reading = this.meshed.discretisation.reading(node, 2);
    const anchor = slots.anchor(reading, locator.cells.position(node), stiffness, slots.contacts);
    anchors[2].push([anchor, 1]);
    return anchor;
  }

  private mark(node: number, freedom: number): Restraint {
    const restraint = this.byNode.get(node) ?? { held: 0, anchors: [[], [], []] };
    this.byNode.set(node, restraint);
    restraint.held |= 1 << freedom;
    return restraint;
  }
}
