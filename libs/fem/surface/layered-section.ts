import { PlaneStressResponse, type LayerLaw, type PlaneStressReading } from '../../materials/plane-stress.ts';
import { SHORT_TERM, type Environment } from '../../materials/uniaxial.ts';
import { SurfaceResponse, type PlateConstants, type SurfaceSection } from './section.ts';

export interface Layer {
  /** Z, below the middle. */
  depth: number;
  thickness: number;
  law: LayerLaw;
}

/** Layers in plane stress whose normals stay straight. A wall is one layer at the middle. */
export class LayeredSection implements SurfaceSection {
  readonly stateSize: number;
  readonly isLinear = false;
  readonly thickness: number;
  readonly modulus: number;
  readonly poisson: number;
  readonly elasticStiffness: Float64Array;
  private readonly offsets: number[];
  private readonly strain = new Float64Array(3);
  private readonly point = new PlaneStressResponse();

  constructor(
    constants: PlateConstants,
    readonly layers: readonly Layer[],
  ) {
    ({ thickness: this.thickness, modulus: this.modulus, poisson: this.poisson } = constants);
    let size = 0;
    this.offsets = layers.map(({ law }) => (size += law.stateSize) - law.stateSize);
    this.stateSize = size;
    const response = new SurfaceResponse();
    response.wanted = 'secant';
    this.respond(new Float64Array(6), SHORT_TERM, new Float64Array(size), new Float64Array(size), 0, response);
    this.elasticStiffness = response.stiffness;
  }

  respond(
    strains: Float64Array,
    environment: Readonly<Environment>,
    committed: Float64Array,
    trial: Float64Array,
    offset: number,
    response: SurfaceResponse,
  ): void {
    const { layers, offsets, point } = this;
    const { forces, stiffness, wanted } = response;
    point.wanted = wanted === 'forces' ? 'stress' : wanted;
    forces.fill(0);
    if (wanted !== 'forces') stiffness.fill(0);
    response.cracking = response.yielding = response.crushing = response.rupture = 0;
    for (let k = 0; k < layers.length; k++) {
      const { depth, thickness, law } = layers[k];
      law.respond(this.strainAt(strains, depth), environment, committed, trial, offset + offsets[k], point);
      for (let i = 0; i < 3; i++) {
        forces[i] += thickness * point.stress[i];
        forces[3 + i] += thickness * depth * point.stress[i];
      }
      response.cracking = Math.max(response.cracking, point.cracking);
      response.yielding = Math.max(response.yielding, point.yielding);
      response.crushing = Math.max(response.crushing, point.crushing);
      response.rupture = Math.max(response.rupture, point.exhaustion);
      if (wanted === 'forces') continue;
      for (let i = 0; i < 3; i++) {
        for (let j = 0, at = 6 * i; j < 3; j++, at++) {
          const entry = thickness * point.stiffness[3 * i + j];
          stiffness[at] += entry;
          stiffness[at + 3] += entry * depth;
          stiffness[at + 18] += entry * depth;
          stiffness[at + 21] += entry * depth * depth;
        }
      }
    }
  }

  /** Describes one layer in the state that `respond` gives for the same arguments. */
  read(
    layer: number,
    strains: Float64Array,
    environment: Readonly<Environment>,
    committed: Float64Array,
    offset: number,
    reading: PlaneStressReading,
  ): void {
    const { depth, law } = this.layers[layer];
    law.read(this.strainAt(strains, depth), environment, committed, offset + this.offsets[layer], reading);
  }

  private strainAt(strains: Float64Array, depth: number): Float64Array {
    for (let i = 0; i < 3; i++) this.strain[i] = strains[i] + depth * strains[3 + i];
    return this.strain;
  }
}
