import { capacityAt, SAME_PLACE, type Support, type Zones } from '../plan.ts';
import type { FieldSearch } from '../shapes/shape.ts';
import { Equilibrium, LEAST_CAPACITY, rangeFaces } from './equilibrium.ts';

/**
 * The lower bound of a continuous strip. Between two of the `places` the moment is a parabola, which lies within its
 * three Bernstein coefficients. With a place at the span's hinge, the bound is exact.
 */
export function* stripField(
  zones: Zones,
  supports: readonly number[],
  ends: readonly Support[],
  places: readonly number[],
): FieldSearch {
  const span = Math.max(...supports.slice(1).map((x, i) => x - supports[i]));
  const unit = Math.max(...zones.capacities.flatMap(([one]) => [one!.bottom[0], one!.top[0]]));
  const last = places.length - 1;
  const moment = (i: number) => ((i === 0 || i === last) && ends[i && 1] === 'clamped' ? undefined : `moment ${i}`);
  const shear = (i: number) => (supports.some((x) => Math.abs(x - places[i]) <= SAME_PLACE) ? undefined : `shear ${i}`);
  const equilibrium = new Equilibrium();
  for (let i = 0; i < last; i++) {
    const length = (places[i + 1] - places[i]) / span;
    const { bottom, top } = capacityAt(zones, [(places[i] + places[i + 1]) / 2, 0])!;
    const k = 2 / length;
    equilibrium.add(rangeFaces(Math.max(bottom[0] / unit, LEAST_CAPACITY), Math.max(top[0] / unit, LEAST_CAPACITY)), [
      [moment(i), [-1, 0, 0]],
      [shear(i), [k, -k, 0]],
      [`load ${i}`, [-k, 2 * k, -k]],
      [moment(i + 1), [0, 0, 1]],
      [shear(i + 1), [0, -k, k]],
    ]);
    equilibrium.load(`load ${i}`, length);
  }
  const solution = yield* equilibrium.solve();
  if (!solution) return undefined;
  const { factor, unknowns, iterations, residual } = solution;
  return {
    load: (factor * unit) / span ** 2,
    iterations,
    residual,
    momentsAt([x]) {
      const i = Math.max(
        0,
        places.slice(0, last).findLastIndex((place) => place <= x),
      );
      const t = (x - places[i]) / (places[i + 1] - places[i]);
      const [a, b, c] = unknowns.subarray(3 * i);
      return [unit * (a * (1 - t) ** 2 + 2 * b * t * (1 - t) + c * t * t), 0, 0];
    },
  };
}
