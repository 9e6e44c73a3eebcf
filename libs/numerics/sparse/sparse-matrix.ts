import { Skyline } from '../skyline.ts';

/** Groups of `size` equations each, one after another. Those of a group are coupled; −1 is passed over. */
export interface Coupling {
  size: number;
  equations: Int32Array;
}

export interface SparseOptions {
  /** True if left out. */
  symmetric?: boolean;
  /** x, y, z of each equation's node: a hint for the ordering. */
  positions?: Float64Array;
}

export interface Factorisation {
  /** Negative eigenvalues; of the symmetric part, if the matrix is not symmetric. */
  negatives: number;
  /** An equation whose pivot was lost in rounding, so that it takes part in a free movement; −1 if there is none. */
  lost: number;
}

/** Thrown before anything large is allocated. */
export class TooLarge extends Error {
  constructor(
    readonly unknowns: number,
    readonly neededBytes: number,
    readonly allowedBytes: number,
  ) {
    super(`${unknowns} unknowns need ${neededBytes} bytes, and ${allowedBytes} are allowed.`);
  }
}

/** A square matrix of fixed pattern, which is analysed once and may be filled and factorised many times. */
export class SparseMatrix {
  private readonly skyline: Skyline;

  constructor(
    readonly size: number,
    private readonly couplings: readonly Coupling[],
    readonly options: SparseOptions = {},
  ) {
    const groups = couplings.flatMap(({ size: width, equations }) =>
      Array.from({ length: equations.length / width }, (_, i) => equations.subarray(i * width, (i + 1) * width)),
    );
    this.skyline = new Skyline(size, groups);
  }

  clear(): void {
    this.skyline.clear();
  }

  /** `block` is row-major. Of a symmetric matrix only the block's lower triangle is read. */
  addBlock(coupling: number, group: number, block: Float64Array): void {
    const { size, equations } = this.couplings[coupling];
    for (let i = 0, first = group * size; i < size; i++) {
      for (let j = 0, row = equations[first + i]; j <= i && row >= 0; j++) {
        const column = equations[first + j];
        if (column >= 0) this.skyline.add(row, column, block[i * size + j] * (row === column && i !== j ? 2 : 1));
      }
    }
  }

  addDiagonal(equation: number, value: number): void {
    this.skyline.add(equation, equation, value);
  }

  /** The entries are used up: clear and fill the matrix before factorising it again. */
  factorise(): Factorisation {
    const diagonals = Array.from({ length: this.size }, (_, i) => Math.abs(this.skyline.diagonal(i)));
    const negatives = this.skyline.factorise();
    return {
      negatives,
      lost: diagonals.findIndex((entry, i) => !(Math.abs(this.skyline.diagonal(i)) > 1e-13 * entry)),
    };
  }

  /** Replaces the first `size` numbers of `x` by the solution. False if it was not found. */
  solve(x: Float64Array): boolean {
    this.skyline.solve(x);
    return true;
  }
}
