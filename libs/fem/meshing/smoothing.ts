const SWEEPS = 8;
/** A node whose worst corner is better than this stays: no rectangle up to 1 : 1.4 is disturbed. */
const GOOD = 0.94;
/** Below this the mean of the neighbours is not enough, and a better place is searched for. */
const POOR = 0.75;

/**
 * Of the worst corner of a cell, 2·(a × b)/(a² + b²) for its sides a and b: 1 in a square, and 0 or less where the cell
 * is not convex.
 */
export function shapeOf(xy: Float64Array, cells: Int32Array, cell: number): number {
  let worst = 1;
  for (let k = 0; k < 4; k++) {
    const at = 2 * cells[4 * cell + k];
    const after = 2 * cells[4 * cell + ((k + 1) & 3)];
    const before = 2 * cells[4 * cell + ((k + 3) & 3)];
    const ax = xy[after] - xy[at];
    const ay = xy[after + 1] - xy[at + 1];
    const bx = xy[before] - xy[at];
    const by = xy[before + 1] - xy[at + 1];
    worst = Math.min(worst, (2 * (ax * by - ay * bx)) / (ax * ax + ay * ay + bx * bx + by * by));
  }
  return worst;
}

/** Moves the free nodes, each only where that betters the worst of its cells. */
export function smooth(xy: Float64Array, cells: Int32Array, isFixed: Uint8Array): void {
  const cornersAt = Array.from(isFixed, (): number[] => []);
  cells.forEach((node, corner) => cornersAt[node].push(corner));
  const worstAt = (node: number) => {
    let worst = 1;
    for (const corner of cornersAt[node]) worst = Math.min(worst, shapeOf(xy, cells, corner >> 2));
    return worst;
  };

  function improve(node: number): void {
    let best = worstAt(node);
    if (best > GOOD) return;
    const tryStep = (dx: number, dy: number) => {
      const [x, y] = [xy[2 * node], xy[2 * node + 1]];
      xy[2 * node] += dx;
      xy[2 * node + 1] += dy;
      const shape = worstAt(node);
      if (shape > best) best = shape;
      else [xy[2 * node], xy[2 * node + 1]] = [x, y];
    };
    let [dx, dy, nearest] = [0, 0, Infinity];
    for (const corner of cornersAt[node]) {
      const neighbour = cells[(corner & ~3) + ((corner + 1) & 3)];
      const [x, y] = [xy[2 * neighbour] - xy[2 * node], xy[2 * neighbour + 1] - xy[2 * node + 1]];
      dx += x / cornersAt[node].length;
      dy += y / cornersAt[node].length;
      nearest = Math.min(nearest, Math.hypot(x, y));
    }
    tryStep(dx, dy);
    for (let step = nearest / 6; best < POOR && step > nearest / 30; step /= 3) {
      for (let k = 0; k < 6; k++) tryStep(step * Math.cos((k * Math.PI) / 3), step * Math.sin((k * Math.PI) / 3));
    }
  }

  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let node = 0; node < isFixed.length; node++) if (!isFixed[node]) improve(node);
  }
}
