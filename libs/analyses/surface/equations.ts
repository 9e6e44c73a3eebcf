import { Assembly } from '../../fem/assembly/assembly.ts';
import type { ElementSet } from '../../fem/assembly/element-set.ts';
import { Ties } from '../../fem/assembly/ties.ts';
import { MemberSet } from '../../fem/frame/member-set.ts';
import type { Vector } from '../../fem/frame/vector.ts';
import type { SurfaceSection } from '../../fem/surface/section.ts';
import { SurfaceSet } from '../../fem/surface/surface-set.ts';
import type { Fault } from '../../model/faults.ts';
import type { CrossSection } from '../../sections/cross-section.ts';
import { ANALYSIS, frameOf } from '../frame/laws.ts';
import { frameMessage } from '../frame/messages.ts';
import { assembled } from '../meshed/solvable.ts';
import { surfaceMessage } from './messages.ts';
import { FREEDOM_NAMES } from './schema.ts';
import type { Structure } from './structure.ts';

/** The unbalanced forces over the loads and reactions. Cracks make the equations too rough for much less. */
const NONLINEAR_TOLERANCE = 1e-4;
const LINEAR_TOLERANCE = 1e-6;

export interface Equations {
  assembly: Assembly;
  /** The first of its sets, and the second. */
  surface: SurfaceSet;
  members: MemberSet | undefined;
}

function freeMovement({ discretisation, locator, members }: Structure, slot: number): Fault {
  const own = members.nodes.find(({ slots }) => slot >= discretisation.slotCount && slots.includes(slot));
  const node = own ? locator.nearest(own.position) : discretisation.nodeOf[slot];
  const weight = (freedom: number) =>
    Math.abs(discretisation.reading(node, freedom).find(([one]) => one === slot)?.[1] ?? 0);
  const freedom =
    own?.slots.indexOf(slot) ?? [0, 1, 2, 3, 4, 5].reduce((best, one) => (weight(one) > weight(best) ? one : best), 2);
  const movement = frameMessage(freedom < 3 ? 'move-along' : 'turn-about', { axis: FREEDOM_NAMES[freedom % 3] });
  const [x, y, z] = own?.position ?? locator.cells.position(node);
  return { path: ['supports'], message: surfaceMessage('mechanism', { node: String(node + 1), x, y, z, movement }) };
}

const elastic = (section: CrossSection): CrossSection => ({
  ...section,
  parts: section.parts.map((part) => ({ ...part, concrete: { ...part.concrete, diagram: 'elastic' } })),
  bars: section.bars.map((bar) => ({ ...bar, steel: { ...bar.steel, diagram: 'elastic' } })),
});

/** The members of a linear surface are linear too. */
function memberSetOf({ members, input, stages }: Structure, isLinear: boolean): MemberSet | undefined {
  if (!members.frame) return undefined;
  const taken = new Map([...new Set(members.frame.sections)].map((one) => [one, isLinear ? elastic(one) : one]));
  const sections = members.frame.sections.map((one) => taken.get(one)!);
  const make = { mesh: members.frame.mesh, sections, members: members.members, humidity: input.humidity, age: 28 };
  const creep = stages.some(({ creepCoefficient }) => creepCoefficient) ? 'coefficient' : 'none';
  const frame = frameOf({ ...make, solver: { stiffness: 'tangent', fibres: undefined } }, ANALYSIS, creep);
  return new MemberSet(frame, Int32Array.from(members.nodes.flatMap(({ slots }) => slots)), isLinear);
}

/** A new, unloaded structure with these sections, by region. Throws a `Refusal` if it is a mechanism or too large. */
export function equationsOf(structure: Structure, sections: readonly SurfaceSection[] = structure.sections): Equations {
  const { discretisation, regionOf, slots } = structure;
  const surface = new SurfaceSet(
    discretisation,
    Array.from(regionOf, (region) => sections[region]),
  );
  const members = memberSetOf(structure, surface.isLinear);
  const sets = [
    surface,
    members,
    discretisation.ties?.((element) => surface.sections[element]),
    new Ties(slots.ties),
    new Ties(slots.contacts, true),
  ].filter((set): set is ElementSet => set !== undefined && set.count > 0);
  const tolerance = sets.every(({ isLinear }) => isLinear) ? LINEAR_TOLERANCE : NONLINEAR_TOLERANCE;
  const assembly = assembled(
    () => new Assembly(slots.freedoms(), sets, tolerance),
    (slot) => freeMovement(structure, slot),
  );
  return { assembly, surface, members };
}

/** How a node of the mesh moves, from a vector by slot. */
export function movementOf({ discretisation }: Structure, bySlot: Float64Array, node: number): Vector {
  const along = (axis: number) =>
    discretisation.reading(node, axis).reduce((sum, [slot, weight]) => sum + weight * bySlot[slot], 0);
  return [along(0), along(1), along(2)];
}
