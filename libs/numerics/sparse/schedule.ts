import type { Panels } from './panels.ts';

/** A subtree with less than this part of the work is one task. */
const GRAIN = 1 / 64;

/**
 * The first and last panel of each task, in the order in which threads take them. A task needs only earlier ones, so
 * no thread waits for ever. Whole subtrees come first, the largest ahead. The panels above them follow singly, those
 * furthest from the root ahead, so that neighbours in the list tend to lie on different branches.
 */
export function schedule({ count, firstColumns, heights, parents, flops }: Panels): Int32Array {
  const work = (panel: number) => (firstColumns[panel + 1] - firstColumns[panel]) * heights[panel] ** 2;
  const below = new Float64Array(count);
  const firsts = new Int32Array(count).map((_, panel) => panel);
  for (let panel = 0; panel < count; panel++) {
    below[panel] += work(panel);
    if (parents[panel] < 0) continue;
    below[parents[panel]] += below[panel];
    firsts[parents[panel]] = Math.min(firsts[parents[panel]], firsts[panel]);
  }
  const above = new Float64Array(count);
  const subtrees: number[] = [];
  const singles: number[] = [];
  for (let panel = count - 1; panel >= 0; panel--) {
    if (below[panel] <= GRAIN * flops) {
      subtrees.push(panel);
      panel = firsts[panel];
    } else {
      singles.push(panel);
      above[panel] = work(panel) + (parents[panel] < 0 ? 0 : above[parents[panel]]);
    }
  }
  return Int32Array.from([
    ...subtrees.sort((a, b) => below[b] - below[a]).flatMap((panel) => [firsts[panel], panel]),
    ...singles.sort((a, b) => above[b] - above[a]).flatMap((panel) => [panel, panel]),
  ]);
}
