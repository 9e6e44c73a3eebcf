import { accumulate, type Graph } from './ordering/graph.ts';
import type { Supernodes } from './supernodes.ts';

/** The matrix's own entries. Each node has a row-major block of its columns: its own rows, then its later neighbours'. */
export interface Pattern {
  /** The first column of each node. */
  nodeColumns: Int32Array;
  entryRowStarts: Int32Array;
  entryRows: Int32Array;
  entryStarts: Int32Array;
}

export function findPattern(graph: Graph, { order, ranks }: Supernodes, nodeColumns: Int32Array): Pattern {
  const { count, starts, links, weights } = graph;
  const entryRowStarts = new Int32Array(count + 1);
  const entryStarts = new Int32Array(count + 1);
  for (let rank = 0; rank < count; rank++) {
    const node = order[rank];
    let height = weights[node];
    for (let i = starts[node]; i < starts[node + 1]; i++) if (ranks[links[i]] > rank) height += weights[links[i]];
    entryRowStarts[rank + 1] = height;
    entryStarts[rank + 1] = height * weights[node];
  }
  accumulate(entryStarts);
  const entryRows = new Int32Array(accumulate(entryRowStarts));
  for (let rank = 0, used = 0; rank < count; rank++) {
    for (let k = nodeColumns[rank]; k < nodeColumns[rank + 1]; k++) entryRows[used++] = k;
    for (let i = starts[order[rank]]; i < starts[order[rank] + 1]; i++) {
      const other = ranks[links[i]];
      if (other > rank) for (let k = nodeColumns[other]; k < nodeColumns[other + 1]; k++) entryRows[used++] = k;
    }
  }
  return { nodeColumns, entryRowStarts, entryRows, entryStarts };
}
