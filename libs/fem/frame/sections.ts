import { SHORT_TERM } from '../../materials/uniaxial.ts';
import { hasReached } from '../stepper/system.ts';
import { SectionResponse, type Conditions, type MemberSection, type SectionReading } from './member-section.ts';
import type { FrameMesh } from './mesh.ts';

// The places of a station's ratios.
export const CRACKING = 0;
export const YIELDING = 1;
export const CRUSHING = 2;
export const RUPTURE = 3;
export const RATIOS = 4;

/** Sections that are overstrained by less than this crack together; else the worst go first and relieve the rest. */
const SMALL_OVERSTRAIN = 2;

/** What a piece is made of. */
export interface PieceLaw {
  law: MemberSection;
  /** Of its concrete, for a load that stays for good. */
  creepCoefficient: number;
}

/** The state of every section of a frame, by station. */
export class Sections {
  readonly conditions: Conditions = { ...SHORT_TERM, transfer: 0, losses: 0, shear: 0, stiffness: 'tangent' };
  readonly laws: MemberSection[];
  /** Three for each station. The strains are without the free ones. */
  readonly strains: Float64Array;
  readonly forces: Float64Array;
  /** Nine for each. */
  readonly stiffness: Float64Array;
  readonly ratios: Float64Array;
  /** For the sections that feel shear. */
  readonly shears: Float64Array;
  /** The creep coefficient that acts is `factor` times the given one, or else times each section's own. */
  readonly creep: { given: number | undefined; factor: number } = { given: undefined, factor: 0 };
  private readonly creepCoefficients: number[];
  private readonly offsets: Int32Array;
  private readonly committed: Float64Array;
  private readonly trial: Float64Array;
  private readonly own = new Float64Array(3);
  private readonly response = new SectionResponse();

  /** `laws` has one for each piece. */
  constructor({ pieces, stationCount }: FrameMesh, laws: readonly PieceLaw[]) {
    const byStation = pieces.flatMap(({ intervals }, i) => new Array<PieceLaw>(intervals + 1).fill(laws[i]));
    this.laws = byStation.map(({ law }) => law);
    this.creepCoefficients = byStation.map(({ creepCoefficient }) => creepCoefficient);
    let size = 0;
    this.offsets = Int32Array.from(this.laws, ({ stateSize }) => (size += stateSize) - stateSize);
    this.committed = new Float64Array(size);
    this.trial = new Float64Array(size);
    this.strains = new Float64Array(3 * stationCount);
    this.forces = new Float64Array(3 * stationCount);
    this.stiffness = new Float64Array(9 * stationCount);
    this.ratios = new Float64Array(RATIOS * stationCount);
    this.shears = new Float64Array(stationCount);
  }

  /** Finds a station's forces, stiffness and ratios from its strains. */
  respond(station: number): void {
    const { response, ratios, conditions, committed, trial } = this;
    this.laws[station].respond(this.select(station), conditions, committed, trial, this.offsets[station], response);
    for (let i = 0; i < 3; i++) this.forces[3 * station + i] = response.forces[i];
    for (let i = 0; i < 9; i++) this.stiffness[9 * station + i] = response.stiffness[i];
    ratios[RATIOS * station + CRACKING] = response.cracking;
    ratios[RATIOS * station + YIELDING] = response.yielding;
    ratios[RATIOS * station + CRUSHING] = response.concreteExhaustion;
    ratios[RATIOS * station + RUPTURE] = response.steelExhaustion;
  }

  /** Call at a balanced state. Returns the stations that it has cracked. */
  crackOverstrained(): number[] {
    const ratio = this.largest(CRACKING);
    const least = ratio > SMALL_OVERSTRAIN ? Math.sqrt(ratio) : 1;
    const stations = [...this.laws.keys()].filter((station) => hasReached(this.ratio(station, CRACKING) / least));
    for (const station of stations) this.crack(station);
    return stations;
  }

  crack(station: number): void {
    this.laws[station].crack(this.select(station), this.conditions, this.committed, this.trial, this.offsets[station]);
  }

  read(station: number, reading: SectionReading): SectionReading {
    const { conditions, committed, trial } = this;
    this.laws[station].read(this.select(station), conditions, committed, trial, this.offsets[station], reading);
    return reading;
  }

  ratio(station: number, which: number): number {
    return this.ratios[RATIOS * station + which];
  }

  /** The first station at which a ratio is largest. */
  worst(which: number): number {
    let worst = 0;
    for (let i = 1; i < this.laws.length; i++) if (this.ratio(i, which) > this.ratio(worst, which) + 1e-9) worst = i;
    return worst;
  }

  largest(which: number): number {
    return this.ratio(this.worst(which), which);
  }

  revert(): void {
    this.trial.set(this.committed);
  }

  commit(): void {
    this.committed.set(this.trial);
  }

  private select(station: number): Float64Array {
    for (let i = 0; i < 3; i++) this.own[i] = this.strains[3 * station + i];
    this.conditions.shear = this.shears[station];
    this.conditions.creepCoefficient = this.creep.factor * (this.creep.given ?? this.creepCoefficients[station]);
    return this.own;
  }
}
