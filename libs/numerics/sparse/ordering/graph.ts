/** The neighbours of vertex v are `links` from `starts[v]` up to `starts[v + 1]`. */
export interface Graph {
  count: number;
  starts: Int32Array;
  links: Int32Array;
  /** Equations in each vertex. */
  weights: Int32Array;
}

/** The side of a vertex is 0, 1 or this. No link joins side 0 to side 1. */
export const SEPARATOR = 2;

export interface Cut {
  sides: Uint8Array;
  cost: number;
}

/** The separator's weight, raised by 4 % for parts of 40 and 60 %, and by 19 % for 30 and 70 %. */
export function costOf(left: number, right: number, separator: number): number {
  return left > 0 && right > 0 ? (separator * (left + right + separator) ** 2) / (4 * left * right) : Infinity;
}

/** Turns counts, each stored one place after its own, into starts. Returns their sum. */
export function accumulate(starts: Int32Array): number {
  for (let i = 1; i < starts.length; i++) starts[i] += starts[i - 1];
  return starts[starts.length - 1];
}

export function totalWeight({ count, weights }: Graph): number {
  let total = 0;
  for (let v = 0; v < count; v++) total += weights[v];
  return total;
}

/** The graph of one side, and what its vertices are called in `graph`. */
export function subgraph(graph: Graph, sides: Uint8Array, side: number): Graph & { members: Int32Array } {
  const renamed = new Int32Array(graph.count);
  let count = 0;
  let most = 0;
  for (let v = 0; v < graph.count; v++) {
    renamed[v] = sides[v] === side ? count++ : -1;
    if (sides[v] === side) most += graph.starts[v + 1] - graph.starts[v];
  }
  const all = new Int32Array(3 * count + 1 + most);
  const members = all.subarray(0, count);
  const weights = all.subarray(count, 2 * count);
  const starts = all.subarray(2 * count, 3 * count + 1);
  const links = all.subarray(3 * count + 1);
  for (let v = 0, used = 0; v < graph.count; v++) {
    const own = renamed[v];
    if (own < 0) continue;
    for (let i = graph.starts[v], end = graph.starts[v + 1]; i < end; i++) {
      const other = renamed[graph.links[i]];
      if (other >= 0) links[used++] = other;
    }
    members[own] = v;
    weights[own] = graph.weights[v];
    starts[own + 1] = used;
  }
  return { count, starts, links, weights, members };
}
