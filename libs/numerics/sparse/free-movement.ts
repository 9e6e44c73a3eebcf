import { LEAST_STIFFNESS, type Workspace } from './workspace.ts';
import { Xorshift } from './xorshift.ts';

/** With four probes, the chance that a free movement seems stiffer than this many times the limit is about 10⁻¹¹. */
const MARGIN = 1e4;
const MOST_SUSPECTS = 8;
/** A free movement needs no force. A small pivot of a regular, indefinite matrix gives a movement that does. */
const MOST_FORCE = 1e-6;

/** The columns whose pivots may be rounding only, the likeliest first. */
function suspects({ size, scales, pivots, replaced, scratch, kernels }: Workspace): number[] {
  const random = new Xorshift();
  for (let i = 0; i < size; i++) {
    // Uniform, with a variance of a quarter of the scale.
    const amplitude = Math.sqrt(0.75 * scales[i]) / 2 ** 31;
    for (let k = 4 * i; k < 4 * i + 4; k++) scratch[k] = amplitude * random.next();
  }
  scratch.fill(0, 4 * size);
  kernels.forwardFour(scratch.byteOffset);
  const zeros: number[] = [];
  const found: { column: number; stiffness: number }[] = [];
  for (let i = 0, k = 0; i < size; i++, k += 4) {
    const reach = scratch[k] ** 2 + scratch[k + 1] ** 2 + scratch[k + 2] ** 2 + scratch[k + 3] ** 2;
    const stiffness = Math.abs(pivots[i]) / reach;
    if (replaced[i]) zeros.push(i);
    else if (stiffness < MARGIN * LEAST_STIFFNESS) found.push({ column: i, stiffness });
  }
  const softest = found.sort((a, b) => a.stiffness - b.stiffness).map(({ column }) => column);
  // An indefinite matrix may have many replaced pivots, which must not crowd out the others.
  return [zeros, softest].flatMap((columns) => columns.slice(0, MOST_SUSPECTS));
}

/** Makes `x` the movement that the pivot resists, and returns Σ scale · x². */
function movementOf({ size, scales, kernels }: Workspace, column: number, side: number, x: Float64Array): number {
  x.fill(0)[column] = 1;
  kernels.backward(x.byteOffset, side);
  let reach = 0;
  for (let i = 0; i < size; i++) reach += scales[i] * x[i] ** 2;
  return reach;
}

/**
 * A column that takes part in a movement without stiffness, or −1. Pivot k is the energy of the movement v = L⁻ᵀeₖ, and
 * its rounding error grows with Σ aᵢᵢvᵢ², which in a large mesh is far above aₖₖ. So it is judged against that sum.
 * One forward substitution of random vectors estimates the sums of all pivots, and the suspects get the exact one.
 */
export function findFreeColumn(workspace: Workspace): number {
  const { size, scales, pivots, replaced, kernels, factorTwin } = workspace;
  for (let i = 0; i < size; i++) if (scales[i] === 0 || !Number.isFinite(pivots[i])) return i;
  const [x, forces, terms] = workspace.vectors;
  for (const column of suspects(workspace)) {
    const leftReach = factorTwin && movementOf(workspace, column, 0, x);
    const reach = movementOf(workspace, column, factorTwin, x);
    const least = LEAST_STIFFNESS * Math.sqrt(reach) * Math.sqrt(leftReach || reach);
    if (!replaced[column] && Math.abs(pivots[column]) > least) continue;
    kernels.subtractImage(x.byteOffset, forces.fill(0).byteOffset, terms.byteOffset);
    let force = 0;
    let furthest = column;
    for (let i = 0; i < size; i++) {
      force += forces[i] ** 2 / scales[i];
      if (scales[i] * x[i] ** 2 > scales[furthest] * x[furthest] ** 2) furthest = i;
    }
    if (force <= MOST_FORCE ** 2 * reach) return furthest;
  }
  return -1;
}
