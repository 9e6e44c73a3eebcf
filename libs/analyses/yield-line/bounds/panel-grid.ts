import { AXES, between, capacityAt, cellsOf, cornersOf, subdivided, type Triangle, type Zones } from '../plan.ts';

/** Cells near to squares, `divisions` of them across the shorter span and at most about thrice that along the longer. */
export function gridLines(lines: Zones['lines'], divisions: number): Zones['lines'] {
  const sizes = lines.map((places) => places.at(-1)! - places[0]);
  const [xs, ys] = AXES.map((axis) =>
    subdivided(lines[axis], Math.max(Math.min(...sizes), sizes[axis] / 3) / divisions),
  );
  return [xs, ys];
}

/** Each cell is cut by both diagonals. The corners run anticlockwise, and the cell's centre is the last. */
export const trianglesOf = (zones: Zones, lines: Zones['lines']): Triangle[] =>
  cellsOf(lines).flatMap((cell) => {
    const [centre, corners] = [between(cell.from, cell.to, 0.5), cornersOf(cell)];
    return capacityAt(zones, centre)
      ? corners.map((corner, i): Triangle => [corner, corners[(i + 1) % 4], centre])
      : [];
  });
