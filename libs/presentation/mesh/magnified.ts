import { magnification } from '../drawing/magnification.ts';
import { type Fields, type Mesh, travelOf } from './mesh.ts';
import { extremesOf } from './topics.ts';

/** The share of the mesh's diagonal that the largest displacement may take. */
const ROOM = { wall: 0.03, slab: 0.07, shell: 0.05, solid: 0.06 };

/** A round factor on the displacements that leaves room for them to become `growth` times as large. */
export function factorFor(mesh: Mesh, fields: Fields, growth = 1): number {
  const largest = extremesOf(travelOf(mesh, fields))?.max.value ?? 0;
  // `magnification` thinks in pixels, and a deck may be in any unit.
  return magnification((1e6 * growth * largest) / mesh.diagonal, 1e6 * ROOM[mesh.geometry.view]);
}
