import { accumulate, type Graph } from './ordering/graph.ts';

/** Groups of `size` equations each, one after another. Those of a group are coupled; −1 is passed over. */
export interface Coupling {
  size: number;
  equations: Int32Array;
}

/** A node must fit into a panel. */
const LARGEST_NODE = 24;

/** Its vertices are nodes: sets of equations that belong to the same groups, and so have the same neighbours. */
export interface NodeGraph extends Graph {
  nodeOf: Int32Array;
}

/** Each group in turn splits every class of equations into those that it holds and the rest. */
function findNodes(size: number, couplings: readonly Coupling[]): { nodeOf: Int32Array; weights: Int32Array } {
  const most = couplings.reduce((sum, { equations }) => sum + equations.length, 1);
  const classes = new Int32Array(size);
  const successors = new Int32Array(most);
  let classCount = 1;
  for (const { size: width, equations } of couplings) {
    for (let first = 0; first < equations.length; first += width) {
      const firstNew = classCount;
      for (let i = first; i < first + width; i++) {
        if (equations[i] >= size) throw new RangeError(`A matrix of size ${size} has no equation ${equations[i]}.`);
        if (equations[i] < 0) continue;
        const old = classes[equations[i]];
        if (old >= firstNew) continue;
        if (successors[old] < firstNew) successors[old] = classCount++;
        classes[equations[i]] = successors[old];
      }
    }
  }
  const nodeOfClass = successors.fill(-1);
  const weights = new Int32Array(size);
  let count = 0;
  for (let i = 0; i < size; i++) {
    const own = classes[i];
    if (own === 0 || nodeOfClass[own] < 0 || weights[nodeOfClass[own]] === LARGEST_NODE) nodeOfClass[own] = count++;
    weights[(classes[i] = nodeOfClass[own])]++;
  }
  return { nodeOf: classes, weights: weights.slice(0, count) };
}

/** The nodes of each group, each once. */
function listMembers(couplings: readonly Coupling[], nodeOf: Int32Array, count: number) {
  const groupCount = couplings.reduce((sum, { size, equations }) => sum + (size && equations.length / size), 0);
  const memberStarts = new Int32Array(groupCount + 1);
  const members = new Int32Array(couplings.reduce((sum, { equations }) => sum + equations.length, 0));
  const lastGroup = new Int32Array(count).fill(-1);
  let group = 0;
  let used = 0;
  for (const { size, equations } of couplings) {
    for (let first = 0; first < equations.length; first += size) {
      for (let i = first; i < first + size; i++) {
        if (equations[i] < 0 || lastGroup[nodeOf[equations[i]]] === group) continue;
        lastGroup[(members[used++] = nodeOf[equations[i]])] = group;
      }
      memberStarts[++group] = used;
    }
  }
  return { memberStarts, members: members.subarray(0, used) };
}

export function nodeGraph(size: number, couplings: readonly Coupling[]): NodeGraph {
  const { nodeOf, weights } = findNodes(size, couplings);
  const count = weights.length;
  const { memberStarts, members } = listMembers(couplings, nodeOf, count);
  const groupStarts = new Int32Array(count + 1);
  for (let i = 0; i < members.length; i++) groupStarts[members[i] + 1]++;
  const groups = new Int32Array(accumulate(groupStarts));
  const next = groupStarts.slice();
  for (let i = 0, group = 0; i < members.length; i++) {
    while (i >= memberStarts[group + 1]) group++;
    groups[next[members[i]]++] = group;
  }

  const starts = new Int32Array(count + 1);
  const seenBy = new Int32Array(count).fill(-1);
  let links = new Int32Array(4 * members.length + count);
  for (let node = 0, used = 0; node < count; node++) {
    if (used + count > links.length) {
      const larger = new Int32Array(2 * links.length);
      larger.set(links);
      links = larger;
    }
    seenBy[node] = node;
    for (let i = groupStarts[node]; i < groupStarts[node + 1]; i++) {
      for (let j = memberStarts[groups[i]], end = memberStarts[groups[i] + 1]; j < end; j++) {
        if (seenBy[members[j]] !== node) seenBy[(links[used++] = members[j])] = node;
      }
    }
    starts[node + 1] = used;
  }
  return { count, starts, links, weights, nodeOf };
}
