import { codeFault } from '../../codes/index.ts';
import type { Fault } from '../../model/faults.ts';
import { gridLines } from './bounds/panel-grid.ts';
import { codeOf, isCurtailed, zoneLines, type LayerInput } from './layers.ts';
import { yieldLineMessage as say } from './messages.ts';
import { boxOf, edgesOf, endsOf, openingsOf } from './outline.ts';
import { AXES, axisAcross, EDGE_NAMES, otherAxis, SAME_PLACE, type Box } from './plan.ts';
import type { Gain, SlabInput, YieldLineInput } from './schema.ts';
import { gridOptions } from './shapes/rectangle.ts';

const MAX_CELLS = 1600;
/** In mm: the least slab beside an opening. */
const CLEARANCE = 10;

function* barFaults(input: YieldLineInput): Generator<Fault, void, void> {
  const { bars, concrete, thickness } = input;
  if (bars.length === 0) return;
  if (!thickness) yield { path: ['thickness'], message: say('needed-by-bars') };
  if (!concrete) yield { path: ['concrete'], message: say('needed-by-bars') };
  else if (concrete.diagram === 'elastic') yield { path: ['concrete'], message: say('no-strength') };
  const foreign = concrete && codeFault(codeOf(input), concrete);
  if (foreign) yield { path: ['code'], message: foreign };
  for (const [i, { diameter = 0, spacing, area, axisDistance, steel }] of bars.entries()) {
    if (area ? spacing : !(spacing && diameter)) yield { path: ['bars', i], message: say('spacing-or-area') };
    else if (spacing && spacing < diameter)
      yield { path: ['bars', i, 'spacing'], message: say('bars-overlap', { diameter }) };
    if (axisDistance < diameter / 2 || axisDistance > (thickness ?? Infinity) / 2) {
      yield { path: ['bars', i, 'axisDistance'], message: say('bars-outside') };
    }
    if (steel.diagram === 'elastic') yield { path: ['bars', i, 'steel'], message: say('no-strength') };
  }
}

function* extentFaults(slab: SlabInput, layer: LayerInput, path: Fault['path']): Generator<Fault, void, void> {
  if (!isCurtailed(layer)) return;
  if ('radius' in slab) return yield { path, message: say('whole-slab') };
  if (slab.type === 'strip' && layer.band) return yield { path: [...path, 'band'], message: say('no-band') };
  if (!layer.direction) return yield { path: [...path, 'direction'], message: say('needs-direction') };
  const axis = layer.direction === 'x' ? 0 : 1;
  for (const [range, limit, at] of [
    [layer, boxOf(slab).to[axis], path],
    [layer.band ?? {}, boxOf(slab).to[otherAxis(axis)], [...path, 'band']],
  ] as const) {
    const { from = 0, to = limit } = range;
    if (from >= limit) yield { path: [...at, 'from'], message: say('beyond-slab', { limit }) };
    else if (to > limit + SAME_PLACE) yield { path: [...at, 'to'], message: say('beyond-slab', { limit }) };
    else if (to <= from) yield { path: [...at, 'to'], message: say('empty-range') };
  }
}

function* panelFaults(slab: SlabInput<'rectangle'>): Generator<Fault, void, void> {
  const [edges, openings, { to: size }] = [edgesOf(slab), openingsOf(slab), boxOf(slab)];
  for (const [i, { edge }] of slab.ribs.entries()) {
    if (edges[EDGE_NAMES.indexOf(edge)].support !== 'free' || slab.ribs.findIndex((rib) => rib.edge === edge) < i) {
      yield { path: ['slab', 'ribs', i, 'edge'], message: say('rib-not-free') };
    }
  }
  const held = edges.filter(({ support, rib }) => rib ?? support !== 'free');
  if (held.length < 2 && held.at(0)?.support !== 'clamped')
    yield { path: ['slab', 'edges'], message: say('unsupported') };
  const meet = (a: Box, b: Box) =>
    AXES.every((k) => a.from[k] < b.to[k] + CLEARANCE && b.from[k] < a.to[k] + CLEARANCE);
  for (const [i, opening] of openings.entries()) {
    const [path, first] = [['slab', 'openings', i], openings.findIndex((other) => meet(opening, other))];
    if (AXES.some((k) => opening.from[k] < CLEARANCE || opening.to[k] > size[k] - CLEARANCE)) {
      yield { path, message: say('opening-outside') };
    } else if (first < i) yield { path, message: say('openings-meet', { other: first + 1 }) };
  }
}

function* slabFaults({ slab, loads, selfWeight, thickness }: YieldLineInput): Generator<Fault, void, void> {
  if (slab.type === 'rectangle') yield* panelFaults(slab);
  if (slab.type === 'circle' && (slab.holeRadius ?? 0) >= slab.radius) {
    yield { path: ['slab', 'holeRadius'], message: say('too-large', { limit: slab.radius }) };
  }
  if (slab.type !== 'foundation') {
    if (selfWeight && !thickness) yield { path: ['thickness'], message: say('needed-by-weight') };
    return;
  }
  if (slab.shaftRadius >= slab.radius)
    yield { path: ['slab', 'shaftRadius'], message: say('too-large', { limit: slab.radius }) };
  if (loads.length > 0 || selfWeight)
    yield { path: [selfWeight ? 'selfWeight' : 'loads'], message: say('foundation-loads') };
  if (!slab.force && (slab.moment ?? slab.loadFactor) !== undefined)
    yield { path: ['slab', 'force'], message: say('needs-force') };
}

function* stripGainFaults(gain: Gain, slab: SlabInput<'strip'>, thickness = 0): Generator<Fault, void, void> {
  if (slab.spans.length > 1 || endsOf(slab).includes('hinged') || gain.type === 'deflected-shape') {
    yield { path: ['gain'], message: say('gain-shape') };
  } else if (gain.type === 'arch') {
    if ((gain.flexibility === undefined) === (gain.surroundStiffness === undefined))
      yield { path: ['gain'], message: say('arch-surround') };
  } else if (gain.outerEdge) yield { path: ['gain', 'outerEdge'], message: say('only-panel') };
  else if (30 * thickness < slab.spans[0]) yield { path: ['gain'], message: say('gain-thin') };
}

function* panelGainFaults(gain: Gain, slab: SlabInput<'rectangle'>): Generator<Fault, void, void> {
  const [spans, supports] = [[slab.spanX, slab.spanY], edgesOf(slab).map(({ support }) => support)];
  if (slab.openings.length > 0 || supports.includes('free') || Math.max(...spans) > 3 * Math.min(...spans)) {
    yield { path: ['gain'], message: say('gain-shape') };
  } else if (gain.type === 'arch') {
    if (gain.surroundStiffness) yield { path: ['gain', 'surroundStiffness'], message: say('only-strip') };
    if (supports.filter((support) => support === 'clamped').length < 2)
      yield { path: ['gain'], message: say('arch-edges') };
  } else if (gain.type === 'framed' && gain.outerEdge) {
    const across = axisAcross(EDGE_NAMES.indexOf(gain.outerEdge));
    if (spans[otherAxis(across)] > 2 * spans[across])
      yield { path: ['gain', 'outerEdge'], message: say('gain-long-edge') };
  }
}

function* gainFaults({ gain, slab, bars, concrete, thickness }: YieldLineInput): Generator<Fault, void, void> {
  if (!gain) return;
  if ('radius' in slab) return yield { path: ['gain'], message: say('gain-shape') };
  yield* slab.type === 'strip' ? stripGainFaults(gain, slab, thickness) : panelGainFaults(gain, slab);
  const spanning = slab.type === 'strip' ? ['x'] : ['x', 'y'];
  const isCovered = spanning.every((way) => bars.some(({ face, direction }) => face === 'bottom' && direction === way));
  const hasCurve = concrete?.diagram !== 'stress-block' && concrete?.diagram !== 'table';
  if (gain.type !== 'framed' && (!isCovered || !hasCurve || bars.some(isCurtailed)))
    yield { path: ['gain'], message: say('gain-bars') };
}

function gridFaults(input: YieldLineInput): Fault[] {
  if (input.slab.type !== 'rectangle') {
    return typeof input.lowerBound === 'object' ? [{ path: ['lowerBound'], message: say('only-panel') }] : [];
  }
  if (!input.lowerBound && edgesOf(input.slab).some(({ support }) => support === 'free')) {
    return [{ path: ['lowerBound'], message: say('needs-lower-bound') }];
  }
  const [xs, ys] = gridLines(zoneLines(input), input.lowerBound ? gridOptions(input).divisions : 1);
  const count = (xs.length - 1) * (ys.length - 1);
  return count > MAX_CELLS
    ? [{ path: ['lowerBound'], message: say('grid-too-large', { count, limit: MAX_CELLS }) }]
    : [];
}

export function findYieldLineFaults(input: YieldLineInput): Fault[] {
  const { slab, bars, moments } = input;
  if ((bars.length === 0) === (moments.length === 0))
    return [{ path: [moments.length > 0 ? 'moments' : 'bars'], message: say('bars-or-moments') }];
  const faults = [
    ...slabFaults(input),
    ...barFaults(input),
    ...(['bars', 'moments'] as const).flatMap((key) =>
      input[key].flatMap((layer, i) => [...extentFaults(slab, layer, [key, i])]),
    ),
    ...gainFaults(input),
  ];
  return faults.length > 0 ? faults : gridFaults(input);
}
