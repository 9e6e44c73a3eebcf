import type { WidthLimits } from '../../../codes/design-code.ts';
import { crackWidth } from '../../../codes/manual/index.ts';
import { widthLimitFor } from '../../../codes/sp63/crack-width.ts';
import { equation, MECHANICS, type Trace } from '../../../codes/trace.ts';
import { compared, governing, satisfied, vetoed } from '../../../codes/verdict.ts';
import { YIELDING, RATIOS } from '../../../fem/frame/sections.ts';
import type { Check } from '../../../model/result.ts';
import { limitCheck, widthLimit } from '../../frame/checks/service.ts';
import { placeValues } from '../history.ts';
import { surfaceMessage } from '../messages.ts';
import type { Equations } from '../equations.ts';
import type { SurfaceInput } from '../schema.ts';
import type { Snapshot } from '../snapshot.ts';
import type { Structure } from '../structure.ts';
import { checkMemberWidth } from './members.ts';
import { MANUAL } from './strength.ts';

type Options = Exclude<SurfaceInput['checks'], false>;

const bareWidth = equation(surfaceMessage('trace-bare-width'), MECHANICS, 'length', 'a_crc = eps_n * l');
/** Lesser sags say nothing of the structure, and may lie right beside a support. */
const NOTABLE_SAG = 0.05;
/** In mm. The mesh decides the width of a crack that no bars cross, so none beyond a hairline may pass. */
const BARE_WIDTH = 0.1;

function checkWidth(structure: Structure, { states }: Snapshot, limits: WidthLimits, isSustained: boolean): Check {
  const { regions, regionOf, locator } = structure;
  const byRegion = regions.map(({ bars }) => widthLimitFor(bars, limits, isSustained));
  const { element, face } = governing(
    states.flatMap(({ faces }, at) =>
      faces.map((own) => ({ element: at, face: own, utilisation: own.width / byRegion[regionOf[at]] })),
    ),
  );
  if (!face.cracks) return satisfied('crack-width', surfaceMessage('uncracked'));
  const trace: Trace = [];
  if (face.bars) crackWidth(face.bars, face.cracks, 'short', trace);
  else bareWidth({ eps_n: face.cracks.opening, l: face.width / face.cracks.opening }, trace);
  const check = compared('crack-width', 'length', {
    demand: face.width,
    capacity: widthLimit(byRegion[regionOf[element]], trace),
    edition: MANUAL,
    clause: '(5.139)',
    trace,
    values: placeValues(locator.cells.centres[element]),
    notes: [surfaceMessage('governing-element', { element: element + 1 })],
  });
  const isBare = states.some(({ faces }) => faces.some(({ width, bars }) => !bars && width > BARE_WIDTH));
  return isBare ? vetoed(check, surfaceMessage('bare-crack')) : check;
}

/** The deepest points of a slab, each with twice its distance to the nearest support: the span, or two cantilevers. */
export function sagsOf({ locator, restraints, members }: Structure, { fields }: Snapshot) {
  const { cells } = locator;
  const depths = fields.nodes.uz[1].slice(0, cells.nodeCount).map(Math.abs);
  const deepest = depths.reduce((most, depth) => Math.max(most, depth), 0);
  const isLow = depths.map((depth) => depth > NOTABLE_SAG * deepest);
  for (let cell = 0; cell < cells.count; cell++) {
    const nodes = cells.nodesOf(cell);
    const most = Math.max(...Array.from(nodes, (node) => depths[node]));
    for (const node of nodes) if (depths[node] < most) isLow[node] = false;
  }
  const held = [...restraints.byNode].flatMap(([node, restraint]) => (restraint.held & 4 ? [node] : []));
  const supports = [...held, ...members.columns.map(({ node }) => node)];
  return isLow.flatMap((isOne, node) => {
    if (!isOne) return [];
    const at = cells.position(node);
    const distance = (other: number) => Math.hypot(cells.position(other)[0] - at[0], cells.position(other)[1] - at[1]);
    const nearest = supports.reduce((best, other) => (distance(other) < distance(best) ? other : best));
    // What the support itself has sunk by is no deflection.
    const sag = Math.abs(fields.nodes.uz[1][node] - fields.nodes.uz[1][nearest]);
    return distance(nearest) > 0 ? [{ at, sag, span: 2 * distance(nearest) }] : [];
  });
}

function checkDeflection(structure: Structure, snapshot: Snapshot, { spanToDeflection: ratio }: Options): Check {
  const sags = sagsOf(structure, snapshot).map((one) => ({ ...one, utilisation: one.sag / one.span }));
  if (sags.length === 0) return satisfied('deflection', surfaceMessage('no-sag'));
  const { at, sag, span } = governing(sags);
  return {
    ...limitCheck('deflection', sag, 1, span, ratio, surfaceMessage('span-limit', { ratio })),
    values: placeValues(at),
  };
}

/** Crack width and deflection at the end of a stage. */
export function serviceChecks(
  structure: Structure,
  equations: Equations,
  stage: number,
  snapshot: Snapshot,
  options: Options,
): Check[] {
  if (snapshot.states.length === 0) return [];
  const isSustained = structure.stages[stage].creepCoefficient !== undefined;
  const limits = { shortTerm: options.crackWidthLimit, longTerm: options.longTermCrackWidthLimit };
  const width = checkWidth(structure, snapshot, limits, isSustained);
  const yields = equations.assembly.sets.some(({ ratios }) =>
    ratios?.some((ratio, at) => at % RATIOS === YIELDING && ratio > 1),
  );
  return [
    yields ? vetoed(width, surfaceMessage('yields-in-service')) : width,
    ...(snapshot.stations ? [checkMemberWidth(structure, snapshot.stations.crackWidth, limits, isSustained)] : []),
    ...(structure.kind === 'slab' ? [checkDeflection(structure, snapshot, options)] : []),
  ].map((check) => ({ ...check, stage }));
}
