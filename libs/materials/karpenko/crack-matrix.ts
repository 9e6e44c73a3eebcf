/**
 * The secant matrix of a cracked point in the crack's axes, (5.114) to (5.119) of the manual. The strains are
 * [ε_n, ε_l, γ_n, γ_l]: across the crack, along it, slip on it, and shear of the strips between cracks.
 */
export class CrackMatrix {
  /** After `condense`: 3×3, row-major, on [ε_n, ε_l, γ_n + γ_l]. */
  readonly condensed = new Float64Array(9);
  private readonly full = new Float64Array(16);

  /** Begins with the concrete's moduli for the four strains. */
  start(across: number, along: number, slip: number, strips: number): this {
    const { full } = this;
    full.fill(0);
    full[0] = across;
    full[5] = along;
    full[10] = slip;
    full[15] = strips;
    return this;
  }

  /**
   * Adds bars at an angle δ to the crack's normal. The stiffnesses are times their ratio: E, then what the concrete
   * between cracks adds, E/ψ − E, and the dowel's. `first` and `second` run from 0 to 1 as each crack opens.
   */
  addBars(
    cos2δ: number,
    sin2δ: number,
    bare: number,
    bond: number,
    dowel: number,
    first: number,
    second: number,
  ): this {
    const cc = (1 + cos2δ) / 2;
    const ss = (1 - cos2δ) / 2;
    const cs = sin2δ / 2;
    this.addSquare(bare, cc, ss, cs, cs);
    if (bond !== 0) this.addSquare(bond, first * cc, second * ss, first * cs, second * cs);
    if (dowel !== 0) this.addSquare(dowel, -first * cs, second * cs, first * cc, -second * ss);
    return this;
  }

  /** The shear stress is the same on the crack and in the strips, which removes the fourth strain, (5.116). */
  condense(): Float64Array {
    const { full, condensed } = this;
    const inverse = 1 / (full[10] + full[15] - 2 * full[14]);
    const g0 = full[8] - full[12];
    const g1 = full[9] - full[13];
    const g2 = full[10] - full[14];
    condensed[0] = full[0] - g0 * g0 * inverse;
    condensed[4] = full[5] - g1 * g1 * inverse;
    condensed[8] = full[10] - g2 * g2 * inverse;
    condensed[1] = condensed[3] = full[4] - g0 * g1 * inverse;
    condensed[2] = condensed[6] = full[8] - g0 * g2 * inverse;
    condensed[5] = condensed[7] = full[9] - g1 * g2 * inverse;
    return condensed;
  }

  /** Only the lower triangle is kept. */
  private addSquare(weight: number, a: number, b: number, c: number, d: number): void {
    const { full } = this;
    full[0] += weight * a * a;
    full[4] += weight * b * a;
    full[5] += weight * b * b;
    full[8] += weight * c * a;
    full[9] += weight * c * b;
    full[10] += weight * c * c;
    full[12] += weight * d * a;
    full[13] += weight * d * b;
    full[14] += weight * d * c;
    full[15] += weight * d * d;
  }
}
