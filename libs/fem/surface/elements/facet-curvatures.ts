import type { SurfaceMesh } from '../../meshing/mesh.ts';
import { Facet } from './facet.ts';

/** Facets that meet at more than 35° make a fold, where each holds the other's drilling rotation by bending. */
const FOLD = 2 * Math.sin((35 / 2) * (Math.PI / 180));

/** For each quadrilateral, the largest 1/R that its neighbours show of the smooth surface that they stand for. */
export function facetCurvatures(mesh: SurfaceMesh): Float64Array {
  const { cells, positions, directions } = mesh;
  const count = cells.length / 4;
  const curvatures = new Float64Array(count);
  if (!directions) return curvatures;
  const facet = new Facet(mesh);
  const [normals, centres] = [0, 1].map(() => new Float64Array(3 * count));
  const around = Array.from({ length: positions.length / 3 }, (): number[] => []);
  for (let element = 0; element < count; element++) {
    normals.set(facet.place(element).axes.subarray(6), 3 * element);
    for (const node of cells.subarray(4 * element, 4 * element + 4)) {
      around[node].push(element);
      for (let k = 0; k < 3; k++) centres[3 * element + k] += positions[3 * node + k] / 4;
    }
  }
  for (const elements of around) {
    for (const a of elements) {
      for (const b of elements) {
        const turn = gap(normals, a, b);
        if (turn > 0 && turn < FOLD) curvatures[a] = Math.max(curvatures[a], turn / gap(centres, a, b));
      }
    }
  }
  return curvatures;
}

function gap(vectors: Float64Array, a: number, b: number): number {
  let sum = 0;
  for (let k = 0; k < 3; k++) sum += (vectors[3 * a + k] - vectors[3 * b + k]) ** 2;
  return Math.sqrt(sum);
}
