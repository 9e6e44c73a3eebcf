import {
  at,
  factorTwin,
  firstColumns,
  heights,
  int,
  packed,
  pairOffsets,
  pivots,
  rowPlaces,
  rowsOf,
  setInt,
  spareRow,
  strideOf,
  valuesOf,
  widthOf,
} from './layout';
import { subtractProduct } from './product';

/** Writes two rows, times the pivots, as two columns of a tile. A row at address 0 counts as zeros. */
export function packPair(first: usize, second: usize, length: usize, diagonal: usize, to: usize): void {
  const zero = f64x2.splat(0);
  for (let k: usize = 0; k < length; k += 16, to += 64) {
    const d = v128.load(diagonal + k);
    const x = first ? f64x2.mul(v128.load(first + k), d) : zero;
    const y = second ? f64x2.mul(v128.load(second + k), d) : zero;
    v128.store(to, v128.shuffle<f64>(x, y, 0, 2));
    v128.store(to, v128.shuffle<f64>(x, y, 1, 3), 32);
  }
}

/**
 * Packs the rows of a source that are columns of the target, and returns the number of tiles. They go in pairs that are
 * neighbours in the target, with zeros for a missing neighbour, so that every write to the target is a whole vector.
 */
function packColumns(values: usize, stride: usize, diagonal: usize, columns: usize, count: i32, target: i32): i32 {
  const firstColumn = int(firstColumns, target);
  const lastPlace = <i32>(strideOf(widthOf(target)) >> 3) - 1;
  let pairs = 0;
  for (let i = 0; i < count || pairs & 1; pairs++) {
    let first: usize = 0;
    let second: usize = 0;
    let place = 0;
    if (i < count) {
      place = int(columns, i) - firstColumn;
      first = values + <usize>i * stride;
      i++;
      if (place == lastPlace) {
        place--;
        second = first;
        first = 0;
      } else if (i < count && int(columns, i) - firstColumn == place + 1) {
        second = values + <usize>i * stride;
        i++;
      }
    }
    setInt(pairOffsets, pairs, place << 3);
    packPair(first, second, stride, diagonal, packed + <usize>(pairs >> 1) * 4 * stride + <usize>(pairs & 1) * 16);
  }
  return pairs >> 1;
}

/** Takes L·D·Uᵀ of a source from the target. The source's `count` rows from `from` on are columns of the target. */
export function update(target: i32, source: i32, from: i32, count: i32, side: usize): void {
  const stride = strideOf(widthOf(source));
  const height = int(heights, source) - from;
  const sourceRows = rowsOf(source) + ((<usize>from) << 2);
  const values = valuesOf(source) + <usize>from * stride;
  const diagonal = at(pivots, int(firstColumns, source));
  const tiles = packColumns(values + factorTwin - side, stride, diagonal, sourceRows, count, target);
  const firstColumn = int(firstColumns, target);
  const into = valuesOf(target) + side;
  for (let i = 0, used = 0; i < height; i += 4) {
    // Tiles that lie wholly above the diagonal are left out.
    const lastRow = int(sourceRows, min(i + 3, height - 1)) - firstColumn;
    while (used < tiles && int(pairOffsets, 2 * used) >> 3 <= lastRow) used++;
    const t0 = into + int(rowPlaces, int(sourceRows, i));
    const t1 = i + 1 < height ? into + int(rowPlaces, int(sourceRows, i + 1)) : spareRow;
    const t2 = i + 2 < height ? into + int(rowPlaces, int(sourceRows, i + 2)) : spareRow;
    const t3 = i + 3 < height ? into + int(rowPlaces, int(sourceRows, i + 3)) : spareRow;
    subtractProduct(values + side + <usize>i * stride, stride, stride, packed, used, pairOffsets, t0, t1, t2, t3);
  }
}
