import { isEurocode, isForeign } from '../../codes/basis.ts';
import { codeMessage } from '../../codes/messages.ts';
import { sustainedNotes } from '../../codes/sp63/strengths.ts';
import { equation, MECHANICS, type Trace } from '../../codes/trace.ts';
import { compared, governing, vetoed } from '../../codes/verdict.ts';
import { distinct, type Message } from '../../model/message.ts';
import type { Check } from '../../model/result.ts';
import type { DesignLoad } from './design-load.ts';
import { label, yieldLineMessage } from './messages.ts';
import { ductilityLimit, reinforcedHinge, type Body } from './plastic-moment.ts';
import type { YieldLineInput } from './schema.ts';
import type { Section, Strength } from './strength.ts';

const relativeDepth = equation(label('relative-depth'), MECHANICS, 'ratio', 'xi = x / h_0');

function basisNotes({ sections, body }: Strength): Message[] {
  if (!body) return [yieldLineMessage('given-moments')];
  const { concrete, code, basis } = body;
  const steels = sections.flatMap(({ bars }) => bars.map(({ steel }) => steel));
  const measured = new Set([concrete, ...steels].filter(({ edition }) => !edition).map((one) => one.label));
  return distinct([
    ...(measured.size > 0 ? [codeMessage('measured-strengths', { materials: [...measured].join(', ') })] : []),
    ...steels
      .filter((steel) => isForeign(steel, code))
      .map(({ label: steel, edition = '' }) => codeMessage('foreign-steel', { steel, code, edition })),
    ...sustainedNotes(concrete, basis === 'sustainedDesign'),
  ]);
}

/** `capacity` has design strengths, and its trace starts from the plastic moments. */
export function strengthCheck(
  load: DesignLoad,
  design: Strength,
  capacity: { value: number; trace: Trace; notes: Message[] },
): Check {
  const { body, sections } = design;
  const moments: Trace = [];
  if (body) for (const section of sections) reinforcedHinge(body, section, moments);
  const check = compared('strength', 'areaLoad', {
    demand: load.value,
    capacity: capacity.value,
    clause: null,
    notes: [...capacity.notes, ...load.notes, ...basisNotes(design)],
    trace: [...load.trace, ...moments, ...capacity.trace],
  });
  return load.objection ? vetoed(check, load.objection) : check;
}

function hingeCheck(body: Body, section: Section): Check {
  const trace: Trace = [];
  const hinge = reinforcedHinge(body, section, trace);
  return compared('ductility', 'ratio', {
    demand: relativeDepth({ x: hinge.compressionDepth, h_0: hinge.effectiveDepth }, trace),
    capacity: ductilityLimit(body, hinge, trace),
    edition: body.code,
    clause: trace.at(-1)!.clause,
    trace,
  });
}

/** ξ ≤ ξ_R for every section, since a safe moment field may use any of them in full. */
export function ductilityCheck(design: Strength): Check[] {
  const { body, sections } = design;
  if (!body || sections.length === 0) return [];
  const check = { ...governing(sections.map((section) => hingeCheck(body, section))), notes: basisNotes(design) };
  if (!isEurocode(body.code)) return [check];
  check.notes.push(yieldLineMessage('support-ratio'));
  const brittle = sections.flatMap(({ bars }) => bars).find(({ steel }) => /^(B500A?|Bp500)$/.test(steel.label));
  return [brittle ? vetoed(check, yieldLineMessage('brittle-steel', { steel: brittle.steel.label })) : check];
}

export function* notChecked({ slab, bars, gain }: YieldLineInput, isLoaded: boolean): Generator<Message> {
  if (!isLoaded) yield yieldLineMessage('unchecked-strength');
  if (bars.length === 0) yield yieldLineMessage('unchecked-ductility');
  if (slab.type === 'rectangle' && slab.ribs.length > 0) yield yieldLineMessage('unchecked-ribs');
  if (slab.type === 'strip' && slab.spans.length > 1) yield yieldLineMessage('unchecked-patterns');
  if (slab.type === 'foundation') yield yieldLineMessage('unchecked-foundation');
  if (gain && gain.type !== 'deflected-shape') yield yieldLineMessage('unchecked-thrust');
  yield yieldLineMessage('unchecked-other');
}
