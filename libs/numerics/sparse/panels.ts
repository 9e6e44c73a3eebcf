import { accumulate, type Graph } from './ordering/graph.ts';
import type { Supernodes } from './supernodes.ts';

/** Columns in a panel at most. The square of it, in doubles, should fit a core's second cache. */
export const WIDEST_PANEL = 128;

/** L as dense row-major panels. A panel is a run of a supernode's columns, from their diagonal down. */
export interface Panels {
  count: number;
  firstColumns: Int32Array;
  firstNodes: Int32Array;
  heights: Int32Array;
  /** −1 for a root. */
  parents: Int32Array;
  /** The first panel of each supernode. */
  firstPanels: Int32Array;
  /** Doubles in all. */
  values: number;
  flops: number;
}

/** The doubles of a panel. An odd width is padded, since the kernels work on pairs. */
export const valuesIn = (width: number, height: number) => (width + (width & 1)) * height;

/** `nodeColumns` holds the first column of each node, in their final order. */
export function cutPanels({ starts, parents, depths }: Supernodes, nodeColumns: Int32Array): Panels {
  const firstNodes: number[] = [];
  const heights: number[] = [];
  const firstPanels = new Int32Array(parents.length + 1);
  let values = 0;
  let flops = 0;
  for (let supernode = 0; supernode < parents.length; supernode++) {
    const end = starts[supernode + 1];
    for (let node = starts[supernode]; node < end;) {
      const first = nodeColumns[node];
      const left = nodeColumns[end] - first;
      const share = Math.min(Math.ceil(left / Math.ceil(left / WIDEST_PANEL)) + 11, WIDEST_PANEL);
      const start = node;
      while (node < end && nodeColumns[node + 1] - first <= share) node++;
      // Whole tiles of four columns waste nothing.
      for (let back = 0; back < 4 && node < end && node - back > start; back++) {
        if ((nodeColumns[node - back] - first) % 4 > 0) continue;
        node -= back;
        break;
      }
      const width = nodeColumns[node] - first;
      const height = left + depths[supernode];
      firstNodes.push(start);
      heights.push(height);
      values += valuesIn(width, height);
      flops += width * (height * (height - width) + width ** 2 / 3);
    }
    firstPanels[supernode + 1] = heights.length;
  }
  const panelParents = new Int32Array(heights.length).map((_, panel) => panel + 1);
  parents.forEach((parent, i) => (panelParents[firstPanels[i + 1] - 1] = parent < 0 ? -1 : firstPanels[parent]));
  const nodes = Int32Array.from([...firstNodes, nodeColumns.length - 1]);
  return {
    count: heights.length,
    firstColumns: nodes.map((node) => nodeColumns[node]),
    firstNodes: nodes,
    heights: Int32Array.from(heights),
    parents: panelParents,
    firstPanels,
    values,
    flops,
  };
}

/** The rows of each panel, ascending. The panels of a supernode share one list. */
export function listRows(graph: Graph, supernodes: Supernodes, nodeColumns: Int32Array, panels: Panels) {
  const { order, ranks, starts, parents } = supernodes;
  const { firstPanels, firstColumns, heights } = panels;
  const rowStarts = new Int32Array(panels.count);
  const next = new Int32Array(parents.length);
  const owners = new Int32Array(graph.count);
  let total = 0;
  for (let supernode = 0; supernode < parents.length; supernode++) {
    const first = firstPanels[supernode];
    for (let panel = first; panel < firstPanels[supernode + 1]; panel++) {
      rowStarts[panel] = total + firstColumns[panel] - firstColumns[first];
    }
    owners.fill(supernode, starts[supernode], starts[supernode + 1]);
    next[supernode] = total;
    total += heights[first];
  }
  const rows = new Int32Array(total);
  const lastRow = new Int32Array(parents.length).fill(-1);
  for (let row = 0; row < graph.count; row++) {
    const own = owners[row];
    const [from, to] = [nodeColumns[row], nodeColumns[row + 1]];
    for (let k = from; k < to; k++) rows[next[own]++] = k;
    for (let i = graph.starts[order[row]], end = graph.starts[order[row] + 1]; i < end; i++) {
      for (let s = owners[ranks[graph.links[i]]]; s < own && lastRow[s] !== row; s = parents[s]) {
        lastRow[s] = row;
        for (let k = from; k < to; k++) rows[next[s]++] = k;
      }
    }
  }
  return { rowStarts, rows };
}

/** For each panel, triples: an earlier panel, the first of its rows that are columns of this one, and their number. */
export function listUpdates({ count, firstColumns, heights }: Panels, rowStarts: Int32Array, rows: Int32Array) {
  const owners = new Int32Array(firstColumns[count]);
  for (let panel = 0; panel < count; panel++) owners.fill(panel, firstColumns[panel], firstColumns[panel + 1]);
  const forEachUpdate = (visit: (target: number, source: number, from: number, length: number) => void) => {
    for (let source = 0; source < count; source++) {
      const start = rowStarts[source];
      for (let i = firstColumns[source + 1] - firstColumns[source]; i < heights[source];) {
        const from = i;
        const target = owners[rows[start + i]];
        while (i < heights[source] && rows[start + i] < firstColumns[target + 1]) i++;
        visit(target, source, from, i - from);
      }
    }
  };
  const updateStarts = new Int32Array(count + 1);
  forEachUpdate((target) => updateStarts[target + 1]++);
  const updates = new Int32Array(3 * accumulate(updateStarts));
  const next = updateStarts.slice();
  forEachUpdate((target, source, from, length) => {
    const at = 3 * next[target]++;
    updates[at] = source;
    updates[at + 1] = from;
    updates[at + 2] = length;
  });
  return { updateStarts, updates };
}
