import { Xorshift } from '../xorshift.ts';
import { type Graph, SEPARATOR, subgraph } from './graph.ts';
import { MinimumDegree } from './minimum-degree.ts';
import { multilevelCut } from './multilevel.ts';
import { planeCut } from './plane-cut.ts';
import { Refiner } from './refine.ts';

/** Vertices in a part that is not cut further. */
const LEAF = 48;
/** The multilevel search is slow, so a part gives it up once a plane is as good; after a poor plane, once two are. */
const DOUBTS = { atFirst: 1, afterLoss: 2 };

/** Shares the pieces of a graph between the two sides. Undefined if it is in one piece. */
function separatePieces({ count, starts, links }: Graph): Uint8Array | undefined {
  const sides = new Uint8Array(count).fill(SEPARATOR);
  const queue = new Int32Array(count);
  const sizes = [0, 0];
  for (let seed = 0; seed < count; seed++) {
    if (sides[seed] !== SEPARATOR) continue;
    const side = sizes[0] <= sizes[1] ? 0 : 1;
    let size = 1;
    sides[(queue[0] = seed)] = side;
    for (let head = 0; head < size; head++) {
      for (let i = starts[queue[head]], end = starts[queue[head] + 1]; i < end; i++) {
        if (sides[links[i]] === SEPARATOR) sides[(queue[size++] = links[i])] = side;
      }
    }
    sizes[side] += size;
  }
  return sizes[1] > 0 ? sides : undefined;
}

/** The vertices in the order of their elimination. `positions` holds x, y and z of each. */
export function nestedDissection(whole: Graph, positions?: Float64Array): Int32Array {
  const refiner = new Refiner(whole.count);
  const leaves = new MinimumDegree(whole);
  const random = new Xorshift();

  /** Sorts `nodes`, which are the graph's vertices as the whole knows them. */
  function dissect(graph: Graph, nodes: Int32Array, doubts: number): void {
    if (graph.count <= LEAF) return leaves.order(nodes);
    let sides = separatePieces(graph);
    if (!sides) {
      const plane = positions && planeCut(graph, nodes, positions);
      let cut = plane && refiner.refine(graph, plane);
      if (!cut || doubts > 0) {
        const isWorthTries = graph.count > Math.max(whole.count / 40, 1000) && (!cut || doubts === DOUBTS.afterLoss);
        const found = multilevelCut(graph, isWorthTries ? 4 : 1, refiner, random);
        doubts = cut && cut.cost <= 1.01 * found.cost ? doubts - 1 : DOUBTS.afterLoss;
        if (!cut || found.cost < cut.cost) cut = found;
      }
      // Nearly every vertex is linked to every other, so the order hardly matters.
      if (cut.cost === Infinity) return;
      sides = cut.sides;
    }
    const before = nodes.slice();
    let placed = 0;
    for (const side of [0, 1]) {
      const part = subgraph(graph, sides, side);
      for (let v = 0; v < part.count; v++) nodes[placed + v] = before[part.members[v]];
      dissect(part, nodes.subarray(placed, (placed += part.count)), doubts);
    }
    for (let v = 0; v < graph.count; v++) if (sides[v] === SEPARATOR) nodes[placed++] = before[v];
  }

  const order = new Int32Array(whole.count).map((_, v) => v);
  dissect(whole, order, DOUBTS.atFirst);
  return order;
}
