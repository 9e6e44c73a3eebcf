import { reliefOf } from '../curves/tension-stiffening.ts';
import type { LayerLaw, PlaneStressReading, PlaneStressResponse } from '../plane-stress.ts';
import type { Environment } from '../uniaxial.ts';
import { BiaxialConcrete, openness, type BiaxialParameters } from './biaxial-concrete.ts';
import { CrackMatrix } from './crack-matrix.ts';
import { SmearedBars, type BarsParameters } from './smeared-bars.ts';
import { TurnedAxes } from './turned-axes.ts';

export interface KarpenkoParameters {
  concrete: BiaxialParameters;
  bars: readonly BarsParameters[];
  /** `turning` cracks stay normal to the principal strain. `fixed` ones keep their first direction, and have dowels. */
  cracks: 'turning' | 'fixed';
  /** False for a layer that only tells its bars how the concrete round them has cracked; other layers carry it. */
  carriesConcrete: boolean;
}

// The state. Levels are kept only once they have passed 1.
const LEVEL_N = 0;
const LEVEL_L = 1;
const SHORTENING = 2;
/** cos 2θ and sin 2θ of a fixed crack's normal. */
const NORMAL = 3;
const CREEP_STRAIN = 5;
/** From 0 to 1: how far φ_l has gone to its long-term value. */
const DURATION = 8;
/** For each family, the part of its secant modulus that it has lost. */
const BARS = 9;

/** The length, in mm, of the prisms on which falling branches are measured. A shorter band falls more slowly. */
const CRUSHING_LENGTH = 300;
/** The strain by which the tangent is taken as a difference. */
const NUDGE = 1e-10;
/** The bond's stiffness comes in over this opening, so that it does not jump as a crack closes. */
const LEAST_OPENING = 1e-5;

/** Karpenko's model of reinforced concrete in plane stress, before and after cracking. */
export class Karpenko implements LayerLaw {
  readonly stateSize: number;
  private readonly concrete: BiaxialConcrete;
  private readonly bars: SmearedBars[];
  private readonly isFixed: boolean;
  private readonly share: number;
  private readonly axes = new TurnedAxes();
  private readonly matrix = new CrackMatrix();
  /** The strain without creep, in x and y; and in the crack's axes, that and the whole strain. */
  private readonly instant = new Float64Array(3);
  private readonly turned = new Float64Array(3);
  private readonly whole = new Float64Array(3);
  private readonly nudged = new Float64Array(3);
  private readonly nudgedStress = new Float64Array(3);
  private readonly local = new Float64Array(9);
  /** The part of the old creep strain that is kept, and the new creep strain over the instant one. */
  private kept = 1;
  private creep = 0;
  private duration = 0;
  private shearModulus = 0;

  constructor({ concrete, bars, cracks, carriesConcrete }: KarpenkoParameters) {
    this.concrete = new BiaxialConcrete(concrete);
    this.bars = bars.map((one) => new SmearedBars(one));
    this.isFixed = cracks === 'fixed';
    this.share = carriesConcrete ? 1 : 0;
    this.stateSize = BARS + bars.length;
  }

  respond(
    strain: Float64Array,
    environment: Readonly<Environment>,
    committed: Float64Array,
    trial: Float64Array,
    offset: number,
    response: PlaneStressResponse,
  ): void {
    this.recall(environment, committed, offset);
    this.stressAt(strain, committed, offset, response.stress);
    this.record(committed, trial, offset, response);
    if (response.wanted === 'secant') this.writeSecant(response.stiffness);
    else if (response.wanted !== 'tangent') return;
    else if (this.bars.length === 0 && !this.isFixed) this.writeCoaxialTangent(response.stiffness);
    else this.writeTangent(strain, committed, offset, response);
  }

  read(
    strain: Float64Array,
    environment: Readonly<Environment>,
    committed: Float64Array,
    offset: number,
    reading: PlaneStressReading,
  ): void {
    const { n, l, modulus } = this.concrete;
    this.recall(environment, committed, offset);
    this.stressAt(strain, committed, offset, this.nudgedStress);
    reading.concreteStress = modulus * Math.min(n.secant * n.own, l.secant * l.own, 0);
    reading.normalAngle = Math.atan2(this.axes.sin2θ, this.axes.cos2θ) / 2;
    reading.opening = n.level > 1 && n.own > 0 ? Math.max(this.whole[0], 0) : 0;
    reading.crossOpening = l.level > 1 && l.own > 0 ? Math.max(this.whole[1], 0) : 0;
    this.bars.forEach(({ stress, secant, meanStrain }, i) => {
      reading.barStresses[i] = stress;
      reading.meanBarStresses[i] = secant * meanStrain;
    });
  }

  private recall(environment: Readonly<Environment>, committed: Float64Array, offset: number): void {
    const { concrete, bars } = this;
    const { creepShare, creepCoefficient, bandWidth = CRUSHING_LENGTH } = environment;
    concrete.n.reached = committed[offset + LEVEL_N];
    concrete.l.reached = committed[offset + LEVEL_L];
    concrete.shortened = committed[offset + SHORTENING];
    concrete.stretch = Math.max(1, CRUSHING_LENGTH / bandWidth);
    this.kept = 1 - creepShare;
    this.creep = creepShare * creepCoefficient;
    this.duration = committed[offset + DURATION] + creepShare * (1 - committed[offset + DURATION]);
    for (let i = 0; i < bars.length; i++) bars[i].loss = committed[offset + BARS + i];
  }

  private stressAt(strain: Float64Array, committed: Float64Array, offset: number, stress: Float64Array): void {
    const { concrete, axes, instant, turned, whole, share } = this;
    const { n, l, modulus } = concrete;
    const scale = 1 / (1 + this.creep);
    for (let i = 0; i < 3; i++) instant[i] = (strain[i] - this.kept * committed[offset + CREEP_STRAIN + i]) * scale;
    const isFrozen = this.isFixed && n.reached > 0;
    if (isFrozen) axes.set(committed[offset + NORMAL], committed[offset + NORMAL + 1]);
    else axes.setPrincipal(instant);
    axes.strainIn(instant, turned);
    n.strain = turned[0];
    l.strain = turned[1];
    concrete.respond();
    let across = share * modulus * n.secant * n.own;
    let along = share * modulus * l.secant * l.own;
    let shear = 0;
    axes.strainIn(strain, whole);
    if (isFrozen || this.bars.length > 0) {
      const matrix = this.barMatrix();
      across += matrix[0] * whole[0] + matrix[1] * whole[1] + matrix[2] * whole[2];
      along += matrix[3] * whole[0] + matrix[4] * whole[1] + matrix[5] * whole[2];
      shear = matrix[6] * whole[0] + matrix[7] * whole[1] + matrix[8] * whole[2];
      shear += share * this.shearModulus * turned[2];
    }
    axes.stressOut(across, along, shear, stress);
  }

  /** What the bars add to the secant matrix in the crack's axes. */
  private barMatrix(): Float64Array {
    const { concrete, axes, whole, matrix, bars } = this;
    const { n, l } = concrete;
    const slip = concrete.shearModulus(n, l);
    const strips = concrete.shearModulus(l, n);
    this.shearModulus = (slip * strips) / (slip + strips);
    const slipping = (whole[2] * strips) / (slip + strips);
    const first = openness(n.level);
    const second = openness(l.level);
    // φ_p of (5.102): compression along a crack first helps the bond and then breaks it.
    const pressed = Math.min(Math.max(-Math.min(n.own, l.own) / 0.002, 0), 0.8);
    const bond = 1 + 1.2 * pressed - 2.4 * pressed * pressed;
    matrix.start(0, 0, slip, strips);
    for (let i = 0; i < bars.length; i++) {
      const family = bars[i];
      const { ratio, crackStress } = family.parameters;
      const cos2δ = family.cos2β * axes.cos2θ + family.sin2β * axes.sin2θ;
      const sin2δ = family.sin2β * axes.cos2θ - family.cos2β * axes.sin2θ;
      const ofN = ((1 + cos2δ) * whole[0] + sin2δ * slipping) / 2;
      const ofL = ((1 - cos2δ) * whole[1] + sin2δ * (whole[2] - slipping)) / 2;
      const opening = first * ofN + second * ofL;
      family.respond(ofN + ofL, opening, bond * reliefOf(crackStress, this.duration));
      const bare = ratio * family.secant;
      const bonded = bare * (1 / family.psi - 1) * Math.min(Math.max(opening / LEAST_OPENING, 0), 1);
      matrix.addBars(cos2δ, sin2δ, bare, bonded, this.isFixed ? ratio * family.dowelModulus : 0, first, second);
    }
    const condensed = matrix.condense();
    condensed[8] -= this.shearModulus;
    return condensed;
  }

  private record(committed: Float64Array, trial: Float64Array, offset: number, response: PlaneStressResponse): void {
    const { concrete, axes, turned, bars, creep } = this;
    const { n, l, shortening } = concrete;
    trial[offset + LEVEL_N] = n.level > 1 ? n.level : 0;
    trial[offset + LEVEL_L] = l.level > 1 ? l.level : 0;
    trial[offset + SHORTENING] = shortening > 1 ? shortening : 0;
    trial[offset + NORMAL] = axes.cos2θ;
    trial[offset + NORMAL + 1] = axes.sin2θ;
    trial[offset + DURATION] = this.duration;
    for (let i = offset + CREEP_STRAIN; i < offset + DURATION; i++) trial[i] = this.kept * committed[i];
    if (creep > 0) {
      // The width of a crack does not creep.
      const solidN = n.own > 0 ? creep * (1 - openness(n.level)) : creep;
      const solidL = l.own > 0 ? creep * (1 - openness(l.level)) : creep;
      const slip = Math.min(solidN, solidL) * turned[2];
      axes.addStrainOut(solidN * turned[0], solidL * turned[1], slip, trial, offset + CREEP_STRAIN);
    }
    response.cracking = Math.max(n.level, l.level);
    response.crushing = concrete.crushing;
    response.yielding = response.exhaustion = 0;
    for (let i = 0; i < bars.length; i++) {
      const family = bars[i];
      trial[offset + BARS + i] = family.newLoss;
      response.yielding = Math.max(response.yielding, family.yielding);
      response.exhaustion = Math.max(response.exhaustion, family.exhaustion);
    }
  }

  private writeSecant(stiffness: Float64Array): void {
    const { concrete, local } = this;
    const { n, l, poisson } = concrete;
    local.set(this.barMatrix());
    const share = this.share / (1 + this.creep);
    const modulus = (share * concrete.modulus) / (1 - poisson * poisson * n.carry * l.carry);
    const coupling = modulus * poisson * Math.min(n.secant * l.carry, l.secant * n.carry);
    local[0] += modulus * n.secant;
    local[4] += modulus * l.secant;
    local[1] += coupling;
    local[3] += coupling;
    local[8] += share * this.shearModulus;
    this.axes.matrixOut(local, stiffness);
  }

  private writeTangent(strain: Float64Array, committed: Float64Array, offset: number, into: PlaneStressResponse): void {
    const { nudged, nudgedStress } = this;
    for (let j = 0; j < 3; j++) {
      for (let i = 0; i < 3; i++) nudged[i] = strain[i] + (i === j ? NUDGE : 0);
      this.stressAt(nudged, committed, offset, nudgedStress);
      for (let i = 0; i < 3; i++) into.stiffness[3 * i + j] = (nudgedStress[i] - into.stress[i]) / NUDGE;
    }
  }

  /** Plain concrete whose stresses follow its principal strains needs two differences, and its shear follows from that. */
  private writeCoaxialTangent(stiffness: Float64Array): void {
    const { concrete, local, turned } = this;
    const { n, l } = concrete;
    const modulus = concrete.modulus / (1 + this.creep);
    const across = n.secant * n.own;
    const along = l.secant * l.own;
    for (let j = 0; j < 2; j++) {
      n.strain = turned[0] + (j === 0 ? NUDGE : 0);
      l.strain = turned[1] + (j === 1 ? NUDGE : 0);
      concrete.respond();
      local[j] = (modulus * (n.secant * n.own - across)) / NUDGE;
      local[3 + j] = (modulus * (l.secant * l.own - along)) / NUDGE;
    }
    const difference = turned[0] - turned[1];
    local[2] = local[5] = local[6] = local[7] = 0;
    local[8] = difference > 100 * NUDGE ? (modulus * (across - along)) / (2 * difference) : (local[0] - local[1]) / 2;
    this.axes.matrixOut(local, stiffness);
  }
}
