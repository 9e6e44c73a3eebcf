import { describe, expect, it } from 'vitest';
import { yieldLine } from '../../libs/analyses/yield-line/kind.ts';
import { capacityAt, type Point } from '../../libs/analyses/yield-line/plan.ts';
import type { SlabInput } from '../../libs/analyses/yield-line/schema.ts';
import { rectangleShape } from '../../libs/analyses/yield-line/shapes/rectangle.ts';
import { strengthOf } from '../../libs/analyses/yield-line/strength.ts';
import { BOTH_FACES, panel, run } from './models.ts';

/** The two bounds as they are found, before a run holds the lower under the upper. */
function boundsOf(model: object) {
  const input = yieldLine.schema.parse({ kind: 'yield-line', ...model });
  const { zones } = strengthOf(input, 'normative');
  const shape = rectangleShape(input, input.slab as SlabInput<'rectangle'>, zones);
  const search = shape.lowerBound!(zones);
  for (;;) {
    const { done, value } = search.next();
    if (done) return { zones, field: value!, lower: value!.load, upper: shape.upperBound(zones) };
  }
}

/** In m/l². */
const squareBound = (edges: string, lowerBound: object, moments = BOTH_FACES) =>
  (boundsOf({ slab: panel({ spanY: 4000, edges }), moments, lowerBound }).lower * 4000 ** 2) / 20000;

describe('the lower bound', () => {
  it('rises to the exact load of a clamped square, and stays under it', () => {
    const errors = [2, 4, 8].map((divisions) => 42.851 - squareBound('clamped', { divisions }));
    expect(errors[2]).toBeGreaterThan(0);
    expect(errors[0] / errors[1]).toBeGreaterThan(2);
    expect(errors[1] / errors[2]).toBeGreaterThan(2);
  });

  it('does not pass the exact load of a hinged square with any number of facets', () => {
    const loads = [4, 8, 32].map((facets) => squareBound('hinged', { divisions: 2, facets }));
    expect(Math.max(...loads)).toBeLessThan(24.0001);
    expect(loads[2]).toBeCloseTo(24, 3);
  });

  it('sees the corner levers of a square without top bars, which fail at 22·m/l²', () => {
    expect(squareBound('hinged', { divisions: 4 }, BOTH_FACES.slice(0, 1))).toBeLessThan(22);
  });

  it('sees a short span lifted by its long neighbours', () => {
    // The middle span has no top bars at its centre, so its supports take only its own p·c²/8.
    const top = (from: number, to: number) => ({ face: 'top', direction: 'x', value: 50, from, to });
    const { summary } = run({
      slab: { type: 'strip', spans: [6000, 2000, 6000] },
      moments: [BOTH_FACES[0], top(0, 6999), top(7001, 14000)],
    });
    const reaction = 3 - 0.5 / 6;
    expect(summary.collapseLoad.value).toBeLessThan((40 / reaction ** 2) * 1.0001);
    expect(summary.collapseLoad.value).toBeGreaterThan((40 / reaction ** 2) * 0.99);
  });
});

describe('a panel with a free edge, a rib, an opening and cut-off bars', () => {
  const model = (x: string, y: string, slab: object) => ({
    slab: panel(slab),
    moments: [
      { face: 'bottom', direction: x, value: 20 },
      { face: 'bottom', direction: y, value: 12 },
      { face: 'top', value: 4 },
      { face: 'top', direction: x, value: 25, to: 1000 },
    ],
    lowerBound: { divisions: 4 },
  });
  const { zones, field, lower, upper } = boundsOf(
    model('x', 'y', {
      edges: { left: 'clamped', right: 'free', front: 'hinged', back: 'free' },
      ribs: [{ edge: 'back', sagging: 60 }],
      openings: [{ sizeX: 1000, sizeY: 1000, x: 2500, y: 2500 }],
    }),
  );
  const STEP = 20;
  const samples = Array.from({ length: 200 * 300 }, (_, i): Point => [
    (Math.floor(i / 300) + 0.5) * STEP,
    ((i % 300) + 0.5) * STEP,
  ])
    .filter((point) => capacityAt(zones, point))
    .map((point) => ({ point, moments: field.momentsAt([point[0] + 1e-3, point[1]]) }));

  it('has a field that nowhere yields', () => {
    const excess = samples.flatMap(({ point, moments: [mx, my, mxy] }) => {
      const { bottom, top } = capacityAt(zones, point)!;
      return [
        [mx - bottom[0], my - bottom[1]],
        [-mx - top[0], -my - top[1]],
      ].map(([a, b]) => (a + b) / 2 + Math.hypot((a - b) / 2, mxy));
    });
    expect(excess.reduce((a, b) => Math.max(a, b))).toBeLessThan(1e-5 * 29000);
    expect(lower).toBeLessThan(upper);
  });

  it('has a field that does the load’s virtual work', () => {
    // w = x²·sin(k·y) keeps the supports and the rib at rest, and moves the free edge and the opening.
    const k = Math.PI / 6000;
    let [inner, outer] = [0, 0];
    for (const {
      point: [x, y],
      moments: [mx, my, mxy],
    } of samples) {
      const [sin, cos] = [Math.sin(k * y), Math.cos(k * y)];
      inner += -2 * mx * sin + my * (k * x) ** 2 * sin - 4 * mxy * k * x * cos;
      outer += lower * x * x * sin;
    }
    expect(inner / outer).toBeCloseTo(1, 2);
  });

  it('has the same bounds when it is turned', () => {
    const turned = boundsOf(
      model('y', 'x', {
        spanX: 6000,
        spanY: 4000,
        edges: { front: 'clamped', back: 'free', right: 'hinged', left: 'free' },
        ribs: [{ edge: 'left', sagging: 60 }],
        openings: [{ sizeX: 1000, sizeY: 1000, x: 3500, y: 2500 }],
      }),
    );
    expect(turned.lower / lower).toBeCloseTo(1, 3);
    expect(turned.upper / upper).toBeCloseTo(1, 2);
  });
});

it('finds the mechanism inside top bars that stop short', () => {
  const top = (range: object) => ({ face: 'top', direction: 'x', value: 60, ...range });
  const { summary } = run({
    slab: { type: 'strip', spans: [5000], ends: 'clamped' },
    moments: [BOTH_FACES[0], top({ to: 500 }), top({ from: 4500 })],
  });
  expect(summary.upperBoundLoad.value).toBeCloseTo((8 * 20) / 4 ** 2, 4);
  expect(summary.lowerBoundLoad.value).toBeCloseTo(10, 3);
  expect(summary.manualLoad.value).toBeCloseTo((8 * 80) / 5 ** 2, 6);
});
