import { lattice, plate } from '../../libs/numerics/sparse/sample-structures.ts';

const atRoot = ([i]: readonly number[]) => i === 0;

export const SAMPLES = {
  'brick block': () => lattice([60, 18, 18], atRoot),
  plate: () => plate(182, 182, atRoot),
};

/** What one process prints about its one factorisation. Times are in seconds. */
export interface Timing {
  analysis: number;
  factorisation: number;
  flops: number;
  /** Of unit loads on all unknowns, to show that both programs solved the same system. */
  work: number;
  blas?: string;
}
