import type { Slots } from '../../fem/assembly/slots.ts';
import type { FrameMesh, FrameNode } from '../../fem/frame/mesh.ts';
import { length, plus, UP, type Vector } from '../../fem/frame/vector.ts';
import type { Side } from '../../fem/meshing/cells.ts';
import { rigidFit } from '../../fem/surface/rigid-fit.ts';
import type { Path } from '../../model/faults.ts';
import type { CrossSection } from '../../sections/cross-section.ts';
import { extentsOf } from '../../sections/polygon.ts';
import { axesOf } from '../frame/members.ts';
import { meshOf } from '../frame/meshing.ts';
import type { Member } from '../frame/plan.ts';
import { footprintsOf, type Footprint } from './footprints.ts';
import { refusal, type Locator } from './locator.ts';
import type { Meshed } from './meshing.ts';
import { surfaceMessage } from './messages.ts';
import type { Regions } from './regions.ts';
import type { Restraints } from './restraints.ts';
import type { SurfaceInput } from './schema.ts';

/** As in a frame's model: a part of the uncracked one. */
const TORSION_STIFFNESS = 0.1;
/** Of the tie between a column and its footprint, over the slab's E·h. */
const PENALTY = 100;
const FREE = [0, 0, 0, 0, 0, 0];

export interface Column {
  name: string;
  /** The frame's nodes at its head and foot, and the mesh's node nearest to its axis. */
  head: number;
  foot: number;
  node: number;
}

/** What the members are joined to. */
interface Host extends Regions {
  meshed: Meshed;
  locator: Locator;
  restraints: Restraints;
}

/** The beams and columns of a slab or shell, as a frame whose nodes lie on the structure's slots. */
export class Members {
  readonly members: Member[] = [];
  /** For each of the frame's nodes: its six slots, and the mesh's node that it is, if any. */
  readonly nodes: (FrameNode & { slots: number[]; meshNode?: number })[] = [];
  readonly columns: Column[] = [];
  /** The cells within columns, and by their keys the sides that have a beam. */
  readonly joints: number[] = [];
  readonly sides = new Map<number, Side>();
  readonly frame: { mesh: FrameMesh; sections: CrossSection[] } | undefined;
  private readonly meshed: Meshed;
  private readonly locator: Locator;
  private readonly byMeshNode = new Map<number, number>();

  constructor(
    private readonly input: SurfaceInput,
    private readonly host: Host,
    private readonly slots: Slots,
  ) {
    ({ meshed: this.meshed, locator: this.locator } = host);
    input.beams?.forEach((beam, i) => this.addBeam(beam, i));
    footprintsOf(input).forEach((footprint) => this.addColumn(footprint));
    const options = {
      plane: false,
      order: 'first-order',
      torsionStiffness: TORSION_STIFFNESS,
      leastIntervals: 2,
    } as const;
    if (this.members.length > 0) this.frame = meshOf(this.nodes, this.members, [], options);
  }

  private addBeam(beam: NonNullable<SurfaceInput['beams']>[number], index: number): void {
    const { input, locator } = this;
    const path = ['beams', index];
    locator.wayOf(beam, ['edge', 'from', 'group'], path);
    const section = input.sections!.get(beam.section)!;
    const { top } = extentsOf(section.parts.flatMap(({ rings }) => rings[0]));
    const sides = locator.sidesAt(beam, path);
    if (locator.lostLength(beam, sides) > 0) throw refusal(path, surfaceMessage('beam-over-opening'));
    const offset = beam.offset ?? (input.kind === 'slab' ? top - this.thicknessAlong(sides) / 2 : 0);
    for (const side of sides) {
      if (this.host.restraints.mirrored.some((plane) => side.every((node) => plane.has(node))))
        throw refusal(path, surfaceMessage('on-mirror'));
      if (this.sides.has(locator.cells.keyOf(side))) throw refusal(path, surfaceMessage('beam-twice'));
      this.sides.set(locator.cells.keyOf(side), side);
      const [from, to] = side.map((node) => this.onMesh(node, path));
      this.addMember(beam.name ?? `B${index + 1}`, [from, to], section, 0, offset);
    }
  }

  /** Of the thinnest cell beside them, so that a drop panel does not move a beam. */
  private thicknessAlong(sides: readonly Side[]): number {
    const { regions, regionOf, locator } = this.host;
    const nodes = new Set(sides.flat());
    return [...regionOf].reduce((least, region, cell) => {
      const isBeside = locator.cells.nodesOf(cell).filter((node) => nodes.has(node)).length > 1;
      return isBeside ? Math.min(least, regions[region].thickness) : least;
    }, Infinity);
  }

  private addColumn({ item, number, at, ring }: Footprint): void {
    const { input, locator, slots } = this;
    const { name: given, section: key, below, above, farEnds, at: points } = input.columns![item];
    const path = ['columns', item, 'at', number];
    const section = input.sections!.get(key)!;
    const name = given ? given + (points.length > 1 ? ` ${number + 1}` : '') : `C${this.columns.length + 1}`;
    const cells = input.kind === 'slab' ? locator.cellsWithin(ring) : [];
    const node = cells.length > 0 ? locator.nearest(at) : locator.nodeAt(at, path);
    const touched = [node, ...cells.flatMap((cell) => [...locator.cells.nodesOf(cell)])];
    if (this.host.restraints.mirrored.some((plane) => touched.some((one) => plane.has(one))))
      throw refusal(path, surfaceMessage('on-mirror'));
    if (this.columns.some((other) => other.node === node)) throw refusal(path, surfaceMessage('column-twice'));
    const head =
      cells.length > 0
        ? this.onFootprint([at[0], at[1], locator.cells.position(node)[2]], cells)
        : this.onMesh(node, path);
    const end = (rise: number, held: number[]) => {
      const far = this.addNode(plus(this.nodes[head].position, UP, rise));
      for (const freedom of farEnds === 'fixed' ? [...held, 3, 4] : held)
        slots.held.add(this.nodes[far].slots[freedom]);
      this.addMember(name, rise < 0 ? [far, head] : [head, far], section, -Math.PI / 2, 0);
      return far;
    };
    this.columns.push({ name, head, foot: end(-below, [0, 1, 2, 5]), node });
    if (above) end(above, [0, 1, 5]);
    this.joints.push(...cells);
  }

  private addMember(name: string, nodes: [number, number], section: CrossSection, angle: number, offset: number): void {
    const [from, to] = nodes.map((node) => this.nodes[node].position);
    const chord = plus(to, from, -1);
    const reach = length(chord);
    const axes = axesOf(chord, angle);
    const segments = [{ from: 0, to: reach, section }];
    const plain = { formulation: 'diagram' as const, hinges: [], rigidEnds: [0, 0], divisions: 1 };
    this.members.push({ name, nodes, axes, length: reach, origin: plus(from, axes.y, -offset), segments, ...plain });
  }

  private addNode(position: Vector): number {
    const slots = FREE.map((_, freedom) => this.slots.add(position, freedom < 3 ? 1 : this.locator.meanSide));
    return this.nodes.push({ position, support: FREE, slots }) - 1;
  }

  private onMesh(meshNode: number, path: Path): number {
    if (!this.byMeshNode.has(meshNode)) {
      if (this.meshed.own)
        throw refusal(path.slice(0, 1), surfaceMessage('not-with', { key: 'element: curved-triangle' }));
      const slots = FREE.map((_, freedom) => this.meshed.discretisation.reading(meshNode, freedom)[0][0]);
      const node = { position: this.locator.cells.position(meshNode), support: FREE, slots, meshNode };
      this.byMeshNode.set(meshNode, this.nodes.push(node) - 1);
    }
    return this.byMeshNode.get(meshNode)!;
  }

  /** A node that follows the cells' mean movement, so that its forces reach them as an even or linear pressure. */
  private onFootprint(position: Vector, cells: readonly number[]): number {
    const head = this.addNode(position);
    const area = cells.reduce((sum, cell) => sum + this.locator.cells.area(cell), 0);
    const stiffness = PENALTY * this.input.concrete.normative.modulus * this.input.thickness;
    rigidFit(this.meshed.discretisation, this.locator.cells, cells, position).forEach((terms, freedom) => {
      this.slots.ties.push({
        terms: [...terms, [this.nodes[head].slots[freedom], -1]],
        stiffness: freedom < 3 ? stiffness : (stiffness * area) / 12,
      });
    });
    return head;
  }
}
