import type { WidthLimits } from '../../../codes/design-code.ts';
import { crackWidth } from '../../../codes/manual/index.ts';
import { widthLimitFor } from '../../../codes/sp63/crack-width.ts';
import { equation, MECHANICS, type Trace } from '../../../codes/trace.ts';
import { compared, governing, satisfied, vetoed } from '../../../codes/verdict.ts';
import { YIELDING, RATIOS } from '../../../fem/frame/sections.ts';
import type { Check } from '../../../model/result.ts';
import { widthLimit } from '../../frame/checks/service.ts';
import { placeValues } from '../history.ts';
import { surfaceMessage } from '../messages.ts';
import type { Equations } from '../equations.ts';
import type { SurfaceInput } from '../schema.ts';
import type { Snapshot } from '../snapshot.ts';
import type { Structure } from '../structure.ts';
import { checkDeflection } from './deflection.ts';
import { checkMemberWidth } from './members.ts';
import { MANUAL } from './strength.ts';

type Options = Exclude<SurfaceInput['checks'], false>;

const bareWidth = equation(surfaceMessage('trace-bare-width'), MECHANICS, 'length', 'a_crc = eps_n * l');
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
  if (face.bars) crackWidth(face.bars, face.cracks, face.duration, trace);
  else bareWidth({ eps_n: face.cracks.opening, l: face.width / face.cracks.opening }, trace);
  const check = compared('crack-width', 'length', {
    demand: face.width,
    capacity: widthLimit(byRegion[regionOf[element]], trace),
    edition: MANUAL,
    clause: '(5.139)',
    trace,
    values: placeValues(locator.cells.centres[element]),
    notes: [surfaceMessage('governing-element', { element: element + 1 }), surfaceMessage('manual-width')],
  });
  const isBare = states.some(({ faces }) => faces.some(({ width, bars }) => !bars && width > BARE_WIDTH));
  return isBare ? vetoed(check, surfaceMessage('bare-crack')) : check;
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
    ...(structure.kind === 'slab' ? [checkDeflection(structure, snapshot, options.spanToDeflection)] : []),
  ].map((check) => ({ ...check, stage }));
}
