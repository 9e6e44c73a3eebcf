import {
  at,
  factorTwin,
  firstColumns,
  heights,
  int,
  leastPivot,
  packed,
  packedTwin,
  pairOffsets,
  pivots,
  replaced,
  scales,
  setInt,
  spareRow,
  strideOf,
  valuesOf,
  widthOf,
} from './layout';
import { subtractProduct } from './product';
import { packPair } from './update';

/** About the root of the machine's precision: it balances the change of the matrix against the growth of the factor. */
const REPLACEMENT: f64 = 1e-8;

/** The tile of D·Uᵀ for the four columns from `column` on. Its last four rows hold 1/d on their diagonal. */
function tileOf(tiles: usize, column: i32): usize {
  return tiles + <usize>(column * (column + 4) * 4);
}

/** Takes from four columns of up to four rows what the columns to their left contribute. */
function reduce(row: usize, stride: usize, count: i32, column: i32, tiles: usize): void {
  const t0 = at(row, column);
  const t1 = count > 1 ? t0 + stride : spareRow;
  const t2 = count > 2 ? t0 + 2 * stride : spareRow;
  const t3 = count > 3 ? t0 + 3 * stride : spareRow;
  setInt(pairOffsets, 0, 0);
  setInt(pairOffsets, 1, at(0, column + 2) < stride ? 16 : 0);
  subtractProduct(row, stride, at(0, column), tileOf(tiles, column), 1, pairOffsets, t0, t1, t2, t3);
}

/** Turns the first `columns` entries of up to four rows into those of the factor. */
export function divideRows(row: usize, stride: usize, count: i32, columns: i32, tiles: usize): void {
  for (let column = 0; column < columns; column += 4) {
    if (column > 0) reduce(row, stride, count, column, tiles);
    const u = at(tileOf(tiles, column), 4 * column);
    const isWhole = column + 2 < columns;
    for (let i = 0, x = at(row, column); i < count; i++, x += stride) {
      const l0 = load<f64>(x) * load<f64>(u);
      const l1 = (load<f64>(x, 8) - l0 * load<f64>(u, 8)) * load<f64>(u, 40);
      store<f64>(x, l0);
      store<f64>(x, l1, 8);
      if (!isWhole) continue;
      const l2 = (load<f64>(x, 16) - l0 * load<f64>(u, 16) - l1 * load<f64>(u, 48)) * load<f64>(u, 80);
      const rest = load<f64>(x, 24) - l0 * load<f64>(u, 24) - l1 * load<f64>(u, 56) - l2 * load<f64>(u, 88);
      store<f64>(x, l2, 16);
      store<f64>(x, rest * load<f64>(u, 120), 24);
    }
  }
}

function packTile(row: usize, stride: usize, count: i32, column: i32, diagonal: usize, tiles: usize): void {
  const tile = tileOf(tiles, column);
  const length = at(0, column);
  packPair(row, count > 1 ? row + stride : 0, length, diagonal, tile);
  packPair(count > 2 ? row + 2 * stride : 0, count > 3 ? row + 3 * stride : 0, length, diagonal, tile + 16);
  for (let k = 0; k < 16; k += 2) v128.store(at(tile, 4 * column + k), f64x2.splat(0));
}

function acceptedPivot(equation: i32, pivot: f64): f64 {
  const scale = load<f64>(at(scales, equation));
  const isLost = abs(pivot) <= leastPivot * scale;
  store<u8>(replaced + equation, isLost);
  if (isLost) pivot = scale > 0 ? REPLACEMENT * scale : 1;
  store<f64>(at(pivots, equation), pivot);
  return pivot;
}

/** Eliminates column k of a diagonal block of up to 4 × 4 on one side. `other` holds D·Uᵀ of the block. */
function eliminateColumn(block: usize, stride: usize, count: i32, k: i32, inverse: f64, other: usize): void {
  store<f64>(at(other, 5 * k), inverse);
  for (let i = k + 1; i < count; i++) {
    const row = block + <usize>i * stride;
    const l = load<f64>(at(row, k)) * inverse;
    store<f64>(at(row, k), l);
    for (let j = k + 1; j <= i; j++)
      store<f64>(at(row, j), load<f64>(at(row, j)) - l * load<f64>(at(other, 4 * k + j)));
  }
  // The solutions read whole pairs, so the unit diagonal and its neighbour are stored as zeros.
  const diagonal = at(block + <usize>k * stride, k);
  store<f64>(diagonal, 0);
  if (!(k & 1)) store<f64>(diagonal, 0, 8);
}

/** Factorises a panel that has had all its updates, four rows at a time. */
export function eliminate(panel: i32): void {
  const first = int(firstColumns, panel);
  const width = widthOf(panel);
  const stride = strideOf(width);
  const values = valuesOf(panel);
  const twin = factorTwin;
  const lowerTiles = twin ? packedTwin : packed;
  for (let column = 0; column < width; column += 4) {
    const row = values + <usize>column * stride;
    const count = min(4, width - column);
    divideRows(row, stride, count, column, packed);
    if (twin) divideRows(row + twin, stride, count, column, lowerTiles);
    packTile(row + twin, stride, count, column, at(pivots, first), packed);
    if (column > 0) reduce(row, stride, count, column, packed);
    if (twin) {
      packTile(row, stride, count, column, at(pivots, first), lowerTiles);
      if (column > 0) reduce(row + twin, stride, count, column, lowerTiles);
    }
    const block = at(row, column);
    const upper = at(tileOf(packed, column), 4 * column);
    const lower = at(tileOf(lowerTiles, column), 4 * column);
    for (let k = 0; k < count; k++) {
      const inverse = 1 / acceptedPivot(first + column + k, load<f64>(at(block + <usize>k * stride, k)));
      for (let j = k + 1; j < count; j++) {
        const entry = at(block + <usize>j * stride, k);
        store<f64>(at(upper, 4 * k + j), load<f64>(entry + twin));
        store<f64>(at(lower, 4 * k + j), load<f64>(entry));
      }
      eliminateColumn(block, stride, count, k, inverse, upper);
      if (twin) eliminateColumn(block + twin, stride, count, k, inverse, lower);
    }
  }
  for (let i = width, height = int(heights, panel); i < height; i += 4) {
    const row = values + <usize>i * stride;
    divideRows(row, stride, min(4, height - i), width, packed);
    if (twin) divideRows(row + twin, stride, min(4, height - i), width, lowerTiles);
  }
}
