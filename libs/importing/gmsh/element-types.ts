import type { ImportedMesh } from '../../fem/meshing/mesh.ts';
import type { Message } from '../../model/message.ts';
import { gmshMessage } from './messages.ts';

export interface ElementType {
  dimension: number;
  /** Of nodes in the file, the corners first. */
  count: number;
  corners: number;
  cell?: ImportedMesh['blocks'][number]['cell'];
  /** Gmsh's node for each of the cell's, where they are not simply the first. */
  order?: number[];
}

const HEX20 = [0, 1, 2, 3, 4, 5, 6, 7, 8, 11, 13, 9, 16, 18, 19, 17, 10, 12, 14, 15];

const TYPES: Partial<Record<number, ElementType>> = {
  15: { dimension: 0, count: 1, corners: 1 },
  1: { dimension: 1, count: 2, corners: 2 },
  8: { dimension: 1, count: 3, corners: 2 },
  2: { dimension: 2, count: 3, corners: 3, cell: 'tri3' },
  9: { dimension: 2, count: 6, corners: 3, cell: 'tri3' },
  3: { dimension: 2, count: 4, corners: 4, cell: 'quad4' },
  16: { dimension: 2, count: 8, corners: 4, cell: 'quad4' },
  10: { dimension: 2, count: 9, corners: 4, cell: 'quad4' },
  4: { dimension: 3, count: 4, corners: 4, cell: 'tet4' },
  11: { dimension: 3, count: 10, corners: 4, cell: 'tet10', order: [0, 1, 2, 3, 4, 5, 6, 7, 9, 8] },
  5: { dimension: 3, count: 8, corners: 8, cell: 'hex8' },
  17: { dimension: 3, count: 20, corners: 8, cell: 'hex20', order: HEX20 },
  12: { dimension: 3, count: 27, corners: 8, cell: 'hex20', order: HEX20 },
};

/** The type with Gmsh's number, or why it cannot be used. */
export function elementType(type: number): ElementType | Message {
  if ([6, 13, 18].includes(type)) return gmshMessage('shape', { shape: gmshMessage('prisms') });
  if ([7, 14, 19].includes(type)) return gmshMessage('shape', { shape: gmshMessage('pyramids') });
  return TYPES[type] ?? gmshMessage('type', { type });
}
