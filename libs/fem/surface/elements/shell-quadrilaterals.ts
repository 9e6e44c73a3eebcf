import type { SurfaceMesh } from '../../meshing/mesh.ts';
import type { Discretisation } from '../discretisation.ts';
import { AssumedStrain } from './assumed-strain.ts';
import { facetCurvatures } from './facet-curvatures.ts';
import { FacetSprings } from './facet-springs.ts';
import { Facet } from './facet.ts';
import { nodalSlots, straightEdgeLoad } from './nodal-slots.ts';

/**
 * Flat Reissner–Mindlin facets in space, with slot = 6·node + freedom. A fibre at the depth Z moves by Z·(−θy, θx), and
 * that field passes through the same operator as (u, v), so ε + Z·κ can vanish at any depth in the whole element. The
 * corners of a warped cell are joined to its mean plane by rigid arms.
 */
export function shellQuadrilaterals(mesh: SurfaceMesh): Discretisation {
  const facet = new Facet(mesh);
  const strain = new AssumedStrain();
  const springs = new FacetSprings();
  const curvatures = facetCurvatures(mesh);
  return {
    ...nodalSlots(mesh, [0, 0, 0, 1, 1, 1]),
    pointCount: 4,
    strainCount: 6,
    shape(element, matrices, areas) {
      const own = strain.form(facet.place(element));
      const { axes, z } = facet;
      for (let p = 0, from = 0; p < 4; p++) {
        for (let j = 0, at = 144 * p; j < 12; j++, from += 2, at += 6) {
          for (let k = 0; k < 3; k++) {
            const ofRotation = own[from + 1] * axes[k] - own[from] * axes[3 + k];
            matrices[at + k] = own[from] * axes[k] + own[from + 1] * axes[3 + k];
            matrices[at + 3 + k] = z[j & 3] * ofRotation;
            matrices[at + 72 + k] = 0;
            matrices[at + 75 + k] = ofRotation;
          }
        }
      }
      areas.set(facet.areas);
    },
    addOwnStiffness(element, plate, block) {
      springs.addShear(facet.place(element), plate, block);
      springs.addDrilling(facet, plate, curvatures[element], block);
    },
    addAreaLoad(element, force, pressure, forces) {
      const { axes, z } = facet.place(element);
      for (let i = 0; i < 4; i++) {
        const [at, share] = [6 * mesh.cells[4 * element + i], facet.share(i)];
        for (let k = 0; k < 3; k++) {
          const [a, b] = [(k + 1) % 3, (k + 2) % 3];
          forces[at + k] += share * (force[k] - pressure * axes[6 + k]);
          forces[at + 3 + k] -= share * z[i] * (axes[6 + a] * force[b] - axes[6 + b] * force[a]);
        }
      }
    },
    addEdgeLoad: straightEdgeLoad(mesh, 6),
  };
}
