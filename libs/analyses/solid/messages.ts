import { defineMessages } from '../../model/message.ts';

export const solidMessage = defineMessages('solid', {
  inverted:
    'element {element} is flat, inside out or too distorted: its Jacobian is not above zero; check the order and the places of its nodes',
  mechanism:
    'the model is free to move: nothing resists node {node}, at ({x}; {y}; {z}), along {axis}; add supports, or join the loose part',
  hourglass:
    'the model is free to move: nothing resists node {node}, at ({x}; {y}; {z}), along {axis}; add supports, or join the loose part. Bricks with reduced integration can also fold freely where they stand in a single row',
  'mesh-or-block': 'needs either `mesh` or `block`, and not both',
  'surface-mesh': 'has surface elements, and a solid needs tetrahedra or bricks',
  'too-many-cells': 'gives {count} elements, and at most {limit} are allowed',
  'not-reducible': 'only bricks of 20 nodes have a reduced rule, and the mesh has none',
  'no-group': 'the mesh has no group "{name}"; it has: {options}',
  'range-order': 'must go from the lower value to the higher',
  'no-nodes': 'holds no node of the mesh',
  'no-faces': 'holds no whole face on the surface of the mesh',
  'no-cells': 'holds no whole element of the mesh',
  'inner-face': 'lies inside the mesh, and a load on faces must be on its surface',
  'off-mesh':
    '`{field}` ends at {axis} = {found} mm, but the whole elements in it end at {reached} mm, and only those count.',
  'concrete-or-modulus': 'needs either `concrete` or `E`, and not both',
  'needed-with-modulus': 'is required with `E`',
  'needed-for-weight': 'is required with `E` for the weight; give it, or write `selfWeight: false`',
  'elastic-only': 'is not used: a solid is elastic, and takes only a concrete’s modulus and strengths',
  'no-material': 'element {element} has no material; leave `at` out of the first one to fill the whole mesh',
  'not-held': 'moves node {node} along {axis}, but no support holds it so',
  elastic: 'Strength and cracking: the analysis is linear and elastic, and makes no design check.',
  cracks:
    'In "{name}" the tensile stress reaches {stress} MPa, above the concrete’s {strength} MPa. Cracks would change these elastic results.',
  crushes:
    'In "{name}" the compressive stress reaches {stress} MPa, above the concrete’s {strength} MPa. The elastic results do not hold there.',
  stiff: 'Tetrahedra of 4 nodes are far too stiff in bending, unless the mesh is very fine. Those of 10 nodes are not.',
  unbalanced:
    'In "{stage}" rounding keeps the forces out of balance. The model is nearly free to move, or its stiffnesses lie too far apart.',
});
