import type { ElasticSurface } from '../../libs/analyses/cases/elastic-surface.ts';
import { eliminate } from '../../libs/numerics/dense-ldl.ts';

/** How many eigenvalues of the free structure's matrix, scaled to a unit diagonal, are below 1e-11: Sylvester's law. */
export function zeroModes({ sets, discretisation: { slotCount } }: ElasticSurface): number {
  const matrix = new Float64Array(slotCount ** 2);
  for (const set of sets) {
    const block = new Float64Array(set.size ** 2);
    for (let element = 0; element < set.count; element++) {
      set.matrix(element, { stiffness: 'tangent', softening: 1 }, block);
      const slots = set.slots.subarray(element * set.size, (element + 1) * set.size);
      slots.forEach((a, i) =>
        slots.subarray(0, i + 1).forEach((b, j) => {
          if (a >= 0 && b >= 0) matrix[Math.max(a, b) * slotCount + Math.min(a, b)] += block[i * set.size + j];
        }),
      );
    }
  }
  for (let i = 0; i < slotCount; i++) matrix[i * slotCount + i] *= 1 - 1e-11;
  return eliminate(matrix, slotCount);
}
