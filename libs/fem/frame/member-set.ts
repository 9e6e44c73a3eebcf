import type { ElementSet, Evaluation, MatrixRules, OwnUnknowns } from '../assembly/element-set.ts';
import { RISING_TANGENT, type Frame } from './frame.ts';
import { FrameActions } from './loads.ts';
import { CRACKING } from './sections.ts';

/** Beams and columns within a meshed structure: a space frame with no supports or loads, whose nodes lie on slots. */
export class MemberSet implements ElementSet {
  readonly count: number;
  readonly size = 12;
  readonly slots: Int32Array;
  readonly own: OwnUnknowns;
  readonly ratios: Float64Array;
  firstCrack: number | undefined;
  private committedCrack: number | undefined;
  /** By the frame's equation. */
  private readonly slotOf: Int32Array;
  private readonly unknowns: Float64Array;
  private readonly work: Float64Array;
  private readonly none: FrameActions;

  /** `nodeSlots` has six for each of the frame's nodes. */
  constructor(
    readonly frame: Frame,
    nodeSlots: Int32Array,
    readonly isLinear: boolean,
  ) {
    const { elements, equations, tangent } = frame;
    this.count = elements.length;
    this.slots = Int32Array.from(elements.flatMap(({ slots }) => [...slots].map((slot) => nodeSlots[slot])));
    const slotOf = (this.slotOf = new Int32Array(nodeSlots.length));
    equations.forEach((equation, i) => (slotOf[equation] = nodeSlots[i]));
    this.ratios = frame.sections.ratios;
    this.unknowns = new Float64Array(frame.size);
    const work = (this.work = new Float64Array(frame.size));
    this.none = new FrameActions(frame.mesh);
    this.own = {
      count: frame.size - slotOf.length,
      reduce(own, bySlot) {
        work.fill(0).set(own, slotOf.length);
        for (const part of tangent.parts) part.reduce(work);
        slotOf.forEach((slot, i) => (bySlot[slot] += work[i]));
      },
      recover(own, bySlot) {
        slotOf.forEach((slot, i) => (work[i] = bySlot[slot]));
        for (const part of tangent.parts) part.recover(work);
        own.set(work.subarray(slotOf.length));
      },
    };
  }

  evaluate({ displacements, forces, environment, own, ownResidual }: Evaluation): number {
    const { frame, slotOf, unknowns, work, none } = this;
    slotOf.forEach((slot, i) => (unknowns[i] = displacements[slot]));
    unknowns.set(own, slotOf.length);
    const coefficient = environment.creepCoefficient;
    frame.setLoading({ base: none, added: none, creep: coefficient > 0 ? { coefficient } : undefined });
    frame.evaluate(unknowns, environment.creepShare, work);
    slotOf.forEach((slot, i) => (forces[slot] += work[i]));
    ownResidual.set(work.subarray(slotOf.length));
    return frame.elements.reduce((most, { error }) => Math.max(most, error), 0);
  }

  matrix(element: number, { softening, floor }: Readonly<MatrixRules>, block: Float64Array): number {
    const part = this.frame.tangent.parts[element];
    const rules = { floor, softening: softening || RISING_TANGENT.softening, geometric: 1 };
    const place = (equation: number) => part.equations.indexOf(equation);
    return part.assemble(this.frame.sections, rules, {
      add: (i, j, value) => (block[place(i) * this.size + place(j)] = value),
    });
  }

  switchState(): boolean {
    const { sections } = this.frame;
    const worst = sections.worst(CRACKING);
    const isChanged = sections.crackOverstrained().length > 0;
    if (isChanged) this.firstCrack ??= worst;
    return isChanged;
  }

  revert(): void {
    this.frame.sections.revert();
    this.firstCrack = this.committedCrack;
  }

  commit(): void {
    this.frame.commit();
    this.committedCrack = this.firstCrack;
  }
}
