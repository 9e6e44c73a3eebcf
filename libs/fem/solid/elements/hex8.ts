import type { SolidElement, Triple } from '../element.ts';
import { brickRule, squareRule } from '../quadrature.ts';

const nodes = [-1, 1].flatMap((z): Triple[] => [
  [-1, -1, z],
  [1, -1, z],
  [1, 1, z],
  [-1, 1, z],
]);

/** C3D8: the trilinear brick, fully integrated. */
export const hex8: SolidElement = {
  cell: 'hex8',
  nodes,
  // prettier-ignore
  edges: [[0, 1], [1, 2], [2, 3], [3, 0], [4, 5], [5, 6], [6, 7], [7, 4], [0, 4], [1, 5], [2, 6], [3, 7]],
  // prettier-ignore
  faces: [[0, 1, 2, 3], [4, 7, 6, 5], [0, 4, 5, 1], [1, 5, 6, 2], [2, 6, 7, 3], [3, 7, 4, 0]],
  rule: brickRule(2),
  faceRule: squareRule(2),
  shape(node, at) {
    const own = nodes[node];
    const [x, y, z] = own.map((side, i) => (1 + side * at[i]) / 2);
    return [x * y * z, (own[0] * y * z) / 2, (x * own[1] * z) / 2, (x * y * own[2]) / 2];
  },
};
