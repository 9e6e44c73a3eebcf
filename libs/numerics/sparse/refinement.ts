import type { Workspace } from './workspace.ts';

/** Backward errors: what a stable elimination leaves, and the most that counts as a solution. */
const AIM = 4e-15;
const ACCEPTED = 1e-13;
const MOST_STEPS = 20;

/** The worst equation's residual over its terms. The largest movement joins them, lest they be rounding only. */
function backwardError({ size, scales, vectors: [x, loads, residual, terms] }: Workspace): number {
  let largest = 0;
  for (let i = 0; i < size; i++) largest = Math.max(largest, Math.sqrt(scales[i]) * Math.abs(x[i]));
  let error = 0;
  for (let i = 0; i < size; i++) {
    const whole = terms[i] + Math.abs(loads[i]) + Math.sqrt(scales[i]) * largest;
    if (residual[i] !== 0) error = Math.max(error, Math.abs(residual[i]) / whole);
  }
  return error;
}

/**
 * Solves for the first of the workspace's vectors, in place, by iterative refinement. For a factor that may have grown,
 * as nothing is pivoted. False if the residual does not come down to rounding.
 */
export function solveRefined(workspace: Workspace): boolean {
  const { size, kernels } = workspace;
  const [x, loads, residual, terms] = workspace.vectors;
  loads.set(x);
  workspace.substitute(x);
  for (let step = 0, previous = Infinity; ; step++) {
    residual.set(loads);
    kernels.subtractImage(x.byteOffset, residual.byteOffset, terms.fill(0).byteOffset);
    const error = backwardError(workspace);
    if (!(error > AIM && error < previous / 2) || step === MOST_STEPS) return error <= ACCEPTED;
    previous = error;
    workspace.substitute(residual);
    for (let i = 0; i < size; i++) x[i] += residual[i];
  }
}
