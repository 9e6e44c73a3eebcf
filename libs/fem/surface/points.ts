import { SHORT_TERM, type Environment } from '../../materials/uniaxial.ts';
import { NegativePart } from '../../numerics/negative-part.ts';
import type { MatrixRules } from '../assembly/element-set.ts';
import { CRACKING, CRUSHING, RATIOS, RUPTURE, YIELDING } from '../frame/sections.ts';
import { SurfaceResponse, type SurfaceSection } from './section.ts';

/** The state of a surface's integration points, element after element. */
export class SurfacePoints {
  /** `width` for each point. */
  readonly strains: Float64Array;
  readonly forces: Float64Array;
  readonly areas: Float64Array;
  /** `RATIOS` for each point. */
  readonly ratios: Float64Array;
  readonly environment: Environment = { ...SHORT_TERM, bandWidth: Infinity };
  readonly committed: Float64Array;
  private readonly trial: Float64Array;
  private readonly offsets: Float64Array;
  private readonly own = new Float64Array(6);
  private readonly scales = new Float64Array(6);
  private readonly response = new SurfaceResponse();
  private readonly negative: NegativePart;
  /** A matrix is often asked for twice at one state, with less softening the second time. */
  private tangents: Float64Array | undefined;
  private readonly hasTangent: Uint8Array;

  constructor(
    private readonly sections: readonly SurfaceSection[],
    readonly perElement: number,
    readonly width: number,
  ) {
    const count = sections.length * perElement;
    [this.strains, this.forces] = [0, 1].map(() => new Float64Array(width * count));
    this.areas = new Float64Array(count);
    this.ratios = new Float64Array(RATIOS * count);
    this.hasTangent = new Uint8Array(count);
    let size = 0;
    this.offsets = Float64Array.from(
      sections,
      ({ stateSize }) => (size += perElement * stateSize) - perElement * stateSize,
    );
    [this.committed, this.trial] = [0, 1].map(() => new Float64Array(size));
    this.negative = new NegativePart(width, 6);
  }

  /** Call before a pass over the points. */
  setEnvironment({ creepCoefficient, creepShare }: Readonly<Environment>): void {
    this.environment.creepCoefficient = creepCoefficient;
    this.environment.creepShare = creepShare;
    this.hasTangent.fill(0);
  }

  /** Finds a point's forces and ratios from its strains. */
  respond(point: number): void {
    const { width, forces, ratios } = this;
    const response = this.ask(point, 'forces');
    for (let k = 0; k < width; k++) forces[width * point + k] = response.forces[k];
    ratios[RATIOS * point + CRACKING] = response.cracking;
    ratios[RATIOS * point + YIELDING] = response.yielding;
    ratios[RATIOS * point + CRUSHING] = response.crushing;
    ratios[RATIOS * point + RUPTURE] = response.rupture;
  }

  /** 6×6, and not symmetric in general; valid until the next call. */
  stiffness(point: number, { stiffness, softening, floor }: Readonly<MatrixRules>): Float64Array {
    const { isLinear, elasticStiffness } = this.sections[(point / this.perElement) | 0];
    if (isLinear) return elasticStiffness;
    const { width, scales } = this;
    for (let k = 0; k < width; k++) scales[k] = Math.sqrt(elasticStiffness[7 * k]);
    const matrix =
      stiffness === 'tangent'
        ? this.tangent(point)
        : this.ask(point, stiffness === 'secant' ? stiffness : 'chord').stiffness;
    for (let k = 0; k < 36; k++) matrix[k] += floor * elasticStiffness[k];
    if (softening < 1 && this.negative.add(matrix, scales, softening - 1)) {
      for (let k = 0; k < 36; k++) matrix[k] += floor * elasticStiffness[k];
    }
    return matrix;
  }

  /** Makes the point's own strains and environment current, and returns where its state begins. */
  select(point: number, strains = this.own): number {
    const { width, perElement } = this;
    const element = (point / perElement) | 0;
    for (let k = 0; k < width; k++) strains[k] = this.strains[width * point + k];
    let area = 0;
    for (let p = element * perElement; p < (element + 1) * perElement; p++) area += this.areas[p];
    this.environment.bandWidth = Math.sqrt(area);
    return this.offsets[element] + (point - element * perElement) * this.sections[element].stateSize;
  }

  commit(): void {
    this.committed.set(this.trial);
    this.environment.creepShare = 0;
  }

  private ask(point: number, wanted: SurfaceResponse['wanted']): SurfaceResponse {
    const { response } = this;
    const offset = this.select(point);
    response.wanted = wanted;
    const section = this.sections[(point / this.perElement) | 0];
    section.respond(this.own, this.environment, this.committed, this.trial, offset, response);
    return response;
  }

  private tangent(point: number): Float64Array {
    const { width } = this;
    const { stiffness } = this.response;
    const tangents = (this.tangents ??= new Float64Array(width * width * this.areas.length));
    const isKnown = this.hasTangent[point] === 1;
    if (!isKnown) this.ask(point, 'tangent');
    this.hasTangent[point] = 1;
    for (let i = 0, at = width * width * point; i < width; i++) {
      for (let j = 0; j < width; j++, at++) {
        if (isKnown) stiffness[6 * i + j] = tangents[at];
        else tangents[at] = stiffness[6 * i + j];
      }
    }
    return stiffness;
  }
}
