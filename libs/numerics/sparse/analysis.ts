import { type Coupling, nodeGraph, type NodeGraph } from './node-graph.ts';
import { accumulate } from './ordering/graph.ts';
import { nestedDissection } from './ordering/nested-dissection.ts';
import { cutPanels, listRows, listUpdates, type Panels, valuesIn } from './panels.ts';
import { findPattern } from './pattern.ts';
import { schedule } from './schedule.ts';
import { findSupernodes, type Supernodes } from './supernodes.ts';

export interface SparseOptions {
  /** True if left out. */
  symmetric?: boolean;
  /** x, y, z of each equation's node: a hint for the ordering. */
  positions?: Float64Array;
}

export interface Estimate {
  /** All that the matrix holds, on one thread. */
  bytes: number;
  /** Of one factorisation. */
  flops: number;
}

/** Vectors, probes and the tables of places. */
const BYTES_PER_EQUATION = 112;

/** The order of elimination and the size of the factor. It takes memory in proportion to the matrix, not the factor. */
export interface Outline extends Estimate {
  graph: NodeGraph;
  supernodes: Supernodes;
  nodeColumns: Int32Array;
  panels: Panels;
}

function positionsOfNodes({ count, nodeOf }: NodeGraph, positions: Float64Array): Float64Array {
  const ofNodes = new Float64Array(3 * count);
  for (let i = 0; i < nodeOf.length; i++) for (let k = 0; k < 3; k++) ofNodes[3 * nodeOf[i] + k] = positions[3 * i + k];
  return ofNodes;
}

export function outline(size: number, couplings: readonly Coupling[], options: SparseOptions): Outline {
  const graph = nodeGraph(size, couplings);
  const positions = options.positions && positionsOfNodes(graph, options.positions);
  const supernodes = findSupernodes(graph, nestedDissection(graph, positions));
  const nodeColumns = new Int32Array(graph.count + 1);
  supernodes.order.forEach((node, rank) => (nodeColumns[rank + 1] = graph.weights[node]));
  accumulate(nodeColumns);
  const panels = cutPanels(supernodes, nodeColumns);

  let entries = 0;
  let indices = 0;
  for (let node = 0; node < graph.count; node++) {
    let height = graph.weights[node];
    for (let i = graph.starts[node]; i < graph.starts[node + 1]; i++) height += graph.weights[graph.links[i]] / 2;
    entries += height * graph.weights[node];
    indices += height;
  }
  // Rows, and about as much again for the lists of updates.
  for (let i = 0; i < supernodes.parents.length; i++) indices += 2 * panels.heights[panels.firstPanels[i]];
  const sides = options.symmetric === false ? 2 : 1;
  const bytes = Math.ceil(8 * sides * (panels.values + entries) + 4 * indices + BYTES_PER_EQUATION * size);
  return { graph, supernodes, nodeColumns, panels, bytes, flops: sides * panels.flops };
}

/** The tables that the kernels work by, under the names that they have there. */
export function tablesOf({ graph, supernodes, nodeColumns, panels }: Outline) {
  const { count, firstColumns, firstNodes, heights } = panels;
  const { rowStarts, rows } = listRows(graph, supernodes, nodeColumns, panels);
  const valueStarts = new Int32Array(count + 1);
  for (let i = 0; i < count; i++) valueStarts[i + 1] = valuesIn(firstColumns[i + 1] - firstColumns[i], heights[i]);
  accumulate(valueStarts);
  return {
    firstColumns,
    firstNodes,
    heights,
    rowStarts,
    rows,
    valueStarts,
    ...listUpdates(panels, rowStarts, rows),
    tasks: schedule(panels),
    ...findPattern(graph, supernodes, nodeColumns),
  };
}

export type Tables = ReturnType<typeof tablesOf>;

/** The column of each equation. Those of a node keep their order. */
export function columnsOf({ graph, supernodes, nodeColumns }: Outline): Int32Array {
  const next = nodeColumns.slice();
  return graph.nodeOf.map((node) => next[supernodes.ranks[node]]++);
}
