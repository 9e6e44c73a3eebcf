import type { Freedoms } from '../assembly/numbering.ts';
import type { Discretisation } from './discretisation.ts';

/** The slots of a surface, none of them held yet. */
export function freedomsOf({ mesh, nodeOf, levers, slotCount }: Discretisation): Freedoms {
  const positions = new Float64Array(3 * slotCount);
  for (let i = 0; i < positions.length; i++) positions[i] = mesh.positions[3 * nodeOf[(i / 3) | 0] + (i % 3)];
  return { supports: new Float64Array(slotCount), levers, positions };
}
