import { unit } from '../../frame/vector.ts';
import { mappedGrid, type Divisions, type Grid } from '../elements/grid.ts';
import { isRing, type ParametricSurface } from './parametric-surface.ts';

/** Quadrilaterals whose own x runs along the first parameter. The edges of a ring end with the node that they start at. */
export function gridOn(surface: ParametricSurface, divisions: Divisions): Grid {
  const [along, across] = divisions;
  if (isRing(surface) && across < 3) throw new Error('A ring needs three divisions or more.');
  const { mesh, edges } = mappedGrid((s, t) => surface.point(s, t), divisions, isRing(surface));
  const directions = new Float64Array(3 * along * across);
  for (let cell = 0; cell < along * across; cell++) {
    const [first] = surface.tangents(((cell % along) + 0.5) / along, (Math.floor(cell / along) + 0.5) / across);
    directions.set(unit(first), 3 * cell);
  }
  return { mesh: { ...mesh, directions }, edges };
}
