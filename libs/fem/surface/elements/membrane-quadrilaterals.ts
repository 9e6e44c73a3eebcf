import type { SurfaceMesh } from '../../meshing/mesh.ts';
import type { Discretisation } from '../discretisation.ts';
import { AssumedStrain } from './assumed-strain.ts';
import { Facet } from './facet.ts';
import { nodalSlots, straightEdgeLoad } from './nodal-slots.ts';

/** A wall in x–y, with slot = 2·node + freedom. Loads out of its plane do nothing. */
export function membraneQuadrilaterals(mesh: SurfaceMesh): Discretisation {
  const facet = new Facet(mesh);
  const strain = new AssumedStrain();
  return {
    ...nodalSlots(mesh, [0, 0]),
    pointCount: 4,
    strainCount: 3,
    shape(element, matrices, areas) {
      const own = strain.form(facet.place(element));
      const { axes } = facet;
      for (let k = 0; k < own.length; k += 2) {
        matrices[k] = own[k] * axes[0] + own[k + 1] * axes[3];
        matrices[k + 1] = own[k] * axes[1] + own[k + 1] * axes[4];
      }
      areas.set(facet.areas);
    },
    addAreaLoad(element, force, _pressure, forces) {
      facet.place(element);
      for (let i = 0; i < 4; i++) {
        for (let k = 0; k < 2; k++) forces[2 * mesh.cells[4 * element + i] + k] += facet.share(i) * force[k];
      }
    },
    addEdgeLoad: straightEdgeLoad(mesh, 2),
  };
}
