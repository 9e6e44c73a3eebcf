import { next, previous, triangleOf, turn } from './half-edges.ts';
import { cosine } from './refinement.ts';
import type { Triangulation } from './triangulation.ts';

/** A pair's angles are within 50° of a right angle. Beyond that, two triangles split into better cells. */
const WORST_COSINE = Math.sin((50 * Math.PI) / 180);

/** The domain as anticlockwise polygons: pairs of triangles, the squarest first, and the triangles that are left. */
export function paired(mesh: Triangulation): number[][] {
  const { starts, twins, segmentAt } = mesh;
  const inside = mesh.inside();
  const quadAround = (edge: number) =>
    [edge, previous(edge), next(edge), previous(twins[edge])].map((one) => starts[one]);

  const skews = new Float64Array(twins.length).fill(Infinity);
  const candidates: number[] = [];
  twins.forEach((twin, edge) => {
    if (twin < edge || segmentAt[edge] >= 0 || !inside[triangleOf(edge)]) return;
    const corners = quadAround(edge).map((node) => mesh.points[node]);
    const skew = corners.reduce((worst, at, k) => {
      const [after, before] = [corners[(k + 1) % 4], corners[(k + 3) % 4]];
      return Math.max(worst, turn(at, after, before) > 0 ? Math.abs(cosine(at, after, at, before)) : 1);
    }, 0);
    if (skew > WORST_COSINE) return;
    skews[edge] = skews[twin] = skew;
    candidates.push(edge);
  });

  /** The half-edge across which each triangle is joined. */
  const joins = new Int32Array(mesh.count).fill(-1);
  const isSingle = (edge: number) => joins[triangleOf(edge)] < 0;
  const join = (edge: number) => {
    joins[triangleOf(edge)] = edge;
    joins[triangleOf(twins[edge])] = twins[edge];
  };
  for (const edge of candidates.sort((a, b) => skews[a] - skews[b]))
    if (isSingle(edge) && isSingle(twins[edge])) join(edge);

  // A pair between two single triangles gives one of its halves to each.
  const toSingle = (edge: number) =>
    [next(edge), previous(edge)].find((one) => skews[one] < Infinity && isSingle(twins[one]));
  for (const edge of candidates) {
    if (joins[triangleOf(edge)] !== edge) continue;
    const [one, other] = [toSingle(edge), toSingle(twins[edge])];
    if (one === undefined || other === undefined || triangleOf(twins[one]) === triangleOf(twins[other])) continue;
    join(one);
    join(other);
  }

  const polygons: number[][] = [];
  joins.forEach((edge, t) => {
    if (!inside[t]) return;
    if (edge < 0) polygons.push([starts[3 * t], starts[3 * t + 2], starts[3 * t + 1]]);
    else if (edge < twins[edge]) polygons.push(quadAround(edge));
  });
  return polygons;
}
