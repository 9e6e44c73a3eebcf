import { eliminate } from '../numerics/dense-ldl.ts';
import type { LayerLaw, PlaneStressResponse } from './plane-stress.ts';
import type { Environment } from './uniaxial.ts';

/** A strain that has changed by less than this part of the largest change keeps its secant column. */
const LEAST_CHANGE = 1e-6;
const STRAIN = 0;
const SECANT = 3;

/**
 * Gives any secant law a chord matrix between the committed and the trial state: (7) and (8) of the finite-increment
 * paper, with strains for stresses. Where that matrix is not positive, it gives the secant. State: the law's, then the
 * strain and the secant matrix.
 */
export class ChordLaw implements LayerLaw {
  readonly stateSize: number;
  readonly read: LayerLaw['read'];
  private readonly chord = new Float64Array(9);
  private readonly work = new Float64Array(9);

  constructor(private readonly law: LayerLaw) {
    this.stateSize = law.stateSize + SECANT + 9;
    this.read = law.read.bind(law);
  }

  respond(
    strain: Float64Array,
    environment: Readonly<Environment>,
    committed: Float64Array,
    trial: Float64Array,
    offset: number,
    response: PlaneStressResponse,
  ): void {
    const { chord, work } = this;
    const { wanted, stiffness } = response;
    const at = offset + this.law.stateSize;
    if (wanted !== 'tangent') response.wanted = 'secant';
    this.law.respond(strain, environment, committed, trial, offset, response);
    response.wanted = wanted;
    if (wanted === 'tangent') return;
    let largest = 0;
    for (let j = 0; j < 3; j++) {
      trial[at + STRAIN + j] = strain[j];
      largest = Math.max(largest, Math.abs(strain[j] - committed[at + STRAIN + j]));
    }
    for (let k = 0; k < 9; k++) trial[at + SECANT + k] = stiffness[k];
    if (wanted !== 'chord') return;

    for (let j = 0; j < 3; j++) {
      const change = strain[j] - committed[at + STRAIN + j];
      const lever = Math.abs(change) > LEAST_CHANGE * largest ? committed[at + STRAIN + j] / change : 0;
      for (let k = j; k < 9; k += 3) chord[k] = stiffness[k] + lever * (stiffness[k] - committed[at + SECANT + k]);
    }
    for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) work[3 * i + j] = (chord[3 * i + j] + chord[3 * j + i]) / 2;
    chord.set(work);
    if (eliminate(work, 3) === 0) stiffness.set(chord);
  }
}
