import { dot } from './dot.ts';
import { SparseMatrix } from './sparse/sparse-matrix.ts';

export type Triple = readonly [number, number, number];

/** Three unknowns x, which lie in a bounded polyhedron and take part in a few equations. */
export interface Block {
  /** Four numbers for each face, g and h of g·x ≤ h. Faces and unknowns should be of the order of 1. */
  faces: Float64Array;
  terms: readonly (readonly [equation: number, coefficients: Triple])[];
}

/** The linear program of limit analysis: the largest λ with Σ A·x = λ·`load`. The equations must be independent. */
export interface LimitProgram {
  blocks: readonly Block[];
  load: Float64Array;
}

export interface LimitSolution {
  factor: number;
  /** Three for each block. */
  unknowns: Float64Array;
  /** The largest error in an equation or a face. */
  residual: number;
  iterations: number;
}

const MAX_ITERATIONS = 200;
const FEASIBLE = 1e-5;
/** Relative distances between the primal and the dual optimum: that which is sought, and that which will do. */
const [CLOSE, CLOSE_ENOUGH] = [1e-5, 2e-3];
const TO_BOUNDARY = 0.99;
/** Of a diagonal entry. It keeps pivots positive as the matrices turn singular along the mechanism. */
const REGULARISATION = 1e-14;

function addTo(sum: Float64Array, factor: number, part: Float64Array): Float64Array {
  for (let i = 0; i < sum.length; i++) sum[i] += factor * part[i];
  return sum;
}

/**
 * Mehrotra's predictor and corrector on A·x = λ·f, G·x + s = h, Aᵀ·y = Gᵀ·z, f·y = 1 and s·z = 0. The blocks are
 * eliminated one by one, which leaves K = A·H⁻¹·Aᵀ with H = Gᵀ·(z/s)·G.
 */
class InteriorPoint {
  factor = 0;
  readonly x: Float64Array;
  private readonly y: Float64Array;
  private readonly s: Float64Array;
  private readonly z: Float64Array;
  private readonly ds: Float64Array;
  private readonly dz: Float64Array;
  /** h − G·x − s */
  private readonly faceErrors: Float64Array;
  /** λ·f − A·x */
  private readonly errors: Float64Array;
  /** Aᵀ·y − Gᵀ·z */
  private readonly dualErrors: Float64Array;
  /** Of each block, the lower triangle of L⁻¹, where H = L·Lᵀ. */
  private readonly roots: Float64Array;
  /** The terms of every block, padded to `width` with the equation −1. */
  private readonly equations: Int32Array;
  private readonly coefficients: Float64Array;
  private readonly width: number;
  private readonly matrix: SparseMatrix;

  constructor(private readonly program: LimitProgram) {
    const { blocks, load } = program;
    const width = (this.width = blocks.reduce((most, { terms }) => Math.max(most, terms.length), 1));
    this.equations = new Int32Array(blocks.length * width).fill(-1);
    this.coefficients = new Float64Array(3 * blocks.length * width);
    this.s = new Float64Array(blocks.reduce((sum, { faces }) => sum + faces.length / 4, 0));
    let face = 0;
    blocks.forEach(({ terms, faces }, k) => {
      terms.forEach(([equation, coefficients], i) => {
        this.equations[k * width + i] = equation;
        this.coefficients.set(coefficients, 3 * (k * width + i));
      });
      for (let at = 3; at < faces.length; at += 4) this.s[face++] = Math.max(faces[at], 0.2);
    });
    this.z = this.s.map((slack) => 10 / (face * slack));
    [this.ds, this.dz, this.faceErrors] = [0, 1, 2].map(() => new Float64Array(face));
    [this.x, this.dualErrors] = [0, 1].map(() => new Float64Array(3 * blocks.length));
    [this.y, this.errors] = [0, 1].map(() => new Float64Array(load.length));
    this.roots = new Float64Array(6 * blocks.length);
    this.matrix = new SparseMatrix(load.length, [{ size: width, equations: this.equations }]);
  }

  /** Finds the errors of the present point, and H. */
  measure(): { residual: number; gap: number } {
    const { x, s, z, faceErrors, errors, dualErrors, roots } = this;
    const { blocks, load } = this.program;
    for (let i = 0; i < load.length; i++) errors[i] = this.factor * load[i];
    this.subtractProduct(x, errors);
    this.addTransposed(this.y, dualErrors.fill(0));
    let residual = 0, bound = 0; // prettier-ignore
    for (let i = 0; i < errors.length; i++) residual = Math.max(residual, Math.abs(errors[i]));
    for (let k = 0, i = 0; k < blocks.length; k++) {
      const { faces } = blocks[k];
      let aa = 0, ab = 0, ac = 0, bb = 0, bc = 0, cc = 0; // prettier-ignore
      for (let at = 0; at < faces.length; at += 4, i++) {
        const a = faces[at], b = faces[at + 1], c = faces[at + 2], weight = z[i] / s[i]; // prettier-ignore
        const room = faces[at + 3] - a * x[3 * k] - b * x[3 * k + 1] - c * x[3 * k + 2];
        faceErrors[i] = room - s[i];
        if (-room > residual) residual = -room;
        bound += faces[at + 3] * z[i];
        dualErrors[3 * k] -= a * z[i];
        dualErrors[3 * k + 1] -= b * z[i];
        dualErrors[3 * k + 2] -= c * z[i];
        aa += weight * a * a;
        ab += weight * a * b;
        ac += weight * a * c;
        bb += weight * b * b;
        bc += weight * b * c;
        cc += weight * c * c;
      }
      const p = 1 / Math.sqrt(aa);
      const q = 1 / Math.sqrt(Math.max(bb - (ab * p) ** 2, REGULARISATION * bb));
      const l = (bc - ab * ac * p * p) * q;
      const r = 1 / Math.sqrt(Math.max(cc - (ac * p) ** 2 - l * l, REGULARISATION * cc));
      roots[6 * k] = p;
      roots[6 * k + 1] = -ab * p * p * q;
      roots[6 * k + 2] = q;
      roots[6 * k + 3] = -(ac * p * p + l * roots[6 * k + 1]) * r;
      roots[6 * k + 4] = -l * q * r;
      roots[6 * k + 5] = r;
    }
    return { residual, gap: (Math.abs(bound - this.factor) + this.doubt()) / Math.max(this.factor, 1e-2) };
  }

  /** How far the errors that are left could move the optimum, to first order. */
  private doubt(): number {
    const { y, errors, dualErrors } = this;
    let sum = Math.abs(1 - dot(this.program.load, y));
    for (let i = 0; i < y.length; i++) sum += Math.abs(y[i] * errors[i]);
    for (let i = 0; i < dualErrors.length; i++) sum += Math.abs(dualErrors[i]);
    return sum;
  }

  /** False if the equations could not be solved. */
  advance(): boolean {
    const { s, z, ds, dz, x, y } = this;
    this.assemble();
    const mode = this.program.load.slice();
    if (Number.isNaN(this.matrix.factorise().negatives) || !this.matrix.solve(mode)) return false;
    const trial = this.direction(0, mode, ds.fill(0));
    let now = 0, then = 0; // prettier-ignore
    for (let i = 0; i < s.length; i++) {
      now += s[i] * z[i];
      then += (s[i] + trial.primal * ds[i]) * (z[i] + trial.dual * dz[i]);
      ds[i] *= dz[i] * Math.min(trial.primal, trial.dual);
    }
    const { dx, dy, dFactor, primal, dual } = this.direction(((then / now) ** 2 * now) / s.length, mode, ds);
    if (!Number.isFinite(dFactor)) return false;
    this.factor += primal * dFactor;
    addTo(x, primal, dx);
    addTo(s, primal, ds);
    addTo(y, dual, dy);
    addTo(z, dual, dz);
    return true;
  }

  private assemble(): void {
    const { matrix, width, roots, coefficients } = this;
    const [rows, block] = [new Float64Array(3 * width), new Float64Array(width * width)];
    matrix.clear();
    for (let k = 0; 6 * k < roots.length; k++) {
      for (let i = 0, at = 3 * k * width; i < width; i++, at += 3) {
        const a = coefficients[at], b = coefficients[at + 1], c = coefficients[at + 2]; // prettier-ignore
        const p = (rows[3 * i] = roots[6 * k] * a);
        const q = (rows[3 * i + 1] = roots[6 * k + 1] * a + roots[6 * k + 2] * b);
        const r = (rows[3 * i + 2] = roots[6 * k + 3] * a + roots[6 * k + 4] * b + roots[6 * k + 5] * c);
        for (let j = 0; j <= i; j++) block[i * width + j] = p * rows[3 * j] + q * rows[3 * j + 1] + r * rows[3 * j + 2];
        block[i * width + i] *= 1 + REGULARISATION;
      }
      matrix.addBlock(0, k, block);
    }
  }

  /** Newton's step toward s·z = `target` − `products`, with the lengths that keep s and z positive. `mode` is K⁻¹·f. */
  private direction(target: number, mode: Float64Array, products: Float64Array) {
    const { s, z, ds, dz, faceErrors } = this;
    const { blocks, load } = this.program;
    const pull = this.dualErrors.slice();
    for (let k = 0, i = 0; k < blocks.length; k++) {
      const { faces } = blocks[k];
      for (let at = 0; at < faces.length; at += 4, i++) {
        const part = (dz[i] = (target - products[i] - z[i] * faceErrors[i]) / s[i] - z[i]);
        pull[3 * k] -= faces[at] * part;
        pull[3 * k + 1] -= faces[at + 1] * part;
        pull[3 * k + 2] -= faces[at + 2] * part;
      }
    }
    const dx = this.divide(pull);
    const dy = new Float64Array(load.length);
    let dFactor = 0;
    // The second pass takes out what rounding left in the first.
    for (let pass = 0; pass < (target > 0 ? 2 : 1); pass++) {
      const change = addTo(this.errors.slice(), dFactor, load);
      this.subtractProduct(dx, change);
      this.matrix.solve(change);
      const more = (1 - dot(load, this.y) - dot(load, dy) - dot(load, change)) / dot(load, mode);
      addTo(dy, 1, addTo(change, more, mode));
      addTo(dx, 1, this.divide(this.addTransposed(change, new Float64Array(dx.length))));
      dFactor += more;
    }
    let primal = 1 / TO_BOUNDARY, dual = primal; // prettier-ignore
    for (let k = 0, i = 0; k < blocks.length; k++) {
      const { faces } = blocks[k];
      for (let at = 0; at < faces.length; at += 4, i++) {
        const moved = faces[at] * dx[3 * k] + faces[at + 1] * dx[3 * k + 1] + faces[at + 2] * dx[3 * k + 2];
        ds[i] = faceErrors[i] - moved;
        dz[i] += (z[i] / s[i]) * moved;
        if (s[i] + primal * ds[i] < 0) primal = -s[i] / ds[i];
        if (z[i] + dual * dz[i] < 0) dual = -z[i] / dz[i];
      }
    }
    return { dx, dy, dFactor, primal: TO_BOUNDARY * primal, dual: TO_BOUNDARY * dual };
  }

  /** Replaces `v` by H⁻¹·v. */
  private divide(v: Float64Array): Float64Array {
    const { roots } = this;
    for (let i = 0, at = 0; i < v.length; i += 3, at += 6) {
      const p = roots[at] * v[i];
      const q = roots[at + 1] * v[i] + roots[at + 2] * v[i + 1];
      const r = roots[at + 3] * v[i] + roots[at + 4] * v[i + 1] + roots[at + 5] * v[i + 2];
      v[i] = roots[at] * p + roots[at + 1] * q + roots[at + 3] * r;
      v[i + 1] = roots[at + 2] * q + roots[at + 4] * r;
      v[i + 2] = roots[at + 5] * r;
    }
    return v;
  }

  private subtractProduct(x: Float64Array, from: Float64Array): void {
    const { equations, coefficients: a, width } = this;
    for (let k = 0, i = 0; k < x.length; k += 3) {
      for (const end = i + width; i < end; i++) {
        if (equations[i] >= 0)
          from[equations[i]] -= a[3 * i] * x[k] + a[3 * i + 1] * x[k + 1] + a[3 * i + 2] * x[k + 2];
      }
    }
  }

  private addTransposed(y: Float64Array, to: Float64Array): Float64Array {
    const { equations, coefficients: a, width } = this;
    for (let k = 0, i = 0; k < to.length; k += 3) {
      for (const end = i + width; i < end; i++) {
        for (let j = 0; j < 3 && equations[i] >= 0; j++) to[k + j] += a[3 * i + j] * y[equations[i]];
      }
    }
    return to;
  }
}

/** Yields its progress, from 0 to 1. Returns a point that was checked to be feasible, or nothing. */
export function* solveLimitProgram(program: LimitProgram): Generator<number, LimitSolution | undefined, void> {
  const method = new InteriorPoint(program);
  let best: LimitSolution | undefined;
  let closest = CLOSE_ENOUGH;
  for (let iterations = 0; iterations <= MAX_ITERATIONS; iterations++) {
    const { residual, gap } = method.measure();
    if (residual <= FEASIBLE && gap < closest) {
      best = { factor: method.factor, unknowns: method.x.slice(), residual, iterations };
      closest = gap;
    }
    const hasStalled = best && iterations > best.iterations + 3;
    if (closest <= CLOSE || hasStalled || !method.advance()) break;
    yield 1 - Math.exp(-iterations / 15);
  }
  return best;
}
