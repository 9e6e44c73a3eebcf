import type { Environment } from '../../materials/uniaxial.ts';

// Strains are [εx, εy, γxy, κx, κy, κxy] and forces, per unit of width, [Nx, Ny, Nxy, Mx, My, Mxy]. The strain at a
// depth Z below the middle is ε + Z·κ, so a positive moment stretches the bottom. A wall has only the first three.

export class SurfaceResponse {
  readonly forces = new Float64Array(6);
  /** 6×6, row-major. Written only if `wanted` asks for it. */
  readonly stiffness = new Float64Array(36);
  wanted: 'forces' | 'tangent' | 'secant' | 'chord' = 'forces';
  /** Each passes 1 when that happens in some layer. */
  cracking = 0;
  yielding = 0;
  crushing = 0;
  rupture = 0;
}

/** What an element needs for the stiffness that it has beside its section's. */
export interface PlateConstants {
  readonly thickness: number;
  readonly modulus: number;
  readonly poisson: number;
}

/** Like a material, it holds parameters only, and its history is `stateSize` numbers at `offset`, all zero when new. */
export interface SurfaceSection extends PlateConstants {
  readonly stateSize: number;
  readonly isLinear: boolean;
  /** Of the new section. */
  readonly elasticStiffness: Float64Array;
  respond(
    strains: Float64Array,
    environment: Readonly<Environment>,
    committed: Float64Array,
    trial: Float64Array,
    offset: number,
    response: SurfaceResponse,
  ): void;
}
