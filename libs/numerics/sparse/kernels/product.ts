import { int } from './layout';

/** Only so that the compilers keep the reads of `touch`. */
export let touched: i32 = 0;

/** Stands for a prefetch, which WebAssembly lacks: each tile reads two more cache lines of what the next call needs. */
function touch(rows: usize, tile: i32): i32 {
  const line = rows + ((<usize>tile) << 7);
  return load<i32>(line) ^ load<i32>(line, 64);
}

function multiplyAdd(a: v128, b: v128, sum: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return f64x2.relaxed_madd(a, b, sum);
  return f64x2.add(sum, f64x2.mul(a, b));
}

function subtract(address: usize, amount: v128): void {
  v128.store(address, f64x2.sub(v128.load(address), amount));
}

/**
 * Takes A·B from the four rows t0 to t3. A is four rows of `length` bytes, `stride` apart. B is `tiles` tiles, one after
 * another, each of four columns and row-major. `offsets` holds the place of each pair of columns in the target's rows.
 * V8 does all the loads of a pass first. With the eight sums they just fit x64's registers, so the loop is not unrolled.
 */
export function subtractProduct(
  a: usize,
  stride: usize,
  length: usize,
  b: usize,
  tiles: i32,
  offsets: usize,
  t0: usize,
  t1: usize,
  t2: usize,
  t3: usize,
): void {
  for (let tile = 0; tile < tiles; tile++) {
    let s00 = f64x2.splat(0);
    let s01 = f64x2.splat(0);
    let s10 = f64x2.splat(0);
    let s11 = f64x2.splat(0);
    let s20 = f64x2.splat(0);
    let s21 = f64x2.splat(0);
    let s30 = f64x2.splat(0);
    let s31 = f64x2.splat(0);
    touched ^= touch(a + 4 * stride, tile) ^ touch(t3 + 1024, tile);
    let next = a;
    const end = a + length;
    do {
      const b0 = v128.load(b);
      const b1 = v128.load(b, 16);
      const a0 = v128.load64_splat(next);
      const a1 = v128.load64_splat(next + stride);
      const a2 = v128.load64_splat(next + 2 * stride);
      const a3 = v128.load64_splat(next + 3 * stride);
      s00 = multiplyAdd(a0, b0, s00);
      s01 = multiplyAdd(a0, b1, s01);
      s10 = multiplyAdd(a1, b0, s10);
      s11 = multiplyAdd(a1, b1, s11);
      s20 = multiplyAdd(a2, b0, s20);
      s21 = multiplyAdd(a2, b1, s21);
      s30 = multiplyAdd(a3, b0, s30);
      s31 = multiplyAdd(a3, b1, s31);
      b += 32;
      next += 8;
    } while (next != end);
    const left = <usize>int(offsets, 2 * tile);
    const right = <usize>int(offsets, 2 * tile + 1);
    subtract(t0 + left, s00);
    subtract(t0 + right, s01);
    subtract(t1 + left, s10);
    subtract(t1 + right, s11);
    subtract(t2 + left, s20);
    subtract(t2 + right, s21);
    subtract(t3 + left, s30);
    subtract(t3 + right, s31);
  }
}
