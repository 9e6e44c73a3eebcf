import { costOf, type Graph, SEPARATOR, totalWeight } from './graph.ts';

const MOST_SLICES = 512;

/**
 * The cheapest cut by a plane across x, y or z, or undefined if there is none. `nodes` gives each vertex's place in
 * `positions`. The vertices are sorted into slices, and one pass over the links prices the planes between all of them.
 */
export function planeCut(graph: Graph, nodes: Int32Array, positions: Float64Array): Uint8Array | undefined {
  const { count, starts, links, weights } = graph;
  const sliceCount = Math.min(count, MOST_SLICES);
  const total = totalWeight(graph);
  const all = new Int32Array(2 * count + 2 * sliceCount);
  const slices = all.subarray(0, count);
  const reaches = all.subarray(count, 2 * count);
  /** The weights that enter the separator at each slice, and that leave it for side 0. */
  const changes = all.subarray(2 * count);
  let sides: Uint8Array | undefined;
  let best = Infinity;
  for (let axis = 0; axis < 3; axis++) {
    let low = Infinity;
    let high = -Infinity;
    for (let v = 0; v < count; v++) {
      low = Math.min(low, positions[3 * nodes[v] + axis]);
      high = Math.max(high, positions[3 * nodes[v] + axis]);
    }
    const scale = (sliceCount - 1) / (high - low);
    if (!(scale > 0 && scale < Infinity)) continue;
    for (let v = 0; v < count; v++) slices[v] = (positions[3 * nodes[v] + axis] - low) * scale + 0.37;
    changes.fill(0);
    for (let v = 0; v < count; v++) {
      let reach = slices[v];
      for (let i = starts[v], end = starts[v + 1]; i < end; i++) reach = Math.max(reach, slices[links[i]]);
      reaches[v] = reach;
      changes[2 * slices[v]] += weights[v];
      changes[2 * reach + 1] += weights[v];
    }
    let chosen = -1;
    for (let slice = 0, entered = 0, left = 0; slice < sliceCount; slice++) {
      entered += changes[2 * slice];
      left += changes[2 * slice + 1];
      const cost = costOf(left, total - entered, entered - left);
      if (cost >= best) continue;
      best = cost;
      chosen = slice;
    }
    if (chosen < 0) continue;
    sides ??= new Uint8Array(count);
    for (let v = 0; v < count; v++) sides[v] = slices[v] > chosen ? 1 : reaches[v] > chosen ? SEPARATOR : 0;
  }
  return sides;
}
