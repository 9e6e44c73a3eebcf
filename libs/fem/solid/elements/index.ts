import type { SolidCell, SolidElement } from '../element.ts';
import { hex20 } from './hex20.ts';
import { hex20Reduced } from './hex20-reduced.ts';
import { hex8 } from './hex8.ts';
import { tet10 } from './tet10.ts';
import { tet4 } from './tet4.ts';

/** By their names in decks. */
export const SOLID_ELEMENTS = { C3D4: tet4, C3D8: hex8, C3D10: tet10, C3D20: hex20, C3D20R: hex20Reduced };

export const elementOf = (cell: SolidCell, isReduced = false): SolidElement =>
  ({ tet4, tet10, hex8, hex20: isReduced ? hex20Reduced : hex20 })[cell];
