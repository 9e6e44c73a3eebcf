import { clamp, major, minor } from './plane-tensor.ts';
import type { SlabLoad } from './slab-load.ts';
import { stressShare, type Face, type Tie } from './slab-meshes.ts';
import { strutAlongX, strutAlongY } from './struts.ts';

/**
 * `bars`: the given bars carry all tension. `plain`: so does the concrete, in a direction that has none.
 * `selection`: the bars are as strong as they need to be.
 */
export type Mode = 'bars' | 'plain' | 'selection';

const FLATTEST = 1 / Math.tan(Math.PI / 12);

/** One direction of a layer. The moments are about the centre of the opposite layer, with compression positive. */
export class Direction {
  /** In the bars, tension positive. */
  force = 0;
  /** The largest that the bars can have. */
  limit = 0;
  /** In the concrete. */
  compression = 0;
  lever = 0;
  /** The concrete's moment if these bars were idle, and the range in which they can put it. */
  idle = 0;
  least = 0;
  most = 0;

  constructor(readonly tie: Tie) {}
}

/**
 * A face of a slab: its bars, and a layer of evenly stressed concrete. The top is the bottom with the moments negated,
 * so each criterion is written once.
 */
export class Layer {
  readonly x: Direction;
  readonly y: Direction;
  readonly sign: number;
  /** The face's largest elastic stress under the unfactored load. */
  readonly tension: number;
  depth = 0;
  /** The depth that the concrete needs, which may be more than there is. */
  needed = 0;
  strength = 0;
  twist = 0;
  /** The moment that the bars fall short of (6.36). */
  shortfall = 0;
  /** The depth beyond which bars help the concrete in compression. By default, where they gain a lever arm by it. */
  room: number | undefined = undefined;

  constructor(
    private readonly load: SlabLoad,
    readonly face: Face,
    x: Tie,
    y: Tie,
    private readonly mode: Mode,
  ) {
    this.x = new Direction(x);
    this.y = new Direction(y);
    this.sign = face === 'bottom' ? 1 : -1;
    this.tension = Math.max(0, major(...load.faceStresses[face === 'bottom' ? 0 : 1]));
  }

  /** Whether the face counts as cracked at this load factor, from 0 to 1. */
  cracked(factor: number): number {
    const stress = factor * this.tension;
    return stress > 0 ? Math.min(1, stress / this.load.concrete.tensileStrength) : 0;
  }

  /** Finds the bars' forces and the concrete's depth from the moments about the centre of the `other` layer. */
  balance(other: Layer, factor: number): void {
    const { x, y, load } = this;
    const { thickness, forces, moments } = load;
    const arm = (thickness - other.depth) / 2;
    const reach = thickness - other.depth / 2;
    this.strength = load.concrete.strength * (1 - (1 - load.crackedFactor) * this.cracked(factor));
    const T = (this.twist = factor * (this.sign * moments[2] + forces[2] * arm));
    this.bound(x, other.x, other.depth, factor * (this.sign * moments[0] + forces[0] * arm));
    this.bound(y, other.y, other.depth, factor * (this.sign * moments[1] + forces[1] * arm));

    // Bars make up for a bare direction only with struts at 15° or more to them, the manual's range of crack angles.
    if (y.tie.pull === 0) x.most = clamp(FLATTEST * Math.abs(T), x.least, x.most);
    if (x.tie.pull === 0) y.most = clamp(FLATTEST * Math.abs(T), y.least, y.most);

    const shortfall = this.mode === 'selection' ? 0 : Math.max(0, -minor(x.most, y.most, T));
    let X = x.most + shortfall;
    let Y = y.most + shortfall;
    if (shortfall === 0) {
      // Struts at 45° need the least steel and the least concrete.
      X = strutAlongX(x.least, y.least, T, x.most, y.most, 1);
      Y = Math.min(y.most, strutAlongY(X, y.least, T));
    }
    this.shortfall = shortfall;
    x.force = x.lever > 0 ? (X - shortfall - x.idle) / x.lever : 0;
    y.force = y.lever > 0 ? (Y - shortfall - y.idle) / y.lever : 0;

    // (6.40) and (6.43) as equalities: R·depth·(reach − depth/2) is the larger principal moment.
    const twice = (2 * major(X, Y, T)) / this.strength;
    const spare = reach * reach - twice;
    this.needed = Math.max(load.leastDepth, spare >= 0 ? twice / (reach + Math.sqrt(spare)) : twice / reach);
    this.depth = Math.min(this.needed, thickness);
    const lever = Math.max(reach - this.depth / 2, thickness / 2);
    x.compression = X / lever;
    y.compression = Y / lever;
  }

  private bound(own: Direction, opposite: Direction, oppositeDepth: number, moment: number): void {
    const { thickness, concrete } = this.load;
    const { pull, push, axisDistance, limitDepth } = own.tie;
    const twist = Math.abs(this.twist);
    const idle = (own.idle = opposite.force * (opposite.tie.axisDistance - oppositeDepth / 2) - moment);
    const effectiveDepth = thickness - axisDistance;
    const lever = (own.lever = pull > 0 ? Math.max(0, effectiveDepth - oppositeDepth / 2) : 0);
    if (lever === 0) {
      own.limit = 0;
      own.least = idle;
      own.most = this.mode === 'plain' && pull === 0 ? Math.max(idle, twist) : idle;
      return;
    }
    own.limit =
      this.mode === 'selection'
        ? Infinity
        : Math.max(-push, pull * stressShare(opposite.compression / concrete.strength, effectiveDepth, limitDepth));
    own.most = idle + lever * own.limit;
    const room = this.room ?? Math.min(2 * axisDistance, 0.9 * (thickness - oppositeDepth));
    const unaided = Math.max(twist, this.strength * room * (thickness - oppositeDepth / 2 - room / 2) - twist);
    own.least = clamp(Math.min(idle, unaided), idle - lever * push, own.most);
  }
}
