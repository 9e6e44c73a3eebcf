import { cross, dot, length, plus, times, unit, type Vector, ZERO } from '../frame/vector.ts';
import { MeshError, meshMessage } from './messages.ts';
import type { Polygons } from './polygons.ts';

/** In degrees: of a corner from 0° or 180°, and between the halves of a quadrilateral. */
const [LEAST_ANGLE, MOST_WARP] = [0.5, 20];
const DEGREE = Math.PI / 180;
/** A node this near to a free side, as a share of its length, was meant to be on it. */
const NEAR = 1e-3;
/** No row of nodes is likely to lie across it. */
const SWEEP = unit([1, Math.SQRT2, Math.E]);

export const placeOf = ([x, y, z]: Vector) => ({ x, y, z });

/** The parameters by which a message points to a cell. */
export function cellPlace(polygons: Polygons, cell: number) {
  const corners = polygons.cornersOf(cell);
  return { cell: cell + 1, ...placeOf(corners.reduce((sum, corner) => plus(sum, corner, 1 / corners.length), ZERO)) };
}

/** Throws `MeshError` for the first cell that is degenerate, concave or badly warped. */
export function checkShapes(polygons: Polygons): void {
  polygons.nodes.forEach((_, cell) => {
    const corners = polygons.cornersOf(cell);
    const turns = corners.map((at, k) =>
      cross(unit(plus(corners[(k + 1) % corners.length], at, -1)), unit(plus(corners.at(k - 1)!, at, -1))),
    );
    if (!turns.every((turn) => length(turn) > Math.sin(LEAST_ANGLE * DEGREE)))
      throw new MeshError(meshMessage('degenerate', cellPlace(polygons, cell)));
    if (corners.length === 3) return;
    const cosine = Math.min(...[0, 1].map((k) => dot(unit(turns[k]), unit(turns[k + 2]))));
    if (cosine < 0) throw new MeshError(meshMessage('concave', cellPlace(polygons, cell)));
    const angle = Math.acos(Math.min(cosine, 1)) / DEGREE;
    if (angle > MOST_WARP)
      throw new MeshError(meshMessage('warped', { ...cellPlace(polygons, cell), angle, limit: MOST_WARP }));
  });
}

/** Surfaces that were meshed apart look like one, and would be solved with a slit. Throws `MeshError`. */
export function checkJoints(polygons: Polygons): void {
  const levels = Array.from({ length: polygons.positions.length / 3 }, (_, node) => dot(polygons.at(node), SWEEP));
  const order = levels.map((_, node) => node).sort((a, b) => levels[a] - levels[b]);
  const ranks = new Int32Array(order.length);
  order.forEach((node, rank) => (ranks[node] = rank));

  for (const [side, other] of polygons.sides.values()) {
    if (other) continue;
    const [from, to] = [side.from, side.to].sort((a, b) => levels[a] - levels[b]);
    const along = plus(polygons.at(to), polygons.at(from), -1);
    const reach = NEAR * length(along);
    let rank = ranks[from];
    while (rank > 0 && levels[order[rank - 1]] >= levels[from] - reach) rank--;
    for (; rank < order.length && levels[order[rank]] <= levels[to] + reach; rank++) {
      const node = order[rank];
      const offset = plus(polygons.at(node), polygons.at(from), -1);
      const share = Math.min(Math.max(dot(offset, along) / dot(along, along), 0), 1);
      if (length(plus(offset, times(along, share), -1)) > reach || polygons.nodes[side.cell].includes(node)) continue;
      throw new MeshError(meshMessage('unjoined', { cell: side.cell + 1, ...placeOf(polygons.at(node)) }));
    }
  }
}
