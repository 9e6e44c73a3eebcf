import { gaussRule } from '../../../sections/gauss-rule.ts';
import { dot, length, plus, times, type Vector } from '../../frame/vector.ts';
import type { SurfaceMesh } from '../../meshing/mesh.ts';
import type { Discretisation, Reading } from '../discretisation.ts';
import { meanSide } from '../elements/nodal-slots.ts';
import { CORNERS, cubicFunctions, onSide, POINTS, WEIGHTS, type Pair } from './cubic-triangle.ts';
import type { NodeSlots } from './node-slots.ts';
import { TERMS } from './surface-point.ts';
import type { Triangulation } from './triangulation.ts';

const EDGE_RULE = gaussRule(4);
/** What is kept of a point: its operator, and then its area. */
const KEPT = 6 * TERMS + 1;

/**
 * Kirchhoff–Love triangles in which u, v and w on the surface's own frame are cubic. An element has nine slots at each
 * corner and, with `bubbles`, three of its own, which are numbered after those of all nodes.
 */
export class CubicShell implements Discretisation {
  readonly mesh: SurfaceMesh;
  readonly slotCount: number;
  readonly nodeOf: Int32Array;
  readonly levers: Float64Array;
  readonly size: number;
  readonly pointCount = POINTS.length;
  readonly strainCount = 6;
  readonly slots: Int32Array;
  readonly nodalSlots: number;
  /** By type of triangle and point. */
  private readonly functions: Float64Array[][];
  /** By likeness, formed when first asked for. */
  private readonly operators = new Map<number, Float64Array>();
  private readonly likenesses: Int32Array;
  private readonly terms = new Float64Array(TERMS);
  private readonly row = new Float64Array(30);

  constructor(
    readonly triangulation: Triangulation,
    private readonly nodes: NodeSlots,
    bubbles: boolean,
  ) {
    const { mesh, count, legs } = triangulation;
    const nodal = (this.nodalSlots = 3 * mesh.positions.length);
    const size = (this.size = bubbles ? 30 : 27);
    const side = meanSide(mesh);
    this.mesh = mesh;
    this.slotCount = nodal + (size - 27) * count;
    this.nodeOf = new Int32Array(this.slotCount).map((_, slot) =>
      slot < nodal ? slot / 9 : mesh.cells[slot - nodal - (slot % 3)],
    );
    this.levers = new Float64Array(this.slotCount).map((_, slot) => (slot < nodal && slot % 9 >= 3 ? side : 1));
    this.slots = new Int32Array(size * count).map((_, at) => {
      const [first, i] = [3 * Math.floor(at / size), at % size];
      return i < 27 ? 9 * mesh.cells[first + Math.floor(i / 9)] + (i % 9) : nodal + first + i - 27;
    });
    this.functions = legs.map((own) => POINTS.map((place) => cubicFunctions(own, place)));
    this.likenesses = new Int32Array(count).map((_, element) => triangulation.likenessOf(element));
  }

  shape(element: number, matrices: Float64Array, areas: Float64Array): void {
    const operators = this.operatorsOf(element);
    const functions = this.functions[this.triangulation.types[element]];
    for (let p = 0; p < this.pointCount; p++) {
      for (let k = 0; k < 6; k++) {
        this.writeRow(element, functions[p], operators, KEPT * p + TERMS * k, matrices, (6 * p + k) * this.size);
      }
      areas[p] = operators[KEPT * p + KEPT - 1];
    }
  }

  cornerShape(element: number, corner: number, matrix: Float64Array): void {
    const operator = new Float64Array(6 * TERMS);
    this.triangulation.pointIn(element, CORNERS[corner]).writeOperator(operator, 0);
    const functions = this.functionsAt(element, CORNERS[corner]);
    for (let k = 0; k < 6; k++) this.writeRow(element, functions, operator, TERMS * k, matrix, k * this.size);
  }

  reading(node: number, freedom: number): Reading {
    return this.nodes.reading(node, freedom);
  }

  addAreaLoad(element: number, force: Vector, pressure: number, forces: Float64Array): void {
    const operators = this.operatorsOf(element);
    POINTS.forEach((place, p) => {
      const { frame } = this.triangulation.pointIn(element, place);
      const load = times(plus(force, frame[2], -pressure), operators[KEPT * p + KEPT - 1]);
      this.addForce(element, this.functions[this.triangulation.types[element]][p], frame, load, forces);
    });
  }

  addEdgeLoad(from: number, to: number, force: Vector, forces: Float64Array): void {
    const { triangulation } = this;
    const found = triangulation.sideBetween(from, to) ?? triangulation.sideBetween(to, from);
    if (found === undefined) throw new Error('No side joins these nodes.');
    const [element, side] = [Math.floor(found / 3), found % 3];
    EDGE_RULE.places.forEach((share, p) => {
      const place = onSide(side, share);
      const point = triangulation.pointIn(element, place);
      const load = times(force, EDGE_RULE.weights[p] * length(point.along(triangulation.runOf(element, side))));
      this.addForce(element, this.functionsAt(element, place), point.frame, load, forces);
    });
  }

  /** Writes the weights of an element's slots in a sum of the `TERMS`, whose factors are given from `from` on. */
  writeRow(
    element: number,
    functions: Float64Array,
    terms: Float64Array,
    from: number,
    row: Float64Array,
    first: number,
  ): void {
    for (let f = 0; 3 * f < this.size; f++) {
      const at = first + (f < 9 ? 3 * f - 2 * (f % 3) : 27);
      const stride = f < 9 ? 3 : 1;
      const value = functions[6 * f];
      const by1 = functions[6 * f + 1];
      const by2 = functions[6 * f + 2];
      row[at] = terms[from] * value + terms[from + 1] * by1 + terms[from + 2] * by2;
      row[at + stride] = terms[from + 3] * value + terms[from + 4] * by1 + terms[from + 5] * by2;
      let ofW = 0;
      for (let i = 0; i < 6; i++) ofW += terms[from + 6 + i] * functions[6 * f + i];
      row[at + 2 * stride] = ofW;
    }
    for (let i = 0; i < 3; i++) this.nodes.toSlots(this.mesh.cells[3 * element + i], row, first + 9 * i);
  }

  private functionsAt(element: number, place: Pair): Float64Array {
    return cubicFunctions(this.triangulation.legs[this.triangulation.types[element]], place);
  }

  private addForce(
    element: number,
    functions: Float64Array,
    frame: readonly Vector[],
    force: Vector,
    forces: Float64Array,
  ): void {
    const { terms, row, size } = this;
    for (let c = 0; c < 3; c++) terms[3 * c] = dot(frame[c], force);
    this.writeRow(element, functions, terms, 0, row, 0);
    for (let i = 0; i < size; i++) forces[this.slots[element * size + i]] += row[i];
  }

  private operatorsOf(element: number): Float64Array {
    const known = this.operators.get(this.likenesses[element]);
    if (known) return known;
    const operators = new Float64Array(KEPT * POINTS.length);
    for (let p = 0; p < POINTS.length; p++) {
      const point = this.triangulation.pointIn(element, POINTS[p]);
      point.writeOperator(operators, KEPT * p);
      operators[KEPT * p + KEPT - 1] = WEIGHTS[p] * point.area * this.triangulation.parameterArea;
    }
    this.operators.set(this.likenesses[element], operators);
    return operators;
  }
}
