/** A longer copy, or the array itself if it has room. */
export function withRoom<T extends Float64Array | Int32Array | Uint8Array>(array: T, length: number): T {
  if (length <= array.length) return array;
  const longer = new (array.constructor as new (length: number) => T)(Math.max(length, Math.ceil(1.5 * array.length)));
  longer.set(array);
  return longer;
}

/** As `filter`, which for typed arrays is several times slower. */
export function rowsWhere(rows: Int32Array, keeps: (row: number) => boolean): Int32Array {
  const kept = new Int32Array(rows.length);
  let count = 0;
  for (let k = 0; k < rows.length; k++) if (keeps(rows[k])) kept[count++] = rows[k];
  return kept.subarray(0, count);
}
