import type { Frame } from '../../fem/frame/frame.ts';
import { SectionReading } from '../../fem/frame/member-section.ts';
import { CRUSHING, YIELDING } from '../../fem/frame/sections.ts';
import { hasReached } from '../../fem/stepper/system.ts';
import type { CrossSection } from '../../sections/cross-section.ts';
import { crackPitchesOf } from './crack-pitch.ts';
import type { Plan } from './plan.ts';

/** By station, in N and mm. `shearX` goes with Mx. */
export type StationForces = Record<'axialForce' | 'momentX' | 'momentY' | 'shearX' | 'shearY' | 'torque', number[]>;

export function stationForces({ elements, sections, actions, mesh }: Frame, scale = 1): StationForces {
  const forces: StationForces = { axialForce: [], momentX: [], momentY: [], shearX: [], shearY: [], torque: [] };
  for (const element of elements) {
    for (let i = 0, slot = 3 * element.piece.firstStation; i < element.stations.count; i++, slot += 3) {
      forces.axialForce.push(scale * sections.forces[slot]);
      forces.momentX.push(scale * sections.forces[slot + 1]);
      forces.momentY.push(mesh.plane ? 0 : scale * sections.forces[slot + 2]);
      forces.shearX.push(scale * element.shear(i, 0, actions));
      forces.shearY.push(mesh.plane ? 0 : scale * element.shear(i, 1, actions));
      forces.torque.push(scale * element.chord.forces[element.chord.modeCount]);
    }
  }
  return forces;
}

export const [WHOLE, CRACKED, YIELDED, CRUSHED] = [0, 1, 2, 3];

export type StationStates = Record<
  'state' | 'crackWidth' | 'steelStress' | 'concreteStress' | 'concreteStrain',
  number[]
>;

/** Reads the cracks and stresses of every station, step after step. A state, once reached, is kept. */
export class StateReader {
  private readonly pitches: number[][];
  private readonly reached = new WeakMap<Frame, number[]>();

  constructor(plan: Pick<Plan, 'mesh' | 'sections'>) {
    const known = new Map<CrossSection, number[]>([...new Set(plan.sections)].map((one) => [one, crackPitchesOf(one)]));
    this.pitches = plan.mesh.pieces.flatMap(({ intervals }, i) =>
      new Array<number[]>(intervals + 1).fill(known.get(plan.sections[i])!),
    );
  }

  read(frame: Frame): StationStates {
    const { sections } = frame;
    const before = this.reached.get(frame);
    const states: StationStates = {
      state: [],
      crackWidth: [],
      steelStress: [],
      concreteStress: [],
      concreteStrain: [],
    };
    const reading = new SectionReading();
    this.pitches.forEach(([bottom, top], station) => {
      const { cracked, crackOpening, steelStress, concreteStress, concreteStrain } = sections.read(station, reading);
      const past = (which: number) => hasReached(sections.ratio(station, which));
      const now = past(CRUSHING) ? CRUSHED : past(YIELDING) ? YIELDED : cracked ? CRACKED : WHOLE;
      states.state.push(Math.max(now, before?.[station] ?? WHOLE));
      states.crackWidth.push(crackOpening * (sections.strains[3 * station + 1] >= 0 ? bottom : top));
      states.steelStress.push(steelStress + 0);
      states.concreteStress.push(concreteStress + 0);
      states.concreteStrain.push(concreteStrain + 0);
    });
    this.reached.set(frame, states.state);
    return states;
  }
}

/** The first of the largest size, with its sign; 0 if there is none. */
export const extremeOf = (values: readonly number[]): number =>
  values.reduce((most, value) => (Math.abs(value) > Math.abs(most) * (1 + 1e-9) ? value : most), 0);

export const largestOf = (values: readonly number[]): number =>
  values.reduce((most, value) => Math.max(most, value), 0);
