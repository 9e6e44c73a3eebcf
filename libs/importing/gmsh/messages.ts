import { InputError } from '../../model/input-error.ts';
import { defineMessages, type Message } from '../../model/message.ts';

export const gmshMessage = defineMessages('gmsh', {
  'not-msh': 'the file is not a Gmsh mesh, which begins with `$MeshFormat`; mesh the geometry and save it as `.msh`',
  version: 'the file is in version {version} of the format; save it in version 4.1 or 2.2',
  partitioned: 'the mesh is partitioned; save it whole',
  expected: 'the mesh is damaged here: `{expected}` should follow',
  'not-a-number': 'the mesh is damaged here: "{found}" is not the number that should follow',
  'short-line': 'the mesh is damaged here: the line has too few numbers',
  'long-line': 'the mesh is damaged here: the line has too many numbers',
  damaged: 'the mesh is damaged here',
  cut: 'the mesh ends before its last record; save it again',
  'section-twice': 'the file has `{section}` twice; save one mesh alone',
  'node-twice': 'node {node} is given twice',
  'no-node': 'element {cell} has node {node}, which is not in the file',
  shape: 'the mesh has {shape}, which cannot be used; mesh with triangles, quadrilaterals, tetrahedra or hexahedra',
  prisms: 'prisms',
  pyramids: 'pyramids',
  type: 'the mesh has elements of type {type}, which are not of the first or second order; set `Mesh.ElementOrder` to 1 or 2',
  'no-cells':
    'the mesh has no surface or solid elements; once there is a physical group, Gmsh saves only what is in one, so add a `Physical Surface` or a `Physical Volume`',
  'loose-group':
    'the group "{name}" has a node at ({x}, {y}, {z}) mm that is in no element; embed its points, curves and surfaces in the mesh',
  unjoined:
    'two nodes lie at ({x}, {y}, {z}) mm, so the elements there are not joined; join the parts with `Coherence` or `BooleanFragments`',
  'no-unit': 'a mesh file does not say what its unit is; give `unit`, such as mm or m',
  read: 'Read in {unit}: {width} × {depth} × {height} mm, {nodes} nodes and {cells} elements.',
  groups: 'Groups: {names}.',
  'corners-only': 'Second-order surface elements are reduced to their corners.',
  'twenty-nodes': 'Hexahedra of 27 nodes are reduced to 20.',
});

export const gmshError = (message: Message, line = 1) => new InputError([{ line, column: 1, field: '', ...message }]);
