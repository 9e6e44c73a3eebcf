import { describe, expect, it } from 'vitest';
import { cross, dot, length, plus, times, type Vector } from '../../frame/vector.ts';
import { gridOn } from './grid-on.ts';
import { surfaceSchema } from './schema.ts';
import { holdsOf } from './supports.ts';

const BARREL = { type: 'barrel', length: '20 m', span: '8 m', rise: '2 m' };
const DOME = { type: 'dome', span: 8000, rise: 2000, opening: 6000 };
const PLAN = { length: 8000, width: 6000 };
const ELLIPSOID = { type: 'ellipsoid', semiAxes: [5000, 3000, 2000], x: [0, 4000], arc: [0, 90] };

function expectAt(found: Vector, expected: Vector): void {
  expect(length(plus(found, expected, -1))).toBeLessThan(1e-3);
}

describe.each<[Record<string, unknown>, Vector, Vector]>([
  [BARREL, [0, -4000, 0], [20000, 4000, 0]],
  [{ ...BARREL, half: true }, [0, 0, 2000], [20000, 4000, 0]],
  [{ type: 'cylinder', length: 5000, radius: 3000, verticalRadius: 2000, arc: [0, 90] }, [0, 0, 2000], [5000, 3000, 0]],
  [ELLIPSOID, [0, 0, 2000], [4000, 1800, 0]],
  [{ type: 'cone', topRadius: 1000, baseRadius: 3000, height: 2000, arc: [0, 90] }, [1000, 0, 2000], [0, 3000, 0]],
  [DOME, [3000, 0, 1000], [4000, 0, 0]],
  [{ type: 'paraboloid', ...PLAN, riseX: 1000, riseY: 500, x: [0, 4000] }, [0, -3000, 1000], [4000, 3000, 0]],
  [{ type: 'hypar', ...PLAN, rise: 1000, y: [0, 3000] }, [-4000, 0, 0], [4000, 3000, 500]],
])('the surface %j', (input, first, last) => {
  const surface = surfaceSchema.parse(input);

  it('lies where its sizes say', () => {
    expectAt(surface.point(0, 0), first);
    expectAt(surface.point(1, 1), last);
  });

  it('has the tangents of its points, its top face up, and its edges in their planes', () => {
    const [a, b] = surface.tangents(0.3, 0.6);
    expectAt(times(plus(surface.point(0.30001, 0.6), surface.point(0.29999, 0.6), -1), 5e4), a);
    expectAt(times(plus(surface.point(0.3, 0.60001), surface.point(0.3, 0.59999), -1), 5e4), b);
    expect(cross(a, b)[2]).toBeGreaterThan(0);
    const { mesh, edges } = gridOn(surface, [3, 4]);
    for (const edge of surface.edges) {
      const heights = edges[edge].map((node) =>
        dot(surface.planeOf(edge), [
          mesh.positions[3 * node],
          mesh.positions[3 * node + 1],
          mesh.positions[3 * node + 2],
        ]),
      );
      expect(Math.max(...heights) - Math.min(...heights)).toBeLessThan(1e-6);
    }
  });
});

it('closes a ring, and measures it', () => {
  const surface = surfaceSchema.parse({ type: 'cylinder', length: 5000, radius: 1000 });
  expect(surface.edges).toEqual(['start', 'end']);
  expect(surface.lengths[0]).toBeCloseTo(5000);
  expect(surface.lengths[1] / (2000 * Math.PI)).toBeCloseTo(1, 2);
  expect(gridOn(surface, [1, 3]).edges).toEqual({ start: [0, 2, 4, 0], end: [1, 3, 5, 1], left: [], right: [] });
});

it('names global freedoms only for a support that has them', () => {
  const barrel = surfaceSchema.parse({ ...BARREL, half: true });
  expect(holdsOf(barrel, 'start', 'diaphragm')).toEqual([1, 2, 3]);
  expect(holdsOf(barrel, 'left', 'symmetry')).toEqual([1, 3, 5]);
  expect(holdsOf(barrel, 'right', 'symmetry')).toBeUndefined();
  expect(holdsOf(surfaceSchema.parse(DOME), 'end', 'symmetry')).toBeUndefined();
});

it.each([
  [{ ...DOME, opening: 8000 }, 'opening', 'less than the span'],
  [{ ...DOME, arc: [90, 0] }, 'arc', 'smaller value to a larger'],
  [{ ...DOME, arc: [-200, 200] }, 'arc', 'more than 360'],
  [{ ...ELLIPSOID, x: [0, 5000] }, 'x', 'short of the poles'],
  [{ type: 'hypar', ...PLAN, rise: 1000, y: [0, 6000] }, 'y', 'middle of the plan'],
])('refuses %j', (input, field, cause) => {
  const issues = surfaceSchema.safeParse(input).error?.issues;
  expect(issues?.map(({ path }) => path)).toEqual([[field]]);
  expect(issues?.[0].message).toContain(cause);
});
