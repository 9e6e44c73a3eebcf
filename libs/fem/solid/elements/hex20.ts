import { withMiddles, type SolidElement } from '../element.ts';
import { brickRule, squareRule } from '../quadrature.ts';
import { hex8 } from './hex8.ts';

const nodes = withMiddles(hex8);

/** C3D20: the quadratic serendipity brick, fully integrated. */
export const hex20: SolidElement = {
  ...hex8,
  cell: 'hex20',
  nodes,
  rule: brickRule(3),
  faceRule: squareRule(3),
  shape(node, at) {
    const own = nodes[node];
    const [x, y, z] = own.map((side, i) => (side === 0 ? 1 - at[i] ** 2 : (1 + side * at[i]) / 2));
    const [dx, dy, dz] = own.map((side, i) => (side === 0 ? -2 * at[i] : side / 2));
    if (node >= 8) return [x * y * z, dx * y * z, x * dy * z, x * y * dz];
    // This factor makes a corner's function vanish at the middles of its three edges.
    const cut = 2 * (x + y + z) - 5;
    return [x * y * z * cut, dx * y * z * (cut + 2 * x), x * dy * z * (cut + 2 * y), x * y * dz * (cut + 2 * z)];
  },
};
