import type { Assembly } from '../../fem/assembly/assembly.ts';
import { dot, length, plus, ZERO, type Vector } from '../../fem/frame/vector.ts';
import { movementOf } from './equations.ts';
import { directionOf, SPACE_AXES } from './load-schema.ts';
import { loadsThrough, type Structure } from './structure.ts';

/** Of the sum of the loads' sizes. */
const SLIGHT_FORCE = 1e-6;

export interface Gauge {
  node: number;
  direction: Vector;
}

/** Unknowns, or their rates, by slot. */
export function bySlot({ numbering }: Assembly, unknowns: Float64Array): Float64Array {
  return Float64Array.from(numbering.equations, (equation) => (equation < 0 ? 0 : unknowns[equation]));
}

/** The model's own, or else the node that the loads move furthest, along the axis nearest to its movement. */
export function gaugeOf(structure: Structure, assembly: Assembly): Gauge {
  const { input, locator, kind, stages } = structure;
  const key = input.gauge ? 'gauge' : 'pushover';
  const given = input[key];
  if (given) return { node: locator.nodeAt(given.at, [key, 'at']), direction: directionOf(given.direction, kind) };

  const added = loadsThrough(structure, stages.length);
  const rate = new Float64Array(assembly.size);
  assembly.setLoading({ base: added, added });
  assembly.loadRate(rate);
  assembly.solveTangent(rate);
  const moved = bySlot(
    assembly,
    rate.map((value) => -value),
  );
  const movements = Array.from({ length: locator.cells.nodeCount }, (_, node) => movementOf(structure, moved, node));
  const furthest = (reach: (movement: Vector) => number) =>
    movements.reduce(
      (best, movement, node) => (reach(movement) > reach(movements[best]) * (1 + 1e-6) ? node : best),
      0,
    );
  const axes = SPACE_AXES.map((axis) => directionOf(axis, kind));
  const nearestAxis = (vector: Vector) =>
    axes.reduce((best, axis) => (dot(axis, vector) > dot(best, vector) ? axis : best));
  const node = furthest(length);
  const direction = nearestAxis(movements[node]);
  const force = stages.reduce((sum, { loads }) => plus(sum, loads.force), ZERO);
  const size = stages.reduce((sum, { loads }) => sum + loads.size, 0);
  if (dot(force, direction) > SLIGHT_FORCE * size || length(force) <= SLIGHT_FORCE * size) return { node, direction };
  // That node moves against the loads, as the tip of an unloaded overhang does, or across them.
  const loaded = nearestAxis(force);
  return { node: furthest((movement) => Math.max(dot(movement, loaded), 0)), direction: loaded };
}
