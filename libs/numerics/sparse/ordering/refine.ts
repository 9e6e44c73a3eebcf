import { costOf, type Cut, type Graph, SEPARATOR } from './graph.ts';

/** Moves without a gain, after which a pass gives up. */
const PATIENCE = 300;

/** Improves separators by the method of Fiduccia and Mattheyses. A pass moves vertices to one side only. */
export class Refiner {
  /** A binary heap of vertices by gain. */
  private readonly heap: Int32Array;
  private readonly places: Int32Array;
  private readonly gains: Int32Array;
  private heapSize = 0;
  /** In a pass, each vertex that enters the separator, and ~v for each that leaves it. */
  private readonly log: Int32Array;
  private readonly separator: Int32Array;
  private separatorSize = 0;
  private readonly sums = new Int32Array(3);

  constructor(mostVertices: number) {
    this.heap = new Int32Array(mostVertices);
    this.places = new Int32Array(mostVertices);
    this.gains = new Int32Array(mostVertices);
    this.log = new Int32Array(2 * mostVertices);
    this.separator = new Int32Array(2 * mostVertices);
  }

  /** Changes `sides` in place. */
  refine(graph: Graph, sides: Uint8Array): Cut {
    const { sums, separator } = this;
    sums.fill(0);
    this.separatorSize = 0;
    for (let v = 0; v < graph.count; v++) {
      sums[sides[v]] += graph.weights[v];
      if (sides[v] === SEPARATOR) separator[this.separatorSize++] = v;
    }
    let to = sums[0] < sums[1] ? 0 : 1;
    for (let failures = 0, passes = 0; failures < 2 && passes < 20; passes++, to = 1 - to) {
      failures = this.pass(graph, sides, to) ? 0 : failures + 1;
    }
    return { sides, cost: costOf(sums[0], sums[1], sums[2]) };
  }

  private pass(graph: Graph, sides: Uint8Array, to: number): boolean {
    const { starts, links, weights } = graph;
    const { sums, separator, log, gains, places } = this;
    const from = 1 - to;
    this.heapSize = 0;
    for (let i = 0; i < this.separatorSize; i++) {
      const v = separator[i];
      let gain = weights[v];
      for (let j = starts[v], end = starts[v + 1]; j < end; j++)
        if (sides[links[j]] === from) gain -= weights[links[j]];
      gains[v] = gain;
      this.raise(v, this.heapSize++);
    }
    const patience = Math.min(3 * this.separatorSize, PATIENCE);
    let best = costOf(sums[0], sums[1], sums[2]);
    let kept = 0;
    let logged = 0;
    for (let idle = 0; this.heapSize > 0 && idle < patience; idle++) {
      const v = this.pop();
      sides[v] = to;
      sums[to] += weights[v];
      sums[SEPARATOR] -= weights[v];
      log[logged++] = ~v;
      for (let i = starts[v], end = starts[v + 1]; i < end; i++) {
        const u = links[i];
        if (sides[u] !== from) continue;
        const weight = weights[u];
        sides[u] = SEPARATOR;
        sums[from] -= weight;
        sums[SEPARATOR] += weight;
        log[logged++] = u;
        let gain = weight;
        for (let j = starts[u], last = starts[u + 1]; j < last; j++) {
          const w = links[j];
          if (sides[w] === from) gain -= weights[w];
          else if (sides[w] === SEPARATOR) {
            gains[w] += weight;
            this.raise(w, places[w]);
          }
        }
        gains[u] = gain;
        this.raise(u, this.heapSize++);
      }
      const cost = costOf(sums[0], sums[1], sums[2]);
      if (cost < best) {
        best = cost;
        kept = logged;
        idle = -1;
      } else if (cost > 1.5 * best) break;
    }
    while (logged > kept) {
      const entry = log[--logged];
      const v = entry < 0 ? ~entry : entry;
      sums[sides[v]] -= weights[v];
      sides[v] = entry < 0 ? SEPARATOR : from;
      sums[sides[v]] += weights[v];
    }
    let size = 0;
    for (let i = 0; i < this.separatorSize; i++)
      if (sides[separator[i]] === SEPARATOR) separator[size++] = separator[i];
    for (let i = 0; i < kept; i++) if (log[i] >= 0 && sides[log[i]] === SEPARATOR) separator[size++] = log[i];
    this.separatorSize = size;
    return kept > 0;
  }

  private raise(v: number, place: number): void {
    const { heap, places, gains } = this;
    for (let parent; place > 0 && gains[heap[(parent = (place - 1) >> 1)]] < gains[v]; place = parent) {
      places[(heap[place] = heap[parent])] = place;
    }
    places[(heap[place] = v)] = place;
  }

  private pop(): number {
    const { heap, places, gains } = this;
    const top = heap[0];
    const size = --this.heapSize;
    const v = heap[size];
    let place = 0;
    for (let child; (child = 2 * place + 1) < size; place = child) {
      if (child + 1 < size && gains[heap[child + 1]] > gains[heap[child]]) child++;
      if (gains[heap[child]] <= gains[v]) break;
      places[(heap[place] = heap[child])] = place;
    }
    places[(heap[place] = v)] = place;
    return top;
  }
}
