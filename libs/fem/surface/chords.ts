import { eliminate } from '../../numerics/dense-ldl.ts';

/** A strain that has changed by less than this part of the largest change keeps its secant column. */
const LEAST_CHANGE = 1e-6;

/** Chord matrices between the committed and the trial state of each point: (7) and (8) of the finite-increment paper. */
export class Chords {
  private readonly secants: Float64Array;
  private readonly strains: Float64Array;
  private readonly chord = new Float64Array(36);
  private readonly work = new Float64Array(36);
  private readonly change = new Float64Array(6);

  constructor(
    count: number,
    private readonly width: number,
  ) {
    this.secants = new Float64Array(36 * count);
    this.strains = new Float64Array(width * count);
  }

  start(point: number, secant: Float64Array, strains: Float64Array): void {
    this.secants.set(secant, 36 * point);
    for (let at = this.width * point; at < this.width * (point + 1); at++) this.strains[at] = strains[at];
  }

  /** Turns the present `secant` into the chord, unless that is not positive. */
  replace(point: number, secant: Float64Array, strains: Float64Array, scales: Float64Array): void {
    const { width, chord, work, change } = this;
    const first = width * point;
    let largest = 0;
    for (let j = 0; j < width; j++) {
      change[j] = strains[first + j] - this.strains[first + j];
      largest = Math.max(largest, Math.abs(change[j]) * scales[j]);
    }
    for (let j = 0; j < width; j++) {
      const lever = Math.abs(change[j]) * scales[j] > LEAST_CHANGE * largest ? this.strains[first + j] / change[j] : 0;
      for (let i = 0; i < width; i++) {
        chord[6 * i + j] = secant[6 * i + j] + lever * (secant[6 * i + j] - this.secants[36 * point + 6 * i + j]);
      }
    }
    for (let i = 0; i < width; i++)
      for (let j = 0; j <= i; j++) work[width * i + j] = (chord[6 * i + j] + chord[6 * j + i]) / 2;
    if (eliminate(work, width) !== 0) return;
    for (let i = 0; i < width; i++)
      for (let j = 0; j < width; j++) secant[6 * i + j] = (chord[6 * i + j] + chord[6 * j + i]) / 2;
  }
}
