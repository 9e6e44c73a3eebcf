import type { SolidElement } from '../element.ts';
import { brickRule, squareRule } from '../quadrature.ts';
import { hex20 } from './hex20.ts';

/** C3D20R: 2×2×2 points. One such brick has six movements without strain energy, which its neighbours mostly prevent. */
export const hex20Reduced: SolidElement = { ...hex20, rule: brickRule(2), faceRule: squareRule(2) };
