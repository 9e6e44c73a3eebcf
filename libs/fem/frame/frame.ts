import { dot } from '../../numerics/dot.ts';
import { Jets } from '../../numerics/jets.ts';
import type { Constraint } from '../stepper/control.ts';
import type { NonlinearSystem, Stiffness } from '../stepper/system.ts';
import type { TangentRules } from './element-tangent.ts';
import { Element } from './element.ts';
import { FrameActions } from './loads.ts';
import { NODE_SIZE, type FrameMesh } from './mesh.ts';
import { Sections, type PieceLaw } from './sections.ts';
import { numberEquations, Tangent } from './tangent.ts';

/** What the load factor does: it adds `added` to `base`, and runs from 0 to 1 through any time that passes. */
export interface FrameLoading {
  base: FrameActions;
  added: FrameActions;
  /** Set if `added` strains the frame otherwise than by forces. */
  imposes?: boolean;
  /**
   * Creep runs its course as the load factor goes to 1, with each section's own coefficient unless one is given. With
   * `atOnce`, that part of it comes with every load from the start.
   */
  creep?: { coefficient?: number; atOnce?: number };
  /** The concrete's age in days. */
  age?: (load: number) => number;
}

export const TRUE_TANGENT: TangentRules = { floor: 1e-8, softening: 1, geometric: 1 };
export const RISING_TANGENT: TangentRules = { ...TRUE_TANGENT, softening: -0.2 };
/** The nearer the matrix stays to singular, the faster an iteration leaves an unstable state. */
const SOFTENINGS = [1, 0.9, 0.65, 0.3];
/** The strain that the present error may cause in a section that has no stiffness. It fixes the tangent's floor. */
const TRUSTED_STRAIN = 0.01;
/** The most that one iteration may turn a node or a hinge, or strain a section. */
const LARGEST_TURN = 0.3;
const LARGEST_STRAIN = 0.02;

/** The equations of a frame. The unknowns are the free displacements of its nodes, then the elements' own. */
export class Frame implements NonlinearSystem {
  readonly size: number;
  readonly elements: Element[];
  readonly sections: Sections;
  readonly tangent: Tangent;
  readonly equations: Int32Array;
  /** At the last evaluation. The last two are by node and freedom; the reactions hold only at supports. */
  readonly actions: FrameActions;
  readonly displacements: Float64Array;
  readonly reactions: Float64Array;
  load = 0;
  /** The largest force in a section, with moments taken over its depth. */
  magnitude = 0;
  private readonly springs: Float64Array;
  private readonly nodalRate: Float64Array;
  private readonly work: Float64Array;
  private readonly leastAxialStiffness: number;
  private readonly depth: number;
  private loading: FrameLoading;
  private unknowns: Float64Array;
  private committedLoad = 0;
  private error = 0;
  /** Of the present factorisation; undefined if there is none. */
  private negatives: number | undefined;

  constructor(
    readonly mesh: FrameMesh,
    laws: readonly PieceLaw[],
  ) {
    const equations = (this.equations = numberEquations(mesh));
    let size = equations.reduce((most, equation) => Math.max(most, equation + 1), 0);
    this.springs = new Float64Array(size);
    equations.forEach((equation, slot) => {
      if (equation >= 0) this.springs[equation] = mesh.nodes[Math.floor(slot / NODE_SIZE)].support[slot % NODE_SIZE];
    });
    const jets = new Jets(mesh.plane ? 6 : 12);
    this.elements = mesh.pieces.map((piece) => {
      const element = new Element(piece, mesh, jets, size);
      size += element.size;
      return element;
    });
    this.size = size;
    this.sections = new Sections(mesh, laws);
    this.tangent = new Tangent(this.elements, equations, this.springs, this.sections);
    this.actions = new FrameActions(mesh);
    const none = new FrameActions(mesh);
    this.loading = { base: none, added: none };
    [this.displacements, this.reactions, this.nodalRate] = [0, 1, 2].map(() => new Float64Array(equations.length));
    [this.unknowns, this.work] = [0, 1].map(() => new Float64Array(size));
    this.leastAxialStiffness = laws.reduce((least, { law }) => Math.min(least, law.elasticStiffness[0]), Infinity);
    this.depth = mesh.pieces.reduce((sum, piece) => sum + piece.depth, 0) / mesh.pieces.length;
  }

  /** The next evaluations start from a load factor of 0. */
  setLoading(loading: FrameLoading): void {
    this.loading = loading;
    this.committedLoad = 0;
  }

  useStiffness(stiffness: Stiffness): void {
    this.sections.conditions.stiffness = stiffness;
  }

  evaluate(unknowns: Float64Array, load: number, residual: Float64Array): number {
    const { equations, displacements, reactions, actions, springs } = this;
    this.unknowns = unknowns;
    this.negatives = undefined;
    this.setConditions(load);
    for (let slot = 0; slot < equations.length; slot++) {
      displacements[slot] = equations[slot] < 0 ? actions.settlement[slot] : unknowns[equations[slot]];
      reactions[slot] = -actions.nodal[slot];
    }
    // The floor keeps a frame without stress from being judged by its rounding errors.
    let [error, magnitude] = [0, 1e-6 * this.leastAxialStiffness];
    for (const element of this.elements) {
      element.evaluate(unknowns, displacements, actions, this.sections, residual, reactions);
      error = Math.max(error, element.error);
      magnitude = Math.max(magnitude, element.magnitude);
    }
    for (let slot = 0; slot < equations.length; slot++) {
      const equation = equations[slot];
      if (equation < 0) continue;
      residual[equation] = reactions[slot] + springs[equation] * (displacements[slot] - actions.settlement[slot]);
      error = Math.max(error, Math.abs(residual[equation]) / (slot % NODE_SIZE < 3 ? 1 : this.depth));
    }
    this.error = error;
    this.magnitude = magnitude;
    return error / magnitude;
  }

  solveTangent(vector: Float64Array): boolean {
    this.negatives ??= this.tangent.factorise(TRUE_TANGENT);
    if (Number.isNaN(this.negatives)) return false;
    this.tangent.solve(vector);
    return true;
  }

  /** Creep's own rate is left out, since under load control the rate serves only for first guesses. */
  loadRate(rate: Float64Array): void {
    const { added, imposes } = this.loading;
    if (imposes) {
      const { unknowns, load, work } = this;
      const nudge = 1e-5;
      this.evaluate(unknowns, load + nudge, rate);
      this.evaluate(unknowns, load, work);
      for (let i = 0; i < rate.length; i++) rate[i] = (rate[i] - work[i]) / nudge;
      return;
    }
    const { nodalRate, equations } = this;
    for (let slot = 0; slot < equations.length; slot++) nodalRate[slot] = -added.nodal[slot];
    for (const element of this.elements) element.loadRate(added, rate, nodalRate);
    for (let slot = 0; slot < equations.length; slot++)
      if (equations[slot] >= 0) rate[equations[slot]] = nodalRate[slot];
  }

  /** Gives up the softening of the sections first, then their yielding, and last the thrust's weakening. */
  makeDescending(constraint: Constraint): void {
    const floor = Math.max(TRUE_TANGENT.floor, Math.min(this.error / this.leastAxialStiffness / TRUSTED_STRAIN, 1e-2));
    for (const softening of SOFTENINGS) if (this.isPositive({ floor, softening, geometric: 1 }, constraint)) return;
    for (let raised = floor; raised < 0.1; raised = Math.max(10 * raised, 1e-4)) {
      if (this.isPositive({ ...RISING_TANGENT, floor: raised }, constraint)) return;
    }
    for (const geometric of [0.8, 0.4, 0])
      if (this.isPositive({ ...RISING_TANGENT, floor, geometric }, constraint)) return;
  }

  longestStep(direction: Float64Array): number {
    let reach = 0;
    for (let slot = 0; slot < this.equations.length; slot++) {
      if (this.equations[slot] < 0) continue;
      const limit = LARGEST_TURN * (slot % NODE_SIZE < 3 ? this.mesh.extent : 1);
      reach = Math.max(reach, Math.abs(direction[this.equations[slot]]) / limit);
    }
    for (const { first, size, width, chord, piece } of this.elements) {
      for (let i = 0; i < size; i++) {
        const own = i - chord.ownCount;
        const limit = own < 0 ? LARGEST_TURN : LARGEST_STRAIN / (own % width === 0 ? 1 : piece.depth / 2);
        reach = Math.max(reach, Math.abs(direction[first + i]) / limit);
      }
    }
    return 1 / reach;
  }

  /** Whether no movement within the constraint lowers the energy, apart from the softening of sections. */
  isStable(constraint: Constraint): boolean {
    this.negatives ??= this.tangent.factorise(TRUE_TANGENT);
    if (this.holdsWithin(constraint)) return true;
    const stable = this.isPositive(RISING_TANGENT, constraint);
    this.negatives = undefined;
    return stable;
  }

  /** Call after the tangent has been factorised by other rules. */
  forgetTangent(): void {
    this.negatives = undefined;
  }

  commit(): void {
    this.sections.commit();
    this.committedLoad = this.load;
  }

  private isPositive(rules: TangentRules, constraint: Constraint): boolean {
    this.negatives = this.tangent.factorise(rules);
    return this.holdsWithin(constraint);
  }

  /** A constraint can hold one unstable movement, if that is the one in which the frame's compliance is negative. */
  private holdsWithin(constraint: Constraint): boolean {
    if (this.negatives !== 1 || !constraint) return this.negatives === 0;
    this.work.set(constraint);
    this.tangent.solve(this.work);
    return dot(constraint, this.work) < 0;
  }

  private setConditions(load: number): void {
    const { base, added, creep, age } = this.loading;
    const { conditions } = this.sections;
    const { committedLoad } = this;
    this.load = load;
    [conditions.transfer, conditions.losses] = this.actions.combine(base, load, added).prestress;
    this.sections.creep.given = creep?.coefficient;
    this.sections.creep.factor = creep ? (creep.atOnce ?? 1) : 0;
    conditions.creepShare = !creep ? 0 : creep.atOnce ? 1 : Math.min((load - committedLoad) / (1 - committedLoad), 1);
    conditions.age = age?.(load) ?? conditions.age;
    conditions.previousAge = age?.(committedLoad) ?? conditions.age;
  }
}
