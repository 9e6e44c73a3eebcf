import { psiOf, strainAtCrack } from '../curves/tension-stiffening.ts';
import type { Diagram, DiagramPoint } from '../diagram.ts';

export interface BarsParameters {
  /** μ: their area over that of the layer. */
  ratio: number;
  /** Anticlockwise from x. */
  angle: number;
  diagram: Diagram;
  /** Their stress when they take over all the tension of the concrete round them: R_bt/μ in a wall. */
  crackStress: number;
}

/** δ of (5.99), before yield and after it. */
const DOWEL = 15;
const YIELDED_DOWEL = 25;

/** One family of parallel bars. They unload towards the origin. */
export class SmearedBars {
  readonly cos2β: number;
  readonly sin2β: number;
  /** In: the largest 1 − ν_s so far. */
  loss = 0;
  /** At a crack. */
  strain = 0;
  stress = 0;
  /** Between the cracks. */
  meanStrain = 0;
  secant = 0;
  psi = 1;
  private readonly point: DiagramPoint = { stress: 0, stiffness: 0 };

  constructor(readonly parameters: BarsParameters) {
    this.cos2β = Math.cos(2 * parameters.angle);
    this.sin2β = Math.sin(2 * parameters.angle);
  }

  get newLoss(): number {
    return Math.max(this.loss, 1 - this.secant / this.parameters.diagram.modulus);
  }

  get yielding(): number {
    return this.strain / (this.parameters.diagram.yieldStrain ?? Infinity);
  }

  /** Only in tension: the concrete has crushed long before a bar is spent in compression. */
  get exhaustion(): number {
    return this.strain / this.parameters.diagram.maxStrain;
  }

  /** E_m/δ */
  get dowelModulus(): number {
    const yielded = Math.min(Math.max((this.yielding - 0.5) / 0.5, 0), 1);
    return this.secant / this.psi / (DOWEL + yielded * (YIELDED_DOWEL - DOWEL));
  }

  /**
   * `opening` is the part of the mean strain that the cracks bring. Only that part is larger at a crack, by 1/ψ, with
   * ψ from the stress there, (5.102) and (5.121).
   */
  respond(mean: number, opening: number, relief: number): void {
    const { point } = this;
    const { modulus } = this.parameters.diagram;
    this.meanStrain = this.strain = mean;
    if (opening > 0) {
      const rest = mean - opening;
      this.strain = rest + strainAtCrack(this, opening, relief, rest, 0, opening + relief / modulus, point);
    } else {
      this.evaluate(mean, point);
    }
    this.stress = point.stress;
    this.psi = psiOf(relief, point.stress);
    this.secant = Math.abs(this.strain) > 1e-12 ? point.stress / this.strain : (1 - this.loss) * modulus;
  }

  /** The bare bar. */
  evaluate(strain: number, into: DiagramPoint): void {
    const { diagram } = this.parameters;
    const unloading = (1 - this.loss) * diagram.modulus;
    diagram.evaluate(strain, into);
    if (this.loss === 0 || Math.abs(into.stress) <= unloading * Math.abs(strain)) return;
    into.stiffness = unloading;
    into.stress = unloading * strain;
  }
}
