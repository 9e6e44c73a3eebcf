import { eliminate, recover, reduce, solveFactorised } from '../../numerics/dense-ldl.ts';
import type { Element } from './element.ts';
import type { Sections } from './sections.ts';

/** Which matrix to factorise. */
export interface TangentRules {
  /** No section is softer than this part of its elastic stiffness, in either sign. */
  floor: number;
  /** The factor on the slope of a section that softens; below 0 it counts as rising instead. */
  softening: number;
  /** The factor on the geometric stiffness. */
  geometric: number;
}

/** Takes the entries of a symmetric matrix, each for itself and its mirror image. */
export interface Entries {
  add(i: number, j: number, value: number): void;
}

/** An element's tangent with its own unknowns condensed out. The work grows linearly with its sections. */
export class ElementTangent {
  /** Nine for each section. */
  private readonly flexibilities: Float64Array;
  /** The flexibility of the modes, factorised. */
  private readonly flexibility: Float64Array;
  /** The forces on the modes for a unit of each freedom, one freedom after another. */
  private readonly responses: Float64Array;
  private readonly stiffness: Float64Array;
  private readonly onFreedoms: Float64Array;
  private readonly relief: Float64Array;
  private readonly work: Float64Array;
  private readonly modeChange: Float64Array;
  private negatives = 0;

  /** `equations` has the number of each of the element's nodal freedoms, or −1 where it is held. */
  constructor(
    private readonly element: Element,
    readonly equations: Int32Array,
  ) {
    const { modeCount, freedomCount } = element.chord;
    this.flexibilities = new Float64Array(9 * element.stations.count);
    this.flexibility = new Float64Array(modeCount ** 2);
    this.responses = new Float64Array(modeCount * freedomCount);
    this.stiffness = new Float64Array(freedomCount ** 2);
    this.onFreedoms = new Float64Array(freedomCount);
    [this.relief, this.work, this.modeChange] = [0, 1, 2].map(() => new Float64Array(modeCount + 1));
  }

  /** Adds the condensed stiffness to `matrix`. Returns the negative eigenvalues among its own unknowns, or NaN. */
  assemble(sections: Sections, rules: TangentRules, matrix: Entries): number {
    const { chord, piece } = this.element;
    const { modeCount: modes, freedomCount: size, ownCount, jacobian, geometric } = chord;
    const { responses, stiffness, work, equations } = this;
    this.negatives = 0;
    this.sumFlexibility(sections, rules);
    // By Sylvester's law, the free strains have the sections' negative eigenvalues less those of the modes.
    this.negatives -= eliminate(this.flexibility, modes);

    const twist = piece.torsionStiffness / piece.length;
    for (let i = 0; i < size; i++) {
      for (let k = 0; k < modes; k++) work[k] = jacobian[k * size + i];
      solveFactorised(this.flexibility, modes, work);
      for (let k = 0; k < modes; k++) responses[i * modes + k] = work[k];
      work[modes] = twist * jacobian[modes * size + i];
      for (let j = 0; j <= i; j++) {
        let sum = rules.geometric * geometric[i * size + j];
        for (let k = 0; k <= modes; k++) sum += work[k] * jacobian[k * size + j];
        stiffness[i * size + j] = sum;
      }
      if (i < piece.hinges.length) stiffness[i * size + i] += piece.hinges[i].stiffness;
    }
    this.negatives += eliminate(stiffness, size, ownCount);
    for (let i = 0; i < equations.length; i++) {
      for (let j = 0; j <= i && equations[i] >= 0; j++) {
        if (equations[j] >= 0) matrix.add(equations[i], equations[j], stiffness[(ownCount + i) * size + ownCount + j]);
      }
    }
    return this.negatives;
  }

  /** Passes the right-hand sides of its own unknowns on to the nodes. */
  reduce(vector: Float64Array): void {
    const { chord, first, width, stations } = this.element;
    const { relief, onFreedoms, flexibilities, equations } = this;
    const { count, modes, shapes } = stations;
    relief.fill(0);
    for (let i = 0, own = first + chord.ownCount; i < count; i++, own += width) {
      for (let axis = 0; axis < width; axis++) {
        let strain = 0;
        for (let j = 0; j < width; j++) strain += flexibilities[9 * i + 3 * axis + j] * vector[own + j];
        if (axis === 0) relief[0] += strain;
        else for (let k = 0; k < modes; k++) relief[1 + (axis - 1) * modes + k] += shapes[i * modes + k] * strain;
      }
    }
    solveFactorised(this.flexibility, chord.modeCount, relief);
    for (let i = 0; i < chord.freedomCount; i++) onFreedoms[i] = i < chord.ownCount ? vector[first + i] : 0;
    chord.spread(relief, onFreedoms);
    reduce(this.stiffness, chord.freedomCount, chord.ownCount, onFreedoms);
    for (let i = 0; i < equations.length; i++)
      if (equations[i] >= 0) vector[equations[i]] += onFreedoms[chord.ownCount + i];
  }

  /** Finds its own unknowns, once `vector` holds those of the nodes. */
  recover(vector: Float64Array): void {
    const { chord, first, width, stations, piece } = this.element;
    const { onFreedoms, equations, responses, flexibilities, work: line, modeChange } = this;
    const { modeCount, freedomCount: size, ownCount, jacobian } = chord;
    for (let i = 0; i < equations.length; i++) onFreedoms[ownCount + i] = equations[i] < 0 ? 0 : vector[equations[i]];
    recover(this.stiffness, size, ownCount, onFreedoms);
    for (let i = 0; i < ownCount; i++) vector[first + i] = onFreedoms[i];
    for (let k = 0; k < modeCount; k++) {
      let force = -this.relief[k];
      let change = 0;
      for (let i = 0; i < size; i++) {
        force += responses[i * modeCount + k] * onFreedoms[i];
        change += jacobian[k * size + i] * onFreedoms[i];
      }
      line[k] = force;
      modeChange[k] = change / piece.length;
    }

    const { count, modes, shapes, duals, weights } = stations;
    for (let i = 0, own = first + ownCount; i < count; i++, own += width) {
      const inverse = 1 / (weights[i] * piece.length);
      const axial = line[0] + vector[own] * inverse;
      let momentX = vector[own + 1] * inverse;
      let momentY = width === 3 ? vector[own + 2] * inverse : 0;
      for (let k = 0; k < modes; k++) {
        momentX += shapes[i * modes + k] * line[1 + k];
        if (width === 3) momentY += shapes[i * modes + k] * line[1 + modes + k];
      }
      for (let axis = 0, at = 9 * i; axis < width; axis++, at += 3) {
        let strain = flexibilities[at] * axial + flexibilities[at + 1] * momentX + flexibilities[at + 2] * momentY;
        if (axis === 0) strain -= modeChange[0];
        else for (let k = 0; k < modes; k++) strain -= duals[i * modes + k] * modeChange[1 + (axis - 1) * modes + k];
        vector[own + axis] = strain;
      }
    }
  }

  private sumFlexibility(sections: Sections, rules: TangentRules): void {
    const { chord, stations, piece, width } = this.element;
    const { flexibility, flexibilities } = this;
    const { count, modes, shapes, weights } = stations;
    const size = chord.modeCount;
    flexibility.fill(0);
    for (let i = 0; i < count; i++) {
      this.invertSection(sections, i, rules);
      const weight = weights[i] * piece.length;
      flexibility[0] += weight * flexibilities[9 * i];
      for (let axis = 1, row = 1; axis < width; axis++) {
        for (let k = 0; k < modes; k++, row++) {
          const weighted = weight * shapes[i * modes + k];
          flexibility[row * size] += weighted * flexibilities[9 * i + 3 * axis];
          for (let other = 1, column = 1; other <= axis; other++) {
            const factor = weighted * flexibilities[9 * i + 3 * axis + other];
            for (let l = 0; l < modes && column <= row; l++)
              flexibility[row * size + column++] += factor * shapes[i * modes + l];
          }
        }
      }
    }
  }

  /** By LDLᵀ, so that the rules can act on the pivots. */
  private invertSection({ stiffness: k, laws }: Sections, index: number, rules: TangentRules): void {
    const station = this.element.piece.firstStation + index;
    const at = 9 * station;
    const elastic = laws[station].elasticStiffness;
    const space = this.element.width === 3;
    const i0 = this.inversePivot(k[at], elastic[0], rules);
    const l10 = k[at + 1] * i0;
    const i1 = this.inversePivot(k[at + 4] - l10 * k[at + 1], elastic[4], rules);
    const l20 = space ? k[at + 2] * i0 : 0;
    const rest = space ? k[at + 5] - l20 * k[at + 1] : 0;
    const l21 = rest * i1;
    const i2 = space ? this.inversePivot(k[at + 8] - l20 * k[at + 2] - l21 * rest, elastic[8], rules) : 0;
    const m20 = l10 * l21 - l20;
    const f = this.flexibilities;
    const to = 9 * index;
    f[to] = i0 + l10 * l10 * i1 + m20 * m20 * i2;
    f[to + 1] = f[to + 3] = -l10 * i1 - m20 * l21 * i2;
    f[to + 2] = f[to + 6] = m20 * i2;
    f[to + 4] = i1 + l21 * l21 * i2;
    f[to + 5] = f[to + 7] = -l21 * i2;
    f[to + 8] = i2;
  }

  private inversePivot(pivot: number, elastic: number, { floor, softening }: TangentRules): number {
    const least = floor * elastic;
    const taken = pivot < 0 ? softening * pivot : pivot;
    if (taken > -least) return 1 / Math.max(taken, least);
    this.negatives++;
    return 1 / taken;
  }
}
