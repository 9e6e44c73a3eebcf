import { describe, expect, it } from 'vitest';
import { zoneCentre } from '../../libs/analyses/yield-line/gains.ts';
import type { MeshGeometry } from '../../libs/model/mesh-geometry.ts';
import { resultSchema, type Result } from '../../libs/model/result.ts';
import { BOTH_FACES, layer, panel, parse, run, simpleSpan } from './models.ts';

const check = ({ checks }: Result, id: string) => checks.find((one) => one.id === id)!;
const codes = (messages: { code: string }[]) => messages.map(({ code }) => code.replace('yield-line.', ''));
const loads = [{ value: 5, loadFactor: 1.2 }];

describe('the checks', () => {
  /** 8·m/l² in kPa, of 500 mm²/m. */
  const capacity = (steel: number, concrete: number) => (0.5 * steel * (130 - (0.25 * steel) / concrete)) / 2000;

  it('take design strengths and factored loads, and the summary normative ones', () => {
    const result = run(simpleSpan({ loads, selfWeight: { loadFactor: 1.1 } }));
    expect(result.summary.collapseLoad.value).toBeCloseTo(capacity(500, 18.5), 3);
    expect(check(result, 'strength').capacity!.value).toBeCloseTo(capacity(435, 0.9 * 14.5), 3);
    expect(check(result, 'strength').demand!.value).toBeCloseTo(6 + 4.4, 9);
    expect(check(result, 'ductility').demand!.value).toBeCloseTo(217.5 / 13.05 / 130, 9);
    expect(check(result, 'ductility').capacity!.value).toBeCloseTo(0.8 / (1 + 435 / 700), 9);
  });

  it.each([
    ['one steel', 'A500'],
    ['steels of unlike safety factors', { fy: 500 }],
  ])('give a panel of %s the design load of its bars', (_, steel) => {
    const { summary } = run({
      ...simpleSpan({ sustained: false, bars: [layer(), layer({ direction: 'y', steel })] }),
      slab: panel({
        spanX: 6000,
        spanY: 4000,
        edges: { left: 'free', right: 'free', front: 'hinged', back: 'hinged' },
      }),
      lowerBound: { divisions: 2 },
    });
    expect(summary.designCollapseLoad.value).toBeCloseTo(capacity(steel === 'A500' ? 435 : 500, 14.5), 3);
  });

  it('fail a hinge whose bars do not yield, and hold its moment to the limit depth', () => {
    const result = run(simpleSpan({ loads, sustained: false, bars: [layer({ area: 4000 })] }));
    const limit = 0.8 / (1 + 435 / 700);
    expect(check(result, 'ductility').pass).toBe(false);
    expect(result.summary.designCollapseLoad.value).toBeCloseTo((14.5 * 130 ** 2 * limit * (1 - limit / 2)) / 2000, 2);
    expect(codes(result.warnings)).toContain('over-reinforced');
  });

  it('ask for x/d ≤ 0.25 and ductile bars under Eurocode 2', () => {
    const ductility = (steel: string) =>
      check(run(simpleSpan({ loads, concrete: 'C25/30', bars: [layer({ steel })] })), 'ductility');
    expect(ductility('B500B')).toMatchObject({ pass: true, capacity: { value: 0.2 } });
    expect(ductility('B500A').pass).toBe(false);
  });

  it('fail a continuous slab without top bars, however strong its spans', () => {
    const result = run(simpleSpan({ loads, slab: { type: 'strip', spans: [3000, 3000] } }));
    expect(check(result, 'strength').pass).toBe(true);
    expect(check(result, 'least-moment')).toMatchObject({ pass: false, values: { x: { value: 3000 } } });
  });

  it('fail a slab that carries nothing', () => {
    const edges = { left: 'clamped', right: 'free', front: 'free', back: 'free' };
    const result = run(simpleSpan({ loads, slab: panel({ edges }) }));
    expect([result.summary.collapseLoad.value, check(result, 'strength').pass]).toEqual([0, false]);
    expect(codes(result.warnings)).toContain('no-capacity');
  });

  it('do not pass a foundation that lifts off', () => {
    const slab = (moment: number) => ({ type: 'foundation', radius: 2000, shaftRadius: 1000, force: 40, moment });
    expect([19, 21].map((moment) => check(run({ slab: slab(moment), moments: BOTH_FACES }), 'strength').pass)).toEqual([
      true,
      false,
    ]);
  });

  it('say that a mechanism alone is an upper bound', () => {
    const result = run({ slab: panel(), moments: BOTH_FACES, loads, lowerBound: false });
    expect(codes(check(result, 'strength').notes)).toEqual(['upper-only', 'given-moments']);
    expect(codes(result.warnings)).toContain('no-self-weight');
  });
});

describe('the gains', () => {
  const gainOf = (gain: object, slab: object = { type: 'strip', spans: [4000], ends: 'clamped' }) =>
    run(
      simpleSpan({ slab, gain, bars: [layer(), layer({ direction: 'y' }), layer({ face: 'top' })], lowerBound: false }),
    ).summary.gainFactor.value;

  it('of framing are 1/η', () => {
    expect(gainOf({ type: 'framed' })).toBe(1 / 0.8);
    expect(gainOf({ type: 'framed', outerEdge: 'left' }, panel())).toBe(1 / 0.9);
  });

  it('of an arch run from none to those of a rigid surround', () => {
    const rigid = gainOf({ type: 'arch', flexibility: 0 });
    expect(rigid).toBeGreaterThan(1);
    expect(gainOf({ type: 'arch', surroundStiffness: 1e12 })).toBeCloseTo(rigid, 4);
    expect(gainOf({ type: 'arch', surroundStiffness: 1 })).toBe(1);
  });

  it('of the deflected shape do not jump where the manual’s two formulas meet', () => {
    expect(zoneCentre(1.5 + 1e-9, 25, 60)).toBeCloseTo(zoneCentre(1.5, 25, 60), 6);
  });
});

it.each([
  ['panel', panel({ edges: 'clamped', openings: [{ sizeX: 1000, sizeY: 1000 }] }), 23, { divisions: 2 }],
  ['strip', { type: 'strip', spans: [3000, 5000] }, 8, true],
  ['ring', { type: 'circle', radius: 3000, holeRadius: 1000, edge: 'clamped' }, 8 * 24 * Math.sin(Math.PI / 24), true],
  ['foundation', { type: 'foundation', radius: 3000, shaftRadius: 1000 }, 9 * 24 * Math.sin(Math.PI / 24), true],
])('draws the whole of a %s once, with a value of each field at each place', (_, slab, area, lowerBound) => {
  const result = resultSchema.parse(run({ slab, moments: BOTH_FACES, lowerBound }));
  const { positions, blocks } = result.layout.geometry as MeshGeometry;
  const areas = blocks[0].regions.map((_region, i) => {
    const [a, b, c] = blocks[0].nodes.slice(3 * i, 3 * i + 3).map((node) => positions.slice(3 * node, 3 * node + 2));
    return Math.max(0, (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])) / 2e6;
  });
  expect(areas.reduce((a, b) => a + b)).toBeCloseTo(area, 4);
  const { fields, values } = result.steps.at(-1)!;
  for (const [name, { on }] of Object.entries(result.layout.fields))
    expect(fields[name]).toHaveLength(result.layout.points[on].length);
  expect(Math.min(...fields.uz)).toBe(-values.deflection);
  expect(Math.max(...fields.hingeMoment)).toBeCloseTo(20, 9);
});

it('takes off the bars where they lie, and not in an opening', () => {
  const slab = panel({ openings: [{ sizeX: 1000, sizeY: 1000 }] });
  const { concreteVolume, steelMass } = parse(simpleSpan({ slab, bars: [layer(), layer({ to: 2000 })] })).takeOff();
  expect(concreteVolume).toBeCloseTo(23 * 0.16, 9);
  expect(steelMass).toBeCloseTo(7850 * 500e-6 * (23 + 11.5), 6);
});
