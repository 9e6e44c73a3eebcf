import { tensionBesideCompression, tensionBesideTension } from '../../materials/biaxial-strength.ts';
import { clamp, major, majorDirection, minor, turned } from './plane-tensor.ts';
import { Layer, type Mode } from './slab-layer.ts';
import type { SlabLoad } from './slab-load.ts';
import type { Face, Ties } from './slab-meshes.ts';

export interface Failure {
  governing: 'steel' | 'concrete' | 'strips' | 'plain';
  /** Where the bars yield, or the concrete crushes or cracks. */
  face: Face;
}

/** Tension that the concrete must carry. */
export interface PlainTension {
  direction: number;
  stress: number;
  /** γ_bt. */
  factor: number;
}

/** Shares of the load and of the thickness: the change at which the iteration ends, and the error that is accepted. */
const SETTLED = 1e-8;
const ACCEPTED = 1e-7;
const MOST_SWEEPS = 80;

/** Stresses in two layers of concrete and four ties that balance all six forces. If they are admissible, the slab holds. */
export class SlabField {
  readonly bottom: Layer;
  readonly top: Layer;
  /** The order of the iteration follows the load and the bars, so that a mirrored slab takes the same steps. */
  private readonly first: Layer;
  private readonly second: Layer;
  /** The second layer in the last field that held, from which the next search starts. */
  private readonly start = [0, 0, 0, 0, 0];

  constructor(
    readonly load: SlabLoad,
    ties: Ties,
    readonly mode: Mode,
  ) {
    this.bottom = new Layer(load, 'bottom', ties[0], ties[1], mode);
    this.top = new Layer(load, 'top', ties[2], ties[3], mode);
    const { bottom, top } = this;
    const lead =
      bottom.tension - top.tension || ties[0].pull - ties[2].pull || ties[1].pull - ties[3].pull || load.moments[2];
    [this.first, this.second] = lead >= 0 ? [bottom, top] : [top, bottom];
  }

  /** Why the slab does not carry `factor` times its load; undefined if it does. */
  failureAt(factor: number): Failure | undefined {
    const { bottom, top, second, load, start } = this;
    const settled = this.settle(factor);
    if (!settled || bottom.needed + top.needed > load.thickness * (1 + ACCEPTED)) {
      return this.crushing(bottom.needed > top.needed ? bottom : top, factor);
    }
    const short = bottom.shortfall >= top.shortfall ? bottom : top;
    if (short.shortfall > ACCEPTED * this.momentScale(factor)) {
      const { tie, limit } = short.x.most < short.y.most ? short.x : short.y;
      if (limit < tie.pull) return this.crushing(short === bottom ? top : bottom, factor);
      return { governing: tie.pull > 0 ? 'steel' : 'plain', face: short.face };
    }
    if (this.mode === 'plain') {
      if (this.cracks(bottom, factor)) return { governing: 'plain', face: 'bottom' };
      if (this.cracks(top, factor)) return { governing: 'plain', face: 'top' };
    }
    start[0] = second.depth;
    start[1] = second.x.force;
    start[2] = second.y.force;
    start[3] = second.x.compression;
    start[4] = second.y.compression;
    return undefined;
  }

  /**
   * Where a layer is stretched in a direction without bars, the elastic section must be uncracked in that direction at
   * both faces, since a crack from the other face would run through.
   */
  plainTension({ x, y, twist, face }: Layer, factor: number): PlainTension | undefined {
    const [bareX, bareY] = [x.tie.pull === 0, y.tie.pull === 0];
    if (!bareX && !bareY) return undefined;
    const [X, Y] = [x.idle + x.force * x.lever, y.idle + y.force * y.lever];
    const noise = ACCEPTED * this.momentScale(factor);
    if (minor(X, Y, twist) >= -noise) return undefined;
    const { faceStresses, concrete } = this.load;
    const direction = bareX && bareY ? majorDirection(-X, -Y, twist) : bareX ? 0 : Math.PI / 2;
    const bothWays = bareX && bareY && major(X, Y, twist) < -noise;
    let stress = 0;
    for (const elastic of faceStresses) {
      const [along, across, shear] = turned(elastic, direction);
      stress = Math.max(stress, factor * ((bothWays ? Math.max(along, across) : along) + Math.abs(shear)));
    }
    const own = faceStresses[face === 'bottom' ? 0 : 1];
    const second = minor(...own);
    // The elastic stress overrates a compression zone, and at R_b would leave no strength for the least tension.
    const gamma =
      second > 0
        ? tensionBesideTension(concrete.grade, second / major(...own))
        : tensionBesideCompression(concrete.grade, Math.min(0.75, (-factor * second) / concrete.strength));
    return { direction, stress, factor: gamma };
  }

  private cracks(layer: Layer, factor: number): boolean {
    const tension = this.plainTension(layer, factor);
    return tension !== undefined && tension.stress > tension.factor * this.load.concrete.tensileStrength;
  }

  private crushing(layer: Layer, factor: number): Failure {
    return { governing: layer.cracked(factor) === 1 ? 'strips' : 'concrete', face: layer.face };
  }

  private momentScale(factor: number): number {
    return (factor * this.load.size * this.load.thickness ** 2) / 6;
  }

  private settle(factor: number): boolean {
    const { first, second, start } = this;
    const { thickness, concrete } = this.load;
    const forceScale = this.momentScale(factor) / thickness;
    second.depth = start[0];
    second.x.force = start[1];
    second.y.force = start[2];
    second.x.compression = start[3];
    second.y.compression = start[4];
    let lastStep = 0;
    for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      const { depth, x, y } = second;
      const forceX = x.force;
      const forceY = y.force;
      const compressionX = x.compression;
      const compressionY = y.compression;
      first.balance(second, factor);
      second.balance(first, factor);
      const step = second.depth - depth;
      const change = Math.abs(x.force - forceX) + Math.abs(y.force - forceY);
      const drift =
        (Math.abs(x.compression - compressionX) + Math.abs(y.compression - compressionY)) / concrete.strength;
      if (change <= SETTLED * forceScale && Math.abs(step) + drift <= SETTLED * thickness) return true;
      if (sweep > 5 && first.needed + second.needed > 1.05 * thickness) return false;
      // Near the squash load the border between the layers hardly matters, and so creeps: Aitken's extrapolation.
      const ratio = step / lastStep;
      if (sweep % 4 === 3 && ratio > 0.5 && ratio < 1) {
        second.depth = clamp(
          second.depth + (step * ratio) / (1 - ratio),
          second.depth / 2,
          (second.depth + thickness) / 2,
        );
      }
      if (sweep > 2 && ratio < -0.5) {
        // The layers overshoot each other.
        second.depth -= step / 2;
        x.force = (x.force + forceX) / 2;
        y.force = (y.force + forceY) / 2;
        x.compression = (x.compression + compressionX) / 2;
        y.compression = (y.compression + compressionY) / 2;
      }
      lastStep = step;
    }
    return false;
  }
}
