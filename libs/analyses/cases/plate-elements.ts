import { ZERO } from '../../fem/frame/vector.ts';
import type { SurfaceMesh } from '../../fem/meshing/mesh.ts';
import type { Discretisation } from '../../fem/surface/discretisation.ts';
import { ElasticSection } from '../../fem/surface/elastic-section.ts';
import { mappedGrid } from '../../fem/surface/elements/grid.ts';
import { rectangles } from '../../fem/surface/elements/rectangles.ts';
import { shellQuadrilaterals } from '../../fem/surface/elements/shell-quadrilaterals.ts';
import type { Expectation, VerificationCase } from '../verification-case.ts';
import { ElasticSurface } from './elastic-surface.ts';

interface Element {
  name: string;
  on: (mesh: SurfaceMesh) => Discretisation;
  /** Along half of the short side. */
  divisions: number;
}

const ELEMENTS: Element[] = [
  { name: 'rectangle-16', on: (mesh) => rectangles(mesh, 16), divisions: 8 },
  { name: 'rectangle-12', on: (mesh) => rectangles(mesh, 12), divisions: 16 },
  { name: 'quadrilateral', on: shellQuadrilaterals, divisions: 18 },
];

/** In kN and m: D = 1. It is so thin that the quadrilateral's shear strains add nothing to the series for thin plates. */
const THIN = { thickness: 0.001, modulus: 1.092e10, poisson: 0.3 };

function orthotropic(): ElasticSection {
  const stiffness = new ElasticSection(THIN).elasticStiffness;
  [
    [1, 0.1, 0],
    [0.1, 0.5, 0],
    [0, 0, 0.15],
  ].forEach((row, i) => stiffness.set(row, 21 + 6 * i));
  return new ElasticSection(THIN, stiffness);
}

interface Plate {
  id: string;
  source: string;
  /** Along y. The plate is 1 m along x. */
  width?: number;
  isClamped?: boolean;
  /** 1 kN at the centre, and not 1 kPa all over. */
  isPointLoad?: boolean;
  section?: () => ElasticSection;
  expected: Record<string, Expectation>;
}

const NAVIER = 'Navier’s double series for a hinged thin plate';
const deflection = (value: number, tolerance = 0.002): Expectation => ({ value, unit: 'm', tolerance });
const moment = (value: number, tolerance = 0.01): Expectation => ({ value, unit: 'kN·m/m', tolerance });

const PLATES: Plate[] = [
  {
    id: 'navier-square-uniform',
    source: NAVIER,
    expected: { deflection: deflection(0.00406235), mx: moment(0.0478864), cornerTwist: moment(0.032482) },
  },
  {
    id: 'navier-rectangle-2-uniform',
    source: NAVIER,
    width: 2,
    expected: { deflection: deflection(0.01012866), mx: moment(0.101683), my: moment(0.04635) },
  },
  {
    id: 'navier-square-point',
    source: NAVIER,
    isPointLoad: true,
    expected: { deflection: deflection(0.0116008, 0.005) },
  },
  {
    id: 'navier-square-orthotropic',
    source: NAVIER,
    section: orthotropic,
    expected: { deflection: deflection(0.00707986), mx: moment(0.072641), my: moment(0.038165) },
  },
  {
    id: 'clamped-square-uniform',
    source: 'The classical series for a clamped thin plate',
    isClamped: true,
    expected: { deflection: deflection(0.00126532), mx: moment(0.022905, 0.03), edgeMoment: moment(-0.05133, 0.03) },
  },
];

/** Solves the quarter at the origin. The moment on a clamped edge is its reaction. */
function solvePlate({ width = 1, isClamped, isPointLoad, section }: Plate, { on, divisions }: Element) {
  const { mesh, edges } = mappedGrid((s, t) => [s / 2, (t * width) / 2, 0], [divisions, divisions]);
  const plate = new ElasticSurface(on(mesh), section?.() ?? new ElasticSection(THIN));
  plate.hold(edges.start, isClamped ? [2, 3, 4] : [2, 3]).hold(edges.left, isClamped ? [2, 3, 4] : [2, 4]);
  plate.hold(edges.end, [0, 4, 5]).hold(edges.right, [1, 3, 5]);
  const centre = edges.end[divisions];
  (isPointLoad ? plate.push(centre, 2, -1 / 4) : plate.spread(ZERO, 1)).solve();
  const [mx, my] = plate.forcesAt(centre).slice(3);
  const [[aboutEdge]] = plate.discretisation.reading(edges.start[divisions], 4);
  const edgeMoment = plate.reactions[aboutEdge] / (width / (4 * divisions));
  return { deflection: -plate.movement(centre, 2), mx, my, cornerTwist: -plate.forcesAt(0)[5], edgeMoment };
}

export const plateElementCases: VerificationCase[] = ELEMENTS.flatMap((element) =>
  PLATES.map((plate) => ({
    method: 'incremental-plate',
    id: `${plate.id}-${element.name}`,
    kind: 'closed-form',
    source: plate.source,
    expected: plate.expected,
    compute: () => solvePlate(plate, element),
  })),
);
