import type { SurfaceMesh } from '../../meshing/mesh.ts';

/** The natural coordinates of the corners. Integration point p lies towards corner p. */
export const XI = [-1, 1, 1, -1];
export const ETA = [-1, -1, 1, 1];
export const GAUSS = 1 / Math.sqrt(3);

/** The bilinear function of corner i at point p is entry 4p + i. */
export const BILINEAR = Float64Array.from({ length: 16 }, (_, k) => {
  const [p, i] = [k >> 2, k & 3];
  return ((1 + GAUSS * XI[p] * XI[i]) * (1 + GAUSS * ETA[p] * ETA[i])) / 4;
});

/** The mean plane of one quadrilateral at a time, with its 2×2 points. */
export class Facet {
  /** Its own x, y and normal, each on the global axes. */
  readonly axes = new Float64Array(9);
  /** Of the corners, from the centre. `z` is the warp. */
  readonly x = new Float64Array(4);
  readonly y = new Float64Array(4);
  readonly z = new Float64Array(4);
  readonly areas = new Float64Array(4);
  area = 0;
  /** x,ξ, y,ξ, x,η and y,η at each point. */
  readonly tangents = new Float64Array(16);
  /** The slopes of `BILINEAR`. */
  readonly byX = new Float64Array(16);
  readonly byY = new Float64Array(16);
  private readonly corners = new Float64Array(12);
  private element = -1;

  constructor(private readonly mesh: SurfaceMesh) {}

  place(element: number): this {
    if (element === this.element) return this;
    this.element = element;
    const { corners, axes, x, y, z } = this;
    const { cells, positions } = this.mesh;
    for (let k = 0; k < 3; k++) {
      let centre = 0;
      for (let i = 0; i < 4; i++) centre += (corners[3 * i + k] = positions[3 * cells[4 * element + i] + k]) / 4;
      for (let i = 0; i < 4; i++) corners[3 * i + k] -= centre;
    }
    this.findAxes(element);
    for (let i = 0, at = 0; i < 4; i++, at += 3) {
      x[i] = axes[0] * corners[at] + axes[1] * corners[at + 1] + axes[2] * corners[at + 2];
      y[i] = axes[3] * corners[at] + axes[4] * corners[at + 1] + axes[5] * corners[at + 2];
      z[i] = axes[6] * corners[at] + axes[7] * corners[at + 1] + axes[8] * corners[at + 2];
    }
    this.area = 0;
    for (let p = 0; p < 4; p++) this.placePoint(p);
    return this;
  }

  /** ∫N dA of a corner's function. */
  share(corner: number): number {
    let sum = 0;
    for (let p = 0; p < 4; p++) sum += BILINEAR[4 * p + corner] * this.areas[p];
    return sum;
  }

  /** The normal is square to both diagonals. */
  private findAxes(element: number): void {
    const { corners: c, axes } = this;
    const { directions } = this.mesh;
    for (let k = 0; k < 3; k++) {
      const a = (k + 1) % 3;
      const b = (k + 2) % 3;
      axes[6 + k] = (c[6 + a] - c[a]) * (c[9 + b] - c[3 + b]) - (c[6 + b] - c[b]) * (c[9 + a] - c[3 + a]);
      axes[k] = directions ? directions[3 * element + k] : Number(k === 0);
    }
    normalise(axes, 6);
    const along = axes[0] * axes[6] + axes[1] * axes[7] + axes[2] * axes[8];
    for (let k = 0; k < 3; k++) axes[k] -= along * axes[6 + k];
    normalise(axes, 0);
    for (let k = 0; k < 3; k++) {
      const a = (k + 1) % 3;
      const b = (k + 2) % 3;
      axes[3 + k] = axes[6 + a] * axes[b] - axes[6 + b] * axes[a];
    }
  }

  private placePoint(p: number): void {
    const { x, y, tangents, byX, byY } = this;
    const at = 4 * p;
    for (let k = 0; k < 4; k++) tangents[at + k] = 0;
    for (let i = 0; i < 4; i++) {
      const byXi = (byX[at + i] = (XI[i] * (1 + GAUSS * ETA[p] * ETA[i])) / 4);
      const byEta = (byY[at + i] = (ETA[i] * (1 + GAUSS * XI[p] * XI[i])) / 4);
      tangents[at] += byXi * x[i];
      tangents[at + 1] += byXi * y[i];
      tangents[at + 2] += byEta * x[i];
      tangents[at + 3] += byEta * y[i];
    }
    const area = (this.areas[p] = tangents[at] * tangents[at + 3] - tangents[at + 1] * tangents[at + 2]);
    this.area += area;
    for (let k = at; k < at + 4; k++) {
      const byXi = byX[k];
      byX[k] = (tangents[at + 3] * byXi - tangents[at + 1] * byY[k]) / area;
      byY[k] = (tangents[at] * byY[k] - tangents[at + 2] * byXi) / area;
    }
  }
}

function normalise(values: Float64Array, at: number): void {
  const length = Math.sqrt(values[at] ** 2 + values[at + 1] ** 2 + values[at + 2] ** 2);
  for (let k = at; k < at + 3; k++) values[k] /= length;
}
