import type { Environment } from './uniaxial.ts';

// Strains are [ε₁₁, ε₂₂, γ₁₂], with the engineering shear strain, and stresses are [σ₁₁, σ₂₂, σ₁₂].

export class PlaneStressResponse {
  readonly stress = new Float64Array(3);
  /** Derivatives of the stresses by the strains, with the committed state held; row-major, and not always symmetric. */
  readonly stiffness = new Float64Array(9);
  /** Which matrix `stiffness` is to hold. A law whose tangent is cheap may give it in any case. */
  wanted: 'stress' | 'tangent' | 'secant' | 'chord' = 'tangent';
  /** Passes 1 when steel yields, or plain concrete cracks, in tension. */
  yielding = 0;
  /** Passes 1 when the material breaks. A law stays defined beyond, so that a step can overshoot and come back. */
  exhaustion = 0;
  /** In reinforced concrete the two above are the bars', and these the concrete's. */
  cracking = 0;
  crushing = 0;
}

/** What a point of reinforced concrete shows in the results. */
export class PlaneStressReading {
  /** The most compressive. */
  concreteStress = 0;
  /** From the first axis to the normal of the main crack. */
  normalAngle = 0;
  /** Mean strains across the main crack and the one at right angles to it; 0 where none is open. */
  opening = 0;
  crossOpening = 0;
  /** By family: at a crack, and the mean. */
  readonly barStresses: number[] = [];
  readonly meanBarStresses: number[] = [];
}

/**
 * A law holds parameters only. Its history is `stateSize` numbers at `offset` of flat arrays, all zero when new.
 * Tension is positive.
 */
export interface PlaneStressLaw {
  readonly stateSize: number;
  /** Reads `committed`, writes its whole slice of `trial` and all of `response`, and allocates nothing. */
  respond(
    strain: Float64Array,
    environment: Readonly<Environment>,
    committed: Float64Array,
    trial: Float64Array,
    offset: number,
    response: PlaneStressResponse,
  ): void;
}

export interface LayerLaw extends PlaneStressLaw {
  /** Describes the state that `respond` gives for the same arguments. */
  read(
    strain: Float64Array,
    environment: Readonly<Environment>,
    committed: Float64Array,
    offset: number,
    reading: PlaneStressReading,
  ): void;
}
