import type { SolidElement } from '../element.ts';

/** C3D4: the tetrahedron of constant strain. Its shape functions are the volume coordinates. */
export const tet4: SolidElement = {
  cell: 'tet4',
  // prettier-ignore
  nodes: [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]],
  // prettier-ignore
  edges: [[0, 1], [1, 2], [2, 0], [0, 3], [1, 3], [2, 3]],
  // prettier-ignore
  faces: [[0, 1, 2], [0, 3, 1], [1, 3, 2], [2, 3, 0]],
  rule: { points: [{ at: [1 / 4, 1 / 4, 1 / 4], weight: 1 / 6 }], share: () => 1 },
  faceRule: [[1 / 3, 1 / 3, 1 / 2]],
  shape: (node, at) => (node === 0 ? [1 - at[0] - at[1] - at[2], -1, -1, -1] : [at[node - 1], ...tet4.nodes[node]]),
};
