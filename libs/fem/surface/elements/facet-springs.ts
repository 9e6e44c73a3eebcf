import type { PlateConstants } from '../section.ts';
import { BILINEAR, ETA, GAUSS, XI, type Facet } from './facet.ts';

const SIZE = 24;
const SHEAR_FACTOR = 5 / 6;
/** α in t²/(t² + αh²), by which the shear stiffness of an element much wider than it is thick is lowered. */
const STABILISATION = 0.01;
/** The drilling stiffness of a flat surface, as a part of Gt. */
export const LIGHT_DRILLING = 1e-5;
/** On a curved one a free drilling rotation would relieve bending, by about D/R² over the drilling stiffness. */
const CURVED_DRILLING = 300;

/** The elastic stiffness that a shell's facet has beside its section's, on the global freedoms of its corners. */
export class FacetSprings {
  /** Side i runs from corner i to the next. Each row is the shear strain along one, times half its length. */
  private readonly sides = new Float64Array(4 * SIZE);
  private readonly row = new Float64Array(SIZE);
  private readonly mean = new Float64Array(SIZE);

  /** MITC4: the shear along each side is taken at its middle, and varies linearly to the opposite side. */
  addShear(facet: Facet, { thickness, modulus, poisson }: PlateConstants, block: Float64Array): void {
    const { sides, row } = this;
    const { x, y, axes, tangents, areas, area } = facet;
    let longest = 0;
    for (let i = 0; i < 4; i++) {
      const next = (i + 1) & 3;
      const dx = x[next] - x[i];
      const dy = y[next] - y[i];
      longest = Math.max(longest, dx * dx + dy * dy);
      for (let k = 0; k < 3; k++) {
        const from = SIZE * i + 6 * i + k;
        const to = SIZE * i + 6 * next + k;
        sides[from] = -(sides[to] = axes[6 + k] / 2);
        sides[from + 3] = sides[to + 3] = (dx * axes[3 + k] - dy * axes[k]) / 4;
      }
    }
    const relief = 1 + (STABILISATION * area * area) / (longest * thickness * thickness);
    const stiffness = (SHEAR_FACTOR * modulus * thickness) / (2 * (1 + poisson) * relief);
    for (let p = 0; p < 4; p++) {
      const upper = (1 + GAUSS * ETA[p]) / 2;
      const right = (1 + GAUSS * XI[p]) / 2;
      for (let k = 0; k < 2; k++) {
        // γy, and then γx but for its sign, each times the Jacobian.
        const ofXi = -tangents[4 * p + 2 + k];
        const ofEta = tangents[4 * p + k];
        for (let j = 0; j < SIZE; j++) {
          const alongXi = (1 - upper) * sides[j] - upper * sides[2 * SIZE + j];
          const alongEta = right * sides[SIZE + j] - (1 - right) * sides[3 * SIZE + j];
          row[j] = ofXi * alongXi + ofEta * alongEta;
        }
        addSquare(row, stiffness / areas[p], block);
      }
    }
  }

  /**
   * Ties the rotation about the normal to ½(v,x − u,y). Only the mean of their difference gets the stiffness that a
   * surface of that `curvature` needs: one constraint to an element cannot lock.
   */
  addDrilling(
    facet: Facet,
    { thickness, modulus, poisson }: PlateConstants,
    curvature: number,
    block: Float64Array,
  ): void {
    const { row, mean } = this;
    const { axes, z, byX, byY, areas, area } = facet;
    const membrane = (modulus * thickness) / (2 * (1 + poisson));
    const bending = (membrane * (thickness * curvature) ** 2) / (6 * (1 - poisson));
    mean.fill(0);
    for (let p = 0; p < 4; p++) {
      for (let i = 0; i < 4; i++) {
        const ofU = byY[4 * p + i] / 2;
        const ofV = -byX[4 * p + i] / 2;
        for (let k = 0; k < 3; k++) {
          row[6 * i + k] = ofU * axes[k] + ofV * axes[3 + k];
          row[6 * i + 3 + k] = BILINEAR[4 * p + i] * axes[6 + k] + z[i] * (ofV * axes[k] - ofU * axes[3 + k]);
        }
      }
      for (let j = 0; j < SIZE; j++) mean[j] += (areas[p] / area) * row[j];
      addSquare(row, areas[p] * (LIGHT_DRILLING * membrane + bending), block);
    }
    if (bending > 0) addSquare(mean, area * Math.min(CURVED_DRILLING * bending, membrane), block);
  }
}

function addSquare(row: Float64Array, weight: number, block: Float64Array): void {
  for (let i = 0; i < SIZE; i++) {
    const entry = weight * row[i];
    if (entry !== 0) for (let j = 0; j <= i; j++) block[i * SIZE + j] += entry * row[j];
  }
}
