import { withoutStrength } from '../../codes/basis.ts';
import { codeFault } from '../../codes/index.ts';
import { findMechanism } from '../../fem/frame/mechanism.ts';
import { FREEDOMS } from '../../fem/frame/mesh.ts';
import { length, plus } from '../../fem/frame/vector.ts';
import { historyFault } from '../../materials/laws.ts';
import type { Fault, Path } from '../../model/faults.ts';
import type { Message } from '../../model/message.ts';
import { ANALYSIS, frameOf, isElastic } from './laws.ts';
import { loadFaults } from './load-faults.ts';
import type { FrameLoadInput } from './load-schema.ts';
import type { MemberInput } from './member-schema.ts';
import { isPlane, memberName, nodePositions } from './members.ts';
import { frameMessage } from './messages.ts';
import { placeFaults, repeats, unknownName } from './name-faults.ts';
import type { FrameInput } from './schema.ts';
import { stageName } from './stages.ts';
import { buildStructure } from './structure.ts';

const SHORTEST = 50;
/** Sections times steps, which is what a history's size grows with. */
const MAX_HISTORY = 1_500_000;
const ENDING_STEPS = 50;
/** Each load once for each of its members or nodes, in each combination. */
const MAX_LOADS = 1_000_000;
const LEAST_SECTIONS_IN_PIECE = 3;

const fault = (path: Path, message: Message): Fault => ({ path, message });

function* nameFaults({ nodes, supports, members, sections, checks }: FrameInput): Generator<Fault> {
  const used = new Set(members.flatMap(({ from, to }) => [from, to]));
  const [first] = nodes.values();
  for (const [name, at] of nodes) {
    if (at.length !== first.length) {
      yield fault(['nodes', name], frameMessage('mixed-coordinates', { found: at.length, expected: first.length }));
    }
    if (!used.has(name)) yield fault(['nodes', name], frameMessage('unused-node'));
  }
  for (const name of supports.keys()) yield* unknownName(['supports', name], name, nodes, 'nodes');
  for (const [i, member] of members.entries()) {
    for (const end of ['from', 'to'] as const) yield* unknownName(['members', i, end], member[end], nodes, 'nodes');
    yield* unknownName(['members', i, 'section'], member.section, sections, 'sections');
    for (const [j, { section }] of member.segments.entries()) {
      yield* unknownName(['members', i, 'segments', j, 'section'], section, sections, 'sections');
    }
  }
  yield* repeats(['members'], members.map(memberName));
  for (const [name, section] of sections) {
    if (section.bars.length === 0 && !isElastic(section)) yield fault(['sections', name], frameMessage('no-bars'));
    if (checks && !isElastic(section) && withoutStrength(section))
      yield fault(['sections', name], frameMessage('no-strength'));
    for (const { concrete } of section.parts) {
      const unfit = historyFault(concrete);
      if (unfit) yield fault(['sections', name], unfit);
      const foreign = checks && checks.code && codeFault(checks.code, concrete);
      if (foreign) yield fault(['checks', 'code'], foreign);
    }
  }
}

function* formulationFaults(input: FrameInput, { formulation, section, segments }: MemberInput, path: Path) {
  if (formulation === 'diagram') return;
  if (!isPlane(input)) yield fault(path, frameMessage('plane-only', { formulation }));
  for (const name of new Set([section, ...segments.map((segment) => segment.section)])) {
    const own = input.sections.get(name)!;
    if (!own.profile || own.parts.length > 1 || isElastic(own) || own.bars.some(({ prestress }) => prestress > 0)) {
      yield fault(path, frameMessage('needs-profile', { formulation, section: name }));
    }
  }
  if (input.stages.some(({ duration }) => duration)) {
    yield fault(path, frameMessage('no-time', { formulation, key: 'duration' }));
  } else if (formulation === 'plastic-flow' && input.stages.some(({ sustained }) => sustained)) {
    yield fault(path, frameMessage('no-time', { formulation, key: 'sustained' }));
  }
}

function* memberFaults(input: FrameInput, lengths: Map<string, number>): Generator<Fault> {
  const plane = isPlane(input);
  for (const [i, member] of input.members.entries()) {
    const path = ['members', i];
    const name = memberName(member);
    const clear = lengths.get(name)! - member.rigidEnds[0] - member.rigidEnds[1];
    if (clear < SHORTEST) yield fault(path, frameMessage('too-short', { length: Math.max(clear, 0) }));
    if (plane && Math.abs(Math.sin(member.angle)) > 1e-9) yield fault([...path, 'angle'], frameMessage('plane-angle'));
    if (plane && member.offset.x !== 0) yield fault([...path, 'offset', 'x'], frameMessage('out-of-plane'));
    if (!plane && member.start[2] + member.end[2] === 0) yield fault([...path, 'end'], frameMessage('twists-freely'));
    for (const [j, segment] of member.segments.entries()) {
      yield* placeFaults([...path, 'segments', j], segment, name, lengths.get(name)!);
      if (member.segments.slice(0, j).some(({ from, to }) => from < segment.to && to > segment.from)) {
        yield fault([...path, 'segments', j], frameMessage('segments-overlap'));
      }
    }
    yield* formulationFaults(input, member, [...path, 'formulation']);
  }
}

/** What can be counted without building the frame, which for one far too large would take gigabytes. */
function* bulkFaults({ members, stages, combinations, selfWeight }: FrameInput): Generator<Fault> {
  const least = LEAST_SECTIONS_IN_PIECE * members.reduce((sum, { divisions }) => sum + divisions, 0);
  const most = MAX_HISTORY / ENDING_STEPS;
  if (least > most) yield fault(['members'], frameMessage('too-divided', { stations: least, limit: most }));

  const places = (load: FrameLoadInput) =>
    ('node' in load ? load.node?.length : undefined) ?? ('member' in load ? load.member?.length : undefined) ?? 1;
  const count = stages.reduce((sum, stage, i) => {
    const own = stage.loads.reduce(
      (all, load) => all + places(load),
      i === 0 && selfWeight !== false ? members.length : 0,
    );
    return sum + own * Math.max(combinations?.filter(({ factors }) => factors.get(stageName(stage, i))).length ?? 1, 1);
  }, 0);
  if (count > MAX_LOADS) yield fault(['stages'], frameMessage('too-many-loads', { count, limit: MAX_LOADS }));
}

/** These need a frame that is otherwise sound. */
function* wholeFrameFaults(input: FrameInput): Generator<Fault> {
  const structure = buildStructure(input);
  const { combinations, mesh, members, toFailure, pushover } = structure;
  const steps = combinations.reduce(
    (sum, { stages }) => stages.reduce((all, stage) => all + stage.steps + (stage.sustained ? 20 : 0), sum),
    toFailure || pushover ? ENDING_STEPS * combinations.length : 0,
  );
  const limit = Math.floor(MAX_HISTORY / Math.max(steps, ENDING_STEPS));
  if (mesh.stationCount > limit) {
    yield fault(['members'], frameMessage('too-large', { stations: mesh.stationCount, limit }));
    return;
  }
  const loose = findMechanism(frameOf({ ...structure, solver: { stiffness: 'tangent', fibres: 4 } }, ANALYSIS));
  if (!loose) return;
  const name = [...input.nodes.keys()].at(loose.node);
  const member = () => members[mesh.pieces.find(({ nodes }) => nodes.includes(loose.node))!.member].name;
  const movement = frameMessage(loose.freedom < 3 ? 'move-along' : 'turn-about', { axis: FREEDOMS[loose.freedom % 3] });
  const place = frameMessage(name === undefined ? 'the-member' : 'the-node', { name: name ?? member() });
  yield fault(['supports'], frameMessage('mechanism', { place, movement }));
}

export function findFrameFaults(input: FrameInput): Fault[] {
  const first = [...nameFaults(input), ...bulkFaults(input)];
  if (first.length > 0) return first;
  const positions = nodePositions(input);
  const places = new Map([...input.nodes.keys()].map((name, i) => [name, positions[i]]));
  const lengths = new Map(
    input.members.map((member) => [
      memberName(member),
      length(plus(places.get(member.to)!, places.get(member.from)!, -1)),
    ]),
  );
  const faults = [...memberFaults(input, lengths)];
  if (faults.length > 0) return faults;
  const ofLoads = [...loadFaults(input, lengths)];
  return ofLoads.length > 0 ? ofLoads : [...wholeFrameFaults(input)];
}
