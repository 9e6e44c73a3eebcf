import type { Environment } from '../../materials/uniaxial.ts';
import type { PlateConstants, SurfaceResponse, SurfaceSection } from './section.ts';

function isotropicStiffness({ thickness, modulus, poisson }: PlateConstants): Float64Array {
  const stiffness = new Float64Array(36);
  [thickness, thickness ** 3 / 12].forEach((weight, part) => {
    const [at, main] = [21 * part, (weight * modulus) / (1 - poisson * poisson)];
    stiffness[at] = stiffness[at + 7] = main;
    stiffness[at + 1] = stiffness[at + 6] = poisson * main;
    stiffness[at + 14] = ((1 - poisson) / 2) * main;
  });
  return stiffness;
}

/** A linear section without creep: isotropic, unless its matrix is given. */
export class ElasticSection implements SurfaceSection {
  readonly stateSize = 0;
  readonly isLinear = true;
  readonly thickness: number;
  readonly modulus: number;
  readonly poisson: number;

  constructor(
    constants: PlateConstants,
    readonly elasticStiffness = isotropicStiffness(constants),
  ) {
    ({ thickness: this.thickness, modulus: this.modulus, poisson: this.poisson } = constants);
  }

  respond(
    strains: Float64Array,
    _environment: Readonly<Environment>,
    _committed: Float64Array,
    _trial: Float64Array,
    _offset: number,
    response: SurfaceResponse,
  ): void {
    const stiffness = this.elasticStiffness;
    for (let i = 0; i < 6; i++) {
      let sum = 0;
      for (let j = 0; j < 6; j++) sum += stiffness[6 * i + j] * strains[j];
      response.forces[i] = sum;
    }
    if (response.wanted !== 'forces') response.stiffness.set(stiffness);
    response.cracking = response.yielding = response.crushing = response.rupture = 0;
  }
}
