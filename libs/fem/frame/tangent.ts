import { reverseCuthillMcKee } from '../../numerics/ordering.ts';
import { Skyline } from '../../numerics/skyline.ts';
import { ElementTangent, type TangentRules } from './element-tangent.ts';
import type { Element } from './element.ts';
import { NODE_SIZE, PLANE_FREEDOMS, type FrameMesh } from './mesh.ts';
import type { Sections } from './sections.ts';

/** By node and freedom: the number of its equation, or −1 if it is held or out of the frame's plane. */
export function numberEquations({ nodes, pieces, plane }: FrameMesh): Int32Array {
  const equations = new Int32Array(NODE_SIZE * nodes.length).fill(-1);
  const edges = pieces.map((piece) => piece.nodes);
  let count = 0;
  for (const node of reverseCuthillMcKee(nodes.length, edges)) {
    nodes[node].support.forEach((stiffness, freedom) => {
      const moves = stiffness < Infinity && (!plane || PLANE_FREEDOMS.includes(freedom));
      if (moves) equations[NODE_SIZE * node + freedom] = count++;
    });
  }
  return equations;
}

/** The tangent of a whole frame. */
export class Tangent {
  readonly matrix: Skyline;
  readonly parts: ElementTangent[];

  /** `springs` is by equation. */
  constructor(
    elements: readonly Element[],
    equations: Int32Array,
    private readonly springs: Float64Array,
    private readonly sections: Sections,
  ) {
    this.parts = elements.map(
      (element) =>
        new ElementTangent(
          element,
          element.slots.map((slot) => equations[slot]),
        ),
    );
    this.matrix = new Skyline(
      springs.length,
      this.parts.map((part) => part.equations),
    );
  }

  /** Forms the matrix of the nodes. Returns the negative eigenvalues within the elements. */
  assemble(rules: TangentRules): number {
    this.matrix.clear();
    this.springs.forEach((stiffness, i) => this.matrix.add(i, i, stiffness));
    let negatives = 0;
    for (const part of this.parts) negatives += part.assemble(this.sections, rules, this.matrix);
    return negatives;
  }

  /** Returns the number of negative eigenvalues, or NaN if the matrix is singular. */
  factorise(rules: TangentRules): number {
    return this.assemble(rules) + this.matrix.factorise();
  }

  solve(vector: Float64Array): void {
    for (const part of this.parts) part.reduce(vector);
    this.matrix.solve(vector);
    for (const part of this.parts) part.recover(vector);
  }
}
