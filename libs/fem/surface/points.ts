import type { Environment } from '../../materials/uniaxial.ts';
import type { MatrixRules } from '../assembly/element-set.ts';
import { SurfaceResponse, type SurfaceSection } from './section.ts';

/** The state of a surface's integration points, element after element. */
export class SurfacePoints {
  /** `width` for each point. */
  readonly strains: Float64Array;
  readonly forces: Float64Array;
  readonly areas: Float64Array;
  private readonly own = new Float64Array(6);
  private readonly response = new SurfaceResponse();

  constructor(
    private readonly sections: readonly SurfaceSection[],
    readonly perElement: number,
    readonly width: number,
  ) {
    const count = sections.length * perElement;
    [this.strains, this.forces] = [0, 1].map(() => new Float64Array(width * count));
    this.areas = new Float64Array(count);
  }

  respond(point: number, environment: Readonly<Environment>): void {
    const { own, width, response } = this;
    for (let k = 0; k < width; k++) own[k] = this.strains[width * point + k];
    this.sections[(point / this.perElement) | 0].respond(own, environment, own, own, 0, response);
    for (let k = 0; k < width; k++) this.forces[width * point + k] = response.forces[k];
  }

  stiffness(point: number, _environment: Readonly<Environment>, _rules: Readonly<MatrixRules>): Float64Array {
    return this.sections[(point / this.perElement) | 0].elasticStiffness;
  }

  revert(): void {}

  commit(): void {}
}
