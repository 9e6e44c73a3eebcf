import { Assembly } from '../../fem/assembly/assembly.ts';
import type { ElementSet } from '../../fem/assembly/element-set.ts';
import { solveLinear } from '../../fem/assembly/linear.ts';
import { Loads } from '../../fem/assembly/loading.ts';
import type { Vector } from '../../fem/frame/vector.ts';
import type { Discretisation } from '../../fem/surface/discretisation.ts';
import { freedomsOf } from '../../fem/surface/freedoms.ts';
import type { SurfaceSection } from '../../fem/surface/section.ts';
import { SurfaceSet } from '../../fem/surface/surface-set.ts';

/** Benchmarks are far thinner than concrete shells, and rounding leaves them more out of balance. */
const TOLERANCE = 1e-6;

/** A linear problem posed directly on elements, in any consistent units, for benchmarks that no model file can state. */
export class ElasticSurface {
  readonly set: SurfaceSet;
  readonly loads: Loads;
  readonly held = new Set<number>();
  displacements: Float64Array = new Float64Array();
  reactions: Float64Array = new Float64Array();
  readonly sets: ElementSet[];

  constructor(
    readonly discretisation: Discretisation,
    private readonly section: SurfaceSection,
  ) {
    const { cells, corners } = discretisation.mesh;
    this.set = new SurfaceSet(discretisation, new Array<SurfaceSection>(cells.length / corners).fill(section));
    this.sets = discretisation.ties ? [this.set, discretisation.ties(() => section)] : [this.set];
    this.loads = new Loads(discretisation.slotCount);
  }

  holdSlots(slots: readonly number[]): this {
    for (const slot of slots) this.held.add(slot);
    return this;
  }

  /** Holds global freedoms along a line of nodes. */
  hold(nodes: readonly number[], freedoms: readonly number[]): this {
    const { discretisation } = this;
    for (const freedom of freedoms) {
      nodes.forEach((node, i) => {
        this.holdSlots(discretisation.reading(node, freedom).map(([slot]) => slot));
        if (i > 0) this.holdSlots(discretisation.heldAlong?.(nodes[i - 1], node, freedom) ?? []);
      });
    }
    return this;
  }

  push(node: number, freedom: number, force: number): this {
    for (const [slot, weight] of this.discretisation.reading(node, freedom)) this.loads.forces[slot] += weight * force;
    return this;
  }

  spread(force: Vector, pressure = 0): this {
    for (let i = 0; i < this.set.count; i++) this.discretisation.addAreaLoad(i, force, pressure, this.loads.forces);
    return this;
  }

  assemble(): Assembly {
    const freedoms = freedomsOf(this.discretisation);
    for (const slot of this.held) freedoms.supports[slot] = Infinity;
    return new Assembly(freedoms, this.sets, TOLERANCE);
  }

  solve(): this {
    const assembly = this.assemble();
    if (!solveLinear(assembly, this.loads)) throw new Error('The benchmark has no solution.');
    ({ displacements: this.displacements, reactions: this.reactions } = assembly);
    return this;
  }

  movement(node: number, freedom: number): number {
    const reading = this.discretisation.reading(node, freedom);
    return reading.reduce((sum, [slot, weight]) => sum + weight * this.displacements[slot], 0);
  }

  /** [N; M] at a node: the mean over its elements, each read at that corner or else as the mean of its points. */
  forcesAt(node: number): number[] {
    const { cells, corners } = this.discretisation.mesh;
    const places = [...cells.keys()].filter((i) => cells[i] === node);
    const strains = places.map((i) => this.strainsAt(Math.floor(i / corners), i % corners));
    return Array.from({ length: 6 }, (_, k) => {
      const terms = strains.flatMap((one) => one.map((strain, l) => this.section.elasticStiffness[6 * k + l] * strain));
      return terms.reduce((sum, term) => sum + term) / places.length;
    });
  }

  private strainsAt(element: number, corner: number): number[] {
    const { discretisation, displacements } = this;
    const { size, slots, strainCount, pointCount } = discretisation;
    const matrix = new Float64Array(strainCount * size);
    discretisation.cornerShape?.(element, corner, matrix);
    const terms = discretisation.cornerShape
      ? (k: number) =>
          matrix.slice(k * size, (k + 1) * size).map((b, i) => b * displacements[slots[element * size + i]])
      : (k: number) =>
          new Float64Array(pointCount).map(
            (_, p) => this.set.points.strains[(element * pointCount + p) * strainCount + k] / pointCount,
          );
    return Array.from({ length: strainCount }, (_, k) => terms(k).reduce((sum, term) => sum + term));
  }
}
