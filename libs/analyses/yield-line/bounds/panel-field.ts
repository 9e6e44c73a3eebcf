import type { Triple } from '../../../numerics/limit-program.ts';
import { areaOf } from '../mechanisms/polygon.ts';
import {
  capacityAt,
  isOnEdge,
  sizeOf,
  type Capacity,
  type Edge,
  type Panel,
  type Point,
  type Triangle,
} from '../plan.ts';
import type { FieldSearch } from '../shapes/shape.ts';
import { Equilibrium, LEAST_CAPACITY, rangeFaces, type Term } from './equilibrium.ts';
import { yieldFaces } from './yield-faces.ts';

// In a triangle M = Σ B_ij·L_i·L_j, with area coordinates L. The weights are positive and sum to 1, so if the six
// tensors B meet the convex yield condition, every point does. With g = ∇L:
//   div div M = 2·Σ g_i·B_ij·g_j,   and at the corner i   ∇M = 2·Σ B_ij ⊗ g_j.

const PAIRS = [[0, 0], [1, 1], [2, 2], [0, 1], [1, 2], [2, 0]] as const; // prettier-ignore

/** The coefficients of Mx, My and Mxy in `factor`·u·M·v. */
const form = (u: Point, v: Point, factor: number): Triple => [
  factor * u[0] * v[0],
  factor * u[1] * v[1],
  factor * (u[0] * v[1] + u[1] * v[0]),
];
const sum = (a: Triple, b: Triple): Triple => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];

/** Names the equations, and leaves out those that a support takes. */
class Joints {
  private readonly numbers = new Map<string, number>();

  constructor(private readonly panel: Panel) {}

  edgesAt(...points: Point[]): Edge[] {
    const { panel } = this;
    return panel.edges.filter((_, edge) => points.every((point) => isOnEdge(panel, edge, point)));
  }

  number(point: Point): number {
    const key = point.join();
    if (!this.numbers.has(key)) this.numbers.set(key, this.numbers.size);
    return this.numbers.get(key)!;
  }

  /** The corner forces of the triangles and the shear forces of a rib. */
  force(point: Point): string | undefined {
    const edges = this.edgesAt(point);
    const isHeld = edges.some(({ support, rib }) => support !== 'free' || (rib && edges.length > 1));
    return isHeld ? undefined : `force ${this.number(point)}`;
  }

  /** The normal moment at both ends and the middle of a side, and Kirchhoff's shear at both ends. */
  side(from: Point, to: Point) {
    const { support = 'free', rib } = this.edgesAt(from, to).at(0) ?? {};
    const [a, b] = [this.number(from), this.number(to)];
    const names = [`${a} ${b}`, `${b} ${a}`, `${Math.min(a, b)}-${Math.max(a, b)}`];
    return {
      rib,
      sign: a < b ? 1 : -1,
      moments: support === 'clamped' ? [] : names.map((name) => `moment ${name}`),
      shears: support === 'free' ? names.slice(0, 2).map((name) => `shear ${name}`) : [],
    };
  }
}

/** For each of the six tensors of a triangle, its terms. Lengths are over `span`. */
function termsOf(triangle: Triangle, name: string, joints: Joints, span: number): Term[][] {
  const area = areaOf(...triangle) / span ** 2;
  const sides = triangle.map((from, i) => {
    const to = triangle[(i + 1) % 3];
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    const t: Point = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
    return { t, n: [t[1], -t[0]] as Point, length: length / span, ...joints.side(from, to) };
  });
  const g = triangle.map((_, i): Point => {
    const { n, length } = sides[(i + 1) % 3];
    return [(-n[0] * length) / (2 * area), (-n[1] * length) / (2 * area)];
  });
  /** What B_ij gives to Kirchhoff's shear at the corner i, on the two sides that meet there, times their length. */
  const shearTerms = (i: number, j: number) =>
    [sides[i], sides[(i + 2) % 3]].map(({ n, t, length, shears }, end): Term => {
      const along = t[0] * g[j][0] + t[1] * g[j][1];
      return [shears.at(end), sum(form(n, g[j], 2 * length), form(n, t, 2 * length * along))];
    });
  const momentTerm = ({ moments, n, sign }: (typeof sides)[number], at: number): Term => [
    moments.at(at),
    form(n, n, sign),
  ];
  return PAIRS.map(([i, j]): Term[] => {
    const [next, before] = [sides[i], sides[(i + 2) % 3]];
    if (i !== j)
      return [[name, form(g[i], g[j], -4 * area)], momentTerm(next, 2), ...shearTerms(i, j), ...shearTerms(j, i)];
    return [
      [name, form(g[i], g[i], -2 * area)],
      momentTerm(next, 0),
      momentTerm(before, 1),
      ...shearTerms(i, i),
      [joints.force(triangle[i]), sum(form(next.n, next.t, 1), form(before.n, before.t, -1))],
    ];
  });
}

/** A rib's moment is a cubic with four Bernstein coefficients, two to a block. Its ends are hinged. */
function addRib(equilibrium: Equilibrium, joints: Joints, [from, to]: Triangle, span: number, unit: number): void {
  const { rib, shears } = joints.side(from, to);
  if (!rib) return;
  const scale = Math.max((rib.bottom + rib.top) / (unit * span), LEAST_CAPACITY);
  const [bottom, top] = [rib.bottom, rib.top].map((moment) => Math.max(moment / (unit * span), LEAST_CAPACITY) / scale);
  const k = (scale * span) / Math.hypot(to[0] - from[0], to[1] - from[1]);
  [from, to].forEach((point, end) => {
    const isCorner = joints.edgesAt(point).length > 1;
    equilibrium.add(rangeFaces(bottom, top), [
      [`rib ${joints.number(point)} ${isCorner ? end : ''}`, [end ? 1 : -1, 0, 0]],
      [joints.force(point), [3 * k, -3 * k, 0]],
      [shears[end], [-6 * k, 12 * k, 0]],
      [shears[1 - end], [0, -6 * k, 0]],
    ]);
  });
}

/** The lower bound of a panel, by equilibrium triangles whose moments are quadratic. */
export function* panelField(panel: Panel, triangles: readonly Triangle[], sides: number): FieldSearch {
  const span = Math.min(...sizeOf(panel));
  const capacities = panel.zones.capacities.flat().filter((one) => one !== undefined);
  const unit = capacities.reduce((most, { bottom, top }) => Math.max(most, ...bottom, ...top), 0);
  const conditions = new Map(
    capacities.map((one): [Capacity, ReturnType<typeof yieldFaces>] => [one, yieldFaces(one, unit, sides)]),
  );
  const [equilibrium, joints] = [new Equilibrium(), new Joints(panel)];
  const elements = triangles.map((triangle, index) => {
    const { faces, scales } = conditions.get(capacityAt(panel.zones, triangle[2])!)!;
    const name = `load ${index}`;
    const places = termsOf(triangle, name, joints, span).map((terms) =>
      equilibrium.add(
        faces,
        terms.map(([key, [a, b, c]]) => [key, [a * scales[0], b * scales[1], c * scales[2]]]),
      ),
    );
    equilibrium.load(name, areaOf(...triangle) / span ** 2);
    addRib(equilibrium, joints, triangle, span, unit);
    return { triangle, places, scales };
  });
  const solution = yield* equilibrium.solve();
  if (!solution) return undefined;
  const { factor, unknowns, iterations, residual } = solution;
  let last = 0;
  /** The search starts at the triangle that was found last, since points are asked for in the triangles' order. */
  function momentsAt(point: Point): Triple {
    for (let count = 0; count < elements.length; count++, last = (last + 1) % elements.length) {
      const { triangle, places, scales } = elements[last];
      const [a, b, c] = triangle;
      const shares = [areaOf(point, b, c), areaOf(a, point, c), areaOf(a, b, point)].map(
        (part) => part / areaOf(a, b, c),
      );
      if (shares.some((share) => share < -1e-9)) continue;
      const moment = (k: number) =>
        unit *
        scales[k] *
        PAIRS.reduce(
          (total, [i, j], at) => total + (i === j ? 1 : 2) * shares[i] * shares[j] * unknowns[places[at] + k],
          0,
        );
      return [moment(0), moment(1), moment(2)];
    }
    return [0, 0, 0];
  }
  return { load: (factor * unit) / span ** 2, momentsAt, iterations, residual };
}
