import type { ElementSet } from '../assembly/element-set.ts';
import type { Vector } from '../frame/vector.ts';
import type { SurfaceMesh } from '../meshing/mesh.ts';
import type { PlateConstants } from './section.ts';

/** A sum of slots, each with its weight. */
export type Reading = readonly (readonly [slot: number, weight: number])[];

/**
 * A mesh with one type of element on it: all that is known of a wall, slab or shell before its material. Freedoms 0 to
 * 5 of a node are along the global x, y, z and about them.
 */
export interface Discretisation {
  readonly mesh: SurfaceMesh;
  readonly slotCount: number;
  /** By slot: its node (for one inside an element, any of that element's), and its lever as in `Freedoms`. */
  readonly nodeOf: Int32Array;
  readonly levers: Float64Array;
  /** Slots and integration points of one element. */
  readonly size: number;
  readonly pointCount: number;
  /** 3 in a wall. */
  readonly strainCount: 3 | 6;
  /** `size` for each cell of the mesh. */
  readonly slots: Int32Array;
  /**
   * Writes for each point the `strainCount` × `size` matrix, row-major, that gives the section's strains in the
   * element's own axes, and the area that the point stands for.
   */
  shape(element: number, matrices: Float64Array, areas: Float64Array): void;
  /** The same matrix at a corner, for an element whose strains are worth reading there. */
  cornerShape?(element: number, corner: number, matrix: Float64Array): void;
  /** Adds to the lower triangle the constant stiffness that is not the section's: transverse shear, and drilling. */
  addOwnStiffness?(element: number, plate: PlateConstants, block: Float64Array): void;
  /** Constraints between elements. */
  ties?(plateOf: (element: number) => PlateConstants): ElementSet;
  /** Empty for a freedom that the element does not have. The same weights spread a force on that freedom. */
  reading(node: number, freedom: number): Reading;
  /** The slots that must be held beside those of its two nodes, for a freedom to be held all along an element's edge. */
  heldAlong?(from: number, to: number, freedom: number): number[];
  /** Adds a load per area of the surface: along the global axes, and pressing on the top face. */
  addAreaLoad(element: number, force: Vector, pressure: number, forces: Float64Array): void;
  /** Adds a load per length on an element's edge. */
  addEdgeLoad(from: number, to: number, force: Vector, forces: Float64Array): void;
}
