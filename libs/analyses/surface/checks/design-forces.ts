import { solveLinear } from '../../../fem/assembly/linear.ts';
import { length, plus, times } from '../../../fem/frame/vector.ts';
import { stationForces, type StationForces } from '../../frame/readings.ts';
import { equationsOf, type Equations } from '../equations.ts';
import { elasticSectionOf } from '../sections.ts';
import { meanForces } from '../snapshot.ts';
import { loadsThrough, type Structure } from '../structure.ts';

/** A linear analysis under the design loads at the end of a stage. */
export interface DesignState {
  /** The sets of forces for which an element is checked. */
  forcesOf(element: number): number[][];
  members: StationForces | undefined;
}

/**
 * A quadrilateral's moment is constant along its span, and so falls short of the peak over a support by up to a third.
 * At each side where the moment has a kink or the section changes, the line through this element and the one behind it is therefore carried on.
 */
function atKinks({ locator, restraints, members, stages, regions, regionOf }: Structure, means: number[][]) {
  const { cells } = locator;
  const lines = [restraints.sides, members.sides, ...stages.map(({ loads }) => loads.sides)];
  return (element: number): number[][] =>
    [0, 1, 2, 3].flatMap((side) => {
      const [across, behind] = [side, (side + 2) % 4].map((one) => cells.neighbours[4 * element + one]);
      const ends = cells.side(4 * element + side);
      const isKink =
        lines.some((keys) => keys.has(cells.keyOf(ends))) ||
        (across >= 0 && regionOf[across] !== regionOf[element]) ||
        (across >= 0 && ends.some((node) => restraints.byNode.has(node) && !restraints.onLines.has(node)));
      if (!isKink || behind < 0 || regions[regionOf[behind]].isJoint) return [];
      const middle = times(plus(cells.position(ends[0]), cells.position(ends[1])), 0.5);
      const from = (point: typeof middle) => length(plus(point, cells.centres[element], -1));
      const reach = from(middle) / from(cells.centres[behind]);
      return [means[element].map((force, k) => force + reach * (force - means[behind][k]))];
    });
}

function stateOf(structure: Structure, { surface, members }: Equations): DesignState {
  const { points } = surface;
  const { perElement, width } = points;
  const means = Array.from(structure.regionOf, (_, element) => meanForces(points, element));
  const kinks = atKinks(structure, means);
  const atPoint = (point: number) => [...points.forces.subarray(width * point, width * (point + 1))];
  return {
    forcesOf(element) {
      // Bars are smeared over a wall's element, so its mean is what they carry.
      if (structure.kind === 'wall') return [means[element]];
      if (!structure.meshed.isSmooth) return [means[element], ...kinks(element)];
      return Array.from({ length: perElement }, (_, p) => atPoint(element * perElement + p));
    },
    members: members && stationForces(members.frame),
  };
}

/** One for each stage; undefined where the equations could not be solved. `linear` are equations that may be used again. */
export function* designStates(structure: Structure, linear?: Equations): Generator<DesignState | undefined> {
  const { regions, input, stages } = structure;
  const equations =
    linear ??
    equationsOf(
      structure,
      regions.map((region) => elasticSectionOf(region, input.poisson)),
    );
  for (let count = 1; count <= stages.length; count++) {
    yield solveLinear(equations.assembly, loadsThrough(structure, count, true)) && stateOf(structure, equations);
  }
}
