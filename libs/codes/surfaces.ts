// What the checks of a wall, slab or shell are given at one point. Units are N, mm and radians, and tension is positive.

/** Parallel bars. Strengths are design values. */
export interface BarFamily {
  /** Per unit of width. */
  area: number;
  /** Anticlockwise from the section's x. */
  angle: number;
  diameter: number;
  plain: boolean;
  modulus: number;
  tensileStrength: number;
  compressiveStrength: number;
}

export interface SurfaceConcrete {
  /** The class B, in MPa. */
  grade: number;
  strength: number;
  tensileStrength: number;
  modulus: number;
  /** Shortening at the strength. */
  peakStrain: number;
}

export interface WallSection {
  thickness: number;
  concrete: SurfaceConcrete;
  /** Summed over the thickness. */
  bars: readonly BarFamily[];
  sustained: boolean;
}

export interface SlabSection {
  thickness: number;
  concrete: SurfaceConcrete;
  bars: readonly (BarFamily & { face: 'bottom' | 'top'; axisDistance: number })[];
}
