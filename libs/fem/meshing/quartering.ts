/** Triangles split in three quadrilaterals, and quadrilaterals in four, through their middles and those of their sides. */
export class Quartering {
  /** A polygon gives one cell for each of its corners, in their order. */
  readonly cells: Int32Array;
  /** Each new node is the mean of these old ones. New nodes are numbered after the old. */
  readonly parents: ArrayLike<number>[] = [];
  private readonly middles = new Map<number, number>();

  constructor(
    polygons: readonly ArrayLike<number>[],
    private readonly nodeCount: number,
  ) {
    const cells: number[] = [];
    const add = (parents: ArrayLike<number>) => nodeCount + this.parents.push(parents) - 1;
    const middle = (a: number, b: number) => {
      const node = this.middleOf(a, b) ?? add([a, b]);
      this.middles.set(this.keyOf(a, b), node);
      return node;
    };
    for (const polygon of polygons) {
      const [centre, { length }] = [add(polygon), polygon];
      for (let k = 0; k < length; k++) {
        const corner = polygon[k];
        cells.push(
          corner,
          middle(corner, polygon[(k + 1) % length]),
          centre,
          middle(corner, polygon[(k + length - 1) % length]),
        );
      }
    }
    this.cells = Int32Array.from(cells);
  }

  middleOf(a: number, b: number): number | undefined {
    return this.middles.get(this.keyOf(a, b));
  }

  /** The old nodes' coordinates, followed by those of the new. */
  extended(coordinates: ArrayLike<number>, dimensions: number): Float64Array {
    const all = new Float64Array(coordinates.length + dimensions * this.parents.length);
    all.set(coordinates);
    this.parents.forEach((parents, i) => {
      for (let axis = 0; axis < dimensions; axis++) {
        let sum = 0;
        for (let k = 0; k < parents.length; k++) sum += coordinates[dimensions * parents[k] + axis];
        all[coordinates.length + dimensions * i + axis] = sum / parents.length;
      }
    });
    return all;
  }

  private keyOf(a: number, b: number): number {
    return Math.min(a, b) * this.nodeCount + Math.max(a, b);
  }
}
