import type { Triple } from '../../../numerics/limit-program.ts';
import { AXES, FACES, type Capacity } from '../plan.ts';
import { LEAST_CAPACITY } from './equilibrium.ts';

/**
 * Pyramids of `sides` faces inside the two cones (m⁺x − Mx)(m⁺y − My) ≥ Mxy² and (m⁻x + Mx)(m⁻y + My) ≥ Mxy². The
 * unknowns are Mx, My and Mxy over `unit`·`scales`, in which the cones are round however unequal the bars are.
 */
export function yieldFaces(capacity: Capacity, unit: number, sides: number): { faces: Float64Array; scales: Triple } {
  const [bottom, top] = FACES.map((face) => capacity[face].map((moment) => Math.max(moment / unit, LEAST_CAPACITY)));
  const [kx, ky] = AXES.map((axis) => bottom[axis] + top[axis]);
  const inset = Math.cos(Math.PI / sides);
  const faces = [bottom, top].flatMap(([mx, my], face) =>
    Array.from({ length: sides }, (_, i) => {
      const [angle, sign] = [((2 * i + 1) * Math.PI) / sides, face ? -1 : 1];
      const [a, b] = [(inset - Math.cos(angle)) / 2, (inset + Math.cos(angle)) / 2];
      return [sign * a, sign * b, Math.sin(angle), (a * mx) / kx + (b * my) / ky];
    }).flat(),
  );
  return { faces: Float64Array.from(faces), scales: [kx, ky, Math.sqrt(kx * ky)] };
}
