import { eliminate, solveFactorised } from '../../numerics/dense-ldl.ts';
import { cross, plus, type Vector } from '../frame/vector.ts';
import type { Cells } from '../meshing/cells.ts';
import type { Discretisation, Reading } from './discretisation.ts';

const AXES: Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** The six freedoms, at `origin`, of the rigid movement that fits the movement of some cells best, by least squares. */
export function rigidFit(
  discretisation: Discretisation,
  cells: Cells,
  patch: readonly number[],
  origin: Vector,
): Reading[] {
  const weights = new Map<number, number>();
  for (const cell of patch) {
    for (const node of cells.nodesOf(cell)) weights.set(node, (weights.get(node) ?? 0) + cells.area(cell));
  }
  const rows = [...weights].flatMap(([node, weight]) =>
    AXES.map((axis, freedom) => ({
      weight,
      reading: discretisation.reading(node, freedom),
      modes: [...axis, ...cross(plus(cells.position(node), origin, -1), axis)],
    })),
  );
  const normal = new Float64Array(36);
  for (const { weight, modes } of rows) {
    for (let k = 0; k < 36; k++) normal[k] += weight * modes[Math.floor(k / 6)] * modes[k % 6];
  }
  eliminate(normal, 6);
  const fitted = rows.map(({ weight, modes }) => {
    const share = Float64Array.from(modes, (mode) => weight * mode);
    solveFactorised(normal, 6, share);
    return share;
  });
  return [0, 1, 2, 3, 4, 5].map((freedom) =>
    rows.flatMap(({ reading }, i) =>
      fitted[i][freedom] === 0 ? [] : reading.map(([slot, weight]) => [slot, weight * fitted[i][freedom]] as const),
    ),
  );
}
