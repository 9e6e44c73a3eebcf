import { eliminate } from './dense-ldl.ts';

const SWEEPS = 12;

/** Finds what keeps a small matrix from being positive: the negative eigenvalues of its symmetric part. */
export class NegativePart {
  private readonly work: Float64Array;
  private readonly vectors: Float64Array;

  /** Matrices are `size` × `size`, row-major, in rows of `stride`. */
  constructor(
    private readonly size: number,
    private readonly stride = size,
  ) {
    [this.work, this.vectors] = [0, 1].map(() => new Float64Array(size * size));
  }

  /**
   * Adds `factor` times that part to `matrix`; −1 removes it. Eigenvalues
   * depend on units, so rows and columns are first divided by `scales`. False if there is no such part.
   */
  add(matrix: Float64Array, scales: Float64Array, factor: number): boolean {
    const { size, stride, work, vectors } = this;
    if (this.isPositive(this.scaled(matrix, scales))) return false;
    this.diagonalise(this.scaled(matrix, scales));
    for (let k = 0; k < size; k++) {
      const value = factor * Math.min(work[k * size + k], 0);
      for (let i = 0; i < size && value !== 0; i++) {
        const left = value * vectors[i * size + k] * scales[i];
        for (let j = 0; j < size; j++) matrix[i * stride + j] += left * vectors[j * size + k] * scales[j];
      }
    }
    return true;
  }

  private scaled(matrix: Float64Array, scales: Float64Array): Float64Array {
    const { size, stride, work } = this;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++)
        work[i * size + j] = (matrix[i * stride + j] + matrix[j * stride + i]) / (2 * scales[i] * scales[j]);
    }
    return work;
  }

  private isPositive(a: Float64Array): boolean {
    return eliminate(a, this.size) === 0;
  }

  /** Jacobi's rotations. */
  private diagonalise(a: Float64Array): void {
    const { size, vectors } = this;
    for (let i = 0; i < vectors.length; i++) vectors[i] = i % (size + 1) === 0 ? 1 : 0;
    for (let sweep = 0, turned = true; turned && sweep < SWEEPS; sweep++) {
      turned = false;
      for (let p = 0; p < size; p++) {
        for (let q = p + 1; q < size; q++) {
          const off = a[p * size + q];
          if (Math.abs(off) < 1e-10) continue;
          turned = true;
          const cot = (a[q * size + q] - a[p * size + p]) / (2 * off);
          const tan = (cot < 0 ? -1 : 1) / (Math.abs(cot) + Math.sqrt(cot * cot + 1));
          const cos = 1 / Math.sqrt(tan * tan + 1);
          rotate(a, p, q, size, size, cos, tan * cos);
          rotate(a, p * size, q * size, 1, size, cos, tan * cos);
          rotate(vectors, p, q, size, size, cos, tan * cos);
        }
      }
    }
  }
}

function rotate(a: Float64Array, p: number, q: number, step: number, count: number, cos: number, sin: number): void {
  for (let k = 0; k < count; k++, p += step, q += step) {
    const first = a[p];
    a[p] = cos * first - sin * a[q];
    a[q] = sin * first + cos * a[q];
  }
}
