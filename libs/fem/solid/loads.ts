import type { SolidCells } from './cells.ts';
import type { SolidElement, Triple } from './element.ts';

/** At one point of a face: the nodes' shape functions, and their slopes along the face's two edges. */
interface FaceSample {
  weight: number;
  values: number[];
  alongA: number[];
  alongB: number[];
}

const sampled = new Map<SolidElement, FaceSample[][]>();

/** A face's shape functions are the element's own, taken on that face. */
function sampleFace(element: SolidElement, corners: readonly number[]): FaceSample[] {
  const [origin, ...ends] = [corners[0], corners[1], corners.at(-1)!].map((corner) => element.nodes[corner]);
  const [first, last] = ends.map((end) => end.map((x, i) => x - origin[i]));
  return element.faceRule.map(([a, b, weight]) => {
    const [r, s, t] = origin.map((x, i) => x + a * first[i] + b * last[i]);
    const shapes = element.nodes.map((_, node) => element.shape(node, [r, s, t]));
    const along = (edge: number[]) => shapes.map(([, dr, ds, dt]) => dr * edge[0] + ds * edge[1] + dt * edge[2]);
    return { weight, values: shapes.map(([value]) => value), alongA: along(first), alongB: along(last) };
  });
}

/** Adds ∫N·(p·n + t) dA, where n points into the cell and t is a force per area along the axes. Returns the area. */
export function addFaceLoad(
  cells: SolidCells,
  cell: number,
  face: number,
  { pressure = 0, traction = [0, 0, 0] }: { pressure?: number; traction?: Triple },
  forces: Float64Array,
): number {
  const { element, positions, nodes, nodeCount } = cells;
  if (!sampled.has(element))
    sampled.set(
      element,
      element.faces.map((corners) => sampleFace(element, corners)),
    );
  let total = 0;
  for (const { weight, values, alongA, alongB } of sampled.get(element)![face]) {
    // prettier-ignore
    let ax = 0, ay = 0, az = 0, bx = 0, by = 0, bz = 0;
    // prettier-ignore
    for (let i = 0; i < nodeCount; i++) {
      const slot = 3 * nodes[cell * nodeCount + i];
      ax += alongA[i] * positions[slot]; ay += alongA[i] * positions[slot + 1]; az += alongA[i] * positions[slot + 2];
      bx += alongB[i] * positions[slot]; by += alongB[i] * positions[slot + 1]; bz += alongB[i] * positions[slot + 2];
    }
    // prettier-ignore
    const x = weight * (ay * bz - az * by), y = weight * (az * bx - ax * bz), z = weight * (ax * by - ay * bx);
    const area = Math.sqrt(x * x + y * y + z * z);
    total += area;
    for (let i = 0; i < nodeCount; i++) {
      const slot = 3 * nodes[cell * nodeCount + i];
      forces[slot] += values[i] * (pressure * x + traction[0] * area);
      forces[slot + 1] += values[i] * (pressure * y + traction[1] * area);
      forces[slot + 2] += values[i] * (pressure * z + traction[2] * area);
    }
  }
  return total;
}

/** A force per volume, which may vary with the place. */
export type BodyForce = Triple | ((at: Triple) => Triple);

/** Adds `scale`·∫N·f dV. */
export function addBodyLoad(
  cells: SolidCells,
  cell: number,
  force: BodyForce,
  scale: number,
  forces: Float64Array,
): void {
  const { shapes, volumes, positions, nodes, nodeCount } = cells;
  const first = cell * nodeCount;
  const coordinate = (point: number, axis: number) => {
    let sum = 0;
    for (let i = 0; i < nodeCount; i++) sum += shapes[point * nodeCount + i] * positions[3 * nodes[first + i] + axis];
    return sum;
  };
  cells.measure(cell);
  for (let point = 0; point < cells.pointCount; point++) {
    const here =
      typeof force === 'function' ? force([coordinate(point, 0), coordinate(point, 1), coordinate(point, 2)]) : force;
    for (let i = 0; i < nodeCount; i++) {
      const share = scale * volumes[point] * shapes[point * nodeCount + i];
      for (let axis = 0; axis < 3; axis++) forces[3 * nodes[first + i] + axis] += share * here[axis];
    }
  }
}
