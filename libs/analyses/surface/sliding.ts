import { dot, length, plus, unit, type Vector } from '../../fem/frame/vector.ts';
import type { Resultant } from './loads.ts';
import type { Locator } from './locator.ts';
import type { Restraints } from './restraints.ts';

/**
 * A slab or a roof that is free to slide has no place in plan. This holds as many freedoms as give it one, which
 * strains nothing; but only if no load would push on them, so that a true mechanism is still refused.
 */
export function holdInPlan(restraints: Restraints, locator: Locator, resultants: readonly Resultant[]): void {
  const { cells, lowest, highest } = locator;
  const reach = length(plus(highest, lowest, -1));
  /** What a node moves by along x or y, for a shift along each and a turn about z. */
  const row = (node: number, axis: number): Vector => {
    const [x, y] = plus(cells.position(node), lowest, -1);
    return axis === 0 ? [1, 0, -y / reach] : [0, 1, x / reach];
  };
  const basis: Vector[] = [];
  const unresisted = (vector: Vector) => basis.reduce((rest, one) => plus(rest, one, -dot(rest, one)), vector);
  const resists = (vector: Vector, least: number) => {
    const rest = unresisted(vector);
    return length(rest) > least && basis.push(unit(rest));
  };
  for (const [node, { held }] of restraints.byNode) {
    for (const axis of [0, 1]) if (held & (1 << axis)) resists(row(node, axis), 1e-6);
  }
  const pushes = ({ force: [x, y], torque, size }: Resultant) =>
    length(unresisted([x, y, (torque - lowest[0] * y + lowest[1] * x) / reach])) > 1e-7 * size;
  if (basis.length === 3 || resultants.some(pushes)) return;

  // Held nodes are best for this, and those far apart hold the turn well.
  const nodes = [...restraints.byNode.keys()];
  const distance = (node: number) => length(plus(cells.position(node), cells.position(nodes[0]), -1));
  const far = nodes.reduce((best, node) => (distance(node) > distance(best) ? node : best), nodes[0]);
  for (const least of nodes.length > 0 ? [0.2, 1e-3] : []) {
    for (const node of [nodes[0], far])
      for (const axis of [0, 1]) if (resists(row(node, axis), least)) restraints.hold(node, axis);
  }
}
