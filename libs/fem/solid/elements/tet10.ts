import { withMiddles, type SolidElement, type Triple } from '../element.ts';
import { tet4 } from './tet4.ts';

/** The four points of the rule of degree 2 are the corners, drawn towards the centre to this part of their distance. */
const SHRINK = 1 / Math.sqrt(5);
const shrunk = (x: number) => 1 / 4 + SHRINK * (x - 1 / 4);
const points = tet4.nodes.map(([x, y, z]) => ({ at: [shrunk(x), shrunk(y), shrunk(z)] as Triple, weight: 1 / 24 }));

/** C3D10: the quadratic tetrahedron. */
export const tet10: SolidElement = {
  ...tet4,
  cell: 'tet10',
  nodes: withMiddles(tet4),
  rule: { points, share: (point, at) => 1 / 4 + (tet4.shape(points.indexOf(point), at)[0] - 1 / 4) / SHRINK },
  // prettier-ignore
  faceRule: [[1 / 6, 1 / 6, 1 / 6], [2 / 3, 1 / 6, 1 / 6], [1 / 6, 2 / 3, 1 / 6]],
  shape(node, at) {
    if (node < 4) {
      const [own, dx, dy, dz] = tet4.shape(node, at);
      const slope = 4 * own - 1;
      return [own * (2 * own - 1), slope * dx, slope * dy, slope * dz];
    }
    const [a, b] = tet4.edges[node - 4].map((corner) => tet4.shape(corner, at));
    const slope = (i: number) => 4 * (a[i] * b[0] + a[0] * b[i]);
    return [4 * a[0] * b[0], slope(1), slope(2), slope(3)];
  },
};
