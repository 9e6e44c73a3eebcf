import { axisAcross, otherAxis, placeOfEdge, SAME_PLACE, sizeOf, type Face, type Panel } from '../plan.ts';
import type { Linear } from './polygon.ts';
import { mechanismOf, type Mechanism } from './work.ts';

/** A plate that turns about a line `offset` inside an edge, and has gone down by 1 at `reach` from that line. */
interface Flap {
  edge: number;
  offset: number;
  reach: number;
}

interface Pattern {
  flaps: Flap[];
  /** The middle goes down level, by 1. */
  isFlat: boolean;
  hasLevers: boolean;
}

/** Logarithms of the factors on a pattern's dimensions. */
type Shape = readonly number[];

const LARGEST_LOGARITHM = 5;
/** Of the places where bars end, those nearest to each edge that are tried. */
const CUTS_TRIED = 2;

function planeOf(panel: Panel, { edge, offset, reach }: Flap): Linear {
  const inward = edge % 2 ? -1 : 1;
  const constant = (-inward * placeOfEdge(panel, edge) - offset) / reach;
  return axisAcross(edge) === 0 ? [inward / reach, 0, constant] : [0, inward / reach, constant];
}

const cornersBetween = (flaps: readonly Flap[]) =>
  flaps.flatMap((first, i) =>
    flaps.flatMap((second, j) => (axisAcross(first.edge) < axisAcross(second.edge) ? [[i, j] as const] : [])),
  );

/** A corner lever turns about a line that cuts the corner off. The factors of 1 are near the best for a square. */
function leverOf(first: Linear, second: Linear, [a, b, steepness]: Shape): Linear {
  const [u, v] = [1 / (0.3 * a), 1 / (0.3 * b)];
  const scale = (1 + 0.3 * steepness) / (u + v);
  return [scale * u * first[0], scale * v * second[1], scale * (u * first[2] + v * second[2] - 1)];
}

function build(panel: Panel, { flaps, isFlat, hasLevers }: Pattern, shape: Shape): Mechanism {
  const factors = shape.map(Math.exp);
  const planes = flaps.map((flap, i) => planeOf(panel, { ...flap, reach: flap.reach * factors[i] }));
  const levers = (hasLevers ? cornersBetween(flaps) : []).map(([i, j], corner) =>
    leverOf(planes[i], planes[j], factors.slice(flaps.length + 3 * corner)),
  );
  const bentRibs = [0, 1, 2, 3].filter((edge) => panel.edges[edge].rib && !flaps.some((flap) => flap.edge === edge));
  return mechanismOf(panel, [...planes, ...levers, ...(isFlat ? [[0, 0, 1] as const] : [])], bentRibs);
}

/** Compass search, which is not misled by the jumps where a yield line passes the end of some bars. */
function improve(panel: Panel, pattern: Pattern, start: Shape, firstStep: number, lastStep: number) {
  let [shape, mechanism] = [start, build(panel, pattern, start)];
  for (let step = firstStep; step >= lastStep;) {
    const before = mechanism.load;
    for (let i = 0; i < shape.length; i++) {
      for (const move of [step, -step]) {
        const trial = shape.with(i, shape[i] + move);
        const other = Math.abs(trial[i]) < LARGEST_LOGARITHM ? build(panel, pattern, trial) : mechanism;
        if (other.load >= mechanism.load * (1 - 1e-12)) continue;
        [shape, mechanism] = [trial, other];
        break;
      }
    }
    if (!(mechanism.load < before * (1 - 0.01 * step ** 2))) step /= 2;
  }
  return { pattern, shape, mechanism };
}

/** The distances from an edge at which the slab becomes weaker on a face. */
function cutsFrom(panel: Panel, edge: number, face: Face): number[] {
  const [axis, inward] = [axisAcross(edge), edge % 2 ? -1 : 1];
  const { lines, capacities } = panel.zones;
  const moment = (i: number, j: number) => (axis === 0 ? capacities[i][j] : capacities[j][i])?.[face][axis] ?? 0;
  return lines[axis]
    .flatMap((line, i) => {
      const distance = inward * (line - placeOfEdge(panel, edge));
      if (distance < SAME_PLACE || distance > sizeOf(panel)[axis] - SAME_PLACE) return [];
      const changes = lines[otherAxis(axis)].slice(1).map((_, j) => inward * (moment(i, j) - moment(i - 1, j)));
      return changes.some((change) => (face === 'top' ? change < 0 : change !== 0)) ? [distance] : [];
    })
    .sort((a, b) => a - b)
    .slice(0, CUTS_TRIED);
}

function flapsAt(panel: Panel, edges: readonly number[]): Flap[] {
  const sizes = sizeOf(panel);
  const reach = Math.min(...edges.map((edge) => sizes[axisAcross(edge)] / (edges.includes(edge ^ 1) ? 2 : 1)));
  return edges.map((edge) => ({ edge, offset: 0, reach }));
}

const heldEdges = ({ edges }: Panel) => [0, 1, 2, 3].filter((i) => edges[i].support !== 'free' || edges[i].rib);

/** All ribs stand, or those along one axis break while the edges at their ends stand. */
function standingEdges(panel: Panel): number[][] {
  const held = heldEdges(panel);
  const breakable = held.filter((edge) => panel.edges[edge].rib && held.includes(edge ^ 2) && held.includes(edge ^ 3));
  const pairs = breakable.filter((edge) => edge % 2 === 0 && breakable.includes(edge + 1)).map((i) => [i, i + 1]);
  return [[], ...breakable.map((edge) => [edge]), ...pairs].map((lost) => held.filter((edge) => !lost.includes(edge)));
}

function* patternsOf(panel: Panel): Generator<Pattern> {
  for (const edges of standingEdges(panel)) {
    const plain = flapsAt(panel, edges);
    let sets: Flap[][] = [[]];
    for (const flap of plain) {
      const cuts = panel.edges[flap.edge].support === 'clamped' ? cutsFrom(panel, flap.edge, 'top') : [];
      sets = sets.flatMap((set) => [0, ...cuts].map((offset) => [...set, { ...flap, offset }]));
    }
    for (const flaps of sets) yield { flaps, isFlat: false, hasLevers: false };
    for (let i = 0; i < CUTS_TRIED; i++) {
      const cuts = plain.map(({ edge }) => cutsFrom(panel, edge, 'bottom').at(i));
      const flaps = plain.map((flap, j) => ({ ...flap, reach: Math.min(cuts[j] ?? Infinity, flap.reach) }));
      if (cuts.some(Boolean)) yield { flaps, isFlat: true, hasLevers: false };
    }
  }
}

/** The manual's pattern, whose yield lines leave the corners at 45°. */
export function manualMechanism(panel: Panel): Mechanism {
  const flaps = flapsAt(panel, heldEdges(panel));
  return build(
    panel,
    { flaps, isFlat: false, hasLevers: false },
    flaps.map(() => 0),
  );
}

/** The weakest that was found of hipped and flat-bottomed patterns, with and without corner levers. */
export function bestMechanism(panel: Panel): Mechanism {
  const rough = [...patternsOf(panel)]
    .map((pattern) =>
      improve(
        panel,
        pattern,
        pattern.flaps.map(() => 0),
        0.4,
        0.1,
      ),
    )
    .reduce((best, next) => (next.mechanism.load < best.mechanism.load ? next : best));
  const { pattern, shape, mechanism } = improve(panel, rough.pattern, rough.shape, 0.05, 1e-4);
  const levers = cornersBetween(pattern.flaps).flatMap(() => [0, 0, 0]);
  if (levers.length === 0) return mechanism;
  const levered = improve(panel, { ...pattern, hasLevers: true }, [...shape, ...levers], 0.4, 0.05).mechanism;
  return levered.load < 0.999 * mechanism.load ? levered : mechanism;
}
