import type { Xorshift } from '../xorshift.ts';
import { type Cut, type Graph, SEPARATOR, totalWeight } from './graph.ts';
import type { Refiner } from './refine.ts';

const COARSEST = 60;
const SEEDS = 4;
/** Vertices are matched in random order within runs of this many, which stay in the cache. */
const SHUFFLED = 256;

interface Level extends Graph {
  /** How many links of the finest graph each link stands for; 1 if left out. */
  strengths?: Int32Array;
}

/** For each vertex, the free neighbour that it is most strongly linked to, or itself. */
function match({ count, starts, links, weights, strengths }: Level, heaviest: number, random: Xorshift): Int32Array {
  const order = new Int32Array(count);
  for (let i = 0; i < count; i++) {
    const j = i - random.below((i % SHUFFLED) + 1);
    order[i] = order[j];
    order[j] = i;
  }
  const mates = new Int32Array(count).fill(-1);
  for (let k = 0; k < count; k++) {
    const v = order[k];
    if (mates[v] >= 0) continue;
    let mate = v;
    const first = starts[v];
    const degree = starts[v + 1] - first;
    for (
      let n = 0, i = degree && random.below(degree), strongest = 0;
      n < degree;
      n++, i = i + 1 < degree ? i + 1 : 0
    ) {
      const u = links[first + i];
      if (mates[u] >= 0 || weights[u] + weights[v] > heaviest) continue;
      if (!strengths) {
        mate = u;
        break;
      }
      if (strengths[first + i] <= strongest) continue;
      strongest = strengths[first + i];
      mate = u;
    }
    mates[v] = mate;
    mates[mate] = v;
  }
  return mates;
}

function contract(fine: Level, mates: Int32Array): { coarse: Level; merged: Int32Array } {
  const merged = new Int32Array(fine.count);
  let count = 0;
  for (let v = 0; v < fine.count; v++) if (mates[v] >= v) merged[v] = merged[mates[v]] = count++;
  const starts = new Int32Array(count + 1);
  const weights = new Int32Array(count);
  const links = new Int32Array(fine.starts[fine.count]);
  const strengths = new Int32Array(links.length);
  const places = new Int32Array(count).fill(-1);
  const { starts: fineStarts, links: fineLinks, strengths: fineStrengths } = fine;
  for (let v = 0, used = 0; v < fine.count; v++) {
    if (mates[v] < v) continue;
    const own = merged[v];
    const first = used;
    for (let member = v; ; member = mates[v]) {
      weights[own] += fine.weights[member];
      for (let i = fineStarts[member], end = fineStarts[member + 1]; i < end; i++) {
        const other = merged[fineLinks[i]];
        if (other === own) continue;
        if (places[other] < first) links[(places[other] = used++)] = other;
        strengths[places[other]] += fineStrengths ? fineStrengths[i] : 1;
      }
      if (member === mates[v]) break;
    }
    starts[own + 1] = used;
  }
  return { coarse: { count, starts, links, weights, strengths }, merged };
}

/** Side 0 grows breadth first from a seed to half the weight. Its front is the separator. */
function grow({ count, starts, links, weights }: Graph, seed: number, total: number): Uint8Array {
  const sides = new Uint8Array(count).fill(1);
  const queue = [seed];
  for (let head = 0, grown = 0, front = weights[seed]; head < queue.length && 2 * grown + front < total; head++) {
    const v = queue[head];
    sides[v] = 0;
    grown += weights[v];
    front -= weights[v];
    for (let i = starts[v]; i < starts[v + 1]; i++) {
      if (sides[links[i]] !== 1) continue;
      sides[links[i]] = SEPARATOR;
      front += weights[links[i]];
      queue.push(links[i]);
    }
  }
  return sides;
}

function bestOf(tries: number, cut: () => Cut): Cut {
  let best = cut();
  while (--tries > 0) {
    const next = cut();
    if (next.cost < best.cost) best = next;
  }
  return best;
}

/** Cuts a connected graph where it is coarsest, and refines the cut on the way back. */
export function multilevelCut(graph: Graph, tries: number, refiner: Refiner, random: Xorshift): Cut {
  const total = totalWeight(graph);
  const heaviest = (1.5 * total) / COARSEST;
  const cut = (level: Level, triesLeft: number): Cut => {
    // The tries share the finest levels, which cost most and decide least.
    if (triesLeft > 1 && level.count < graph.count / 8) return bestOf(triesLeft, () => cut(level, 1));
    const next = level.count > COARSEST && contract(level, match(level, heaviest, random));
    if (!next || next.coarse.count > 0.9 * level.count) {
      return bestOf(SEEDS, () => refiner.refine(level, grow(level, random.below(level.count), total)));
    }
    const coarse = cut(next.coarse, triesLeft).sides;
    const sides = new Uint8Array(level.count);
    for (let v = 0; v < level.count; v++) sides[v] = coarse[next.merged[v]];
    return refiner.refine(level, sides);
  };
  return cut(graph, tries);
}
