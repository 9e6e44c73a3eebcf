import { ETA, XI, type Facet } from './facet.ts';

/**
 * The strains of a bilinear field (u, v), projected by least squares on five modes: the three constant ones, and for
 * each natural direction a stretch along it that varies linearly across it. The shear that makes a bilinear element lock
 * in bending is not among them. These are the modes of Pian and Sumihara, but the projection knows no material.
 */
export class AssumedStrain {
  /** For each point, 3 × 8: εx, εy and γxy from u and v of each corner. */
  readonly matrices = new Float64Array(96);
  /** The components xx, yy and xy of each linear mode's tensor, and its size at each point. */
  private readonly tensors = new Float64Array(6);
  private readonly sizes = new Float64Array(8);
  /** The work of each linear mode on the strains of each of the 8 displacements. */
  private readonly works = new Float64Array(16);

  form(facet: Facet): Float64Array {
    const { matrices, tensors, sizes, works } = this;
    const { areas, area, byX, byY } = facet;
    this.formMode(facet, 0, ETA);
    this.formMode(facet, 1, XI);
    let first = 0;
    let second = 0;
    let mixed = 0;
    for (let p = 0; p < 4; p++) {
      first += areas[p] * sizes[p] ** 2;
      second += areas[p] * sizes[4 + p] ** 2;
      mixed += areas[p] * sizes[p] * sizes[4 + p];
    }
    mixed *= tensors[0] * tensors[3] + tensors[1] * tensors[4] + 2 * tensors[2] * tensors[5];
    const determinant = first * second - mixed * mixed;
    for (let j = 0; j < 8; j++) {
      let meanX = 0;
      let meanY = 0;
      for (let p = 0; p < 4; p++) {
        meanX += (areas[p] * byX[4 * p + (j >> 1)]) / area;
        meanY += (areas[p] * byY[4 * p + (j >> 1)]) / area;
      }
      const alongXi = (second * works[j] - mixed * works[8 + j]) / determinant;
      const alongEta = (first * works[8 + j] - mixed * works[j]) / determinant;
      const isV = j & 1;
      for (let p = 0; p < 4; p++) {
        const a = alongXi * sizes[p];
        const b = alongEta * sizes[4 + p];
        matrices[24 * p + j] = (isV ? 0 : meanX) + a * tensors[0] + b * tensors[3];
        matrices[24 * p + 8 + j] = (isV ? meanY : 0) + a * tensors[1] + b * tensors[4];
        matrices[24 * p + 16 + j] = (isV ? meanX : meanY) + 2 * (a * tensors[2] + b * tensors[5]);
      }
    }
    return matrices;
  }

  private formMode({ areas, area, tangents, byX, byY }: Facet, mode: number, across: readonly number[]): void {
    const { tensors, sizes, works } = this;
    let x = 0;
    let y = 0;
    let mean = 0;
    for (let p = 0; p < 4; p++) {
      x += tangents[4 * p + 2 * mode];
      y += tangents[4 * p + 2 * mode + 1];
      mean += (areas[p] * across[p]) / area;
    }
    const xx = (tensors[3 * mode] = (x * x) / (x * x + y * y));
    const yy = (tensors[3 * mode + 1] = 1 - xx);
    const xy = (tensors[3 * mode + 2] = (x * y) / (x * x + y * y));
    for (let p = 0; p < 4; p++) sizes[4 * mode + p] = across[p] - mean;
    for (let i = 0; i < 4; i++) {
      let slopeX = 0;
      let slopeY = 0;
      for (let p = 0; p < 4; p++) {
        slopeX += areas[p] * sizes[4 * mode + p] * byX[4 * p + i];
        slopeY += areas[p] * sizes[4 * mode + p] * byY[4 * p + i];
      }
      works[8 * mode + 2 * i] = xx * slopeX + xy * slopeY;
      works[8 * mode + 2 * i + 1] = yy * slopeY + xy * slopeX;
    }
  }
}
