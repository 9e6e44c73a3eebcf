import { equation, given, MECHANICS, type Trace } from '../../../codes/trace.ts';
import { areaOf, clipped, type Linear } from '../mechanisms/polygon.ts';
import { deflectionAt, limitsOfPlate, mechanismOf, type Mechanism } from '../mechanisms/work.ts';
import { label } from '../messages.ts';
import { between, contains, sizeOf, type Panel, type Triangle } from '../plan.ts';
import type { Picture } from './shape.ts';

// What panels and strips share: mechanisms of plane plates.

const givenWork = given(label('work'), MECHANICS, 'force', 'W');
const givenVolume = given(label('volume'), MECHANICS, 'area', 'V');
const workEquation = equation(label('upper-bound'), MECHANICS, 'areaLoad', 'p_u = W / V');

/** The load of a known pattern, with the panel's present strengths. */
export function loadOfPattern(panel: Panel, { planes, bentRibs }: Mechanism, trace?: Trace): number {
  const { dissipation, volume } = mechanismOf(panel, planes, bentRibs);
  return workEquation({ W: givenWork(dissipation, trace), V: givenVolume(volume, trace) }, trace);
}

/** Cuts the triangles along the yield lines. */
export function foldedPicture(
  panel: Panel,
  { planes, hinges }: Mechanism,
  grid: readonly Triangle[],
  heldAt: Picture['heldAt'],
): Picture {
  const negated = ([a, b, c]: Linear): Linear => [-a, -b, -c];
  const parts = planes.flatMap((plane, i) => [limitsOfPlate(planes, i), [negated(plane), ...planes.slice(0, i)]]);
  const triangles = grid.flatMap((whole) =>
    parts
      .map((limits) => clipped(whole, limits))
      .flatMap((piece) => piece.slice(2).map((corner, i): Triangle => [piece[0], piece[i + 1], corner]))
      .filter((piece) => areaOf(...piece) > 1e-6 * areaOf(...whole)),
  );
  return {
    triangles,
    hinges: hinges.filter(({ from, to }) => !panel.openings.some((one) => contains(one, between(from, to, 0.5)))),
    deflectionAt: (point) => deflectionAt(planes, point),
    heldAt,
    span: Math.min(
      ...sizeOf(panel).filter((_, axis) =>
        panel.edges.slice(2 * axis, 2 * axis + 2).some(({ support, rib }) => rib ?? support !== 'free'),
      ),
    ),
  };
}
