import { Loads } from '../../fem/assembly/loading.ts';
import { Slots } from '../../fem/assembly/slots.ts';
import { freedomsOf } from '../../fem/surface/freedoms.ts';
import type { SurfaceSection } from '../../fem/surface/section.ts';
import { creepCoefficientOf } from '../../materials/concrete.ts';
import { stageName } from '../frame/stages.ts';
import { UNIT_WEIGHT } from '../shared-fields.ts';
import { StageLoads, type Bearer } from './loads.ts';
import { Locator, refusal } from './locator.ts';
import { Members } from './members.ts';
import type { Meshed } from './meshing.ts';
import { surfaceMessage } from './messages.ts';
import { regionsOf, withJoints } from './regions.ts';
import { Restraints } from './restraints.ts';
import type { SurfaceInput } from './schema.ts';
import { sectionOf } from './sections.ts';
import { holdInPlan } from './sliding.ts';

export interface Stage {
  name: string;
  loads: StageLoads;
  steps: number;
  /** Set if the load stays. */
  creepCoefficient?: number;
}

/** A wall, slab or shell with its mesh, sections, supports, members and loads, before anything is solved. */
export interface Structure extends Bearer {
  input: SurfaceInput;
  meshed: Meshed;
  /** By region. */
  sections: SurfaceSection[];
  slots: Slots;
  stages: Stage[];
  pushover?: StageLoads;
}

/** Of the history of all integration points, in the committed and the trial state. */
const MAX_STATE_BYTES = 1e9;

function stagesOf(input: SurfaceInput, bearer: Bearer): Stage[] {
  const { selfWeight, humidity } = input;
  return input.stages.map(({ name, loads: given, loadFactor, steps, sustained, creepCoefficient }, index) => {
    const loads = new StageLoads(bearer, index);
    if (index === 0 && selfWeight !== false) {
      const own = typeof selfWeight === 'object' ? selfWeight : {};
      loads.addSelfWeight(own.unitWeight ?? UNIT_WEIGHT, own.loadFactor ?? loadFactor);
    }
    given.forEach((load, i) => loads.add(load, ['stages', index, 'loads', i], loadFactor));
    const byClass = () =>
      Math.max(...bearer.regions.map(({ concrete }) => creepCoefficientOf(concrete, humidity).value));
    const creep = sustained ? { creepCoefficient: creepCoefficient ?? byClass() } : {};
    return { name: stageName({ name }, index), loads, steps, ...creep };
  });
}

/** Throws a `Refusal`. */
export function buildStructure(input: SurfaceInput, meshed: Meshed): Structure {
  const { kind } = input;
  const { discretisation } = meshed;
  const locator = new Locator(meshed, kind !== 'shell');
  const slots = new Slots(freedomsOf(discretisation));
  const restraints = new Restraints(input, meshed, locator, slots);
  const zoned = regionsOf(input, locator);
  const members = new Members(input, { meshed, locator, restraints, ...zoned }, slots);
  const regions = withJoints(zoned, members.joints);
  const jump = input.zones.findIndex(({ thickness }) => thickness !== undefined && thickness !== input.thickness);
  if (meshed.isSmooth && jump >= 0) throw refusal(['zones', jump, 'thickness'], surfaceMessage('needs-quadrilaterals'));
  const sections = regions.regions.map((region) => sectionOf(region, input));
  const bytes = regions.regionOf.reduce(
    (sum, region) => sum + 16 * discretisation.pointCount * sections[region].stateSize,
    0,
  );
  if (bytes > MAX_STATE_BYTES) {
    const { count } = locator.cells;
    throw refusal([], surfaceMessage('too-fine', { count, limit: Math.floor((count * MAX_STATE_BYTES) / bytes) }));
  }

  const bearer = { kind, discretisation, locator, restraints, members, ...regions };
  const stages = stagesOf(input, bearer);
  const pushover = input.pushover && new StageLoads(bearer, stages.length);
  input.pushover?.loads.forEach((load, i) => pushover!.add(load, ['pushover', 'loads', i]));
  if (kind !== 'wall' && members.columns.length === 0)
    holdInPlan(restraints, locator, patternsOf({ stages, pushover }));
  return { ...bearer, input, meshed, sections, slots, stages, pushover };
}

/** Every load of the first `count` stages. */
export function loadsThrough({ stages, slots }: Structure, count: number, isFactored = false): Loads {
  const sum = new Loads(slots.count);
  for (const { loads } of stages.slice(0, count)) sum.combine(sum, 1, loads.loads(slots.count, isFactored));
  return sum;
}

/** The loads of each stage, and then those of the pushover. */
export const patternsOf = ({ stages, pushover }: Pick<Structure, 'stages' | 'pushover'>): StageLoads[] => [
  ...stages.map(({ loads }) => loads),
  ...(pushover ? [pushover] : []),
];
