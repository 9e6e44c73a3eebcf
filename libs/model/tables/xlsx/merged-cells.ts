import { Grid, MAX_CELLS, type Merge, type RawCell } from '../grid.ts';

/** Calls `visit` with the rows that each merge covers, and the index of the first. */
function eachMerge({ rows, lines, merges }: Grid, visit: (merge: Merge, rows: RawCell[][], first: number) => void) {
  const indexOf = (line: number) => {
    let [low, high] = [0, lines.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (lines[middle] < line) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  let area = 0;
  for (const merge of merges) {
    const first = indexOf(merge.top);
    const covered = rows.slice(first, indexOf(merge.bottom + 1));
    for (const row of covered) area += Math.max(1, Math.min(merge.right + 1, row.length) - merge.left);
    if (area > 2 * MAX_CELLS) throw new Error('merged cells overlap');
    visit(merge, covered, first);
  }
}

/** Some programs keep the values that a merged cell hides. */
export function withoutHiddenCells(grid: Grid): Grid {
  if (grid.merges.length === 0) return grid;
  eachMerge(grid, ({ top, left, right }, rows, first) =>
    rows.forEach((row, i) => row.fill(null, grid.lines[first + i] === top ? left + 1 : left, right + 1)),
  );
  const shown = new Grid('', grid.merges);
  grid.rows.forEach((row, i) => shown.add(row, grid.lines[i]));
  return shown;
}

/** A value in a cell that is merged down several rows belongs to each of them. `start` is the first row of values. */
export function fillMergedRows(grid: Grid, start: number): void {
  eachMerge(grid, ({ top, left }, rows, first) => {
    if (first >= start && grid.lines[first] === top) for (const row of rows) row[left] = rows[0][left] ?? null;
  });
}
