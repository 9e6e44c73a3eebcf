import { mirror, type ElementSet, type Evaluation, type MatrixRules } from '../assembly/element-set.ts';
import { CRUSHING, RATIOS } from '../frame/sections.ts';
import type { Discretisation } from './discretisation.ts';
import { SurfacePoints } from './points.ts';
import type { SurfaceSection } from './section.ts';

/** A nonlinear run asks for each element's matrices thousands of times, so they are kept if they take less than this. */
const KEPT_BYTES = 128e6;

/** The elements of a wall, slab or shell: K = ∫BᵀDB dA and F = ∫Bᵀ[N; M] dA. */
export class SurfaceSet implements ElementSet {
  readonly count: number;
  readonly size: number;
  readonly slots: Int32Array;
  readonly isLinear: boolean;
  /** Cracks weaken the strips between them, but not the other way round. */
  readonly isSymmetric: boolean;
  readonly points: SurfacePoints;
  /** By element: the largest of its points for cracking and yield, and their mean for failure. */
  readonly ratios: Float64Array;
  private readonly kept: Shape[] | undefined;
  private readonly scratch: Shape;
  private readonly moves: Float64Array;
  private readonly pushes: Float64Array;
  private readonly product: Float64Array;

  /** `sections` has one for each element. */
  constructor(
    readonly discretisation: Discretisation,
    readonly sections: readonly SurfaceSection[],
  ) {
    const { size, pointCount, strainCount } = discretisation;
    this.count = sections.length;
    this.size = size;
    this.slots = discretisation.slots;
    this.isLinear = this.isSymmetric = sections.every((section) => section.isLinear);
    this.points = new SurfacePoints(sections, pointCount, strainCount);
    this.ratios = new Float64Array(RATIOS * this.count);
    this.scratch = this.newShape();
    const bytes = 8 * this.count * size * (pointCount * strainCount + size);
    this.kept = !this.isLinear && bytes < KEPT_BYTES ? [] : undefined;
    [this.moves, this.pushes] = [0, 1].map(() => new Float64Array(size));
    this.product = new Float64Array(strainCount * size);
  }

  evaluate({ displacements, forces, environment }: Evaluation): number {
    const { size, slots, moves, pushes, points } = this;
    const { pointCount, strainCount } = this.discretisation;
    const { strains, forces: resultants } = points;
    points.setEnvironment(environment);
    // A large linear mesh is evaluated at rest before its one solution, which would be a tenth of the whole run.
    if (this.isLinear && displacements.every((value) => value === 0)) {
      for (const values of [strains, resultants]) values.fill(0);
      return 0;
    }
    for (let element = 0; element < this.count; element++) {
      const { matrices, areas, own } = this.shapeOf(element);
      for (let i = 0; i < size; i++) moves[i] = displacements[slots[element * size + i]];
      pushes.fill(0);
      points.areas.set(areas, element * pointCount);
      for (let p = 0, point = element * pointCount; p < pointCount; p++, point++) {
        for (let k = 0, row = p * strainCount * size; k < strainCount; k++, row += size) {
          let sum = 0;
          for (let i = 0; i < size; i++) sum += matrices[row + i] * moves[i];
          strains[strainCount * point + k] = sum;
        }
        points.respond(point);
        for (let k = 0, row = p * strainCount * size; k < strainCount; k++, row += size) {
          const force = areas[p] * resultants[strainCount * point + k];
          for (let i = 0; i < size; i++) pushes[i] += matrices[row + i] * force;
        }
      }
      for (let i = 0; own && i < size; i++) {
        let sum = own[i * size + i] * moves[i];
        for (let j = 0; j < i; j++) {
          sum += own[i * size + j] * moves[j];
          pushes[j] += own[i * size + j] * moves[i];
        }
        pushes[i] += sum;
      }
      for (let i = 0; i < size; i++) forces[slots[element * size + i]] += pushes[i];
      this.gatherRatios(element, areas);
    }
    return 0;
  }

  matrix(element: number, rules: Readonly<MatrixRules>, block: Float64Array): number {
    const { size, product } = this;
    const { pointCount, strainCount } = this.discretisation;
    const { matrices, areas, own } = this.shapeOf(element);
    if (own) block.set(own);
    else block.fill(0, 0, size * size);
    for (let p = 0; p < pointCount; p++) {
      const stiffness = this.points.stiffness(element * pointCount + p, rules);
      const first = p * strainCount * size;
      product.fill(0);
      for (let k = 0; k < strainCount; k++) {
        for (let l = 0; l < strainCount; l++) {
          const entry = areas[p] * stiffness[6 * k + l];
          if (entry !== 0)
            for (let i = 0; i < size; i++) product[k * size + i] += entry * matrices[first + l * size + i];
        }
      }
      for (let k = 0; k < strainCount; k++) {
        for (let i = 0; i < size; i++) {
          const entry = matrices[first + k * size + i];
          if (entry !== 0)
            for (let j = 0, last = this.isSymmetric ? i : size - 1; j <= last; j++)
              block[i * size + j] += entry * product[k * size + j];
        }
      }
    }
    return 0;
  }

  commit(): void {
    this.points.commit();
  }

  private gatherRatios(element: number, areas: Float64Array): void {
    for (let which = 0; which < RATIOS; which++) {
      let [largest, sum, area] = [0, 0, 0];
      for (let p = 0; p < areas.length; p++) {
        const ratio = this.points.ratios[RATIOS * (element * areas.length + p) + which];
        largest = Math.max(largest, ratio);
        sum += areas[p] * ratio;
        area += areas[p];
      }
      this.ratios[RATIOS * element + which] = which < CRUSHING ? largest : sum / area;
    }
  }

  private newShape(): Shape {
    const { size, pointCount, strainCount } = this.discretisation;
    return {
      matrices: new Float64Array(pointCount * strainCount * size),
      areas: new Float64Array(pointCount),
      own: this.discretisation.addOwnStiffness && new Float64Array(size * size),
    };
  }

  private shapeOf(element: number): Shape {
    const known = this.kept?.[element];
    if (known) return known;
    const shape = this.kept ? (this.kept[element] = this.newShape()) : this.scratch;
    this.discretisation.shape(element, shape.matrices, shape.areas);
    if (shape.own) this.discretisation.addOwnStiffness?.(element, this.sections[element], shape.own.fill(0));
    if (shape.own && !this.isSymmetric) mirror(shape.own, this.size);
    return shape;
  }
}

interface Shape {
  matrices: Float64Array;
  areas: Float64Array;
  own: Float64Array | undefined;
}
