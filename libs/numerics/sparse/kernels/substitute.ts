import {
  at,
  firstColumns,
  heights,
  int,
  pairOffsets,
  panelCount,
  rowsOf,
  setInt,
  spareRow,
  strideOf,
  valuesOf,
  widthOf,
} from './layout';
import { subtractProduct } from './product';

function subtractSum(address: usize, pair: v128): void {
  store<f64>(address, load<f64>(address) - (f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1)));
}

function addProduct(sum: v128, address: usize, factor: v128): v128 {
  return f64x2.add(sum, f64x2.mul(v128.load(address), factor));
}

export function forwardPanel(panel: i32, x: usize): void {
  const width = widthOf(panel);
  const height = int(heights, panel);
  const stride = strideOf(width);
  const rows = rowsOf(panel);
  const own = at(x, int(firstColumns, panel));
  const zero = f64x2.splat(0);
  for (let i = 1, row = valuesOf(panel) + stride; i < height;) {
    if (i < width || i + 4 > height) {
      let sum = zero;
      for (let k: usize = 0, end = at(0, min(i, width)); k < end; k += 16)
        sum = addProduct(sum, row + k, v128.load(own + k));
      subtractSum(at(x, int(rows, i++)), sum);
      row += stride;
      continue;
    }
    let s0 = zero;
    let s1 = zero;
    let s2 = zero;
    let s3 = zero;
    for (let k: usize = 0; k < stride; k += 16) {
      const pair = v128.load(own + k);
      s0 = addProduct(s0, row + k, pair);
      s1 = addProduct(s1, row + k + stride, pair);
      s2 = addProduct(s2, row + k + 2 * stride, pair);
      s3 = addProduct(s3, row + k + 3 * stride, pair);
    }
    subtractSum(at(x, int(rows, i)), s0);
    subtractSum(at(x, int(rows, i + 1)), s1);
    subtractSum(at(x, int(rows, i + 2)), s2);
    subtractSum(at(x, int(rows, i + 3)), s3);
    i += 4;
    row += 4 * stride;
  }
}

export function backwardPanel(panel: i32, x: usize, side: usize): void {
  const width = widthOf(panel);
  const stride = strideOf(width);
  const rows = rowsOf(panel);
  const own = at(x, int(firstColumns, panel));
  const values = valuesOf(panel) + side;
  let i = int(heights, panel);
  while (i - 4 >= width) {
    i -= 4;
    const row = values + <usize>i * stride;
    const x0 = v128.load64_splat(at(x, int(rows, i)));
    const x1 = v128.load64_splat(at(x, int(rows, i + 1)));
    const x2 = v128.load64_splat(at(x, int(rows, i + 2)));
    const x3 = v128.load64_splat(at(x, int(rows, i + 3)));
    // From the end, so that the panel is read in one direction.
    for (let k = stride; k > 0;) {
      k -= 16;
      const upper = addProduct(f64x2.mul(v128.load(row + k), x0), row + k + stride, x1);
      const lower = addProduct(f64x2.mul(v128.load(row + k + 2 * stride), x2), row + k + 3 * stride, x3);
      v128.store(own + k, f64x2.sub(v128.load(own + k), f64x2.add(upper, lower)));
    }
  }
  while (--i > 0) {
    const row = values + <usize>i * stride;
    const known = v128.load64_splat(at(x, int(rows, i)));
    for (let k: usize = 0, end = at(0, min(i, width)); k < end; k += 16) {
      v128.store(own + k, f64x2.sub(v128.load(own + k), f64x2.mul(v128.load(row + k), known)));
    }
  }
}

/** As `forwardPanel`, for four vectors whose entries alternate. */
export function forwardPanelOfFour(panel: i32, x: usize): void {
  const width = widthOf(panel);
  const height = int(heights, panel);
  const stride = strideOf(width);
  const rows = rowsOf(panel);
  const own = at(x, 4 * int(firstColumns, panel));
  const values = valuesOf(panel);
  for (let i = 1; i < width; i++) {
    let left = f64x2.splat(0);
    let right = left;
    for (let k = 0, row = values + <usize>i * stride; k < i; k++) {
      const entry = v128.load64_splat(at(row, k));
      left = addProduct(left, at(own, 4 * k), entry);
      right = addProduct(right, at(own, 4 * k + 2), entry);
    }
    const target = at(own, 4 * i);
    v128.store(target, f64x2.sub(v128.load(target), left));
    v128.store(target, f64x2.sub(v128.load(target, 16), right), 16);
  }
  setInt(pairOffsets, 0, 0);
  setInt(pairOffsets, 1, 16);
  for (let i = width; i < height; i += 4) {
    const t1 = i + 1 < height ? at(x, 4 * int(rows, i + 1)) : spareRow;
    const t2 = i + 2 < height ? at(x, 4 * int(rows, i + 2)) : spareRow;
    const t3 = i + 3 < height ? at(x, 4 * int(rows, i + 3)) : spareRow;
    subtractProduct(
      values + <usize>i * stride,
      stride,
      stride,
      own,
      1,
      pairOffsets,
      at(x, 4 * int(rows, i)),
      t1,
      t2,
      t3,
    );
  }
}

/** x ← L⁻¹x */
export function forward(x: usize): void {
  for (let panel = 0; panel < panelCount; panel++) forwardPanel(panel, x);
}

export function forwardFour(x: usize): void {
  for (let panel = 0; panel < panelCount; panel++) forwardPanelOfFour(panel, x);
}

/** x ← L⁻ᵀx if `side` is 0, and U⁻¹x if it is `factorTwin`. */
export function backward(x: usize, side: usize): void {
  for (let panel = panelCount - 1; panel >= 0; panel--) backwardPanel(panel, x, side);
}
