import {
  compressionGain,
  stripFactor,
  thinnessOf,
  tensionBesideCompression,
  tensionBesideTension,
} from '../biaxial-strength.ts';
import { LARGEST_SECANT, type Peak } from '../curves/curvilinear-concrete.ts';
import { SecantArc } from '../curves/secant-arc.ts';

export interface BiaxialParameters {
  grade: number;
  compression: Peak;
  tension: Peak;
  /** The part of the strength at which the falling branch counts as crushed. */
  cutOff: number;
  /** Of the whole wall or slab, for ω_h. */
  thickness: number;
}

export const POISSON = 0.175;
/** In multiples of the cracking strain. The manual drops the stress at once; Newton's method needs a slope. */
const CRACK_OPEN = 3;
/** Keeps a crack's strain defined where the concrete beside it is at its compressive strength. */
const LEAST_TENSION = 0.15;
/** (5.64) has no floor. At this one the cracks have opened by over 4 %. */
const WEAKEST_STRIPS = 0.1;
/** Keeps the shear of a point with two open cracks defined. */
const LEAST_SECANT = 1e-9;

/** From 0 when a crack forms to 1 when only interlock is left. `level` is its strain over the cracking strain. */
export const openness = (level: number): number => Math.min(Math.max((level - 1) / (CRACK_OPEN - 1), 0), 1);

/** One of the two axes. */
export class Direction {
  /** In: the strain, and the highest `level` so far. */
  strain = 0;
  reached = 0;
  /** The strain without what Poisson's effect brings from the other axis. */
  own = 0;
  /** ν: the stress is E·ν·`own`. */
  secant = 1;
  /** `own` over the cracking strain, or `reached` if that is higher. */
  level = 0;
  /** The part of `own` that acts on the other axis; an open crack passes nothing on. */
  carry = 1;
}

/**
 * Concrete along two axes: sections 5.3 to 5.5 of the manual, with (5.101) across a crack and (5.106) along it. The
 * manual iterates on the ratio of the stresses. Here each coefficient comes from the strains, so one pass is enough.
 */
export class BiaxialConcrete {
  readonly n = new Direction();
  readonly l = new Direction();
  readonly modulus: number;
  readonly crackingStrain: number;
  /** In: the highest `shortening` so far, and how much longer the falling branch is than the manual's. */
  shortened = 0;
  stretch = 1;
  /** The compressive strain over that at the peak, or `shortened` if that is higher. */
  shortening = 0;
  /** Passes 1 at the end of the falling branch. */
  crushing = 0;
  poisson = POISSON;
  private readonly peakStrain: number;
  private readonly peakPoisson: number;
  private readonly uniaxial: SecantArc;
  private readonly usualLimit: number;
  private readonly arc = new SecantArc();
  private readonly point = { stress: 0, stiffness: 0 };

  constructor(readonly parameters: BiaxialParameters) {
    const { compression, tension } = parameters;
    const { secant } = compression;
    this.modulus = compression.modulus;
    this.peakStrain = compression.strength / (this.modulus * secant);
    this.crackingStrain = tension.strength / (this.modulus * tension.secant);
    this.peakPoisson = POISSON + 1 - Math.cbrt(secant);
    this.uniaxial = new SecantArc().define(1 / secant, secant, 1 - secant, 2 - 2.5 * secant, 0, 1);
    this.usualLimit = this.limitOf(secant);
  }

  respond(): void {
    const { n, l } = this;
    this.separate();
    const lower = n.own < l.own ? n : l;
    const upper = lower === n ? l : n;
    const { grade, compression, tension } = this.parameters;
    this.shortening = this.shortened;
    this.crushing = this.shortened / this.usualLimit;
    if (lower.own >= 0) {
      const softer = this.shortened > 0 ? this.pressStrips(0, upper.own) : 1;
      this.pull(upper, tensionBesideTension(grade, upper.own > 0 ? lower.own / upper.own : 0), softer);
      this.pull(lower, tensionBesideTension(grade, 1), softer);
      return;
    }
    lower.level = lower.reached;
    if (upper.own <= 0) {
      const gain = compressionGain(tension.strength / compression.strength, upper.own / lower.own);
      lower.secant = upper.secant = this.press(-lower.own, gain, gain * gain * this.peakStrain);
      upper.level = upper.reached;
      return;
    }
    lower.secant = this.pressStrips(-lower.own, upper.own);
    const level = (this.modulus * lower.secant * -lower.own) / compression.strength;
    const factor = Math.max(tensionBesideCompression(grade, level), LEAST_TENSION);
    this.pull(upper, factor, lower.secant);
  }

  /** The secant modulus for shear on a crack across `direction`, (5.101), or of the strips where there is none. */
  shearModulus(direction: Direction, other: Direction): number {
    const { level, secant } = direction;
    const open = openness(level);
    // Once cracked it does not depend on whether the crack is open, or the shear stress would jump as it closes.
    const whole =
      (direction.reached > 0 ? this.parameters.tension.secant : secant) /
      (1 + this.poisson * (1 - openness(other.level)));
    return this.modulus * Math.max((1 - open) * whole + (0.5 * open) / (level * level + 1), LEAST_SECANT);
  }

  /** Solves `own` = strain + μ·`carry`·`own` of the other axis, for both. */
  private separate(): void {
    const { n, l } = this;
    const μ = (this.poisson = this.poissonAt(Math.min(n.strain, l.strain), Math.max(n.strain, l.strain)));
    const openN = this.carryOf(n, μ * Math.min(l.strain, 0));
    const openL = this.carryOf(l, μ * Math.min(n.strain, 0));
    n.carry = n.strain + μ * openL * l.strain < 0 ? 1 : openN;
    l.carry = l.strain + μ * n.carry * n.strain < 0 ? 1 : openL;
    n.carry = n.strain + μ * l.carry * l.strain < 0 ? 1 : openN;
    const inverse = 1 / (1 - μ * μ * n.carry * l.carry);
    n.own = (n.strain + μ * l.carry * l.strain) * inverse;
    l.own = (l.strain + μ * n.carry * n.strain) * inverse;
  }

  /** Close to the secant coefficient in tension, and falling to nothing with it. */
  private carryOf({ strain, reached }: Direction, lateral: number): number {
    const level = Math.max((strain + lateral) / this.crackingStrain, reached);
    return 1 / (1 + 0.5 * level * level * level);
  }

  /** (5.72), exact in uniaxial and in equal biaxial compression. It keeps its peak value on the falling branch. */
  private poissonAt(lower: number, upper: number): number {
    if (lower >= 0) return POISSON;
    let uniaxial = this.peakPoisson;
    if (-lower < this.peakStrain) {
      this.uniaxial.evaluate(-lower / this.peakStrain, this.point);
      const { stress } = this.point;
      uniaxial += (POISSON - uniaxial) * Math.sqrt(Math.max(0, 1 - stress * stress));
    }
    const lateral = upper + uniaxial * lower;
    return lateral >= 0 ? uniaxial : uniaxial + ((POISSON - uniaxial) * lateral) / (lower + uniaxial * upper);
  }

  /**
   * ν of the strips between cracks, (5.106) to (5.108). Those let a strip gain strength as it shortens, however wide the
   * cracks are, so it is also held to the strength that the manual checks it against, (5.64).
   */
  private pressStrips(shortening: number, opening: number): number {
    const { thickness } = this.parameters;
    const cracked = Math.min(opening / (CRACK_OPEN * this.crackingStrain), 1);
    const spread = opening + this.poisson * Math.min(opening, shortening);
    const byRatio = 0.04 + (3.5 * shortening) / (thinnessOf(thickness) * spread + 3.3 * shortening || 1);
    const weakening = Math.max(Math.min(Math.max(0.25, byRatio), stripFactor(thickness, opening)), WEAKEST_STRIPS);
    const stripPeak = Math.min(1.25, 0.05 + 1.5 * Math.sqrt(weakening)) * Math.max(0.002, this.peakStrain);
    return this.press(
      shortening,
      1 + cracked * (weakening - 1),
      this.peakStrain + cracked * (stripPeak - this.peakStrain),
    );
  }

  /** Returns ν at a shortening, on the curve whose peak is `gain`·R_b at `peakStrain`. */
  private press(shortening: number, gain: number, peakStrain: number): number {
    const { strength } = this.parameters.compression;
    const peak = Math.min((gain * strength) / (this.modulus * peakStrain), LARGEST_SECANT);
    const reach = (shortening * this.modulus * peak) / (gain * strength);
    if (reach <= 1 && this.shortened === 0) {
      this.shortening = reach;
      this.crushing = reach / this.usualLimit;
      return this.rising(reach, peak);
    }
    const past = Math.max(reach > 1 ? 1 + (reach - 1) / this.stretch : reach, this.shortened);
    this.shortening = past;
    this.crushing = past / this.usualLimit;
    this.falling(peak).evaluate(past, this.point);
    return Math.max((peak * this.point.stress) / (1 + (past - 1) * this.stretch), LEAST_SECANT);
  }

  /** `factor` is γ_bt, and `softer` is ν of the compression beside it. */
  private pull(direction: Direction, factor: number, softer: number): void {
    const peak = 1 - (1 - this.parameters.tension.secant) * Math.sqrt(factor);
    const strength = factor * this.parameters.tension.strength;
    const level = Math.max((direction.own * this.modulus * softer * peak) / strength, direction.reached);
    direction.level = level;
    if (level <= 1) {
      direction.secant = softer * this.rising(level, peak);
      return;
    }
    const open = openness(level);
    direction.secant = softer * (((1 - open) * peak) / level + (0.5 * open) / (level * level * level + 1));
  }

  /** ν by (3.2) at a strain that is `reach` times that of the peak. */
  private rising(reach: number, peak: number): number {
    if (reach < 1e-12) return 1;
    this.arc.define(1 / peak, peak, 1 - peak, 2 - 2.5 * peak, 0, 1).evaluate(reach, this.point);
    return (peak * this.point.stress) / reach;
  }

  private falling(peak: number): SecantArc {
    return this.arc.define(1 / peak, peak, -1.05 * peak, 1.95 * peak - 0.138, 0, 1);
  }

  private limitOf(peak: number): number {
    return this.falling(peak).strainAt(this.parameters.cutOff);
  }
}
