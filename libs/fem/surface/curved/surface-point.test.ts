import { expect, it } from 'vitest';
import { cross, dot, plus, type Vector } from '../../frame/vector.ts';
import { cone, dome, ellipsoid, paraboloid, type ParametricSurface } from './parametric-surface.ts';
import { SurfacePoint, TERMS } from './surface-point.ts';

const [S, T, H] = [0.3, 0.6, 2e-4];

/** The strains of a displacement that is given as a function of the position. */
function strainsOf(surface: ParametricSurface, move: (position: Vector) => Vector): number[] {
  const [h1, h2] = surface.lengths.map((length) => H * length);
  const terms = [0, 1, 2].flatMap((c) => {
    const q = (i: number, j: number) =>
      dot(new SurfacePoint(surface, S + i * H, T + j * H).frame[c], move(surface.point(S + i * H, T + j * H)));
    const first = [q(0, 0), (q(1, 0) - q(-1, 0)) / (2 * h1), (q(0, 1) - q(0, -1)) / (2 * h2)];
    const second = [(q(1, 0) + q(-1, 0) - 2 * q(0, 0)) / h1 ** 2, (q(0, 1) + q(0, -1) - 2 * q(0, 0)) / h2 ** 2];
    return c < 2 ? first : [...first, ...second, (q(1, 1) + q(-1, -1) - q(1, -1) - q(-1, 1)) / (4 * h1 * h2)];
  });
  const operator = new Float64Array(6 * TERMS);
  new SurfacePoint(surface, S, T).writeOperator(operator, 0);
  return [0, 1, 2, 3, 4, 5].map((k) => terms.reduce((sum, term, i) => sum + term * operator[TERMS * k + i], 0));
}

it.each([
  ['ellipsoid', ellipsoid([4, 3, 2], [1, 3], [0.2, 1.2])],
  ['paraboloid', paraboloid([0, 2], [1, 3], { xx: -0.2, yy: 0.1, xy: 0.3 })],
  ['cone', cone([1, 3], 2, [0, 1])],
  ['dome', dome(3, [0.2, 1.2], [0, 1])],
])('a rigid movement does not strain a %s, and swelling does not bend it', (_name, surface) => {
  const rigid = strainsOf(surface, (position) => plus([1, 2, 3], cross([0.3, -0.5, 0.7], position)));
  for (const strain of rigid) expect(strain).toBeCloseTo(0, 5);
  strainsOf(surface, (position) => position).forEach((strain, k) => expect(strain).toBeCloseTo(Number(k < 2), 5));
});
