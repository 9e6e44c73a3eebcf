import { accumulate, type Graph } from './ordering/graph.ts';

/** Runs of nodes whose columns of L are stored with the same rows. Each comes straight after its descendants. */
export interface Supernodes {
  /** The nodes in their final order, and each node's place in it. */
  order: Int32Array;
  ranks: Int32Array;
  /** Into `order`. */
  starts: Int32Array;
  /** −1 for a root. */
  parents: Int32Array;
  /** Rows below the diagonal block, in equations. */
  depths: Int32Array;
}

export function inverse(order: Int32Array): Int32Array {
  const ranks = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) ranks[order[i]] = i;
  return ranks;
}

/** The elimination tree, and the equations below each node in L: row i of L is a subtree that ends at i. */
function eliminationTree({ count, starts, links, weights }: Graph, order: Int32Array) {
  const ranks = inverse(order);
  const parents = new Int32Array(count).fill(-1);
  const depths = new Int32Array(count);
  const lastRow = new Int32Array(count);
  for (let row = 0; row < count; row++) {
    const weight = weights[order[row]];
    lastRow[row] = row;
    for (let i = starts[order[row]], end = starts[order[row] + 1]; i < end; i++) {
      for (let column = ranks[links[i]]; column < row && lastRow[column] !== row; column = parents[column]) {
        lastRow[column] = row;
        depths[column] += weight;
        if (parents[column] < 0) parents[column] = row;
      }
    }
  }
  return { ranks, parents, depths };
}

/** Narrow supernodes are slow, so they are joined even at the price of stored zeros. */
function isWorthJoining(width: number, zeros: number, entries: number): boolean {
  return zeros <= entries * (width <= 8 ? 0.5 : width <= 16 ? 0.25 : width <= 48 ? 0.08 : 0.01);
}

/** For each node, the last node of its supernode. */
function amalgamate(widths: Int32Array, parents: Int32Array, depths: Int32Array): Int32Array {
  const count = parents.length;
  const firstChild = new Int32Array(count).fill(-1);
  const sibling = new Int32Array(count);
  const zeros = new Float64Array(count);
  const tops = new Int32Array(count);
  for (let node = 0; node < count; node++) {
    tops[node] = node;
    for (let child = firstChild[node]; child >= 0; child = sibling[child]) {
      const width = widths[child] + widths[node];
      const added = widths[child] * (widths[node] + depths[node] - depths[child]);
      const all = added + zeros[child] + zeros[node];
      if (added > 0 && !isWorthJoining(width, all, width * (width / 2 + depths[node]))) continue;
      tops[child] = node;
      widths[node] = width;
      zeros[node] = all;
    }
    const parent = parents[node];
    if (parent < 0) continue;
    // The deepest child goes first, as it adds the fewest zeros.
    const head = firstChild[parent];
    if (head < 0 || depths[node] >= depths[head]) [sibling[node], firstChild[parent]] = [head, node];
    else [sibling[node], sibling[head]] = [sibling[head], node];
  }
  for (let node = count - 1; node >= 0; node--) tops[node] = tops[tops[node]];
  return tops;
}

/** Numbers the supernodes so that each subtree is one run, and gives each node the number of its own. */
function postorder(tops: Int32Array, parents: Int32Array): { numbers: Int32Array; total: number } {
  const sizes = new Int32Array(tops.length);
  let total = 0;
  for (let node = 0; node < tops.length; node++) {
    if (tops[node] !== node) continue;
    total++;
    sizes[node]++;
    if (parents[node] >= 0) sizes[tops[parents[node]]] += sizes[node];
  }
  const numbers = new Int32Array(tops.length);
  const free = new Int32Array(tops.length + 1);
  free[tops.length] = total;
  for (let node = tops.length - 1; node >= 0; node--) {
    if (tops[node] === node) {
      const parent = parents[node] < 0 ? tops.length : tops[parents[node]];
      numbers[node] = free[node] = free[parent] - 1;
      free[parent] -= sizes[node];
    } else numbers[node] = numbers[tops[node]];
  }
  return { numbers, total };
}

export function findSupernodes(graph: Graph, elimination: Int32Array): Supernodes {
  const tree = eliminationTree(graph, elimination);
  const tops = amalgamate(
    elimination.map((node) => graph.weights[node]),
    tree.parents,
    tree.depths,
  );
  const { numbers, total } = postorder(tops, tree.parents);
  const starts = new Int32Array(total + 1);
  const parents = new Int32Array(total);
  const depths = new Int32Array(total);
  for (let i = 0; i < graph.count; i++) {
    starts[numbers[i] + 1]++;
    if (tops[i] !== i) continue;
    parents[numbers[i]] = tree.parents[i] < 0 ? -1 : numbers[tree.parents[i]];
    depths[numbers[i]] = tree.depths[i];
  }
  accumulate(starts);

  // In a supernode, nodes go by their earliest neighbour. So those that one descendant touches lie together.
  const order = new Int32Array(graph.count);
  const ranks = new Int32Array(graph.count).fill(-1);
  const next = starts.slice();
  const place = (node: number) => {
    if (ranks[node] < 0) order[(ranks[node] = next[numbers[tree.ranks[node]]]++)] = node;
  };
  for (let i = 0; i < graph.count; i++) {
    const node = elimination[i];
    place(node);
    for (let j = graph.starts[node]; j < graph.starts[node + 1]; j++) place(graph.links[j]);
  }
  return { order, ranks, starts, parents, depths };
}
