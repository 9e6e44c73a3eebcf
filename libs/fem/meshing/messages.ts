import { defineMessages, type Message } from '../../model/message.ts';

export const meshMessage = defineMessages('mesh', {
  'bad-size': 'The size of the elements must be a positive length.',
  'not-finite': 'A coordinate is not a finite number.',
  'outline-crosses': 'The outline crosses or touches itself, at its side from ({x}, {y}) mm.',
  'opening-crosses': 'Opening {number} crosses or touches itself, at its side from ({x}, {y}) mm.',
  'no-area': 'The outline, less its openings, has no area.',
  'point-outside': 'The point ({x}, {y}) mm lies outside the outline or in an opening.',
  'too-fine': 'The mesh would have about {count} elements, and the limit is {limit}. Use larger elements.',
  tangled: 'No sound mesh was found near ({x}, {y}) mm. Join the corners and lines there, or move them further apart.',
  damaged: 'The packed mesh is damaged. Import its file again.',
  'too-large': 'The mesh has more than {limit} nodes or elements.',
  empty: 'The mesh has no surface or solid elements.',
  mixed: 'The mesh has both surface and solid elements.',
  'node-too-far': 'A coordinate of node {node} is not a number within {limit} mm of the origin.',
  'no-such-node': 'Element {cell} has a node that is not in the mesh.',
  'node-twice': 'Element {cell} has one node twice.',
  'cell-twice': 'Elements {first} and {cell} have the same corners.',
  'bad-group': 'The group "{name}" has a node or an element that is not in the mesh.',
  'group-twice': 'Two groups are named "{name}".',
  solid: 'The mesh has solid elements, and this kind of model needs triangles or quadrilaterals.',
  degenerate: 'Element {cell}, at ({x}, {y}, {z}) mm, has no area, or a corner of nearly 0° or 180°.',
  concave: 'Element {cell}, at ({x}, {y}, {z}) mm, is concave or crosses itself.',
  warped:
    'Element {cell}, at ({x}, {y}, {z}) mm, is warped by {angle}°, and the limit is {limit}°. Use smaller elements or triangles there.',
  folded: 'Element {cell}, at ({x}, {y}, {z}) mm, lies over its neighbour.',
  'one-sided':
    'The surface has no top and bottom: it joins itself with a twist at element {cell}, at ({x}, {y}, {z}) mm.',
  unjoined:
    'The node at ({x}, {y}, {z}) mm lies on a side of element {cell} and is not joined to it. In Gmsh, join the surfaces with `BooleanFragments`.',
  'loose-edge':
    'The group "{name}" has a line at ({x}, {y}, {z}) mm that is no side of an element. Embed its curve in the surface.',
});

/** No mesh can be made of what was given. */
export class MeshError extends Error {
  constructor(readonly fault: Message) {
    super(fault.message);
    this.name = 'MeshError';
  }
}
