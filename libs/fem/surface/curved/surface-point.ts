import { cross, dot, length, plus, times, unit, ZERO, type Vector } from '../../frame/vector.ts';
import type { ParametricSurface } from './parametric-surface.ts';

/** Of the central differences. They are exact to about its square. */
const STEP = 1e-4;

/** The strains depend on u, v and w, each with its two slopes, and then on w,11, w,22 and w,12. */
export const TERMS = 12;

/** The surface at one place. Its coordinates θ¹ and θ² are the parameters times the surface's `lengths`. */
export class SurfacePoint {
  readonly tangents: readonly Vector[];
  /** a¹ and a². */
  readonly duals: readonly Vector[];
  /** e₁ along a₁, e₂, and the normal. */
  readonly frame: readonly Vector[];
  /** √a */
  readonly area: number;

  constructor(
    private readonly surface: ParametricSurface,
    private readonly s: number,
    private readonly t: number,
  ) {
    const [a, b] = (this.tangents = surface.tangents(s, t).map((tangent, k) => times(tangent, 1 / surface.lengths[k])));
    this.area = length(cross(a, b));
    const normal = unit(cross(a, b));
    this.frame = [unit(a), cross(normal, unit(a)), normal];
    this.duals = [times(cross(b, normal), 1 / this.area), times(cross(normal, a), 1 / this.area)];
  }

  /** The vector of a change in (θ¹, θ²). */
  along([first, second]: readonly [number, number]): Vector {
    return plus(times(this.tangents[0], first), this.tangents[1], second);
  }

  /** For θ¹ and θ², the derivatives of the frame's three vectors and then of the two tangents. */
  slopes(): Vector[][] {
    return [0, 1].map((k) => {
      const [ahead, behind] = [1, -1].map((way) => this.near(way * (1 - k), way * k));
      return ahead.map((vector, i) => times(plus(vector, behind[i], -1), 1 / (2 * STEP * this.surface.lengths[k])));
    });
  }

  /**
   * Writes the 6 × `TERMS` matrix of the section's strains on e₁ and e₂. With the displacement U and the surface's
   * curvature b: ε = sym(a_α·U,β), and κ = n·(U,αβ − Γ U,ρ) − sym(b·ε), as Koiter and Sanders have it.
   */
  writeOperator(operator: Float64Array, first: number): void {
    const { frame, duals } = this;
    const [e1, e2, normal] = frame;
    const slopes = this.slopes();
    const bends = this.normalBends();
    // A tensor is [11, 22, 12], and e₁ has no part along a².
    const [p, q, r] = [dot(e1, duals[0]), dot(e2, duals[0]), dot(e2, duals[1])];
    const onFrame = ([x, y, xy]: readonly number[]) => [
      p * p * x,
      q * q * x + r * r * y + 2 * q * r * xy,
      p * (q * x + r * xy),
    ];
    const seconds = [slopes[0][3], slopes[1][4], slopes[1][3]];
    const b = onFrame(seconds.map((second) => dot(normal, second)));
    const christoffel = seconds.map((second) => duals.map((dual) => dot(dual, second)));
    const write = (term: number, [by1, by2]: readonly Vector[], bend: readonly number[]) => {
      const [alongE1, alongE2] = [times(by1, p), plus(times(by1, q), by2, r)];
      const [x, y, xy] = [dot(e1, alongE1), dot(e2, alongE2), (dot(e1, alongE2) + dot(e2, alongE1)) / 2];
      const k = onFrame(christoffel.map(([of1, of2], i) => bend[i] - of1 * dot(normal, by1) - of2 * dot(normal, by2)));
      const twist = 2 * k[2] - (b[0] + b[1]) * xy - b[2] * (x + y);
      [x, y, 2 * xy, k[0] - b[0] * x - b[2] * xy, k[1] - b[1] * y - b[2] * xy, twist].forEach((strain, i) => {
        operator[first + TERMS * i + term] = strain;
      });
    };
    for (let c = 0; c < 3; c++) {
      const [tilt1, tilt2] = slopes.map((slope) => dot(normal, slope[c]));
      write(3 * c, [slopes[0][c], slopes[1][c]], bends[c]);
      write(3 * c + 1, [frame[c], ZERO], [2 * tilt1, 0, tilt2]);
      write(3 * c + 2, [ZERO, frame[c]], [0, 2 * tilt2, tilt1]);
      write(
        9 + c,
        [ZERO, ZERO],
        [0, 1, 2].map((i) => Number(i === c)),
      );
    }
  }

  /** n·F,αβ for each vector F of the frame. */
  private normalBends(): number[][] {
    const { frame } = this;
    const [h1, h2] = this.surface.lengths.map((one) => STEP * one);
    const pairs = [
      [1, 0],
      [0, 1],
      [1, 1],
    ].map(([i, j]) => [this.near(i, j), this.near(-i, -j)]);
    return frame.map((vector, c) => {
      const [x, y, both] = pairs.map(([ahead, behind]) => dot(frame[2], plus(plus(ahead[c], behind[c]), vector, -2)));
      return [x / (h1 * h1), y / (h2 * h2), (both - x - y) / (2 * h1 * h2)];
    });
  }

  private near(i: number, j: number): Vector[] {
    const { frame, tangents } = new SurfacePoint(this.surface, this.s + i * STEP, this.t + j * STEP);
    return [...frame, ...tangents];
  }
}
