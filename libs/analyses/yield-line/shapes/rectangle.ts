import { panelField } from '../bounds/panel-field.ts';
import { gridLines, trianglesOf } from '../bounds/panel-grid.ts';
import { bestMechanism, manualMechanism } from '../mechanisms/search.ts';
import { boxOf, edgesOf, openingsOf } from '../outline.ts';
import { axisAcross, isOnEdge, type Panel, type Point, type Zones } from '../plan.ts';
import type { SlabInput, YieldLineInput } from '../schema.ts';
import { foldedPicture, loadOfPattern } from './folded.ts';
import { HELD, type Shape } from './shape.ts';

export function gridOptions({ lowerBound }: YieldLineInput): { divisions: number; facets: number } {
  const { divisions = 8, facets = 16 } = typeof lowerBound === 'object' ? lowerBound : {};
  return { divisions, facets };
}

function heldAt(panel: Panel, point: Point): number {
  const edges = panel.edges.map((edge, i) => ({ ...edge, i })).filter(({ i }) => isOnEdge(panel, i, point));
  return edges.reduce((bits, { support, rib, i }) => {
    if (support === 'clamped') return bits | HELD.down | (axisAcross(i) === 0 ? HELD.aboutY : HELD.aboutX);
    return support === 'hinged' || (rib && edges.length > 1) ? bits | HELD.down : bits;
  }, 0);
}

export function rectangleShape(input: YieldLineInput, slab: SlabInput<'rectangle'>, normative: Zones): Shape {
  const panel: Panel = { ...boxOf(slab), edges: edgesOf(slab), openings: openingsOf(slab), zones: normative };
  const { divisions, facets } = gridOptions(input);
  const grid = trianglesOf(normative, input.lowerBound ? gridLines(normative.lines, divisions) : normative.lines);
  const mechanism = bestMechanism(panel);
  return {
    picture: () => foldedPicture(panel, mechanism, grid, (point) => heldAt(panel, point)),
    manualLoad: (zones) => manualMechanism({ ...panel, zones }).load,
    upperBound: (zones, trace) => loadOfPattern({ ...panel, zones }, mechanism, trace),
    lowerBound: (zones) => panelField({ ...panel, zones }, grid, facets),
  };
}
