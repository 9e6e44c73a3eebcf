import type { Table } from './table.ts';

/** Below this, clearing the counts of wide digits costs more than the passes that they save. */
const MANY_ROWS = 10_000;

/** A stable radix sort of rows by their values, in O(n). Rows with no value come last in either direction. */
export function sortRows(rows: Int32Array, values: Float64Array, descending = false): Int32Array {
  const n = rows.length;
  const bits = new DataView(new ArrayBuffer(8));
  const [high, low] = [new Int32Array(n), new Int32Array(n)];
  for (let k = 0; k < n; k++) {
    const value = values[rows[k]];
    bits.setFloat64(0, Number.isNaN(value) ? Infinity : descending ? -value : value);
    // Doubles order as unsigned integers once the sign bit is flipped, and for negative ones every other bit too.
    const negative = bits.getInt32(0) >> 31;
    high[k] = bits.getInt32(0) ^ (negative | 0x80000000);
    low[k] = bits.getInt32(4) ^ negative;
  }
  let [from, to] = [new Int32Array(n), new Int32Array(n)];
  for (let k = 0; k < n; k++) from[k] = k;
  const width = n < MANY_ROWS ? 8 : 16;
  for (const words of [low, high]) {
    for (let shift = 0; shift < 32; shift += width) {
      distribute(words, shift, 2 ** width - 1, from, to);
      [from, to] = [to, from];
    }
  }
  for (let k = 0; k < n; k++) from[k] = rows[from[k]];
  return from;
}

function distribute(words: Int32Array, shift: number, mask: number, from: Int32Array, to: Int32Array) {
  const starts = new Int32Array(mask + 2);
  for (let k = 0; k < words.length; k++) starts[((words[k] >>> shift) & mask) + 1]++;
  for (let digit = 1; digit <= mask; digit++) starts[digit] += starts[digit - 1];
  for (let k = 0; k < from.length; k++) to[starts[(words[from[k]] >>> shift) & mask]++] = from[k];
}

/** Every row, by a column and then by variant. */
export const orderOf = (table: Table, column: number, descending = false) =>
  table.cached(`order ${column}`, String(descending), () =>
    sortRows(table.present(), table.columns[column], descending),
  );
