import type { Coupling } from './node-graph.ts';
import type { Workspace } from './workspace.ts';

/** A matrix that is filled again keeps the places of its blocks' entries, if there are no more than this. */
const MOST_KEPT_PLACES = 2 ** 23;

/** Adds blocks to the entries of a matrix. */
export class Entries {
  private readonly values: Float64Array;
  /** The node of each column. */
  private readonly nodes: Int32Array;
  /** For each column, the place of its diagonal entry. */
  private readonly diagonals: Int32Array;
  /** For each row of the node in hand, its place in the node's first column. */
  private readonly rowPlaces: Int32Array;
  private readonly places: Int32Array;
  private readonly groupColumns: Int32Array;
  private kept: Int32Array[] | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly couplings: readonly Coupling[],
    private readonly columns: Int32Array,
  ) {
    const { nodeColumns, entryStarts } = workspace.tables;
    this.values = workspace.entries;
    this.nodes = new Int32Array(columns.length);
    this.diagonals = new Int32Array(columns.length);
    for (let node = 0; node + 1 < nodeColumns.length; node++) {
      const width = nodeColumns[node + 1] - nodeColumns[node];
      for (let k = 0; k < width; k++) {
        this.nodes[nodeColumns[node] + k] = node;
        this.diagonals[nodeColumns[node] + k] = entryStarts[node] + k * (width + 1);
      }
    }
    this.rowPlaces = new Int32Array(columns.length);
    const widest = couplings.reduce((most, { size }) => Math.max(most, size), 0);
    this.places = new Int32Array(this.placesIn(widest));
    this.groupColumns = new Int32Array(widest);
  }

  keepPlaces(): void {
    if (this.kept) return;
    const counts = this.couplings.map(({ size, equations }) => size && (equations.length / size) * this.placesIn(size));
    if (counts.reduce((sum, count) => sum + count, 0) > MOST_KEPT_PLACES) return;
    this.kept = this.couplings.map(({ size }, coupling) => {
      const places = new Int32Array(counts[coupling]);
      for (let group = 0, at = 0; at < places.length; at += this.placesIn(size))
        this.locate(coupling, group++, places, at);
      return places;
    });
  }

  addBlock(coupling: number, group: number, block: Float64Array): void {
    const { values, kept } = this;
    const { isSymmetric } = this.workspace;
    const { size } = this.couplings[coupling];
    const places = kept ? kept[coupling] : this.places;
    let at = kept ? group * this.placesIn(size) : 0;
    if (!kept) this.locate(coupling, group, places, 0);
    for (let i = 0; i < size; i++) {
      for (let k = i * size, end = k + (isSymmetric ? i + 1 : size); k < end; k++) {
        const place = places[at++];
        if (place >= 0) values[place] += block[k];
        else values[~place] += 2 * block[k];
      }
    }
  }

  addDiagonal(equation: number, value: number): void {
    this.values[this.diagonals[this.columns[equation]]] += value;
  }

  /** An equation's scale is its diagonal entry. Where that is zero, it is what elimination of the neighbours gives. */
  measureScales(): void {
    const { values, diagonals } = this;
    const { scales, entryTwin, tables } = this.workspace;
    for (let i = 0; i < scales.length; i++) scales[i] = Math.abs(values[diagonals[i]]);
    if (!scales.includes(0)) return;
    const { nodeColumns, entryRowStarts, entryRows } = tables;
    const raise = (i: number, j: number, entry: number) => {
      if (values[diagonals[i]] !== 0 || entry === 0) return;
      scales[i] = Math.max(scales[i], entry ** 2 / (Math.abs(values[diagonals[j]]) || entry));
    };
    this.nodes.forEach((node, column) => {
      const width = nodeColumns[node + 1] - nodeColumns[node];
      let place = diagonals[column];
      for (let i = entryRowStarts[node] + column - nodeColumns[node] + 1; i < entryRowStarts[node + 1]; i++) {
        place += width;
        const entry = Math.max(Math.abs(values[place]), Math.abs(values[place + entryTwin]));
        raise(column, entryRows[i], entry);
        raise(entryRows[i], column, entry);
      }
    });
  }

  private placesIn(size: number): number {
    return this.workspace.isSymmetric ? (size * (size + 1)) / 2 : size * size;
  }

  /** Writes where each entry of a group's block goes. ~place marks an entry that meets its mirror image there. */
  private locate(coupling: number, group: number, places: Int32Array, at: number): void {
    const { nodes, rowPlaces, groupColumns, columns } = this;
    const { isSymmetric, entryTwin, tables } = this.workspace;
    const { nodeColumns, entryRowStarts, entryRows, entryStarts } = tables;
    const { size, equations } = this.couplings[coupling];
    let isWhole = true;
    for (let i = 0; i < size; i++) {
      const equation = equations[group * size + i];
      groupColumns[i] = equation < 0 ? -1 : columns[equation];
      if (equation < 0) isWhole = false;
    }
    if (!isWhole) places.fill(this.values.length - 1, at, at + this.placesIn(size));
    for (let j = 0, node = -1; j < size; j++) {
      const column = groupColumns[j];
      if (column < 0) continue;
      if (nodes[column] !== node) {
        node = nodes[column];
        const width = nodeColumns[node + 1] - nodeColumns[node];
        for (
          let i = entryRowStarts[node], end = entryRowStarts[node + 1], place = entryStarts[node];
          i < end;
          i++, place += width
        ) {
          rowPlaces[entryRows[i]] = place;
        }
      }
      const offset = column - nodeColumns[node];
      for (let i = 0; i < size; i++) {
        const row = groupColumns[i];
        if (row < column) continue;
        const place = rowPlaces[row] + offset;
        if (isSymmetric) {
          const entry = i > j ? ((i * (i + 1)) >> 1) + j : ((j * (j + 1)) >> 1) + i;
          places[at + entry] = row === column && i !== j ? ~place : place;
        } else {
          places[at + i * size + j] = place;
          if (row > column) places[at + j * size + i] = place + entryTwin;
        }
      }
    }
  }
}
