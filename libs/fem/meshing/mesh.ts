import type { CellType } from '../../model/mesh-geometry.ts';

/** Flat or curved, of one type of cell. */
export interface SurfaceMesh {
  /** x, y, z of each node. */
  positions: Float64Array;
  corners: 3 | 4;
  /** `corners` nodes for each cell, anticlockwise when seen from the top. */
  cells: Int32Array;
  /** x, y, z of each cell's own x, a unit tangent. If left out it is the global x, and the mesh lies in x–y. */
  directions?: Float64Array;
}

/** A named part of a mesh from a file. Nodes count from 0. */
export interface MeshGroup {
  nodes: Int32Array;
  /** Pairs of corner nodes. */
  edges: Int32Array;
  /** In a solid mesh: the corner nodes of faces, four for each, with −1 as the last of a triangle. */
  faces: Int32Array;
  /** Counted through the blocks. */
  cells: Int32Array;
}

/** A mesh from a file, in mm. Its blocks are all surfaces or all solids, and every node is in a cell. */
export interface ImportedMesh {
  positions: Float64Array;
  blocks: { cell: Exclude<CellType, 'line2'>; nodes: Int32Array }[];
  groups: Map<string, MeshGroup>;
}
