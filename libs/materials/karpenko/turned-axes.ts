/** Axes n and l, turned from x and y by θ. The double angle needs no trigonometry, and is the same for n and −n. */
export class TurnedAxes {
  cos2θ = 1;
  sin2θ = 0;
  /** Gives [ε_n, ε_l, γ_nl] from [ε_x, ε_y, γ_xy], and its transpose gives the stresses back. */
  private readonly t = Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1);

  set(cos2θ: number, sin2θ: number): this {
    const { t } = this;
    this.cos2θ = cos2θ;
    this.sin2θ = sin2θ;
    t[0] = t[4] = (1 + cos2θ) / 2;
    t[1] = t[3] = (1 - cos2θ) / 2;
    t[2] = sin2θ / 2;
    t[5] = -sin2θ / 2;
    t[6] = -sin2θ;
    t[7] = sin2θ;
    t[8] = cos2θ;
    return this;
  }

  /** Puts n along the larger principal strain. */
  setPrincipal(strain: Float64Array): this {
    const difference = strain[0] - strain[1];
    const radius = Math.sqrt(difference * difference + strain[2] * strain[2]);
    return radius > 0 ? this.set(difference / radius, strain[2] / radius) : this.set(1, 0);
  }

  strainIn(strain: Float64Array, into: Float64Array): void {
    const { t } = this;
    for (let i = 0; i < 3; i++) into[i] = t[3 * i] * strain[0] + t[3 * i + 1] * strain[1] + t[3 * i + 2] * strain[2];
  }

  stressOut(n: number, l: number, shear: number, into: Float64Array): void {
    const { t } = this;
    for (let i = 0; i < 3; i++) into[i] = t[i] * n + t[3 + i] * l + t[6 + i] * shear;
  }

  /** Adds a strain that is given in these axes to one in x and y. */
  addStrainOut(n: number, l: number, shear: number, into: Float64Array, at: number): void {
    const { t } = this;
    into[at] += t[0] * n + t[1] * l - t[2] * shear;
    into[at + 1] += t[3] * n + t[4] * l - t[5] * shear;
    into[at + 2] += t[7] * (n - l) + t[8] * shear;
  }

  matrixOut(matrix: Float64Array, into: Float64Array): void {
    const { t } = this;
    for (let j = 0; j < 3; j++) {
      const n = matrix[0] * t[j] + matrix[1] * t[3 + j] + matrix[2] * t[6 + j];
      const l = matrix[3] * t[j] + matrix[4] * t[3 + j] + matrix[5] * t[6 + j];
      const shear = matrix[6] * t[j] + matrix[7] * t[3 + j] + matrix[8] * t[6 + j];
      for (let i = 0; i < 3; i++) into[3 * i + j] = t[i] * n + t[3 + i] * l + t[6 + i] * shear;
    }
  }
}
