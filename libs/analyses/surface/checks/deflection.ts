import { governing, satisfied } from '../../../codes/verdict.ts';
import type { Cells } from '../../../fem/meshing/cells.ts';
import type { Check } from '../../../model/result.ts';
import { limitCheck } from '../../frame/checks/service.ts';
import { placeValues } from '../history.ts';
import { surfaceMessage } from '../messages.ts';
import type { Snapshot } from '../snapshot.ts';
import type { Structure } from '../structure.ts';

/** A support lies opposite the nearest one if it is within 45° of straight across. */
const OPPOSITE = -Math.SQRT1_2 + 1e-6;
/** The deepest point of a span that is clamped at one end lies 1/2.4 of it from the other. */
const LONGEST_SPAN = 2.4;
/** Lesser sags say nothing of the structure, and may lie right beside a support. */
const NOTABLE_SAG = 0.05;

/** The nodes that carry the slab in this state, apart from its beams. */
function bearingNodes({ restraints, members }: Structure, { fields }: Snapshot): number[] {
  const [, reactions] = fields.supports.reactionZ;
  const held = [...restraints.byNode].filter(
    ([, { held: bits, lifts }], i) => bits & 4 && !(lifts && reactions[i] === 0),
  );
  return [...held.map(([node]) => node), ...members.columns.map(({ node }) => node)];
}

function nearestOf({ mesh: { positions } }: Cells, node: number, supports: readonly number[]) {
  let [nearest, least] = [-1, Infinity];
  for (const other of supports) {
    const square =
      (positions[3 * other] - positions[3 * node]) ** 2 + (positions[3 * other + 1] - positions[3 * node + 1]) ** 2;
    if (square < least) [nearest, least] = [other, square];
  }
  return { nearest, distance: Math.sqrt(least) };
}

/** Those nodes of the groups whose value no other node of their groups passes. */
function peaksOf(groups: readonly (readonly number[])[], valueOf: (node: number) => number): number[] {
  const values = new Map([...new Set(groups.flat())].map((node) => [node, valueOf(node)]));
  const highest = [...values.values()].reduce((most, value) => Math.max(most, value), 0);
  const peaks = new Set([...values].flatMap(([node, value]) => (value > NOTABLE_SAG * highest ? [node] : [])));
  for (const group of groups) {
    const most = Math.max(...group.map((node) => values.get(node)!));
    for (const node of group) if (values.get(node)! < most * (1 - 1e-9)) peaks.delete(node);
  }
  return [...peaks];
}

/**
 * At the deepest points and those furthest from any support: the sag from the chord between the nearest support and
 * the one opposite, so that a settlement hides nothing. With none opposite it is a cantilever's, whose span counts twice.
 */
function sagsOf(
  cells: Cells,
  heights: readonly number[],
  groups: readonly (readonly number[])[],
  supports: readonly number[],
) {
  const deepest = peaksOf(groups, (node) => Math.abs(heights[node]));
  const furthest = peaksOf(groups, (node) => nearestOf(cells, node, supports).distance);
  return [...new Set([...deepest, ...furthest])].flatMap((node) => {
    const near = nearestOf(cells, node, supports);
    if (near.distance === 0) return [];
    const [x, y] = cells.position(node);
    const heading = (other: number) => Math.atan2(cells.position(other)[1] - y, cells.position(other)[0] - x);
    const across = supports.filter((other) => Math.cos(heading(other) - heading(near.nearest)) < OPPOSITE);
    const far = across.length > 0 ? nearestOf(cells, node, across) : near;
    const reach = near.distance + far.distance;
    const chord = (heights[near.nearest] * far.distance + heights[far.nearest] * near.distance) / reach;
    const [sag, span] = [Math.abs(heights[node] - chord), Math.min(reach, LONGEST_SPAN * near.distance)];
    return [{ node, sag, span, utilisation: sag / span }];
  });
}

/** The slab between its supports and columns; and where it has beams, each of them, and the panels between them. */
export function checkDeflection(structure: Structure, snapshot: Snapshot, ratio: number): Check {
  const { cells } = structure.locator;
  const [, heights] = snapshot.fields.nodes.uz;
  const supports = bearingNodes(structure, snapshot);
  const panels = Array.from({ length: cells.count }, (_, cell) => [...cells.nodesOf(cell)]);
  const beams = [...structure.members.sides.values()];
  const sags = [
    ...sagsOf(cells, heights, panels, supports),
    ...sagsOf(cells, heights, beams, supports),
    ...(beams.length > 0 ? sagsOf(cells, heights, panels, [...new Set([...supports, ...beams.flat()])]) : []),
  ];
  if (sags.length === 0) return satisfied('deflection', surfaceMessage('no-sag'));
  const { node, sag, span } = governing(sags);
  const check = limitCheck('deflection', sag, 1, span, ratio, surfaceMessage('span-limit', { ratio }));
  return { ...check, values: placeValues(cells.position(node)) };
}

/** Twice the distance from the deepest point to the nearest support or column; Infinity if that point is held. */
export function mainSpan(structure: Structure, snapshot: Snapshot): number {
  const { cells } = structure.locator;
  const depths = snapshot.fields.nodes.uz[1].slice(0, cells.nodeCount).map(Math.abs);
  const deepest = depths.reduce((best, depth, node) => (depth > depths[best] ? node : best), 0);
  return 2 * nearestOf(cells, deepest, bearingNodes(structure, snapshot)).distance || Infinity;
}
