import type { Point } from '../../sections/cross-section.ts';
import { band, distance, edgesOf, extentsOf, lengthOf, momentsOf } from '../../sections/polygon.ts';
import { checked, type Domain, mapped, spanOf, Tangle, toleranceOf } from './domain.ts';
import { freeMesh } from './free-mesh.ts';
import { gridMesh, levelled, type PlaneQuads, spansOf } from './grid-mesh.ts';
import type { SurfaceMesh } from './mesh.ts';
import { MeshError, meshMessage } from './messages.ts';
import { planarGraphOf } from './planar-graph.ts';
import { GRADING } from './size-field.ts';

export { type Domain, MeshError, toleranceOf };

export const MAX_CELLS = 1_000_000;
/** Measured: the cells that a side much shorter than the size brings with it, for each halving of the size. */
const CELLS_PER_HALVING = 4;

const isAlongAxis = (a: Point, b: Point, tolerance: number) =>
  Math.min(Math.abs(a.x - b.x), Math.abs(a.y - b.y)) <= tolerance / 2;

const edgesIn = ({ outline, openings, lines }: Domain) => [...edgesOf([outline, ...openings]), ...lines];

const isOrthogonal = (domain: Domain, tolerance: number) =>
  edgesIn(domain).every(([a, b]) => isAlongAxis(a, b, tolerance));

function admit(count: number): void {
  if (!(count <= MAX_CELLS)) throw new MeshError(meshMessage('too-fine', { count, limit: MAX_CELLS }));
}

/** The domain moved near the origin, by a round number in binary so that its coordinates lose nothing. */
function centred(given: Domain): { domain: Domain; origin: Point } {
  const domain = checked(given);
  const step = 2 ** Math.ceil(Math.log2(4 * spanOf(domain.outline)));
  const [x, y] = [domain.outline[0].x, domain.outline[0].y].map((value) => step * Math.round(value / step));
  return { domain: mapped(domain, (point) => ({ x: point.x - x, y: point.y - y })), origin: { x, y } };
}

function estimate(domain: Domain): number {
  const { outline, openings, points, size, refinements } = domain;
  const { left, right, bottom, top } = extentsOf(outline);
  const clipped = (ring: Point[]) => band(band([ring], 'x', left, right), 'y', bottom, top);
  const areaOf = (ring: Point[]) => Math.abs(momentsOf(clipped(ring)).area);
  const holes = openings.map(areaOf);
  const cut = holes.reduce((sum, hole) => sum + hole, 0);
  // Openings that add up to more than the outline overlap each other or reach beyond it.
  const area = areaOf(outline) - (cut < areaOf(outline) ? cut : 0);
  const edges = edgesIn(domain);
  const tolerance = toleranceOf(domain);

  if (isOrthogonal(domain, tolerance)) {
    const within = (value: number, least: number, most: number) => Math.min(Math.max(value, least), most);
    const through = [...edges.flat(), ...points].map(({ x, y }) => ({
      x: within(x, left, right),
      y: within(y, bottom, top),
    }));
    const count = (axis: 'x' | 'y') =>
      spansOf(domain, through, axis, tolerance).reduce((sum, span) => sum + span.count, 0);
    return area && Math.ceil((count('x') * count('y') * area) / ((right - left) * (top - bottom)) - 1e-6);
  }
  const reach = Math.hypot(right - left, top - bottom);
  const alongEdges = edges.reduce((sum, [a, b]) => {
    const length = Math.min(distance(a, b), reach);
    return length > tolerance
      ? sum + length / size + CELLS_PER_HALVING * Math.max(0, Math.log2((2 * size) / length))
      : sum;
  }, 0);
  const inRefinements = refinements.reduce((sum, { region, size: own }) => {
    const around = (4 * lengthOf(clipped(region)) * (1 / own - 1 / size)) / GRADING;
    return sum + Math.min(areaOf(region), area) * (1 / own ** 2 - 1 / size ** 2) + around;
  }, 0);
  return Math.ceil((1.05 * area) / size ** 2 + alongEdges + inRefinements);
}

/** About how many cells `meshOutline` would make, without making them. Throws `MeshError`. */
export const estimateCells = (domain: Domain): number => estimate(centred(domain).domain);

/**
 * Convex quadrilaterals in x–y. If all edges and lines are parallel to the axes they are a grid of rectangles, each
 * with its first node at the lower left. Throws `MeshError`.
 */
export function meshOutline(given: Domain): SurfaceMesh & { isGrid: boolean } {
  const { domain: exact, origin } = centred(given);
  admit(estimate(exact));
  const tolerance = toleranceOf(exact);
  const domain = isOrthogonal(exact, tolerance) ? levelled(exact, tolerance) : exact;
  try {
    const graph = planarGraphOf(domain, tolerance);
    if (graph.segments.length === 0) throw new MeshError(meshMessage('no-area'));
    if (graph.outside.length > 0) throw new MeshError(meshMessage('point-outside', given.points[graph.outside[0]]));
    const isGrid = graph.segments.every(({ from, to }) => isAlongAxis(graph.points[from], graph.points[to], tolerance));
    const { points, cells }: PlaneQuads = isGrid
      ? gridMesh(domain, graph.points, tolerance, admit)
      : freeMesh(domain, graph, admit);
    const positions = new Float64Array(3 * points.length);
    points.forEach(({ x, y }, node) => positions.set([x + origin.x, y + origin.y], 3 * node));
    return { positions, corners: 4, cells, isGrid };
  } catch (error) {
    if (!(error instanceof Tangle)) throw error;
    throw new MeshError(meshMessage('tangled', { x: error.at.x + origin.x, y: error.at.y + origin.y }));
  }
}
