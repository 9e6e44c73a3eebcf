import type { Graph } from './graph.ts';

function bitCount(word: number): number {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Orders small parts of a graph by least degree. Neighbours in the separators around a part count too. */
export class MinimumDegree {
  /** Each vertex's bit in the present part, or −1. */
  private readonly bits: Int32Array;

  constructor(private readonly graph: Graph) {
    this.bits = new Int32Array(graph.count).fill(-1);
  }

  /** Sorts `part` in place. */
  order(part: Int32Array): void {
    const { bits } = this;
    const { starts, links } = this.graph;
    const count = part.length;
    const seen: number[] = [];
    for (let v = 0; v < count; v++) bits[part[v]] = seen.push(part[v]) - 1;
    for (let v = 0; v < count; v++) {
      for (let i = starts[part[v]], end = starts[part[v] + 1]; i < end; i++) {
        if (bits[links[i]] < 0) bits[links[i]] = seen.push(links[i]) - 1;
      }
    }
    const words = (seen.length + 31) >> 5;
    const sets = new Int32Array(count * (words + 1));
    const degrees = sets.subarray(count * words);
    for (let v = 0; v < count; v++) {
      sets[v * words + (v >> 5)] |= 1 << v;
      for (let i = starts[part[v]], end = starts[part[v] + 1]; i < end; i++) {
        sets[v * words + (bits[links[i]] >> 5)] |= 1 << bits[links[i]];
      }
      degrees[v] = starts[part[v] + 1] - starts[part[v]] + 1;
    }
    for (let done = 0; done < count; done++) {
      let next = -1;
      for (let v = 0; v < count; v++) if (degrees[v] > 0 && (next < 0 || degrees[v] < degrees[next])) next = v;
      part[done] = seen[next];
      degrees[next] = 0;
      for (let v = 0; v < count; v++) {
        if (degrees[v] === 0 || !(sets[next * words + (v >> 5)] & (1 << v))) continue;
        let degree = -1;
        for (let k = 0; k < words; k++) degree += bitCount((sets[v * words + k] |= sets[next * words + k]));
        sets[v * words + (next >> 5)] &= ~(1 << next);
        degrees[v] = degree;
      }
    }
    for (const vertex of seen) bits[vertex] = -1;
  }
}
