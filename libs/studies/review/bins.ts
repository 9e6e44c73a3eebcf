import type { Column } from '../outline.ts';
import type { Table } from './table.ts';

export const NO_BIN = 0xffff;
export const USUAL_BINS = 24;
const MOST_LABELS = 1000;
const MOST_LEVELS = 60;
const FEW_VALUES = 12;

export interface Bins {
  axis: { edges: number[] } | { levels: number[] };
  /** The bin of each row, or `NO_BIN`. */
  of: Uint16Array;
  /** How many rows each bin has. */
  all: number[];
}

/** The narrowest bins of width 1, 2, 2.5 or 5 times a power of ten of which `most` take in the range. */
export function roundEdges(min: number, max: number, most: number): number[] {
  // Narrower bins would have edges that doubles cannot tell apart.
  const rough = Math.max(max / most - min / most, 1e-12 * Math.max(-min, max), 1e-300);
  for (let power = Math.floor(Math.log10(rough)) - 1; power < 306; power++) {
    for (const width of [10, 20, 25, 50]) {
      // Read from text, 3 × 0.1 is 0.3.
      const edge = (k: number) => Number(`${k * width}e${power}`);
      let [first, last] = [Math.floor(min / edge(1)) + 1, Math.ceil(max / edge(1)) - 1];
      while (edge(first) > min) first--;
      while (edge(last) < max || last <= first) last++;
      if (last - first <= most) return Array.from({ length: last - first + 1 }, (_, k) => edge(first + k));
    }
  }
  return [min, max];
}

/** Null if the column is to be taken as continuous. */
function levelsOf({ labels, levels, role }: Column, values: Float64Array): number[] | null {
  const found = new Set(labels?.keys() ?? levels);
  const most = labels ? MOST_LABELS : levels || role !== 'output' ? MOST_LEVELS : FEW_VALUES;
  let count = 0;
  for (let i = 0; i < values.length && found.size <= most; i++) {
    if (Number.isNaN(values[i])) continue;
    found.add(values[i]);
    count++;
  }
  // The first few dozen values of a sampled factor are no levels: those repeat.
  const discrete = labels || levels || found.size <= FEW_VALUES || count >= 2 * found.size;
  return discrete && found.size <= most ? [...found].sort((a, b) => a - b) : null;
}

export function rangeOf(values: Float64Array) {
  let [min, max] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (values[i] < min) min = values[i];
    if (values[i] > max) max = values[i];
  }
  return { min, max };
}

function byLevel(values: Float64Array, levels: number[]): Bins {
  const bins = new Map(levels.map((level, bin) => [level, bin]));
  const of = new Uint16Array(values.length);
  for (let i = 0; i < values.length; i++) of[i] = bins.get(values[i]) ?? NO_BIN;
  return { axis: { levels }, of, all: tally(of, levels.length) };
}

/** A bin holds its lower edge, and the last one its upper edge too. */
function byEdges(values: Float64Array, edges: number[]): Bins {
  const last = edges.length - 2;
  const scale = 1 / (edges[1] - edges[0]);
  const of = new Uint16Array(values.length).fill(NO_BIN);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (Number.isNaN(value)) continue;
    const near = Math.min(last, ((value - edges[0]) * scale) | 0);
    of[i] = value < edges[near] ? near - 1 : near < last && value >= edges[near + 1] ? near + 1 : near;
  }
  return { axis: { edges }, of, all: tally(of, last + 1) };
}

function tally(of: Uint16Array, size: number) {
  const counts = new Int32Array(size);
  for (let i = 0; i < of.length; i++) if (of[i] !== NO_BIN) counts[of[i]]++;
  return [...counts];
}

/** From all rows, so that no filter moves them. */
export function binsOf(table: Table, column: number, most = USUAL_BINS): Bins {
  return table.cached(`bins ${column} ${most === USUAL_BINS}`, String(most), () => {
    const described = table.outline.columns[column];
    const values = table.columns[column].subarray(0, table.end);
    const levels = levelsOf(described, values);
    if (levels) return byLevel(values, levels);
    const { min, max } = rangeOf(values);
    if (min > max) return byLevel(values, []);
    return min === max ? byLevel(values, [min]) : byEdges(values, roundEdges(min, max, most));
  });
}
